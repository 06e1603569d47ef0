import type { Result } from "../../../wasm/solver/index.ts";

/** Where a search stood, so many seconds after the user asked it to keep going. */
export interface Reading {
  readonly seconds: number;
  readonly cost: number;
  readonly lowerBound: number;
}

export type Course = readonly Reading[];

type Gap = Pick<Reading, "cost" | "lowerBound">;

const same = (a?: Gap, b?: Gap): boolean => a?.cost === b?.cost && a?.lowerBound === b?.lowerBound;

/** A stretch without a gain keeps only its two ends. */
export function extended(course: Course, seconds: number, { cost, lowerBound }: Result): Course {
  const now = { seconds, cost, lowerBound };
  const isFlat = same(course.at(-1), now) && same(course.at(-2), now);
  return [...(isFlat ? course.slice(0, -1) : course), now];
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
