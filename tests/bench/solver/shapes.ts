// Instances whose shape, not their size, could make a bound weak or a solve slow.

import type { Demand, Edge, Instance } from "../../../wasm/instance/types.ts";
import { type Random, seeded } from "./families.ts";

const count = <Item>(length: number, make: (i: number) => Item): Item[] =>
  Array.from({ length }, (_, i) => make(i));

const edge = (from: number | string, to: number | string, cost: number): Edge => ({
  source: String(from),
  target: String(to),
  cost,
});

function grid(vertices: number, random: Random): Edge[] {
  const side = Math.ceil(Math.sqrt(vertices));
  return count(vertices, (v) => [
    ...(v % side > 0 ? [edge(v - 1, v, 1 + random(100))] : []),
    ...(v >= side ? [edge(v - side, v, 1 + random(100))] : []),
  ]).flat();
}

const everyPair = <Item>(vertices: number, make: (a: number, b: number) => Item): Item[] =>
  count(vertices, (a) => count(a, (b) => make(a, b))).flat();

type Pair = { id: string; connect: string[]; penalty: number };

const pairs = (length: number, vertices: number, most: number, random: Random): Pair[] =>
  count(length, (d) => {
    const from = random(vertices);
    const to = (from + 1 + random(vertices - 1)) % vertices;
    return { id: `d${d}`, connect: [String(from), String(to)], penalty: 1 + random(most) };
  });

const pairsOnGrid = (length: number, most: number, random: Random) => ({
  edges: grid(2 * length, random),
  demands: pairs(length, 2 * length, most, random),
});

function someOf(vertices: number, length: number, random: Random): number[] {
  const pool = count(vertices, (v) => v);
  return count(length, () => pool.splice(random(pool.length), 1)[0]);
}

const idsOf = (demands: Demand[]): string[] => demands.map(({ id }) => id);

export const SHAPES = {
  /** The yardstick for time. */
  "plain-pairs": (random) => pairsOnGrid(1000, 200, random),
  "one-contract": (random) => {
    const plain = pairsOnGrid(300, 20, random);
    return { ...plain, rules: [{ kind: "any", demands: idsOf(plain.demands), penalty: 12_000 }] };
  },
  "worst-few": (random) => {
    const plain = pairsOnGrid(1000, 20, random);
    const weights = Object.fromEntries(plain.demands.map(({ id }) => [id, 1 + random(10_000)]));
    return { ...plain, rules: [{ kind: "worst", weights, count: 5 }] };
  },
  "nested-contracts": (random) => {
    const plain = pairsOnGrid(500, 20, random);
    const ids = idsOf(plain.demands);
    const rules = count(500, (r) => ({ demands: ids.slice(0, r + 1), penalty: 1 + random(80) }));
    return { ...plain, rules: rules.map((rule) => ({ kind: "any", ...rule })) };
  },
  /** Homes on spurs, and a grant for each of nine villages if all its homes are reached. */
  "village-grants": (random) => {
    const corners = someOf(36 * 36, 900, random);
    const villageOf = (v: number): number =>
      3 * Math.floor(v / 36 / 12) + Math.floor((v % 36) / 12);
    return {
      edges: [...grid(36 * 36, random), ...corners.map((v) => edge(v, `h${v}`, 5 + random(26)))],
      root: "666",
      demands: corners.map((v) => ({ id: `h${v}`, reach: `h${v}`, penalty: 45 })),
      rules: count(9, (village) => ({
        kind: "any",
        demands: corners.filter((v) => villageOf(v) === village).map((v) => `h${v}`),
        penalty: 1200,
      })),
    };
  },
  "even-traffic": (random) => ({
    edges: grid(400, random),
    demands: everyPair(400, (a, b) => ({
      id: `${a}-${b}`,
      connect: [String(a), String(b)],
      penalty: random(325_000) / 1e6,
    })),
  }),
  star: (random) => ({
    edges: count(2999, (v) => edge(0, v + 1, 1 + random(100))),
    demands: pairs(3000, 3000, 100, random),
  }),
  /** Each road is a chain of twenty edges, as in a map's own geometry. */
  "winding-roads": (random) => ({
    edges: grid(5000, random).flatMap(({ source, target }, road) => {
      const stops = [source, ...count(19, (bend) => `${road}.${bend}`), target];
      return count(20, (i) => edge(stops[i], stops[i + 1], 1 + random(9)));
    }),
    demands: pairs(1000, 5000, 1000, random),
  }),
  complete: (random) => ({
    edges: everyPair(1000, (a, b) => edge(a, b, 1 + random(10_000))),
    demands: pairs(500, 1000, 40, random),
  }),
  "pairs-as-balance": (random) => {
    const { edges, demands } = pairsOnGrid(1000, 200, random);
    const asBalance = ({ id, connect: [from, to], penalty }: Pair): Demand => ({
      id,
      balance: { [from]: 1, [to]: -1 },
      penalty,
    });
    return { edges, demands: demands.map(asBalance) };
  },
  "free-root-and-rule": (random) => ({
    edges: grid(8000, random),
    demands: someOf(8000, 2000, random).map((v, d) => ({
      id: `d${d}`,
      reach: String(v),
      penalty: 1 + random(200),
    })),
    rules: [{ kind: "any", demands: ["d1", "d2"], penalty: 5 }],
  }),
  "small-entropy": (random) => ({
    ...pairsOnGrid(700, 200, random),
    rules: [{ kind: "entropy", vertices: { 0: 1, 1: 1 }, scale: 1 }],
  }),
} satisfies Record<string, (random: Random) => Omit<Instance, "version">>;

export type Shape = keyof typeof SHAPES;

export function makeShape(shape: Shape, seed: number): Instance {
  return { version: 1, ...SHAPES[shape](seeded(seed)) };
}
