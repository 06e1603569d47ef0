import { adjacencyOf, componentsOf } from "./adjacency.ts";
import { placeComponent, type Positions } from "./stress.ts";

/** In a larger graph no single edge's length can be made out, and the search would be slower. */
const MOST_MEASURED_EDGES = 2000;

export interface Bounds {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** Of the vertices that have a position; an empty box at the origin if none has. */
export function boundsOf({ x, y }: Positions): Bounds {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (let v = 0; v < x.length; v++) {
    if (Number.isNaN(x[v])) continue;
    left = Math.min(left, x[v]);
    right = Math.max(right, x[v]);
    top = Math.min(top, y[v]);
    bottom = Math.max(bottom, y[v]);
  }
  if (left > right) return { left: 0, top: 0, width: 0, height: 0 };
  return { left, top, width: right - left, height: bottom - top };
}

/** A typical cost, so that an edge drawn later at a like length costs about as much as the rest. */
export function typicalCost(costs: Float64Array): number {
  const stride = Math.ceil(costs.length / 1000);
  const sample = costs.filter((cost, e) => e % stride === 0 && cost > 1e-9 && cost < 1e15).sort();
  return sample[sample.length >> 1] ?? 10;
}

/** To two decimals, which keeps links short. Only a drawing less than 1 wide needs more. */
export function roundCoordinate(value: number, extent: number): number {
  let scale = 100;
  while (extent > 0 && extent * scale < 100 && scale < 1e15) scale *= 10;
  return Math.round(value * scale) / scale + 0;
}

/**
 * Gives a position to every vertex whose coordinates are NaN, and moves no other. Lengths follow
 * costs, from half to twice the typical one. `start` may say where to begin looking.
 */
export function layOut(
  ends: Uint32Array,
  costs: Float64Array,
  at: Positions,
  start?: Positions,
): void {
  const typical = typicalCost(costs);
  const lengthOf = (e: number): number =>
    costs.length > MOST_MEASURED_EDGES ? 1 : Math.max(0.5, Math.min(2, costs[e] / typical || 0));
  const given = boundsOf(at);
  const placed = at.x.filter((value) => !Number.isNaN(value)).length;
  const unit = Math.max(given.width, given.height) / Math.sqrt(placed) || typical;
  const store = (members: number[], own: Positions, dx: number, dy: number): void =>
    members.forEach((v, i) => {
      if (!Number.isNaN(at.x[v])) return;
      at.x[v] = roundCoordinate(own.x[i] + dx, 2 * unit);
      at.y[v] = roundCoordinate(own.y[i] + dy, 2 * unit);
    });
  const part = ({ x, y }: Positions, members: number[]): Positions => ({
    x: Float64Array.from(members, (v) => x[v]),
    y: Float64Array.from(members, (v) => y[v]),
  });

  const loose = [];
  for (const { members, graph } of componentsOf(adjacencyOf(at.x.length, ends, lengthOf))) {
    const own = part(at, members);
    if (!own.x.some(Number.isNaN)) continue;
    const from = start && part(start, members);
    const anchored = [own, from ?? own].some(({ x }) => !x.every(Number.isNaN));
    if (members.length === 1) [own.x[0], own.y[0]] = [from?.x[0] || 0, from?.y[0] || 0];
    else placeComponent(graph, own, unit, from);
    if (anchored) store(members, own, 0, 0);
    else loose.push({ members, own, box: boundsOf(own) });
  }

  // Components that nothing holds in place go in rows, tallest first, below the rest.
  const taken = boundsOf(at);
  const area = loose.reduce((sum, { box }) => sum + (box.width + unit) * (box.height + unit), 0);
  const rowWidth = Math.max(taken.width, Math.sqrt(1.6 * area));
  let [left, top, rowHeight] = [0, placed > 0 ? taken.top + taken.height + unit : 0, 0];
  for (const { members, own, box } of loose.sort((a, b) => b.box.height - a.box.height)) {
    if (left > 0 && left + box.width > rowWidth) [left, top, rowHeight] = [0, top + rowHeight, 0];
    store(members, own, taken.left + left - box.left, top - box.top);
    left += box.width + unit;
    rowHeight = Math.max(rowHeight, box.height + unit);
  }
}
