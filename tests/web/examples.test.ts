import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { EXAMPLES } from "../../web/examples/gallery.ts";
import { readText } from "../../web/formats/text/read.ts";
import { explain, generate, solve, worstCase } from "../../web/library/index.ts";
import { readCases } from "../support/cases.ts";

/** The proven optimum, with the vertices of each of its trees and each unmet demand's first vertex. */
async function optimum(instance) {
  const result = await solve(instance, { algorithm: "exact" });
  expect(result.optimal).toBe(true);
  const ends = result.edges.map((e) => [instance.edges[e].source, instance.edges[e].target]);
  let trees = [];
  for (const pair of ends) {
    const touched = trees.filter((tree) => pair.some((v) => tree.includes(v)));
    trees = trees.filter((tree) => !touched.includes(tree));
    trees.push([...new Set([...pair, ...touched.flat()])].sort());
  }
  const left = instance.demands
    .filter(({ id }) => result.unmet.includes(id))
    .map((demand) => demand.reach ?? demand.connect[0]);
  return { ...result, ends, left, trees: trees.map((tree) => tree.join(" ")).sort() };
}

const only = (instance, ...numbers) => ({
  ...instance,
  demands: numbers.map((d) => instance.demands[d]),
});

const roundCosts = async (instance) =>
  (await solve(instance, { algorithm: "recursive" })).rounds.map(({ cost }) => cost.toFixed(1));

const costBy = async (instance, algorithm) => (await solve(instance, { algorithm })).cost;

const CLAIMS = {
  async "worst-mst"(instance) {
    expect([await costBy(instance, "mst"), await costBy(instance, "exact")]).toEqual([
      14,
      expect.closeTo(8.8),
    ]);
  },
  async "worst-gw"(instance) {
    expect([await costBy(instance, "gw"), await costBy(instance, "exact")]).toEqual([
      14,
      expect.closeTo(8.8),
    ]);
  },
  async "worst-lp-rounding"(instance) {
    expect(await solve(instance, { algorithm: "lp-rounding" })).toMatchObject({
      cost: 5,
      fractions: Array(6).fill(expect.closeTo(0.5)),
      relaxation: { value: expect.closeTo(3) },
    });
  },
  async "steiner-tree"(instance) {
    expect((await optimum(instance)).trees).toEqual(["A B C D E p q r"]);
  },
  async "steiner-forest"(instance) {
    expect((await optimum(instance)).trees).toEqual(["A1 A2 B1 B2 p q", "C1 C2 t"]);
    expect((await optimum(only(instance, 0))).trees).toEqual(["A1 A2 n"]);
    expect((await optimum(only(instance, 1))).trees).toEqual(["B1 B2 s"]);
  },
  async "vertex-prizes"(instance) {
    const largest = instance.demands.toSorted((a, b) => b.penalty - a.penalty)[0];
    expect((await optimum(instance)).left).toEqual([largest.reach]);
    for (const d of [0, 1, 2]) expect((await optimum(only(instance, d))).edges).toEqual([]);
    expect((await optimum(only(instance, 0, 1, 2))).trees).toEqual(["Ash Depot Oak Yew p"]);
  },
  async "pair-penalties"(instance) {
    expect(await optimum(instance)).toMatchObject({
      trees: ["A1 A2 B1 B2 east west"],
      left: ["C1"],
    });
    for (const d of [0, 1]) expect((await optimum(only(instance, d))).edges).toEqual([]);
  },
  async "shared-contract"(instance) {
    expect((await optimum(instance)).left).toEqual(["Mall", "Farm", "Peak"]);
    const rules = instance.rules.with(1, { ...instance.rules[1], demands: ["mall", "farm"] });
    expect((await optimum({ ...instance, rules })).left).toEqual(["Peak"]);
  },
  async "liability-cap"(instance, notice) {
    const [rule] = instance.rules;
    expect(notice).toContain(`Capped at ${rule.cap}`);
    expect((await optimum(instance)).left).toEqual(["Bay", "Cape", "Cove", "Hill"]);
    expect((await optimum({ ...instance, rules: [{ ...rule, cap: 1000 }] })).left).toEqual([]);
  },
  async fragmentation(instance) {
    expect((await optimum(instance)).trees).toEqual(["Forest Heath Marsh p"]);
  },
  async "t-join"(instance) {
    const odd = (ends) =>
      instance.vertices
        .map(({ id }) => id)
        .filter((id) => ends.flat().filter((end) => end === id).length % 2);
    const streets = instance.edges.map(({ source, target }) => [source, target]);
    expect(odd(streets)).toHaveLength(6);
    expect(odd([...streets, ...(await optimum(instance)).ends])).toEqual([]);
  },
  async valley(instance) {
    expect((await optimum(instance)).unmet).toEqual(["Fir", "stone"]);
    expect((await optimum({ ...instance, rules: [] })).unmet).toEqual(["Fir", "Larch", "stone"]);
    expect((await explain(instance, { demand: "Fir" })).breakEven).toBeCloseTo(16.55, 2);
  },
  async iberia(instance) {
    const { left } = await optimum(instance);
    expect(left).toEqual(expect.arrayContaining(["Lisbon", "Porto", "Faro"]));
    for (const city of ["Barcelona", "Valencia", "Alicante", "Almería", "Málaga"]) {
      expect(left).not.toContain(city);
    }
  },
  async "one-round-is-not-enough"(instance, notice) {
    expect(await roundCosts(instance)).toEqual(notice.match(/\d+\.\d/g));
  },
  async "two-is-tight"(instance, notice) {
    const { cost, ends } = await optimum(instance);
    expect([...(await roundCosts(instance)), cost.toFixed(1)]).toEqual(notice.match(/\d+\.\d/g));
    expect(ends.map(([source]) => source)).toEqual(Array(12).fill("hub"));
  },
};

describe.each(EXAMPLES)("$id", ({ id, instance, text }) => {
  test("what it says to notice is true", () => CLAIMS[id](instance, instance.description));
  test("the default algorithm finds the optimum", async () => {
    expect((await solve(instance)).cost).toBeCloseTo((await optimum(instance)).cost);
  });
  test("its text says its instance", () => expect(readText(text)).toEqual(instance));
});

test.each(readCases("lessons"))("$name keeps its exact edges and demands", ({ name, instance }) => {
  const { edges, demands } = EXAMPLES.find(({ id }) => id === name).instance;
  expect({ version: 1, edges, demands }).toEqual(instance);
});

test("a generated graph is connected, valid, and decided by its seed", async () => {
  const recipes = fc.record({
    graph: fc.constantFrom("grid", "geometric"),
    vertices: fc.integer({ min: 4, max: 120 }),
    wanted: fc.constantFrom("prizes", "pairs", "terminals"),
    count: fc.integer({ min: 1, max: 150 }),
    seed: fc.nat(999_999_998),
  });
  const holds = fc.asyncProperty(recipes, async (recipe) => {
    const instance = generate(recipe);
    expect(generate(recipe)).toEqual(instance);
    expect(generate({ ...recipe, seed: recipe.seed + 1 }).vertices).not.toEqual(instance.vertices);
    const connect = instance.vertices.map(({ id }) => id);
    const demands = [...instance.demands, { id: "all", connect, required: true }];
    const { edges } = await solve({ ...instance, demands }, { algorithm: "ssw" });
    expect(edges).toHaveLength(connect.length - 1);
  });
  await fc.assert(holds, { seed: 1, numRuns: 60 });
});

test.each([
  ["mst", 2],
  ["gw", 2],
  ["recursive", 2],
  ["ssw", 3],
])("the worst case of %s nears %d as it grows", async (algorithm, factor) => {
  const instance = worstCase(algorithm, 200);
  const ratio = (await costBy(instance, algorithm)) / (await costBy(instance, "best"));
  expect(ratio).toBeGreaterThan(0.98 * factor);
});

test("the generators name a wrong setting", () => {
  expect(() => worstCase("mst", 1e9)).toThrow("size must be a whole number from 3 to 1000");
  expect(() => generate({ graph: "grid", wanted: "pairs", count: 2, seed: 1 })).toThrow("vertices");
});
