import {
  invalid,
  type MapFrame,
  type Point,
  show,
  USER_FIELDS,
} from "../../../wasm/instance/index.ts";
import { frameAround, gap, isOnGlobe, lengthOf, unwrap } from "../globe.ts";
import type { Graph } from "../meaning/graph.ts";
import { listSome } from "../notes.ts";
import type { Space } from "./space.ts";

/** Settles the map, and gives every vertex a point on it. `exact` has those that were given. */
export function placeAll(
  graph: Graph,
  space: Space,
  notes: string[],
  geographic?: boolean,
): { map: MapFrame; points: Point[]; exact: (Point | undefined)[] } {
  const exact = graph.names.map((_, v) => graph.points[v]);
  const crs = space.crs !== undefined && { crs: space.crs };
  const isUnlabelled = geographic === undefined && !crs;
  if (space.frame !== "degrees" && !(isUnlabelled && costsAreKilometres(graph, exact)))
    return {
      map: { frame: space.frame, ...crs },
      exact,
      points: (graph.points = fillIn(exact, graph, notes)),
    };
  const stray = exact.findIndex((point) => point && !isOnGlobe(point));
  if (stray >= 0) {
    const problem = `${exact[stray]?.join(", ")} is not a longitude and a latitude.`;
    throw invalid(`Node ${show(graph.names[stray])}: ${problem}`, {
      remedies: ["--crs CODE", "--positions plane"],
    });
  }
  notes.push("Positions were read as longitude and latitude, and are drawn with north up.");
  const degrees = fillIn(unwrap(exact), graph, notes);
  const points = degrees.map(([x, y], v): Point => exact[v] ?? [x > 180 ? x - 360 : x, y]);
  [graph.points, graph.space] = [points, { frame: "degrees" }];
  return { map: { ...frameAround(degrees), ...crs }, exact, points };
}

/** Unlabelled positions are degrees if most costs are then the distances, in kilometres or metres. */
function costsAreKilometres({ edges, ends }: Graph, points: (Point | undefined)[]): boolean {
  if (!points.every((point) => !point || isOnGlobe(point))) return false;
  const ratios = edges.flatMap(({ cost }, e) => {
    const [a, b] = [points[ends[2 * e]], points[ends[2 * e + 1]]];
    return a && b && cost !== undefined ? cost / lengthOf([a, b], true) : [];
  });
  return [1, 1000].some(
    (unit) => ratios.filter((ratio) => Math.abs(ratio / unit - 1) < 0.1).length > ratios.length / 2,
  );
}

/** OSMnx keeps a street's course as text, either way round. In a projected graph it fits no degrees. */
export function parseCourses({ edges, ends, points, space }: Graph): void {
  const tolerance = space?.frame === "degrees" ? 1e-5 : 1;
  edges.forEach((edge, e) => {
    if (typeof edge.data?.geometry !== "string") return;
    const { geometry, ...data } = edge.data;
    const list = /^LINESTRING ?\(([-\d.e ,]+)\)$/.exec(geometry)?.[1] ?? "";
    const course = list.split(",").map((pair) => pair.trim().split(" ").map(Number) as Point);
    if (!USER_FIELDS.course.fits(course)) return;
    const startsAt = (end: number): boolean =>
      gap(course[0], points[ends[2 * e + end]] ?? [NaN, NaN]) < tolerance;
    if (!startsAt(0) && !startsAt(1)) return;
    if (course.length > 2) edge.course = startsAt(0) ? course : course.reverse();
    if (Object.keys(data).length > 0) edge.data = data;
    else delete edge.data;
  });
}

const SMOOTHING_PASSES = 50;

/** Puts each node that has no position amid its neighbours. */
function fillIn(given: (Point | undefined)[], { ends, names }: Graph, notes: string[]): Point[] {
  const centre = mean(given.filter((point) => point !== undefined));
  const points = given.map((point) => point ?? centre);
  const neighbours = new Map<number, number[]>();
  given.forEach((point, v) => point ?? neighbours.set(v, []));
  if (neighbours.size === 0) return points;

  ends.forEach((v, end) => neighbours.get(v)?.push(ends[end ^ 1]));
  for (let pass = 0; pass < SMOOTHING_PASSES; pass++) {
    for (const [v, around] of neighbours) {
      if (around.length > 0) points[v] = mean(around.map((neighbour) => points[neighbour]));
    }
  }
  const placed = listSome([...neighbours.keys()].map((v) => names[v]));
  notes.push(
    `Nodes with no position were put amid their neighbours, so lengths there are estimates: ${placed}.`,
  );
  return points;
}

function mean(points: Point[]): Point {
  const along = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [along(0), along(1)];
}
