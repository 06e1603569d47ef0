import fc from "fast-check";
import { expect, test } from "vitest";
import {
  evaluate,
  type Instance,
  type Progress,
  solve,
  type SolveOptions,
  verify,
} from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";
import { gridOfPairs } from "../../support/linear-instances.ts";

const TRIANGLE: Instance = {
  version: 1,
  edges: [
    { source: "a", target: "b", cost: 5 },
    { source: "b", target: "c", cost: 1 },
    { source: "a", target: "c", cost: 2 },
    { source: "a", target: "c", cost: 1, forbidden: true },
  ],
  demands: [{ id: "all", connect: ["a", "b", "c"], required: true }],
};
const GRID = gridOfPairs(14, 40);
const SEARCHED = await solve(GRID, { effort: 0.2 });

async function costsAlongTheWay(instance: Instance, options: SolveOptions): Promise<number[]> {
  const costs: number[] = [];
  const onProgress = ({ result }: Progress) => result && costs.push(result.cost);
  const result = await solve(instance, { ...options, onProgress });
  expect(await verify(instance, result, options)).toMatchObject({ passed: true });
  return [...costs, result.cost];
}

test("no result is dearer than the start, under any demand, rule, pin or oracle", async () => {
  const instances = readCases("small").map(({ instance }) => instance);
  const property = fc.asyncProperty(
    fc.constantFrom(...instances),
    fc.nat(),
    fc.array(fc.nat(), { maxLength: 2 }),
    fc.constantFrom<SolveOptions>({ effort: 0 }, { timeLimit: 0 }, { algorithm: "exact" }),
    fc.boolean(),
    async (given, pin, flips, settings, withOracle) => {
      const count = given.edges.length;
      const edges = given.edges.map((edge, e) => ({ ...edge, required: e === pin % (2 * count) }));
      const instance = { ...given, edges };
      const [s, t] = [edges[0].source, edges[count - 1].target].map(String);
      const apart = (sets: string[][]) => sets.some((set) => set.includes(s) !== set.includes(t));
      const oracle = withOracle ? (sets: string[][]) => (apart(sets) ? 7 : 0) : undefined;
      const chosen = new Set((await solve(instance, { algorithm: "exact", oracle })).edges);
      for (const flip of flips) if (!chosen.delete(flip % count)) chosen.add(flip % count);
      const start = [...chosen];
      const { cost } = await evaluate(instance, start, { oracle });
      const costs = await costsAlongTheWay(instance, { ...settings, oracle, start });
      expect(Math.max(...costs)).toBeLessThanOrEqual(Math.min(cost, Number.MAX_VALUE));
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 80 });
});

test.each<SolveOptions>([
  { effort: 0 },
  { effort: 0.01 },
  { algorithm: "exact", timeLimit: 0 },
  { effort: "unlimited", timeLimit: 0.1, trace: true },
])("with %j the search goes on from the start", async (options) => {
  expect((await solve(GRID, { effort: 0 })).cost).toBeGreaterThan(SEARCHED.cost);
  const costs = await costsAlongTheWay(GRID, { ...options, start: SEARCHED.edges });
  expect(Math.max(...costs)).toBeLessThanOrEqual(SEARCHED.cost);
});

test("a start that misses a required demand is mended, not dropped", async () => {
  const edges = [...GRID.edges, { source: "spur", target: GRID.edges[0].source, cost: 0.5 }];
  const spur = { id: "spur", connect: ["spur", GRID.edges[0].source], required: true };
  const instance = { ...GRID, edges, demands: [...GRID.demands, spur] };
  const result = await solve(instance, { effort: 0, start: SEARCHED.edges });
  expect(result.cost).toBeLessThanOrEqual(SEARCHED.cost + 0.5);
});

test("a cycle loses its dearest edge", async () => {
  expect((await solve(TRIANGLE, { effort: 0, start: [0, 1, 2] })).edges).toEqual([1, 2]);
});

test("a seed gives another course, and the same one each time", async () => {
  const found = async (seed: number) => (await solve(GRID, { effort: 0.15, seed })).edges.join();
  expect(await found(1)).toBe(await found(1));
  expect(new Set(await Promise.all([1, 2, 3, 4].map(found))).size).toBeGreaterThan(1);
});

test("the paper's algorithms and the trace ignore it", async () => {
  const start = SEARCHED.edges;
  const options = { algorithm: "recursive", trace: true } as const;
  const plain = await solve(GRID, options);
  expect(await solve(GRID, { ...options, start })).toEqual(plain);
  expect((await solve(GRID, { effort: 0, trace: true, start })).trace).toEqual(plain.trace);
});

test.each([
  [{ start: [1, 4] }, "start[1] must be a new index below 4, but it is 4."],
  [{ start: [1, 1] }, "start[1] must be a new index"],
  [{ start: ["1"] }, 'but it is "1".'],
  [{ start: new Array(1) }, "start[0] must be"],
  [{ start: null }, "start must be a list of indices"],
  [{ start: [3] }, "Edge 3 is forbidden"],
  [{ seed: 0.5 }, "seed must be a whole number"],
])("%j is refused", async (options, words) => {
  const expected = { code: "invalid", message: expect.stringContaining(words) };
  await expect(solve(TRIANGLE, options as object)).rejects.toMatchObject(expected);
});
