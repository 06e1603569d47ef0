/** The site's folder, given the address of that folder or of one of its pages. */
export function siteFolder(base: string): string {
  const folder = new URL(base);
  folder.hash = folder.search = "";
  folder.pathname = folder.pathname.replace(/\/(?:[^/]*\.html?)?$|$/i, "/");
  return folder.href;
}

/** Whether the address leads nowhere on other people's computers. */
export function isLocal(address: string): boolean {
  const { protocol, hostname } = new URL(address);
  return (
    !/^https?:$/.test(protocol) ||
    /(^|\.)localhost$|^127\.[\d.]+$|^0\.0\.0\.0$|^\[::1?\]$/.test(hostname)
  );
}
