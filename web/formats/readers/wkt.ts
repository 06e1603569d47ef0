import { wktToGeoJSON } from "betterknown";
import { checkLimit, show } from "../../../wasm/instance/index.ts";
import { isMissing, toText } from "../attribute-names.ts";
import { errorAt } from "../source.ts";
import type { Column, Contents, Table } from "../tables.ts";
import { Layer } from "./layer.ts";

const SRID = /^\s*srid=(\d+);/i;

/** A spreadsheet whose column `shapes` holds well-known text, as a layer of a map. */
export function readWkt({ name, columns, lines, sheet }: Table, shapes: Column): Contents {
  checkLimit("features", lines.length);
  const texts = lines.map((_, row) =>
    isMissing(shapes.cells[row]) ? "" : (toText(shapes.cells[row]) ?? ""),
  );
  const code = SRID.exec(texts.find(Boolean) ?? "")?.[1];
  const layer = new Layer(name || undefined, code && `EPSG:${code}`);
  const others = columns.filter((column) => column !== shapes);
  texts.forEach((text, row) => {
    const line = lines[row] ?? 0;
    let geometry: unknown;
    try {
      if (text)
        geometry = wktToGeoJSON(text.replace(SRID, "").replace(/\s+/g, " ").trim().toUpperCase());
    } catch {
      throw errorAt(
        { line },
        `${show(text)} is not the well-known text of a point, a line or a polygon.`,
      );
    }
    const cells = Object.fromEntries(others.map(({ name, cells }) => [name, cells[row]]));
    layer.add(geometry, cells, () => `Line ${line}`, line);
  });
  const { tables, notes } = layer.contents();
  // Whole degrees would be a grid of 100 km.
  const isDrawing = !code && !texts.some((text) => /\.\d*[1-9]/.test(text));
  const filled = tables.filter(({ length }) => length > 0);
  for (const table of filled) Object.assign(table, { sheet }, isDrawing && { frame: "plot" });
  return { tables: filled, notes };
}
