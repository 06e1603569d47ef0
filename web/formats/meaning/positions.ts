import { invalid, show } from "../../../wasm/instance/index.ts";
import { isOnGlobe, lengthOf, project, unwrap } from "../globe.ts";
import { listSome } from "../notes.ts";
import type { Frame, Point } from "../tables.ts";
import type { Graph } from "./graph.ts";

export interface Positions {
  /** With y downwards. */
  drawn: Point[];
  /** In the files' own terms, with estimates for the vertices that had none. */
  given: Point[];
  frame: Frame;
}

/** Undefined unless a table gave positions. */
export function findPositions(
  graph: Graph,
  notes: string[],
  geographic?: boolean,
): Positions | undefined {
  const { frame, names, listed } = graph;
  if (!frame) return undefined;
  const points = names.map((_, v): Point | undefined => {
    const { x, y } = (frame === "screen" && listed.get(v)) || {};
    return graph.points[v] ?? (x === undefined || y === undefined ? undefined : [x, y]);
  });
  if (!(geographic ?? (frame === "degrees" || costsAreKilometres(graph, points)))) {
    const given = fillIn(points, graph, notes);
    const sign = frame === "screen" ? 1 : -1;
    return {
      drawn: given.map(([x, y]) => [x, sign * y + 0]),
      given,
      frame: sign > 0 ? "screen" : "plot",
    };
  }
  const stray = points.findIndex((point) => point && !isOnGlobe(point));
  if (stray >= 0) {
    throw invalid(
      `Node ${show(names[stray])}: ${points[stray]?.join(", ")} is not a longitude and a latitude.`,
    );
  }
  notes.push("Positions were read as longitude and latitude, and are drawn with north up.");
  const degrees = fillIn(unwrap(points), graph, notes);
  const given = degrees.map(([x, y], v): Point => points[v] ?? [x > 180 ? x - 360 : x, y]);
  return { drawn: project(degrees), given, frame: "degrees" };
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
