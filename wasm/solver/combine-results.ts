import type { Result } from "./types.ts";

/** A forest and what is proven of the optimum: the least that two results need to be compared. */
export type Bounded = Pick<Result, "edges" | "cost" | "lowerBound" | "optimal">;

const FOREST = ["edges", "edgeCost", "penalty", "cost", "unmet", "ruleCharges", "root"];

/** Two optimal forests add their equal costs up in different orders. */
const ROUNDING = 1 + 16 * Number.EPSILON;

/**
 * Of two results for one problem, the cheaper forest with the higher bound. All else is as in
 * `known`, which wins ties, and is itself the answer where `found` adds nothing.
 */
export function combineResults<Known extends Bounded>(known: Known, found: Known): Known {
  const { cost } = found.cost < known.cost ? found : known;
  const highest = Math.max(known.lowerBound, found.lowerBound);
  const optimal = known.optimal || found.optimal || highest * ROUNDING >= cost;
  const lowerBound = optimal ? cost : highest;
  const gains = cost < known.cost || highest > known.lowerBound || optimal !== known.optimal;
  if (!gains) return known;
  const forest = Object.entries(found).filter(
    ([field]) => cost < known.cost && FOREST.includes(field),
  );
  const result = { ...known, ...Object.fromEntries(forest), lowerBound, optimal };
  if (optimal) delete (result as Partial<Result>).timedOut;
  if (optimal && "stopped" in result) result.stopped = "optimal";
  return result;
}
