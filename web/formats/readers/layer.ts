// What all map formats share: features become tables of lines, points and polygons.
import {
  checkLimit,
  type Fields,
  invalid,
  isFields,
  type Point,
  show,
} from "../../../wasm/instance/index.ts";
import { toText } from "../attribute-names.ts";
import { isOnGlobe, rounded } from "../globe.ts";
import { listSome } from "../notes.ts";
import { type Contents, Table } from "../tables.ts";

/** A polygon is its outline, and then its holes. */
function centreOf(polygons: Point[][][]): Point {
  // Measured from a corner, since a map's coordinates are large and a house is small.
  const [originX, originY] = polygons[0][0][0];
  let [area, x, y] = [0, 0, 0];
  for (const rings of polygons) {
    rings.forEach((ring, r) => {
      let [own, ownX, ownY] = [0, 0, 0];
      ring.forEach((a, i) => {
        const b = ring[(i + 1) % ring.length];
        const [ax, ay, bx, by] = [a[0] - originX, a[1] - originY, b[0] - originX, b[1] - originY];
        const cross = ax * by - bx * ay;
        [own, ownX, ownY] = [own + cross, ownX + cross * (ax + bx), ownY + cross * (ay + by)];
      });
      const sign = Math.sign(own) * (r === 0 ? 1 : -1);
      [area, x, y] = [area + sign * own, x + sign * ownX, y + sign * ownY];
    });
  }
  const centre: Point = [originX + (x / (3 * area) || 0), originY + (y / (3 * area) || 0)];
  return centre.map((value) => rounded(value, isOnGlobe(centre) ? 7 : 3)) as Point;
}

function placesTable(name: string): Table {
  const table = new Table(name, "vertices", { x: "x", y: "y" });
  for (const axis of table.columns) axis.isDerived = true;
  return table;
}

export class Layer {
  readonly points = placesTable("Points");
  readonly polygons = placesTable("Polygons");
  private readonly others = new Set<string>();
  private fitsGlobe = true;

  constructor(
    private readonly name?: string,
    private readonly crs?: string,
    readonly lines = new Table("Lines", "edges"),
  ) {
    lines.shapes = [];
  }

  /** `geometry` is as in GeoJSON. `place` names the feature for a message. */
  add(geometry: unknown, properties: Fields, place: () => string, line?: number): void {
    const fault = (problem: string): never => {
      throw invalid(`${place()}: ${problem}.`, line === undefined ? {} : { line });
    };
    const list = (given: unknown): unknown[] =>
      Array.isArray(given) ? given : fault(`expected a list, not ${show(given)}`);
    const point = (given: unknown): Point => {
      const found = list(given).slice(0, 2) as Point;
      if (!Number.isFinite(found[0]) || !Number.isFinite(found[1]))
        fault("a position needs two numbers");
      this.fitsGlobe &&= isOnGlobe(found);
      return found;
    };
    const course = (given: unknown): Point[] =>
      list(given).length < 2 ? fault("a line needs two positions") : list(given).map(point);
    const addRow = (table: Table, values: unknown[]): void => {
      const row = table.addRow(values, line);
      checkLimit("features", table.length);
      for (const name in properties) table.set(row, name, properties[name]);
    };
    const [parts, polygons]: [Point[][], Point[][][]] = [[], []];
    const add = (shape: unknown): void => {
      const { type, coordinates, geometries } = isFields(shape) ? shape : ({} as Fields);
      const kind = toText(type)?.toLowerCase() ?? "";
      const members = (): unknown[] =>
        kind.startsWith("multi") ? list(coordinates) : [coordinates];
      if (kind === "geometrycollection") list(geometries).forEach(add);
      else if (kind.endsWith("point")) members().forEach((one) => addRow(this.points, point(one)));
      else if (kind.endsWith("linestring")) members().forEach((one) => parts.push(course(one)));
      else if (kind.endsWith("polygon"))
        members().forEach((one) => list(one).length > 0 && polygons.push(list(one).map(course)));
      else this.others.add(toText(type) ?? "no geometry");
    };
    add(geometry);
    if (polygons.length > 0) addRow(this.polygons, centreOf(polygons));
    if (parts.length === 0) return;
    this.lines.shapes?.push(parts);
    addRow(this.lines, []);
  }

  /** geometry/ finds where they meet. */
  contents(): Contents {
    const { lines, points, polygons, others, name: layer, crs } = this;
    if (lines.length > 0) points.amid = polygons.amid = lines;
    const frame = this.fitsGlobe ? "degrees" : "plot";
    const note = `Features that are no lines, points or polygons were left out: ${listSome([...others])}.`;
    return {
      tables: [lines, points, polygons].map((table) => Object.assign(table, { frame, crs, layer })),
      notes: others.size > 0 ? [note] : [],
    };
  }
}

export const joinContents = (all: Contents[]): Contents => ({
  tables: all.flatMap(({ tables }) => tables),
  notes: all.flatMap(({ notes }) => notes),
});
