// A shapefile is several files of one name. They travel as its .shp, with the others beside it.

export const SIDECARS = ["dbf", "prj", "cpg"] as const;
export type Beside = Partial<Record<(typeof SIDECARS)[number], Uint8Array>>;

/** With the indexes and metadata that come along when a whole folder is picked. */
const PART = /^(.*?)\.(shp|dbf|prj|cpg|shx|sbn|sbx|qix|qpj|qmd|shp\.xml)$/i;

interface Given {
  readonly data: string | Uint8Array;
  readonly options: { name?: string; beside?: Beside };
}

/** Moves each part into the options of its .shp, where that is among the files. */
export function gatherSidecars<File extends Given>(files: readonly File[]): File[] {
  const parts = files.map(({ options }) => PART.exec(options.name?.toLowerCase() ?? "") ?? []);
  const owners = parts.map(([, stem]) =>
    parts.findIndex((part) => part[1] === stem && part[2] === "shp"),
  );
  return files.flatMap((file, f) => {
    if (owners[f] < 0) return file;
    if (parts[f][2] !== "shp") return [];
    const found = SIDECARS.flatMap((end) => {
      const data = files.find(
        (_, other) => owners[other] === owners[f] && parts[other][2] === end,
      )?.data;
      return data === undefined
        ? []
        : [[end, typeof data === "string" ? new TextEncoder().encode(data) : data] as const];
    });
    const beside = { ...file.options.beside, ...Object.fromEntries(found) };
    return found.length > 0 ? { ...file, options: { ...file.options, beside } } : file;
  });
}
