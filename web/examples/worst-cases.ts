// Families whose ratios approach the factors 3 and 2 as they grow.
import type { Edge, Instance } from "../../wasm/instance/index.ts";
import { ring } from "./lessons.ts";

export const SIZES = [4, 6, 8, 12, 16, 25, 50, 100, 200];

export interface WorstCase {
  readonly instance: Instance;
  /** The edges of an optimal forest. */
  readonly cheapest: number[];
}

const numbered = (count: number): string[] => Array.from({ length: count }, (_, i) => `v${i + 1}`);

const chain = (ids: string[]): Edge[] =>
  ids.slice(1).map((target, i) => ({ source: ids[i], target, cost: 2 }));

/** The penalties last just until the ring has closed, although `far` spends them too. */
export function longWayRound(size: number): WorstCase {
  const rim = numbered(size);
  const detour = ["s", ...rim, "t"];
  const instance: Instance = {
    version: 1,
    vertices: [...ring(detour, 10, 0.5 / detour.length), { id: "far", x: 0, y: 0 }],
    edges: [{ source: "s", target: "t", cost: 2.1 }, ...chain(detour)],
    demands: [
      { id: "s–t", connect: ["s", "t"], required: true },
      ...rim.map((id) => ({ id, connect: [id, "far"], penalty: 1 + 1.2 / size })),
    ],
  };
  return { instance, cheapest: [0] };
}

/** The moats meet on the rim just before they reach the hub. */
export function missedHub(size: number): WorstCase {
  const rim = numbered(size);
  // While costs are labelled, they have no more digits than a label shows.
  const cost = 1 + Math.min(0.1, 6.4 / size ** 2);
  const spokes = rim.map((target) => ({ source: "hub", target, cost }));
  const instance: Instance = {
    version: 1,
    vertices: [...ring(rim, 10, 0.5 / size), { id: "hub", x: 0, y: 0 }],
    edges: [...spokes, ...chain([...rim, rim[0]])],
    demands: [{ id: "rim", connect: rim, required: true }],
  };
  return { instance, cheapest: [...spokes.keys()] };
}
