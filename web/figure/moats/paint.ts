import { type Graph, isPinned, solvedEnds } from "../../../wasm/instance/index.ts";
import { forestWidth } from "../picture/marks/edges.ts";
import { distance, type Outline, polyline, towards } from "../picture/outline.ts";
import { edgeRoute, type Pixel, pointsOn, type Route } from "../picture/routes.ts";
import { path, type Shape } from "../picture/shape.ts";
import { type Frame, type Mark, mark } from "../picture/types.ts";
import { grown, type Instant, outermostOf, paintersOf } from "../steps/instant.ts";
import { coloursOf } from "./colours.ts";
import { detailOf } from "./detail.ts";

/** With more edges in view, paint would be thinner than the eye can follow. */
const MOST_PAINTED = 1000;
const CURVE_PIECES = 16;

/** A stretch of an edge in one colour, in shares of the way from its source to its target. */
export interface Stretch {
  colour: string;
  from: number;
  to: number;
}

/** Each set that cuts the edge paints its y of it, from its own end inwards. */
export function stretchesOf(
  graph: Pick<Graph, "ends" | "costs">,
  instant: Instant,
  colours: readonly string[],
  e: number,
): Stretch[] {
  const stretches: Stretch[] = [];
  paintersOf(instant, graph.ends[2 * e], graph.ends[2 * e + 1]).forEach((moats, end) => {
    let last: Stretch | undefined;
    for (const moat of moats) {
      const from = last?.to ?? end;
      const to = from + ((end === 0 ? 1 : -1) * grown(instant, moat)) / graph.costs[e];
      if (last?.colour === colours[moat]) last.to = to;
      else stretches.push((last = { colour: colours[moat], from, to }));
    }
  });
  return stretches;
}

/** A curve is cut by length, which its parameter does not follow. */
function cutCurve(route: Route, { from, to }: Stretch): Outline {
  const points = pointsOn(route, CURVE_PIECES);
  const marks = [0];
  points.slice(1).forEach((end, i) => marks.push(marks[i] + distance(points[i], end)));
  const [start, end] = [Math.min(from, to), Math.max(from, to)].map(
    (share) => share * marks[marks.length - 1],
  );
  const at = (length: number): Pixel => {
    const i = Math.max(
      0,
      marks.findLastIndex((reached, j) => j + 1 < marks.length && reached <= length),
    );
    return towards(points[i], points[i + 1], (length - marks[i]) / (marks[i + 1] - marks[i]) || 0);
  };
  return polyline([start, ...marks.filter((cut) => cut > start && cut < end), end].map(at));
}

function paint(frame: Frame, instant: Instant, edges: readonly number[], width: number): Shape[] {
  if (frame.edges.length > MOST_PAINTED) return [];
  const { instance } = frame.scene;
  const graph = { ...frame.scene.graph, ends: solvedEnds(instance) };
  const colours = coloursOf(instant.family, frame.scene);
  const pieces = new Map<string, Outline[]>();
  for (const e of edges) {
    // Moats pay nothing towards an edge that is decided already.
    if (isPinned(instance.edges[e])) continue;
    const route = edgeRoute(frame, e);
    for (const stretch of stretchesOf(graph, instant, colours, e)) {
      const piece =
        route.length > 2
          ? cutCurve(route, stretch)
          : polyline([stretch.from, stretch.to].map((share) => towards(route[0], route[1], share)));
      if (!pieces.get(stretch.colour)?.push(piece)) pieces.set(stretch.colour, [piece]);
    }
  }
  return [...pieces].flatMap(([stroke, list]) => path(list, { stroke, width, cap: "butt" }));
}

/** On the edges that are not built. A built one is full, and the forest covers it. */
export function paintMark(instant: Instant): Mark {
  return mark("paint", "paint", (frame) => {
    const { instance, built } = frame.scene;
    const ends = solvedEnds(instance);
    const covered = new Set(built);
    const tops = detailOf(frame, instant.family) === "full" ? undefined : outermostOf(instant);
    const shows = (e: number): boolean =>
      tops ? tops[ends[2 * e]] !== tops[ends[2 * e + 1]] : !covered.has(e);
    return paint(frame, instant, frame.edges.filter(shows), 0.75 * forestWidth(frame));
  });
}

/** An edge that has just filled shows who paid for it, in a broad stripe around the forest. */
export function filledMark(instant: Instant, edges: readonly number[]): Mark {
  return mark("filled", "paint", (frame) => paint(frame, instant, edges, 2.6 * forestWidth(frame)));
}
