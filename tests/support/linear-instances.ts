import fc from "fast-check";
import type { Instance } from "../../web/library/index.ts";

export const AMOUNTS = {
  tied: fc.nat(6),
  real: fc.noBias(fc.integer({ min: 1, max: 1e6 })).map((value) => value / 99_991),
  "far-apart": fc
    .tuple(fc.integer({ min: 1, max: 999 }), fc.constantFrom(1e-9, 1e-4, 0.1, 0.1, 1e4, 1e9))
    .map(([value, unit]) => value * unit),
};

const DEMAND_IDS = ["p", "q", "r", "s", "t"];

/** Connected, with every kind of demand, and every kind of rule that a linear program covers. */
export function linearInstance(size: number, extraEdges: number, amount: fc.Arbitrary<number>) {
  const vertex = fc.noBias(fc.nat(size - 1));
  const distinct = (length: number) =>
    fc.uniqueArray(vertex, { minLength: length, maxLength: length });
  const balance = (charges: number[], modulo?: number) =>
    distinct(charges.length).map((vertices) => ({
      balance: Object.fromEntries(vertices.map((id, i) => [id, charges[i]])),
      ...(modulo && { modulo }),
    }));
  const wish = fc.oneof(
    { weight: 4, arbitrary: fc.record({ connect: fc.oneof(distinct(2), distinct(3)) }) },
    { weight: 3, arbitrary: fc.record({ reach: vertex }) },
    { weight: 1, arbitrary: fc.oneof(balance([2, -1, -1, 1, -1]), balance([1, 1, 1, 1], 2)) },
  );
  const stake = fc.oneof(
    { weight: 6, arbitrary: fc.record({ penalty: amount.map((value) => 2 * value) }) },
    { weight: 1, arbitrary: fc.constant({ required: true }) },
  );

  const members = fc.subarray(DEMAND_IDS, { minLength: 1 });
  const weights = fc.dictionary(fc.constantFrom(...DEMAND_IDS), amount, { minKeys: 1 });
  const steps = fc.tuple(amount, amount).map((pair) => pair.sort((a, b) => b - a));
  const formula = fc.constantFrom("3 * sqrt(x)", "min(2 * x, x / 2 + 3)");
  const rule = fc.oneof(
    fc.record({ kind: fc.constant("any"), demands: members, penalty: amount }),
    fc.record({ kind: fc.constant("capped"), weights, cap: amount }),
    fc.record({ kind: fc.constant("worst"), weights, count: fc.constantFrom(1, 2) }),
    fc.record({ kind: fc.constant("tiered"), demands: members, steps }),
    fc.record({ kind: fc.constant("curve"), weights, formula }),
  );

  const edge = (source: fc.Arbitrary<number>, target: fc.Arbitrary<number>) =>
    fc.record({ source, target, cost: amount });
  const tree = Array.from({ length: size - 1 }, (_, i) => edge(fc.nat(i), fc.constant(i + 1)));
  const demand = (id: string) => fc.tuple(wish, stake).map(([a, b]) => ({ id, ...a, ...b }));
  return fc.record({
    version: fc.constant(1),
    edges: fc.tuple(...tree, ...Array.from({ length: extraEdges }, () => edge(vertex, vertex))),
    root: fc.option(vertex, { nil: undefined, freq: 2 }),
    demands: fc.tuple(...DEMAND_IDS.map(demand)),
    rules: fc.array(rule, { maxLength: 2 }),
  }) as fc.Arbitrary<Instance>;
}

/** A square grid with uneven costs, and pairs scattered over it. */
export function gridOfPairs(side: number, pairs: number): Instance {
  let state = 1;
  const below = (bound: number) => (state = (state * 48_271) % 2_147_483_647) % bound;
  const edges = [];
  for (let v = 0; v < side * side; v++) {
    if ((v + 1) % side > 0) edges.push({ source: v, target: v + 1, cost: 5 + below(10) });
    if (v >= side) edges.push({ source: v, target: v - side, cost: 5 + below(10) });
  }
  const demands = Array.from({ length: pairs }, (_, i) => ({
    id: `d${i}`,
    connect: [below(side * side), below(side * side)],
    penalty: 10 + below(4 * side),
  }));
  return { version: 1, edges, demands };
}
