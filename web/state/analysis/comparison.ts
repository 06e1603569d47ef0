import { ALGORITHMS, METHODS } from "../../../figure/methods.ts";
import { amount } from "../../../figure/words.ts";
import { type Algorithm, type Result, solve } from "../../../wasm/src/entries/solver.ts";
import { type Fault, faultOf } from "../solver.ts";
import type { Analyse } from "./follower.ts";

/** Seconds that each method may take. Choosing one for the page runs it without a limit. */
export const TIME_LIMIT = 10;

const isSlow = (algorithm: Algorithm): number => Number(METHODS[algorithm].slow ?? false);
const ORDER = [...ALGORITHMS].sort((a, b) => isSlow(a) - isSlow(b));

export type Comparison = Partial<Record<Algorithm, { result?: Result; fault?: Fault }>>;

export const compare: Analyse<Comparison> = async (instance, signal, show) => {
  let comparison: Comparison = {};
  for (const algorithm of ORDER) {
    const entry = await solve(instance, { algorithm, signal, timeLimit: TIME_LIMIT }).then(
      (result) => ({ result }),
      (error: unknown) => {
        // What the first method refuses is wrong with the instance, and so for all of them.
        if (signal.aborted || algorithm === ORDER[0]) throw error;
        return { fault: faultOf(error) };
      },
    );
    comparison = { ...comparison, [algorithm]: entry };
    show(comparison);
  }
};

/** The cost as a multiple of the optimum, or of the best bound where no optimum is proven. */
export function ratioInWords(cost: number, comparison: Comparison): string {
  const results = Object.values(comparison).flatMap(({ result }) => result ?? []);
  const bound = Math.max(...results.map((result) => result.lowerBound));
  if (cost <= bound * (1 + 1e-12)) return "optimal";
  if (bound <= 0) return "no bound on the optimum";
  const proven = results.some((result) => result.optimal);
  // Never rounded down to 1, and a mere bound is rounded up, so that the words stay true.
  const hundredths = Math.max(101, (proven ? Math.round : Math.ceil)((100 * cost) / bound));
  const atMost = !proven || cost < 1.005 * bound;
  return `${atMost ? "≤ " : ""}${amount(hundredths / 100)} × optimum`;
}
