// Families whose ratios approach the algorithms' factors as they grow.
import { type Edge, type Instance, invalid } from "../../wasm/instance/index.ts";
import { checkRange } from "./generators.ts";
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

/** The same wheel as a prize-collecting tree, with penalties that never run out. */
function prizedHub(size: number): Instance {
  const [root, ...others] = numbered(size);
  const demands = others.map((reach) => ({ id: reach, reach, penalty: 3 }));
  return { ...missedHub(size).instance, root, demands };
}

/** Half of every edge crosses each cut once, but a tree needs all the edges but one. */
function cycle(size: number): Instance {
  const rim = numbered(size);
  return {
    version: 1,
    vertices: ring(rim, 10, 0.5 / size),
    edges: chain([...rim, rim[0]]).map((edge) => ({ ...edge, cost: 1 })),
    demands: [{ id: "all", connect: rim, required: true }],
  };
}

const wheel = (size: number): Instance => missedHub(size).instance;

const MISSED_HUB =
  "The spokes cost a little over half a rim edge, so it builds the rim and misses the hub.";

/** By algorithm. None is known for `iterative`. */
export const WORST_CASES = {
  mst: { title: "The spanning-tree heuristic at its worst", make: wheel, description: MISSED_HUB },
  gw: { title: "Goemans-Williamson at its worst", make: prizedHub, description: MISSED_HUB },
  "lp-rounding": {
    title: "The LP's integrality gap",
    make: cycle,
    description: "The relaxation builds half of each edge. A tree needs all but one.",
  },
  ssw: {
    title: "One round at its worst",
    make: (size: number): Instance => longWayRound(size).instance,
    description: "Hopeless demands lure it the long way round, and it pays for them too.",
  },
  recursive: { title: "The recursion at its worst", make: wheel, description: MISSED_HUB },
};

export const WORST_SIZES = [3, 1000] as const;

/** An instance of the family on which this algorithm does worst, with so many vertices on its ring. */
export function worstCase(algorithm: keyof typeof WORST_CASES, size: number): Instance {
  if (!Object.hasOwn(WORST_CASES, algorithm))
    throw invalid(`There are worst cases for ${Object.keys(WORST_CASES).join(", ")}.`);
  checkRange("size", size, WORST_SIZES);
  const { make, ...words } = WORST_CASES[algorithm];
  return { ...make(size), ...words };
}
