import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { prove } from "../../../wasm/solver/highs/prove.ts";
import { evaluate, type Instance, type Progress, solve } from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";
import { AMOUNTS, gridOfPairs, linearInstance } from "../../support/linear-instances.ts";

const solvable = (file: string) => readCases(file).filter((entry) => entry.optimum !== undefined);
const hasEntropy = (instance: Instance) => instance.rules?.some(({ kind }) => kind === "entropy");

function expectNear(found: number, wanted: number, tolerance: number, name?: string) {
  expect(Math.abs(found - wanted), name).toBeLessThanOrEqual(tolerance * wanted);
}

/** Branch and cut alone, from the answer of one round and no bound. */
async function byCuts(instance: Instance) {
  const rough = await solve(instance, { algorithm: "ssw" });
  const start = { edges: Uint32Array.from(rough.edges), lowerBound: 0 };
  return (await prove(numberedForm(instance), start, Infinity, {})).value;
}

async function byEnumeration(instance: Instance) {
  let least = Infinity;
  for (let subset = 0; subset < 2 ** instance.edges.length; subset++) {
    const edges = instance.edges.map((_, edge) => edge).filter((edge) => (subset >> edge) & 1);
    least = Math.min(least, (await evaluate(instance, edges)).cost);
  }
  return least;
}

describe("exact", () => {
  test.each(["small", "awkward", "lessons", "medium"])("proves the %s cases", async (file) => {
    for (const { name, instance, optimum } of solvable(file)) {
      const result = await solve(instance, { algorithm: "exact", effort: 0 });
      expectNear(result.cost, optimum, 1e-7, name);
      expect(result, name).toMatchObject({ optimal: true, lowerBound: result.cost });
    }
  });

  test("proves the small cases by HiGHS too", async () => {
    for (const { name, instance, optimum } of ["small", "awkward", "lessons"].flatMap(solvable)) {
      if (hasEntropy(instance)) continue;
      const result = await byCuts(instance);
      expectNear(result.cost, optimum, 1e-7, name);
      expect(result.optimal, name).toBe(true);
    }
  });

  test("equals enumeration", async () => {
    const property = fc.asyncProperty(linearInstance(5, 2, AMOUNTS.tied), async (instance) => {
      const { cost } = await solve(instance, { algorithm: "exact", effort: 0 });
      expectNear(cost, await byEnumeration(instance), 1e-11);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test.each(Object.keys(AMOUNTS))(
    "is the same by subsets and by HiGHS, on %s amounts",
    async (kind) => {
      const property = fc.asyncProperty(linearInstance(12, 12, AMOUNTS[kind]), async (instance) => {
        const bySubsets = await solve(instance, { algorithm: "exact", effort: 0 });
        const result = await byCuts(instance);
        expectNear(result.cost, bySubsets.cost, 1e-11);
        expect(result.optimal).toBe(true);
      });
      await fc.assert(property, { seed: 2, numRuns: 60 });
    },
  );

  test("is what best gives unasked on small instances", async () => {
    for (const { name, instance, optimum } of solvable("lessons")) {
      const result = await solve(instance);
      expectNear(result.cost, optimum, 1e-7, name);
      expect(result.optimal, name).toBe(true);
    }
  });

  test("takes a caller's oracle", async () => {
    const edges = [
      { source: "a", target: "b", cost: 2 },
      { source: "b", target: "c", cost: 2 },
      { source: "c", target: "d", cost: 9 },
    ];
    const oracle = (sets: string[][]) =>
      sets.some((set) => set.includes("a") !== set.includes("c")) ? 5 : 0;
    const result = await solve({ version: 1, edges, demands: [] }, { algorithm: "exact", oracle });
    expect(result).toMatchObject({ edges: [0, 1], cost: 4, optimal: true });
  });

  test("returns a forest and a bound at its time limit", async () => {
    const instance = gridOfPairs(16, 60);
    const rough = await solve(instance, { algorithm: "recursive" });
    const result = await solve(instance, { algorithm: "exact", effort: 0, timeLimit: 0.5 });
    expect(result).toMatchObject({ timedOut: true, optimal: false });
    expect(result.cost).toBeLessThanOrEqual(rough.cost);
    expect(result.lowerBound).toBeGreaterThanOrEqual(rough.lowerBound);
    expect((await evaluate(instance, result.edges)).cost).toBe(result.cost);
  });

  test("can be cancelled while it proves, and works afterwards", async () => {
    const controller = new AbortController();
    const onProgress = ({ phase }: Progress) => phase === "proving" && controller.abort("enough");
    const options = { algorithm: "exact", effort: 0, onProgress } as const;
    await expect(
      solve(gridOfPairs(16, 60), { ...options, signal: controller.signal }),
    ).rejects.toBe("enough");
    const { signal } = new AbortController();
    expect((await solve(gridOfPairs(6, 14), { ...options, signal })).optimal).toBe(true);
  });

  test("refuses too large a program, unless a time limit asks for the best found", async () => {
    const instance = gridOfPairs(30, 400);
    const options = { algorithm: "exact", effort: 0 } as const;
    await expect(solve(instance, options)).rejects.toMatchObject({
      code: "too-large",
      message: expect.stringContaining("columns"),
    });
    const result = await solve(instance, { ...options, timeLimit: 60 });
    expect(result).toMatchObject({ optimal: false, stopped: "too-large" });
  });

  test("says that entropy on many vertices is not covered", async () => {
    const instance = gridOfPairs(6, 3);
    const vertices = Object.fromEntries(instance.edges.map(({ source }) => [source, 1]));
    instance.rules = [{ kind: "entropy", vertices, scale: 40 }];
    await expect(solve(instance, { algorithm: "exact", effort: 0 })).rejects.toMatchObject({
      code: "unsupported",
      message: expect.stringContaining("Rule 1 (entropy)"),
    });
  });
});

describe("lp-rounding", () => {
  const FACTOR = 1 / (1 - Math.exp(-1 / 2));
  const options = { algorithm: "lp-rounding" } as const;

  test("builds half of each edge of a ring, and rounds that to a path", async () => {
    const names = [..."abcde"];
    const edges = names.map((source, i) => ({ source, target: names[(i + 1) % 5], cost: 2 }));
    const demands = [{ id: "all", connect: names, required: true }];
    const result = await solve({ version: 1, edges, demands }, options);
    expect(result).toMatchObject({ cost: 8, lowerBound: 5, optimal: false });
    expect(result.fractions).toEqual([0.5, 0.5, 0.5, 0.5, 0.5]);
  });

  test.each(Object.keys(AMOUNTS))(
    "keeps its factor and a true bound, on %s amounts",
    async (kind) => {
      const property = fc.asyncProperty(linearInstance(12, 12, AMOUNTS[kind]), async (instance) => {
        const { cost, lowerBound } = await solve(instance, options);
        const optimum = (await solve(instance, { algorithm: "exact", effort: 0 })).cost;
        const moats = (await solve(instance, { algorithm: "ssw" })).lowerBound;
        expect(cost).toBeLessThanOrEqual(FACTOR * lowerBound);
        expect(lowerBound).toBeLessThanOrEqual(optimum * (1 + 1e-11));
        // The moats are a dual solution of the same relaxation.
        expect(lowerBound).toBeGreaterThanOrEqual(moats * (1 - 1e-6));
      });
      await fc.assert(property, { seed: 3, numRuns: 60 });
    },
  );

  test("says that an oracle is not covered", async () => {
    await expect(solve(gridOfPairs(2, 1), { ...options, oracle: () => 0 })).rejects.toMatchObject({
      code: "unsupported",
      message: expect.stringContaining("An oracle"),
    });
  });
});
