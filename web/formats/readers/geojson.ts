import { type Fields, invalid, isFields, type Point, show } from "../../../wasm/instance/index.ts";
import { findEnds, findName, toText } from "../attribute-names.ts";
import { isOnGlobe, lengthOf, placeKey } from "../globe.ts";
import { listSome } from "../notes.ts";
import { Network, Table } from "../tables.ts";
import type { Input } from "../types.ts";

/** A point, or one line of a feature. */
interface Shape {
  properties: Fields;
  points: Point[];
  /** The lines of a feature share its cost. */
  feature: number;
}

/** Lines are edges, which meet at their ends. Points say more of the vertices that they lie on. */
export function read({ json }: Input): Network {
  const value = json();
  if (!isFields(value)) throw invalid('GeoJSON is an object with "type" and "features".');
  const network = new Network();
  const { spots, lines } = shapesOf(value, network.notes);
  const crs =
    isFields(value.crs) && isFields(value.crs.properties)
      ? toText(value.crs.properties.name)
      : undefined;
  const fitsGlobe = [spots, lines].every((shapes) =>
    shapes.every(({ points }) => points.every(isOnGlobe)),
  );
  if (crs) network.setCrs(crs);
  else network.vertices.frame = fitsGlobe ? "degrees" : "plot";
  network.title = toText(value.name);

  const sites = new Table("Points", "vertices", lines.length > 0 ? { vertex: "vertex" } : {});
  network.tables.push(Object.assign(sites, { frame: network.vertices.frame }));
  const junctions = lines.length > 0 ? addLines(network, lines, spots) : undefined;
  for (const { properties, points } of spots) {
    const row = sites.addRow(junctions ? [junctions.get(placeKey(points[0]))] : []);
    for (const name in properties) sites.set(row, name, properties[name]);
    if (!junctions) setPosition(sites, row, points[0]);
  }
  return network;
}

function setPosition(table: Table, row: number, [x, y]: Point): void {
  const [first, second] = table.frame === "degrees" ? ["longitude", "latitude"] : ["x", "y"];
  table.set(row, first, x);
  table.set(row, second, y);
}

function shapesOf(value: Fields, notes: string[]): { spots: Shape[]; lines: Shape[] } {
  const features = value.type === "FeatureCollection" ? value.features : [value];
  if (!Array.isArray(features))
    throw invalid(`"features" must be a list, but it is ${show(features)}.`);
  const [spots, lines, others] = [[] as Shape[], [] as Shape[], new Set<string>()];
  features.forEach((item: unknown, feature) => {
    const fault = (problem: string): never => {
      throw invalid(`features[${feature}]: ${problem}.`);
    };
    const list = (given: unknown): unknown[] =>
      Array.isArray(given) ? given : fault(`expected a list, not ${show(given)}`);
    const point = (given: unknown): Point => {
      const [x, y] = list(given);
      return Number.isFinite(x) && Number.isFinite(y)
        ? ([x, y] as Point)
        : fault("a position needs two numbers");
    };
    if (!isFields(item)) return fault(`expected an object, not ${show(item)}`);
    const properties = {
      ...("id" in item && { id: item.id }),
      ...(isFields(item.properties) && item.properties),
    };
    const add = (geometry: unknown): void => {
      const { type, coordinates, geometries } = isFields(geometry) ? geometry : ({} as Fields);
      const kind = toText(type)?.toLowerCase() ?? "";
      const parts = (): unknown[] => (kind.startsWith("multi") ? list(coordinates) : [coordinates]);
      if (kind === "geometrycollection") list(geometries).forEach(add);
      else if (kind.endsWith("point")) {
        for (const part of parts()) spots.push({ properties, points: [point(part)], feature });
      } else if (kind.endsWith("linestring")) {
        for (const part of parts()) {
          if (list(part).length < 2) fault("a line needs two positions");
          lines.push({ properties, points: list(part).map(point), feature });
        }
      } else others.add(toText(type) ?? "no geometry");
    };
    add("geometry" in item ? item.geometry : item);
  });
  if (others.size > 0)
    notes.push(
      `Features that are neither lines nor points were left out: ${listSome([...others])}.`,
    );
  return { spots, lines };
}

/** Returns the id of the vertex at each place. */
function addLines(network: Network, lines: Shape[], spots: Shape[]): Map<string, unknown> {
  const { vertices, edges, notes } = network;
  const given = givenIds(lines, spots);
  const ids = new Map<string, unknown>();
  const vertexAt = (point: Point): unknown => {
    const key = placeKey(point);
    if (!ids.has(key)) {
      ids.set(key, given.get(key) ?? key);
      setPosition(vertices, network.addVertex(ids.get(key)), point);
    }
    return ids.get(key);
  };

  const stops = findStops(lines, spots, notes);
  const length = (points: Point[]): number => lengthOf(points, vertices.frame === "degrees");
  const pieces = lines.flatMap((line) => split(line, stops));
  const [totals, counts] = [[] as number[], [] as number[]];
  for (const { feature, points } of pieces) {
    totals[feature] = (totals[feature] ?? 0) + length(points);
    counts[feature] = (counts[feature] ?? 0) + 1;
  }
  edges.courses = pieces.map(({ properties, points, feature }) => {
    const row = network.addEdge(vertexAt(points[0]), vertexAt(points[points.length - 1]));
    for (const name in properties) edges.set(row, name, properties[name]);
    return {
      points,
      share: totals[feature] > 0 ? length(points) / totals[feature] : 1 / counts[feature],
    };
  });
  const divided = counts.filter((count) => count > 1).length;
  if (divided > 0) {
    notes.push(
      `Lines in several parts, or met along their way, became several edges that share their cost by length: ${divided}.`,
    );
  }
  const astray = spots.filter(({ points }) => !ids.has(placeKey(points[0])));
  const names = astray.map(
    ({ properties, points }) => toText(properties.name) ?? placeKey(points[0]),
  );
  if (astray.length > 0)
    notes.push(`Points that lie on no line cannot be reached: ${listSome(names)}.`);
  for (const { points } of astray) vertexAt(points[0]);
  return ids;
}

/** The ids that points, or else the lines' own ends, give to places. Each must name just one. */
function givenIds(lines: Shape[], spots: Shape[]): Map<string, unknown> {
  const names = Object.keys(lines[0].properties);
  const ends = findEnds(names)?.map((index) => names[index]);
  const byEnds = lines.flatMap(({ properties, points }) =>
    (ends ?? []).map((name, end): [Point, unknown] => [
      points[end * (points.length - 1)],
      properties[name],
    ]),
  );
  const fields = Object.keys(spots[0]?.properties ?? {});
  const field = fields[findName(fields, "id")];
  const bySpots = spots.map(({ properties, points }): [Point, unknown] => [
    points[0],
    properties[field],
  ]);
  for (const pairs of [byEnds, bySpots]) {
    const named = pairs.filter(([, id]) => toText(id) !== undefined);
    const ids = new Map(named.map(([point, id]) => [placeKey(point), id]));
    const isOneToOne =
      new Set([...ids.values()].map(String)).size === ids.size &&
      named.every(([point, id]) => ids.get(placeKey(point)) === id);
    if (ids.size > 0 && isOneToOne) return ids;
  }
  return new Map();
}

/** The places that are vertices. In OpenStreetMap's ways, so is every position that two share. */
function findStops(lines: Shape[], spots: Shape[], notes: string[]): Set<string> {
  const stops = new Set<string>();
  for (const { points } of [...spots, ...lines])
    stops.add(placeKey(points[0])).add(placeKey(points[points.length - 1]));
  const passing = new Map<string, Shape>();
  const crossings = new Set<string>();
  for (const line of lines) {
    for (const key of line.points.slice(1, -1).map(placeKey)) {
      const isShared = (passing.get(key) ?? line) !== line && !stops.has(key);
      if (isShared)
        ("highway" in line.properties || "railway" in line.properties ? stops : crossings).add(key);
      passing.set(key, line);
    }
  }
  if (crossings.size > 0) {
    notes.push(
      `Lines that only cross were not joined. Put a point where they should be: ${listSome([...crossings])}.`,
    );
  }
  return stops;
}

function split(line: Shape, stops: Set<string>): Shape[] {
  const { points } = line;
  const pieces: Shape[] = [];
  for (let start = 0, end = 1; end < points.length; end++) {
    if (!stops.has(placeKey(points[end]))) continue;
    pieces.push({ ...line, points: points.slice(start, end + 1) });
    start = end;
  }
  return pieces;
}
