import type { Demand, Edge, Instance, Rule } from "../../../wasm/instance/types.ts";

export type Random = (below: number) => number;

/** A seeded xorshift generator of whole numbers. */
export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

type Join = (u: number, v: number, cost: number) => void;

/** Makes about this many edges, and returns the number of vertices. */
type GraphFamily = (edges: number, join: Join, random: Random) => number;

function grid(edges: number, join: Join, cost: () => number): number {
  const side = Math.round(Math.sqrt(edges / 2) + 0.25);
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side > 0) join(v, v + 1, cost());
    if (v + side < side * side) join(v, v + side, cost());
  }
  return side * side;
}

/** Points in a square, each joined to those within a distance of 100: about ten of them. */
const geometric: GraphFamily = (edges, join, random) => {
  const count = Math.round(edges / 5);
  const side = Math.round(Math.sqrt((count * Math.PI) / 10));
  const cells = Array.from({ length: side * side }, (): [number, number, number][] => []);
  for (let v = 0; v < count; v++) {
    const [x, y] = [random(side * 1e5) / 1e5, random(side * 1e5) / 1e5];
    for (let row = Math.max(0, Math.floor(y) - 1); row <= Math.min(side - 1, y + 1); row++) {
      for (
        let column = Math.max(0, Math.floor(x) - 1);
        column <= Math.min(side - 1, x + 1);
        column++
      ) {
        for (const [u, ux, uy] of cells[row * side + column]) {
          const distance = Math.sqrt((x - ux) ** 2 + (y - uy) ** 2);
          if (distance <= 1) join(u, v, 100 * distance);
        }
      }
    }
    cells[Math.floor(y) * side + Math.floor(x)].push([v, x, y]);
  }
  return count;
};

export const GRAPHS = {
  grid: (edges, join, random) => grid(edges, join, () => 1 + random(100)),
  geometric,
  dense: (edges, join, random) => {
    const count = Math.round(Math.sqrt(2 * edges) + 0.5);
    for (let v = 0; v < count; v++) for (let u = 0; u < v; u++) join(u, v, 1 + random(10_000));
    return count;
  },
  /** A grid whose first vertex, the root, is also joined to all the others. */
  hub: (edges, join, random) => {
    const count = grid((edges * 2) / 3, join, () => 1 + random(100));
    for (let v = 1; v < count; v++) join(0, v, 100 + random(900));
    return count;
  },
  unit: (edges, join) => grid(edges, join, () => 1),
} satisfies Record<string, GraphFamily>;

export interface Recipe {
  graph: keyof typeof GRAPHS;
  edges: number;
  penalties: "prizes" | "unrooted" | "pairs" | "capped" | "curve" | "entropy";
  /** By default a prize on a tenth of the vertices, or a pair for every 1,000 edges. */
  demands?: number;
  seed?: number;
}

function prizes(ids: string[], count: number, random: Random): Demand[] {
  const pool = [...ids];
  return Array.from({ length: count }, (_, d) => {
    const pick = d + random(pool.length - d);
    [pool[d], pool[pick]] = [pool[pick], pool[d]];
    return { id: `d${d}`, reach: pool[d], penalty: 1 + random(500) };
  });
}

/** A rule for every five demands, on eight of them drawn at random, so that rules overlap. */
function sharedRules(
  kind: "capped" | "curve",
  count: number,
  scale: number,
  random: Random,
): Rule[] {
  return Array.from({ length: Math.ceil(count / 5) }, () => {
    const weights = Object.fromEntries(
      Array.from({ length: 8 }, () => [`d${random(count)}`, (scale * (1 + random(1000))) / 2000]),
    );
    return kind === "capped"
      ? { kind, weights, cap: scale }
      : { kind, weights, formula: `sqrt(${scale / 2} * x)` };
  });
}

export function makeInstance(recipe: Recipe): Instance {
  const random = seeded(recipe.seed ?? 0);
  const edges: Edge[] = [];
  const ids: string[] = [];
  const idOf = (v: number): string => (ids[v] ??= String(v + 1));
  let totalCost = 0;
  const join: Join = (u, v, cost) => {
    edges.push({ source: idOf(u), target: idOf(v), cost });
    totalCost += cost;
  };
  const count = GRAPHS[recipe.graph](recipe.edges, join, random);
  const vertices = Array.from({ length: count }, (_, v) => ({ id: idOf(v) }));
  const graph = { version: 1 as const, vertices, edges };

  if (recipe.penalties === "prizes" || recipe.penalties === "unrooted") {
    const demands = prizes(ids, recipe.demands ?? Math.round(count / 10), random);
    return { ...graph, demands, ...(recipe.penalties === "prizes" && { root: ids[0] }) };
  }

  // Penalties of about the distance between neighbouring terminals, so that some pairs are met.
  const pairs = recipe.demands ?? Math.max(1, Math.round(recipe.edges / 1000));
  const meanCost = totalCost / edges.length;
  const spacing =
    recipe.graph === "dense" ? (4 * meanCost) / count : meanCost * Math.sqrt(count / pairs);
  const most = recipe.penalties === "pairs" ? spacing : spacing / 2;
  const demands = Array.from({ length: pairs }, (_, d) => ({
    id: `d${d}`,
    connect: [ids[random(count)], ids[random(count)]],
    penalty: (most * (1 + random(1000))) / 1000,
  }));
  if (recipe.penalties === "pairs") return { ...graph, demands };
  if (recipe.penalties !== "entropy") {
    return { ...graph, demands, rules: sharedRules(recipe.penalties, pairs, spacing, random) };
  }
  const everyone = Object.fromEntries(ids.map((id) => [id, 1 + random(5)]));
  const scale = (meanCost * count) / 16;
  return { ...graph, demands, rules: [{ kind: "entropy", vertices: everyone, scale }] };
}
