import type { NumberedInstance } from "../instance/index.ts";
import { callCore } from "./call.ts";

/**
 * Points for a plot of what a rule charges, even one that breaks the axioms. `unmet` is a weight
 * for capped and curve rules. For the others it counts members, heaviest first: unmet demands, or
 * for entropy vertices that stand alone.
 */
export async function chargeCurve(
  numbered: NumberedInstance,
  rule: number,
): Promise<{ unmet: number; charge: number }[]> {
  const request = { rule: numbered.problem.rules[rule] };
  const { value } = await callCore(numbered, { call: "chargeCurve", request }, {});
  return Array.from(value.unmet, (unmet, i) => ({ unmet, charge: value.charge[i] }));
}
