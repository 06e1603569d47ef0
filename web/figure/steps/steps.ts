// Links and embeds name steps by number, so what makes a step must never change.
import type {
  MergeEvent,
  PruneEvent,
  Result,
  RoundTrace,
  Stage,
  TightEvent,
} from "../../../wasm/solver/index.ts";
import { without } from "../items.ts";
import { oncePer } from "../remember.ts";

interface InRound {
  readonly round: number;
  readonly time: number;
  /** How many of the round's events have happened by the end of this step. */
  applied: number;
}

/** A step of one run of Algorithm 1. */
export type RoundStep = InRound &
  (
    | { readonly kind: "start" | "outcome" }
    /** All the edges that fill at one instant. */
    | { readonly kind: "merge"; readonly merges: MergeEvent[] }
    | { readonly kind: "tight"; readonly event: TightEvent }
    | { readonly kind: "prune"; readonly event: PruneEvent }
  );

export type Step =
  | RoundStep
  /** One of the trace's stages. */
  | { readonly kind: "stage"; readonly index: number; readonly stage: Stage }
  /** The cheapest round's forest. */
  | { readonly kind: "winner" }
  /** The result, where it is not the winner's forest or there is no trace. */
  | { readonly kind: "answer"; readonly dropped: number[]; readonly added: number[] };

function roundSteps({ events, moats }: RoundTrace, round: number): RoundStep[] {
  let last: RoundStep = { kind: "start", round, time: 0, applied: 0 };
  const steps: RoundStep[] = [last];
  events.forEach((event, i) => {
    const time = event.kind === "prune" ? last.time : event.time;
    const at = { round, time, applied: i + 1 };
    const tied = time === last.time;
    if (event.kind === "prune") steps.push((last = { kind: "prune", ...at, event }));
    else if (event.kind === "merge") {
      if (tied && last.kind === "merge") last.merges.push(event);
      else steps.push((last = { kind: "merge", ...at, merges: [event] }));
    } else if (!tied || event.moats.some((moat) => moats.y[moat] > 0)) {
      // Moats that stop as they come to be pay nothing, and belong to the step that made them.
      steps.push((last = { kind: "tight", ...at, event }));
    }
    last.applied = i + 1;
  });
  steps.push({ kind: "outcome", round, time: last.time, applied: events.length });
  return steps;
}

/** docs/playback.md defines them. */
export const stepsOf = oncePer(({ trace, edges, root }: Result): readonly Step[] => {
  if (!trace?.rounds.length || trace.stages.length > 0) {
    const staged = (trace?.stages ?? []).flatMap((stage, index): Step[] => {
      const round = trace?.rounds.at(index);
      return [...(round ? roundSteps(round, index) : []), { kind: "stage", index, stage }];
    });
    return [...staged, { kind: "answer", dropped: [], added: [] }];
  }
  const steps: Step[] = trace.rounds.flatMap(roundSteps);
  steps.push({ kind: "winner" });
  const winner = trace.rounds[trace.winner].outcome;
  const [dropped, added] = [without(winner.edges, edges), without(edges, winner.edges)];
  // A tree of one vertex has no edges to differ in.
  const moved = edges.length === 0 && root !== winner.root;
  if (dropped.length + added.length > 0 || moved) steps.push({ kind: "answer", dropped, added });
  return steps;
});

/** How much longer the moats grow between this step and the next. */
export function growthAfter(steps: readonly Step[], index: number): number {
  const [step, next] = [steps[index], steps.at(index + 1)];
  if (!next || !("round" in step && "round" in next)) return 0;
  return next.round === step.round ? next.time - step.time : 0;
}
