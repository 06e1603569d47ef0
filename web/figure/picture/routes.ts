// Where edges and demand links run. Parallel edges fan out and loops nest, so that all stay visible.
import type { Graph } from "../../../wasm/instance/index.ts";
import { oncePer } from "../remember.ts";
import { coursesOf } from "./courses.ts";
import { chain, distance, type Outline, type Pixel, polyline, towards } from "./outline.ts";
import type { Frame } from "./types.ts";

export type { Pixel };

/** Two points for a straight line, the four of a cubic Bézier curve, or all of a street's course. */
export type Route = readonly Pixel[] & { readonly isCourse?: true };

/** For an edge, its offset among its parallels, 0 being straight. For a loop, its rank. */
const lanesOf = oncePer((ends: Uint32Array, { ids, costs, edges }: Graph): Float32Array => {
  const key = (u: number, v: number): number => Math.min(u, v) * ids.length + Math.max(u, v);
  const counts = new Map<number, number>();
  const ranks = Float32Array.from(costs, (_, e) => {
    if (edges[e].course) return 0;
    const pair = key(ends[2 * e], ends[2 * e + 1]);
    const rank = counts.get(pair) ?? 0;
    counts.set(pair, rank + 1);
    return rank;
  });
  return ranks.map((rank, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    return u === v ? rank : Math.sign(v - u) * (rank - ((counts.get(key(u, v)) ?? 1) - 1) / 2);
  });
});

/** From u to v, with its middle pushed aside by `bulge` times their distance, at most `limit`. */
export function arc(
  { x, y }: Pick<Frame, "x" | "y">,
  u: number,
  v: number,
  bulge: number,
  limit: number,
): Route {
  const [dx, dy] = [x[v] - x[u], y[v] - y[u]];
  const push =
    (4 / 3) * Math.sign(bulge) * Math.min(Math.abs(bulge), limit / Math.hypot(dx, dy)) || 0;
  const at = (t: number, aside: number): Pixel => [
    x[u] + t * dx + aside * dy,
    y[u] + t * dy - aside * dx,
  ];
  return [at(0, 0), at(0.3, push), at(0.7, push), at(1, 0)];
}

/** Runs from the edge's source to its target. */
export function edgeRoute(frame: Frame, e: number): Route {
  const { x, y, scene } = frame;
  const [u, v] = [scene.graph.ends[2 * e], scene.graph.ends[2 * e + 1]];
  const lane = lanesOf(scene.graph.ends, scene.graph)[e];
  const start: Pixel = [x[u], y[u]];
  const bends = coursesOf(scene.instance).get(e);
  if (bends) {
    const { k, x: left, y: top } = frame.camera;
    const inner = bends.map(([atX, atY]): Pixel => [left + k * atX, top + k * atY]);
    return Object.assign([start, ...inner, [x[v], y[v]] as const], { isCourse: true as const });
  }
  if (u === v) {
    const reach = frame.radius * (7 + 4 * lane);
    return [start, [x[u] - 0.8 * reach, y[u] - reach], [x[u] + 0.8 * reach, y[u] - reach], start];
  }
  return lane === 0 ? [start, [x[v], y[v]]] : arc(frame, u, v, 0.22 * lane, 30 * Math.abs(lane));
}

export function routePath(route: Route): Outline {
  if (route.isCourse) return polyline(route);
  return chain(route[0], [route.length === 2 ? [route[1]] : [route[1], route[2], route[3]]]);
}

export function edgePaths(frame: Frame, edges: readonly number[]): Outline[] {
  return edges.map((e) => routePath(edgeRoute(frame, e)));
}

export function pointOn(route: Route, t: number): Pixel {
  if (route.isCourse) {
    const lengths = route.slice(1).map((end, i) => distance(route[i], end));
    let [i, left] = [0, t * lengths.reduce((a, b) => a + b)];
    while (i + 1 < lengths.length && left > lengths[i]) left -= lengths[i++];
    return towards(route[i], route[i + 1], left / lengths[i] || 0);
  }
  const s = 1 - t;
  const weights = route.length === 2 ? [s, t] : [s ** 3, 3 * s * s * t, 3 * s * t * t, t ** 3];
  const mix = (axis: 0 | 1): number => route.reduce((sum, at, i) => sum + weights[i] * at[axis], 0);
  return [mix(0), mix(1)];
}

/** Both ends, and the points between that cut it into so many pieces. A course has its own. */
export function pointsOn(route: Route, pieces: number): readonly Pixel[] {
  if (route.isCourse) return route;
  return Array.from({ length: pieces + 1 }, (_, i) => pointOn(route, i / pieces));
}

function distanceToSegment([x, y]: Pixel, [ax, ay]: Pixel, [bx, by]: Pixel): number {
  const [dx, dy] = [bx - ax, by - ay];
  const t = Math.max(0, Math.min(1, ((x - ax) * dx + (y - ay) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(x - ax - t * dx, y - ay - t * dy);
}

export function distanceToRoute(point: Pixel, route: Route): number {
  if (route.length === 2) return distanceToSegment(point, route[0], route[1]);
  const points = pointsOn(route, 12);
  return points
    .slice(1)
    .reduce((least, end, i) => Math.min(least, distanceToSegment(point, points[i], end)), Infinity);
}
