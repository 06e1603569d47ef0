// Moves vertices off the edges that pass them. Distances alone would draw a triangle of 3, 4 and 8
// as a line. An edge can lie under another only where a vertex lies on one, so that is mended too.
import { roundCoordinate } from "./layout.ts";
import type { Positions } from "./stress.ts";

/** Vertices times edges. In a larger drawing there is no room to find. */
const MOST_PAIRS = 10_000;
/** The room that a vertex wants around it, as a share of the median edge. */
const GAP = 0.4;
/** The size of each sweep's moves, in gaps. */
const STRIDES = [0.4, 0.4, 0.4, 0.2, 0.8, 0.4, 1.6, 0.8, 0.4, 0.2, 0.1, 0.1];
const WAYS = [-1, -0.4, 0.4, 1].flatMap((a, _, all) => all.map((b) => [a, b]));
/** The crowding of one edge at three quarters of a gap. Less moves nothing. */
const BEARABLE = 0.1;
/** That of one edge at half a gap. Only more moves a vertex whose place the user has seen. */
export const TOUCHING = 1;

/** From `v` to the segment between `a` and `b`. */
export function distanceToEdge({ x, y }: Positions, v: number, a: number, b: number): number {
  const [dx, dy, px, py] = [x[b] - x[a], y[b] - y[a], x[v] - x[a], y[v] - y[a]];
  const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
  const [offX, offY] = [px - along * dx, py - along * dy];
  return Math.sqrt(offX * offX + offY * offY);
}

/** Grows steeply as anything comes within `gap` of `v`, or any vertex within that of its edges. */
function crowding(ends: Uint32Array, at: Positions, v: number, gap: number): number {
  let sum = 0;
  const add = (vertex: number, a: number, b: number): void => {
    if (vertex === a || vertex === b) return;
    const excess = 1 / (distanceToEdge(at, vertex, a, b) / gap + 0.01) - 1;
    if (excess > 0) sum += excess * excess;
  };
  for (let u = 0; u < at.x.length; u++) add(v, u, u);
  for (let i = 0; i < ends.length; i += 2) {
    if (ends[i] !== v && ends[i + 1] !== v) add(v, ends[i], ends[i + 1]);
    else for (let u = 0; u < at.x.length; u++) add(u, ends[i], ends[i + 1]);
  }
  return sum;
}

/** Moves only vertices that have NaN in `fixed`, and more crowding than `least`. */
export function clearEdges(ends: Uint32Array, at: Positions, fixed: Float64Array, least = 0): void {
  const { x, y } = at;
  if (x.length * ends.length > 2 * MOST_PAIRS) return;
  const lengths = Float64Array.from({ length: ends.length / 2 }, (_, e) =>
    distanceToEdge(at, ends[2 * e], ends[2 * e + 1], ends[2 * e + 1]),
  ).filter((length) => length > 0);
  if (lengths.length === 0) return;
  const gap = GAP * lengths.sort()[lengths.length >> 1];
  const free = [...x.keys()].filter(
    (v) => Number.isNaN(fixed[v]) && crowding(ends, at, v, gap) > least,
  );
  for (const stride of STRIDES) {
    for (const v of free) {
      let best = { x: x[v], y: y[v], crowding: crowding(ends, at, v, gap) };
      if (best.crowding < BEARABLE) continue;
      const from = best;
      for (const [dx, dy] of WAYS) {
        x[v] = roundCoordinate(from.x + dx * stride * gap, 5 * gap);
        y[v] = roundCoordinate(from.y + dy * stride * gap, 5 * gap);
        const tried = { x: x[v], y: y[v], crowding: crowding(ends, at, v, gap) };
        if (tried.crowding < best.crowding) best = tried;
      }
      [x[v], y[v]] = [best.x, best.y];
    }
  }
}
