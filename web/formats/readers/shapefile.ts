import { parseDbf, parseShp } from "shpjs";
import {
  checkLimit,
  type Fields,
  invalid,
  PrizeForestError,
  show,
} from "../../../wasm/instance/index.ts";
import { ENCODING_REMEDIES } from "../decode.ts";
import { projectionOf } from "../geometry/projection.ts";
import { type Beside, SIDECARS } from "../sidecars.ts";
import { naming } from "../source.ts";
import type { Contents } from "../tables.ts";
import type { Guesses, Input } from "../types.ts";
import { joinContents, Layer } from "./layer.ts";
import { unpack } from "./zip.ts";

const DAMAGED = "The shapefile is damaged or cut short, or its .dbf belongs to another.";
/** What a .dbf's header calls Windows-1252. */
const WESTERN = [0x03, 0x57];
const DELETED = 0x2a;

/** A .shp with the files beside it, or a zip archive of any number of those. */
export function read(
  { bytes = new Uint8Array() }: Input,
  { beside = {}, encoding }: Guesses,
): Contents {
  if (bytes[0] === 0) return readLayer(undefined, bytes, beside, encoding);
  const parts = unpack(
    bytes,
    /^(?!__macosx).*\.(?:shp|dbf|prj|cpg)$/i,
    "This archive is damaged or cut short.",
  );
  const layers = [...parts].flatMap(([path, shp]) => {
    if (!path.endsWith(".shp")) return [];
    const own = SIDECARS.map((end) => [end, parts.get(path.slice(0, -3) + end)] as const);
    const name = path.slice(path.lastIndexOf("/") + 1, -4);
    return naming(show(path), () => readLayer(name, shp, Object.fromEntries(own), encoding));
  });
  return joinContents(layers);
}

function readLayer(
  name: string | undefined,
  shp: Uint8Array,
  { dbf, prj, cpg }: Beside,
  encoding?: string,
): Contents {
  if (!dbf)
    throw invalid(
      "A shapefile has its columns in a .dbf file. Open that with it, and the .prj too.",
      {
        remedies: ["--with FILE.dbf --with FILE.prj"],
      },
    );
  const text = (bytes?: Uint8Array): string | undefined =>
    new TextDecoder().decode(bytes).trim() || undefined;
  let shapes: unknown[], rows: Fields[], isDeleted: (row: number) => boolean;
  try {
    const header = new DataView(dbf.buffer, dbf.byteOffset, dbf.length);
    const [count, start, width] = [
      header.getUint32(4, true),
      header.getUint16(8, true),
      header.getUint16(10, true),
    ];
    checkLimit("features", count);
    if (start + count * width > dbf.length) throw invalid(DAMAGED);
    isDeleted = (row) => dbf[start + row * width] === DELETED;
    const stated =
      text(cpg)?.replace(/^8859-?/, "iso-8859-") ??
      (WESTERN.includes(dbf[29]) ? "1252" : undefined);
    [shapes, rows] = [parseShp(shp), parseDbf(dbf, encoding ?? stated)];
  } catch (error) {
    throw error instanceof PrizeForestError ? error : invalid(DAMAGED);
  }
  if (shapes.length !== rows.length) throw invalid(DAMAGED);

  // Plain longitude and latitude need no name.
  const system = text(prj);
  const layer = new Layer(name, system && projectionOf(system)?.isWgs84 ? "EPSG:4326" : system);
  rows.forEach((row, r) => {
    for (const column in row) row[column] = cellOf(row[column]);
    if (!isDeleted(r)) layer.add(shapes[r], row, () => `Feature ${r + 1}`);
  });
  const contents = layer.contents();
  if (!system) contents.notes.push("There is no .prj file to give the reference system.");
  return contents;
}

/** The library gives a blank as "", NaN or an invalid date, and a date in local time. */
function cellOf(value: unknown): unknown {
  if (typeof value === "string" && value.includes("\ufffd")) {
    const problem = `The .dbf's text is in another encoding than was read, as in ${show(value)}. Name it.`;
    throw invalid(problem, { remedies: ENCODING_REMEDIES });
  }
  if (!(value instanceof Date)) return value === "" || Number.isNaN(value) ? undefined : value;
  const day = new Date(Date.UTC(value.getFullYear(), value.getMonth(), value.getDate()));
  return day.toJSON()?.slice(0, 10);
}
