import { growthAfter, type Step } from "../../figure/steps/steps.ts";

/** How long a step lasts at normal speed, in milliseconds: a rest, then the growth to the next. */
export interface Beat {
  readonly rest: number;
  readonly growth: number;
}

/** Time enough to read the sentence. */
const RESTS = {
  start: 1600,
  merge: 1300,
  tight: 3600,
  prune: 1900,
  outcome: 4000,
  stage: 3600,
  winner: 3600,
  answer: 0,
};
/** All the rests of one kind in one round share this long, so a large instance flows. */
const MOST_RESTING = 12_000;
const ROUND_GROWTH = 7000;
const LONGEST_GROWTH = 3000;
/** Merges closer together than this share of their round run on as one ripple. */
const NEAR_TIE = 0.003;
const RIPPLE_REST = 160;

export function paceOf(steps: readonly Step[]): Beat[] {
  const kindOf = (step: Step): string =>
    "round" in step ? `${step.kind} ${step.round}` : step.kind;
  const counts = new Map<string, number>();
  const durations: number[] = [];
  for (const step of steps) {
    counts.set(kindOf(step), (counts.get(kindOf(step)) ?? 0) + 1);
    if (step.kind === "outcome") durations.push(step.time);
  }
  return steps.map((step, i) => {
    const share = "round" in step ? growthAfter(steps, i) / durations[step.round] || 0 : 0;
    const ripple = step.kind === "merge" && steps[i + 1].kind === "merge" && share < NEAR_TIE;
    const rest = Math.min(
      ripple ? RIPPLE_REST : RESTS[step.kind],
      MOST_RESTING / (counts.get(kindOf(step)) ?? 1),
    );
    // A rest too short to read in would only make the growth stutter.
    const growth = Math.min(LONGEST_GROWTH, share * ROUND_GROWTH);
    return rest < 2 * RIPPLE_REST && share > 0
      ? { rest: 0, growth: rest + growth }
      : { rest, growth };
  });
}
