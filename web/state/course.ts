import type { Result } from "../../wasm/src/entries/solver.ts";

/** Where a search stood, so many seconds after the user asked it to keep going. */
export interface Reading {
  readonly seconds: number;
  readonly cost: number;
  readonly lowerBound: number;
}

export type Course = readonly Reading[];

const same = (a?: Reading, b?: Reading): boolean =>
  a?.cost === b?.cost && a?.lowerBound === b?.lowerBound;

/** A stretch without a gain keeps only its two ends. */
export function extended(course: Course, seconds: number, { cost, lowerBound }: Result): Course {
  const now = { seconds, cost, lowerBound };
  const isFlat = same(course.at(-1), now) && same(course.at(-2), now);
  return [...(isFlat ? course.slice(0, -1) : course), now];
}

/** The search begins anew, so at first it may be behind the answer on show. That keeps its trace. */
export function advanced(shown: Result, found: Result): Result {
  const { algorithm, trace } = shown;
  const cheaper = found.cost < shown.cost ? found : shown;
  const lowerBound = Math.min(cheaper.cost, Math.max(shown.lowerBound, found.lowerBound));
  const optimal = found.optimal || lowerBound >= cheaper.cost;
  if (cheaper === shown && lowerBound === shown.lowerBound && !optimal) return shown;
  return { ...cheaper, algorithm, trace, lowerBound, optimal, timedOut: undefined };
}

/** Where workers are blocked the solver holds the page, and nobody could press Stop. */
const MOST_FROZEN_MS = 5000;

/** Returns a function for the solver's reports to call. It says whether the page is held too long. */
export function watchForFreeze(): () => boolean {
  let heldSince: number | undefined;
  return () => {
    // Microtasks run between a worker's reports, but not between those of a solver on this thread.
    if (heldSince === undefined) queueMicrotask(() => (heldSince = undefined));
    heldSince ??= performance.now();
    return performance.now() - heldSince > MOST_FROZEN_MS;
  };
}
