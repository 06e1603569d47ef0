import { expect, test } from "vitest";
import { solve } from "../../../web/library/index.ts";
import { makeShape, type Shape } from "../../bench/solver/shapes.ts";

// The figures of docs/performance.md, with a little room. Effort is counted in steps, so these are
// the same on every machine.
test.each<[Shape, number]>([
  ["one-contract", 0.03],
  ["nested-contracts", 0.06],
  ["worst-few", 0.07],
  ["even-traffic", 0.07],
  ["star", 0.03],
  ["pairs-as-balance", 0.05],
])("on %s the default answer is proven to within %d", async (shape, most) => {
  const { cost, lowerBound } = await solve(makeShape(shape, 1));
  expect(1 - lowerBound / cost).toBeLessThanOrEqual(most);
});
