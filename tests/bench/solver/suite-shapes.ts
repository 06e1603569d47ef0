import { makeShape, type Shape, SHAPES } from "./shapes.ts";
import { mean, milliseconds, percent, startTable, times } from "./table.ts";
import { loadLibrary, timed } from "./timing.ts";

/** The default answer's gap on each shape, and its time beside that of the first. */
export async function benchShapes(seed: number): Promise<void> {
  const { solve } = await loadLibrary();
  const row = startTable("Shape", "Cost", "Bound below cost", "Time", "÷ plain-pairs");
  // So that the yardstick does not pay for optimising the code.
  await solve(makeShape("one-contract", seed));
  const gaps: number[] = [];
  let yardstick: number | undefined;
  for (const shape of Object.keys(SHAPES) as Shape[]) {
    const instance = makeShape(shape, seed);
    const [seconds, { cost, lowerBound }] = await timed(() => solve(instance));
    const gap = 1 - lowerBound / cost;
    gaps.push(gap);
    yardstick ??= seconds;
    row(shape, Math.round(cost), percent(gap), milliseconds(seconds), times(seconds / yardstick));
  }
  row("Mean", "", percent(mean(gaps)), "", "");
}
