import { checkLimit, invalid, show } from "../../../wasm/instance/index.ts";
import { listSome } from "../notes.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, Words } from "./words.ts";

type Distance = (a: number[], b: number[]) => number;

const gaps = (a: number[], b: number[]): number[] => a.map((value, i) => Math.abs(value - b[i]));
const squared: Distance = (a, b) => a.reduce((sum, value, i) => sum + (value - b[i]) ** 2, 0);

/** GEO writes 38 degrees and 24 minutes as 38.24. */
const toDegrees = (value: number): number => Math.trunc(value) + (5 * (value % 1)) / 3;

/** As the specification defines them, its roundings and its values of π and the radius included. */
const DISTANCES: Record<string, Distance | undefined> = {
  EUC: (a, b) => Math.round(Math.sqrt(squared(a, b))),
  CEIL: (a, b) => Math.ceil(Math.sqrt(squared(a, b))),
  ATT: (a, b) => Math.ceil(Math.sqrt(squared(a, b) / 10)),
  MAN: (a, b) => Math.round(gaps(a, b).reduce((sum, gap) => sum + gap)),
  MAX: (a, b) => Math.round(Math.max(...gaps(a, b))),
  GEO: (a, b) => {
    const [latA, lonA, latB, lonB] = [...a, ...b].map(
      (value) => (3.141592 * toDegrees(value)) / 180,
    );
    const [q1, q2, q3] = [lonA - lonB, latA - latB, latA + latB].map(Math.cos);
    return Math.trunc(6378.388 * Math.acos(Math.min(1, ((1 + q1) * q2 - (1 - q1) * q3) / 2)) + 1);
  },
};

const KNOWN =
  /^(?:NAME|TYPE|COMMENT|DIMENSION|EOF|EDGE_WEIGHT_\w+|NODE_COORD_\w+|DISPLAY_DATA_\w+)$/;

/** Points or a matrix, which stand for the complete graph on them. */
export function read({ text }: Input): Network {
  const network = new Network();
  const { vertices } = network;
  /** Each keyword's value, as the first word of its line. */
  const said = new Map<string, Words>();
  const valueOf = (key: string): string => said.get(key)?.all[0]?.toUpperCase() ?? "";
  const points: number[][] = [];
  const weights: number[] = [];
  let section = "";

  forEachWords(text, undefined, (words, content) => {
    const [, key, value] = /^\s*([a-z_]+)\s*:?(.*)/is.exec(content) ?? [];
    if (key) {
      const given = new Words(value.match(/\S+/g) ?? [], words.line);
      section = key.toUpperCase();
      if (said.has(section) && section !== "COMMENT") words.fail(`${section} is given twice.`);
      said.set(section, given);
      if (section !== "DIMENSION") return;
      const size = given.count(0, "vertices");
      checkLimit("edges", (size * (size - 1)) / 2, { line: words.line });
      network.numberVertices(size, words.line);
    } else if (section === "EDGE_WEIGHT_SECTION") {
      words.all.forEach((_, i) => weights.push(words.number(i, "a distance")));
      checkLimit("cells", weights.length, { line: words.line });
    } else if (section === "NODE_COORD_SECTION" || section === "DISPLAY_DATA_SECTION") {
      const row = words.vertex(0, vertices.length) - 1;
      const axes =
        section === "NODE_COORD_SECTION" && valueOf("EDGE_WEIGHT_TYPE").endsWith("3D") ? 3 : 2;
      const point = Array.from({ length: axes }, (_, i) => words.number(i + 1, "a coordinate"));
      words.endAt(axes + 1);
      if (section === "NODE_COORD_SECTION") points[row] = point;
      const isGeo = valueOf("EDGE_WEIGHT_TYPE") === "GEO";
      vertices.frame = isGeo ? "degrees" : "plot";
      vertices.set(row, "x", isGeo ? toDegrees(point[1]) : point[0]);
      vertices.set(row, "y", isGeo ? toDegrees(point[0]) : point[1]);
    } else if (!section.endsWith("_SECTION")) {
      words.unexpected(0, "a keyword such as NODE_COORD_SECTION");
    }
  });

  const dimension = said.get("DIMENSION");
  if (!dimension) throw invalid("A TSPLIB file needs a DIMENSION.");
  const unreadable = (key: string): never =>
    (said.get(key) ?? dimension).fail(
      `the ${key} ${valueOf(key) ? `${show(valueOf(key))} cannot be read` : "is missing"}.`,
      "unsupported",
    );
  if (!/^(?:A?TSP|A?CVRP|)$/.test(valueOf("TYPE"))) unreadable("TYPE");
  if (said.has("EDGE_DATA_SECTION")) unreadable("EDGE_DATA_FORMAT");
  const add = (i: number, j: number, distance: number): void =>
    network.edges.set(network.addEdge(i + 1, j + 1), "distance", distance);
  network.edges.attribute("distance").isDerived = true;
  const size = vertices.length;

  if (valueOf("EDGE_WEIGHT_TYPE") === "EXPLICIT") {
    const holds = triangle(valueOf("EDGE_WEIGHT_FORMAT")) ?? unreadable("EDGE_WEIGHT_FORMAT");
    const isFull = valueOf("EDGE_WEIGHT_FORMAT") === "FULL_MATRIX";
    let next = 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        if (!holds(i, j)) continue;
        const weight = weights[next++];
        if (isFull && i > j && weight === weights[j * size + i]) continue;
        network.edges.directed ||= isFull && i > j;
        if (i !== j) add(i, j, weight);
      }
    }
    dimension.checkDeclared(next, weights.length, "distances");
  } else {
    const [, kind = ""] = /^([A-Z]+)(?:_[23]D)?$/.exec(valueOf("EDGE_WEIGHT_TYPE")) ?? [];
    const distance = DISTANCES[kind] ?? unreadable("EDGE_WEIGHT_TYPE");
    dimension.checkDeclared(size, points.filter(Boolean).length, "points");
    for (let i = 0; i < size; i++)
      for (let j = i + 1; j < size; j++) add(i, j, distance(points[i], points[j]));
  }
  network.title = said.get("NAME")?.all.join(" ") || undefined;
  network.notes.push(
    `Every two points were joined, at TSPLIB's ${valueOf("EDGE_WEIGHT_TYPE")} distance.`,
  );
  const skipped = [...said.keys()].filter((key) => !KNOWN.test(key));
  if (skipped.length > 0) network.notes.push(`Left out: ${listSome(skipped)}.`);
  return network;
}

/** Which entries of row i are written. A triangle by columns reads as the other one by rows. */
function triangle(format: string): ((i: number, j: number) => boolean) | undefined {
  if (format === "FULL_MATRIX") return () => true;
  const [, half, diagonal, order] = /^(UPPER|LOWER)_(DIAG_)?(ROW|COL)$/.exec(format) ?? [];
  const isUpper = (half === "UPPER") === (order === "ROW");
  return half ? (i, j) => (i === j ? Boolean(diagonal) : i < j === isUpper) : undefined;
}
