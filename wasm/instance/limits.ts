import { type Place, PrizeForestError } from "./errors.ts";

/** The most that any way in accepts. */
export const LIMITS = {
  fileBytes: 256 * 2 ** 20,
  vertices: 4_000_000,
  edges: 8_000_000,
  demands: 2_000_000,
  rules: 100_000,
  /** Names listed by all demands and rules together. */
  members: 8_000_000,
  /** Levels of brackets in a formula or in JSON, and of elements in XML. */
  nesting: 64,
  formulaLength: 1_000,
  /** Of a table: as many as a spreadsheet has. */
  columns: 16_384,
  /** Of a table, blank ones aside: enough for the most edges and the most demands. */
  tableLines: 12_000_000,
  /** Of a table: its rows times its columns. */
  cells: 128_000_000,
  jsonValues: 50_000_000,
  /** Of a link's data, once inflated. */
  linkBytes: 16 * 2 ** 20,
  /** Of a workbook or a zipped shapefile. */
  unpackedBytes: 256 * 2 ** 20,
  /** Of one layer of a map. */
  features: 2_000_000,
  /** Of which any two may be joined. */
  straightPoints: 2_000,
} as const;

export type Limit = keyof typeof LIMITS;

const UNITS: Record<Limit, string> = {
  fileBytes: "bytes in a file",
  vertices: "vertices",
  edges: "edges",
  demands: "demands",
  rules: "rules",
  members: "names in demands and rules",
  nesting: "levels of nesting",
  formulaLength: "characters in a formula",
  columns: "columns",
  tableLines: "lines in a table",
  cells: "cells in a table",
  jsonValues: "values in JSON",
  linkBytes: "bytes in a link",
  unpackedBytes: "bytes in an unpacked archive",
  features: "features in a layer",
  straightPoints: "points to join by straight lines",
};

/** Call this with a count before allocating for it. */
export function checkLimit(limit: Limit, count: number, place: Place = {}): void {
  if (count <= LIMITS[limit]) return;
  const [found, most] = [count, LIMITS[limit]].map((value) => value.toLocaleString("en-US"));
  const where = place.line === undefined ? "" : `Line ${place.line}: `;
  const message = `${where}${found} ${UNITS[limit]} are more than the limit of ${most}.`;
  throw new PrizeForestError("too-large", message, place);
}
