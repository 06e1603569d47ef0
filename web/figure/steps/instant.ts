import type { Result, RoundTrace } from "../../../wasm/solver/index.ts";
import { type Cursor, stepAt } from "./cursor.ts";
import { type Family, familyOf } from "./family.ts";
import { growthAfter, type RoundStep, stepsOf } from "./steps.ts";

/** One moment of one round. All that the playback shows is read from this. */
export interface Instant {
  readonly step: RoundStep;
  readonly round: RoundTrace;
  readonly family: Family;
  /** At or after the step's own time. */
  readonly time: number;
}

/** A moat that has merged away can still go tight, and then counts as tight. */
export type Phase = "unborn" | "growing" | "merged" | "tight";

/** Nothing for the steps after the last round. */
export function instantAt(result: Result, cursor: Cursor): Instant | undefined {
  const steps = stepsOf(result);
  const index = stepAt(result, cursor);
  const step = steps[index];
  if (!("round" in step) || !result.trace) return undefined;
  const round = result.trace.rounds[step.round];
  const time = step.time + cursor.fraction * growthAfter(steps, index);
  return { step, round, family: familyOf(round), time };
}

export function exists({ family, step }: Instant, moat: number): boolean {
  return moat >= 0 && family.madeBy[moat] < step.applied;
}

/** Whether the moat is a whole component of the forest grown so far. */
export function isOutermost(instant: Instant, moat: number): boolean {
  return exists(instant, moat) && !exists(instant, instant.family.parent[moat]);
}

/** For each moat or vertex, the outermost moat around it. */
export function outermostOf(instant: Instant): Int32Array {
  const { parent } = instant.family;
  const tops = new Int32Array(parent.length);
  for (let moat = parent.length - 1; moat >= 0; moat--)
    tops[moat] = exists(instant, parent[moat]) ? tops[parent[moat]] : moat;
  return tops;
}

export function phaseOf(instant: Instant, moat: number): Phase {
  const { family, step } = instant;
  if (!exists(instant, moat)) return "unborn";
  if (family.tightAt[moat] < Infinity && family.tightBy[moat] < step.applied) return "tight";
  return exists(instant, family.parent[moat]) ? "merged" : "growing";
}

/** The moat's y so far. */
export function grown({ family, time }: Instant, moat: number): number {
  return Math.max(0, Math.min(family.y[moat], time - family.born[moat]));
}

/** The sum of y so far, over some moats or over all. */
export function totalGrown(
  instant: Instant,
  moats: Iterable<number> = instant.family.y.keys(),
): number {
  let total = 0;
  for (const moat of moats) total += grown(instant, moat);
  return total;
}

/** The edges that have filled and are not pruned yet. */
export function forestAt({ round, step }: Instant): number[] {
  const forest = new Set<number>();
  for (const event of round.events.slice(0, step.applied)) {
    if (event.kind === "merge") forest.add(event.edge);
    else if (event.kind === "prune") forest.delete(event.edge);
  }
  return [...forest];
}

/** The demands that a tight family splits, in this round so far or in an earlier one. */
export function givenUpAt({ round, step }: Instant): number[] {
  const events = round.events.slice(0, step.applied);
  return round.paid.concat(
    events.flatMap((event) => (event.kind === "tight" ? event.demands : [])),
  );
}

/** The demands that the forest grown so far does not meet. */
export function splitAt(instant: Instant): Set<number> {
  const { splits } = instant.family;
  const demands = new Set<number>();
  for (let i = 0; i < splits.length; i += 3) {
    if (exists(instant, splits[i + 1]) && !exists(instant, splits[i + 2])) demands.add(splits[i]);
  }
  return demands;
}

/** The moats that cut the edge between u and v and have grown, from each end inwards. */
export function paintersOf(instant: Instant, u: number, v: number): [number[], number[]] {
  const { parent, y, born } = instant.family;
  const painters: [number[], number[]] = [[], []];
  const above = (moat: number): number =>
    parent[moat] >= 0 && born[parent[moat]] < instant.time ? parent[moat] : Infinity;
  // A parent's number is above its parts', so the lower of the two cannot hold both ends.
  for (const ends = [u, v]; ends[0] !== ends[1];) {
    const side = ends[0] < ends[1] ? 0 : 1;
    if (y[ends[side]] > 0 && instant.time > 0) painters[side].push(ends[side]);
    ends[side] = above(ends[side]);
  }
  return painters;
}
