import { html } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { renderSVG } from "uqr";
import { download, fileName } from "../controls/deliver.ts";
import { showDialog } from "../controls/dialog.ts";
import type { Workspace } from "../controls/view.ts";
import type { Instance } from "../../../wasm/instance/index.ts";

/** What the largest QR code holds, in bytes. An address is all ASCII. */
const CAPACITY = 2953;

export function showQrCode(workspace: Workspace, link: string, instance: Instance): void {
  if (link.length > CAPACITY) {
    const [length, most] = [link.length, CAPACITY].map((count) => count.toLocaleString("en-US"));
    throw new RangeError(
      `This link is too long for a QR code: it has ${length} characters, and a code holds ${most}. Share the link or a file instead.`,
    );
  }
  // Only squares: none of the link's text is in this markup.
  const data = renderSVG(link, { ecc: "L", boostEcc: true, border: 4 });
  const crisp = data.replace("<svg ", '<svg shape-rendering="crispEdges" ');
  const name = fileName({ instance }, "qr.svg");
  const save = (): void => download(workspace, { name, mediaType: "image/svg+xml", data: crisp });
  const content = html`<div role="img" aria-label="QR code of the link">${unsafeHTML(crisp)}</div>
    <button @click=${save}>Download as SVG</button>`;
  showDialog(workspace, instance.title ?? "Scan to open", content, "calc(100dvh - 130px)");
}
