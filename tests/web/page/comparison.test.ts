import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { verdict } from "../../../web/figure/words.ts";
import { bestOf, compare, type Comparison } from "../../../web/page/compare/comparison.ts";
import { lineup } from "../../../web/page/compare/lineup.ts";
import { makeProofCase, type ProofCase } from "../../../web/page/proof/proof-case.ts";

const { signal } = new AbortController();

test.each([
  [100, 100, true, "optimal"],
  [124.44, 100, true, "24.4% above the optimum"],
  [100.01, 100, true, "at most 0.1% above the optimum"],
  [124.44, 100, false, "at most 24.5% above the optimum"],
  [1, 0, false, "no bound on the optimum"],
])(
  "the gap of %d over a bound of %d claims no more than is proven",
  (cost, lowerBound, optimal, words) => {
    const results = [
      { cost, lowerBound: 0 },
      { cost: optimal ? lowerBound : cost, lowerBound, optimal },
      { cost, lowerBound: lowerBound / 2 },
    ];
    const bound = bestOf(Object.fromEntries(results.map((result, i) => [i, { result }])));
    expect(verdict({ cost, lowerBound: 0, optimal: false }, bound)).toBe(words);
  },
);

test("a method that does not cover the instance leaves the others standing", async () => {
  const [{ instance }] = EXAMPLES.filter((example) =>
    example.instance.rules?.some((rule) => rule.kind === "entropy"),
  );
  let comparison: Comparison = {};
  await compare(instance, signal, (shown) => (comparison = shown));
  expect(comparison["lp-rounding"]?.fault?.code).toBe("unsupported");
  expect(comparison.exact?.result?.optimal).toBe(true);
});

test.each([
  [
    "steiner-tree",
    "Spanning-tree heuristic 2, Goemans-Williamson 2, LP rounding 2, One round, as Agrawal-Klein-Ravi 2",
  ],
  ["steiner-forest", "Goemans-Williamson 2, LP rounding 2"],
  // Here Algorithm 1 prunes less.
  ["t-join", "Goemans-Williamson 2, LP rounding 2, One round 2"],
  ["vertex-prizes", "Goemans-Williamson 2, LP rounding 2.54, One round 2, Iterative 1.7994"],
  ["pair-penalties", "LP rounding 2.54, One round 3, Recursive 2"],
])("on %s, each algorithm has one card, with its guarantee there", async (id, names) => {
  const { instance } = EXAMPLES.find((example) => example.id === id);
  let comparison: Comparison = {};
  await compare(instance, signal, (shown) => (comparison = shown));
  const entrants = lineup(instance, comparison);
  expect(entrants.map(({ name, factor }) => `${name} ${factor}`).join(", ")).toBe(
    `${names}, Best and Exact 1`,
  );
  for (const { algorithms } of entrants.slice(0, -1))
    expect(new Set(algorithms.map((each) => comparison[each].result.edges.join())).size).toBe(1);
});

test.each(EXAMPLES)(
  "the proof's sets are the tight moats in the picture of $id",
  async ({ instance }) => {
    const shown: ProofCase[] = [];
    await makeProofCase(instance, signal, (found) => shown.push(found));
    const [{ proof, instant }] = shown;
    const { y = [], tightAt = [] } = instant?.family ?? {};
    const tight = [...y].flatMap((grown, moat) =>
      grown > 0 && tightAt[moat] < Infinity ? [{ moat, y: grown }] : [],
    );
    expect(proof.sets).toMatchObject(tight);
    expect(proof.answer.value).toBeLessThanOrEqual(proof.answer.bound);
  },
);
