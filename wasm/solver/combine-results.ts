import type { Result } from "./types.ts";

/** The cheaper forest with the higher bound, under the algorithm and trace of the one known first. */
export function combineResults(known: Result, found: Result): Result {
  const cheaper = found.cost < known.cost ? found : known;
  const lowerBound = Math.min(cheaper.cost, Math.max(known.lowerBound, found.lowerBound));
  const optimal = known.optimal || found.optimal || lowerBound >= cheaper.cost;
  const { algorithm, trace = found.trace } = known;
  const result = { ...cheaper, algorithm, lowerBound, optimal, ...(trace && { trace }) };
  delete result.timedOut;
  return result;
}
