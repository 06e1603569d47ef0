import initSqlJs from "sql.js/dist/sql-wasm-browser.js";
import engine from "sql.js/dist/sql-wasm-browser.wasm?url&inline";
import type { Database } from "sql.js";
import {
  checkLimit,
  type Fields,
  invalid,
  PrizeForestError,
  show,
} from "../../../wasm/instance/index.ts";
import { toText } from "../attribute-names.ts";
import { projectionOf } from "../geometry/projection.ts";
import { naming } from "../source.ts";
import type { Contents } from "../tables.ts";
import type { Input } from "../types.ts";
import { joinContents, Layer } from "./layer.ts";
import { readWkb } from "./wkb.ts";

const wasmBinary = Uint8Array.from(atob(engine.split(",")[1]), (c) => c.charCodeAt(0)).buffer;

/** Each table of features is a layer. */
export async function read({ bytes }: Input): Promise<Contents> {
  const { Database } = await initSqlJs({ wasmBinary });
  const database = new Database(bytes);
  try {
    const systems = [...rowsOf(database, "gpkg_spatial_ref_sys")];
    const layers = [...rowsOf(database, "gpkg_geometry_columns")].map((entry) => {
      const [name, column] = [entry.table_name, entry.column_name].map(String);
      const layer = new Layer(name, crsOf(systems.find(({ srs_id }) => srs_id === entry.srs_id)));
      naming(`Layer ${show(name)}`, () => addFeatures(layer, rowsOf(database, name), column));
      return layer.contents();
    });
    return joinContents(layers);
  } catch (error) {
    if (error instanceof PrizeForestError) throw error;
    throw invalid("This GeoPackage is damaged or cut short.");
  } finally {
    database.close();
  }
}

/** Only of a plain table, since a view would run the file's own SQL. */
function* rowsOf(database: Database, table: string): Generator<Fields> {
  const tables = "SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ? COLLATE NOCASE";
  if (database.exec(tables, [table]).length === 0)
    throw invalid(
      `This SQLite database has no table ${show(table)}, as a GeoPackage of features would.`,
    );
  const from = `FROM "${table.replaceAll('"', '""')}"`;
  checkLimit("features", Number(database.exec(`SELECT count(*) ${from}`)[0].values[0][0]));
  for (const rows = database.prepare(`SELECT * ${from}`); rows.step();) yield rows.getAsObject();
}

/** Its code if that is known, and else its definition. */
function crsOf({ organization, organization_coordsys_id: id, definition }: Fields = {}):
  string | undefined {
  const code = `${toText(organization)}:${toText(id)}`.toUpperCase();
  if (projectionOf(code)) return code;
  return Number(id) > 0 && definition !== "undefined" ? toText(definition) : undefined;
}

/** By the kind that a blob's header names. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const EMPTY = 0x10;

function addFeatures(layer: Layer, rows: Iterable<Fields>, column: string): void {
  let count = 0;
  for (const { [column]: blob, ...row } of rows) {
    const geometry =
      blob instanceof Uint8Array && !(blob[3] & EMPTY)
        ? readWkb(blob.subarray(8 + ENVELOPE_BYTES[(blob[3] >> 1) & 7]))
        : undefined;
    for (const name in row) if (row[name] instanceof Uint8Array) row[name] = undefined;
    count++;
    layer.add(geometry, row, () => `Feature ${count}`);
  }
}
