import { expect, test } from "vitest";
import { explain, type Instance, solve, sweep } from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";

const casesOf = (call: string) => readCases("precision").filter((entry) => entry.call === call);

test.each(casesOf("solve"))("$name is proven", async ({ instance, options, optimum }) => {
  const result = await solve(instance, options);
  expect(result.cost / optimum).toBeCloseTo(1, 9);
  expect(result).toMatchObject({ optimal: true, stopped: "optimal" });
});

test.each(casesOf("sweep"))("$name has every point", async ({ instance, options, expected }) => {
  const { points, proven } = await sweep(instance, options);
  expect(points.map(({ factor }) => Number(factor.toPrecision(12)))).toEqual(expected.factors);
  expect(proven).toBe(true);
});

test.each(casesOf("explain"))("$name is exact", async ({ instance, subject, expected }) => {
  const { breakEven } = expected;
  const found = await explain(instance, subject);
  expect(found).toMatchObject({ breakEven, range: [breakEven, breakEven], proven: true });
});

const TWO_FERRIES: Instance = {
  version: 1,
  edges: [
    { source: "a", target: "b", cost: 4e13 },
    { source: "a", target: "b", cost: 4e13 },
    { source: "b", target: "c", cost: 1 },
    { source: "b", target: "c", cost: 3 },
  ],
  demands: [
    { id: "cross", connect: ["a", "b"], required: true },
    { id: "on", connect: ["b", "c"], penalty: 7 },
  ],
};

test("where a huge amount cannot be set aside, nothing finer is called proven", async () => {
  const { range, proven } = await explain(TWO_FERRIES, { edge: 2 });
  expect(proven).toBe(false);
  expect(range[0]).toBeLessThanOrEqual(3);
  expect(range[1]).toBeGreaterThanOrEqual(3);
  expect((await sweep(TWO_FERRIES)).proven).toBe(false);
});

test("a huge rule that is always due hides no point of a sweep", async () => {
  const [{ instance }] = casesOf("sweep");
  const rules = [{ kind: "any", demands: ["Elm", "Isle"], penalty: 1e14 }];
  const { points, proven } = await sweep({ ...instance, rules });
  expect([points.length, proven]).toEqual([3, true]);
});

test.each(["x + x^2 / 1000", "1000000 * (exp(x / 1000) - 1)"])(
  "%s bends the wrong way by more than rounding, and is refused",
  async (formula) => {
    const rules = [{ kind: "curve", weights: { on: 1 }, formula }];
    await expect(solve({ ...TWO_FERRIES, rules })).rejects.toThrow(/not concave/);
  },
);
