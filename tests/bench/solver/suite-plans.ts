import { makeShape } from "./shapes.ts";
import { percent, startTable, times } from "./table.ts";
import { loadLibrary, timed } from "./timing.ts";

/** Plans for parts of what the default answer spends, and their times beside that answer's. */
export async function benchPlans(seed: number): Promise<void> {
  const { plan, solve } = await loadLibrary();
  const row = startTable("Shape", "Budget", "Spent", "Bound below penalty", "÷ solve");
  // So that the yardstick does not pay for optimising the code.
  await solve(makeShape("one-contract", seed));
  for (const shape of ["village-grants", "plain-pairs"] as const) {
    const instance = makeShape(shape, seed);
    const [yardstick, full] = await timed(() => solve(instance));
    for (const share of [0.25, 0.5, 0.75]) {
      const budget = share * full.edgeCost;
      const [seconds, { edgeCost, penalty, bound }] = await timed(() => plan(instance, { budget }));
      const figures = [share, edgeCost / budget, 1 - bound / penalty].map((part) => percent(part));
      row(shape, ...figures, times(seconds / yardstick));
    }
  }
}
