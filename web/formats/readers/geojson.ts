import {
  checkLimit,
  type Fields,
  invalid,
  isFields,
  type Point,
  show,
} from "../../../wasm/instance/index.ts";
import { toText } from "../attribute-names.ts";
import { isOnGlobe } from "../globe.ts";
import { listSome } from "../notes.ts";
import { type Contents, Table } from "../tables.ts";
import type { Input } from "../types.ts";

/** A table of lines and a table of points. geometry/ finds where they meet. */
export function read({ json }: Input): Contents {
  const value = json();
  if (!isFields(value)) throw invalid('GeoJSON is an object with "type" and "features".');
  const features = value.type === "FeatureCollection" ? value.features : [value];
  if (!Array.isArray(features))
    throw invalid(`"features" must be a list, but it is ${show(features)}.`);
  const shapes: Point[][][] = [];
  const lines = Object.assign(new Table("Lines", "edges"), { shapes });
  const points = new Table("Points", "vertices", { x: "x", y: "y" });
  for (const axis of points.columns) axis.isDerived = true;
  const others = new Set<string>();
  let fitsGlobe = true;

  features.forEach((item: unknown, feature) => {
    const fault = (problem: string): never => {
      throw invalid(`features[${feature}]: ${problem}.`);
    };
    const list = (given: unknown): unknown[] =>
      Array.isArray(given) ? given : fault(`expected a list, not ${show(given)}`);
    const point = (given: unknown): Point => {
      const found = list(given).slice(0, 2) as Point;
      if (found.filter(Number.isFinite).length < 2) fault("a position needs two numbers");
      fitsGlobe &&= isOnGlobe(found);
      return found;
    };
    if (!isFields(item)) return fault(`expected an object, not ${show(item)}`);
    const properties = isFields(item.properties) ? item.properties : {};
    const addRow = (table: Table, values: unknown[]): void => {
      const row = table.addRow(values);
      table.set(row, "id", item.id);
      for (const name in properties) table.set(row, name, properties[name]);
    };
    const parts: Point[][] = [];
    const add = (geometry: unknown): void => {
      const { type, coordinates, geometries } = isFields(geometry) ? geometry : ({} as Fields);
      const kind = toText(type)?.toLowerCase() ?? "";
      const members = (): unknown[] =>
        kind.startsWith("multi") ? list(coordinates) : [coordinates];
      if (kind === "geometrycollection") list(geometries).forEach(add);
      else if (kind.endsWith("point")) members().forEach((one) => addRow(points, point(one)));
      else if (kind.endsWith("linestring"))
        members().forEach((one) => parts.push(list(one).map(point)));
      else others.add(toText(type) ?? "no geometry");
    };
    add("geometry" in item ? item.geometry : item);
    if (parts.some(({ length }) => length < 2)) fault("a line needs two positions");
    if (parts.length === 0) return;
    checkLimit("edges", shapes.push(parts));
    addRow(lines, []);
  });

  const { name, code } =
    isFields(value.crs) && isFields(value.crs.properties) ? value.crs.properties : ({} as Fields);
  const space = { frame: fitsGlobe ? "degrees" : "plot", crs: toText(name ?? code ?? value.crs) };
  const note = `Features that are neither lines nor points were left out: ${listSome([...others])}.`;
  return {
    title: toText(value.name),
    tables: [lines, points].map((table) => Object.assign(table, space)),
    notes: others.size > 0 ? [note] : [],
  };
}
