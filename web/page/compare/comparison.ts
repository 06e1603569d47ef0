import { type Algorithm, combineResults, type Result, solve } from "../../../wasm/solver/index.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import type { Analyse } from "../panels/follower.ts";
import { type Fault, faultOf } from "../solving/fault.ts";

/** Seconds that each method may take. Choosing one for the page runs it without a limit. */
export const TIME_LIMIT = 10;

const isSlow = (algorithm: Algorithm): number => Number(METHODS[algorithm].slow ?? false);
const ORDER = [...new Set(["ssw", ...ALGORITHMS] as const)].sort((a, b) => isSlow(a) - isSlow(b));

export type Comparison = Partial<Record<Algorithm, { result?: Result; fault?: Fault }>>;

export const compare: Analyse<Comparison> = async (instance, signal, show) => {
  let comparison: Comparison = {};
  for (const algorithm of ORDER) {
    const entry = await solve(instance, { algorithm, signal, timeLimit: TIME_LIMIT }).then(
      (result) => ({ result }),
      (error: unknown) => {
        // What the first method refuses is wrong with the instance, and so for all of them.
        if (signal.aborted || algorithm === ORDER[0]) throw error;
        return { fault: faultOf(error, instance) };
      },
    );
    comparison = { ...comparison, [algorithm]: entry };
    show(comparison);
  }
};

export function bestOf(comparison: Comparison): Result | undefined {
  const results = Object.values(comparison).flatMap(({ result }) => result ?? []);
  return results.length > 0 ? results.reduce(combineResults) : undefined;
}
