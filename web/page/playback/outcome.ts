import type { Instance } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import { stepAt } from "../../figure/steps/cursor.ts";
import { givenUpAt, instantAt, splitAt } from "../../figure/steps/instant.ts";
import { stepsOf } from "../../figure/steps/steps.ts";

/** How the demands and rules stand in what is on show. */
export interface Outcome {
  /** While moats grow, those that are given up. */
  readonly unmet: ReadonlySet<string>;
  /** Only while moats grow: those that are neither met nor given up yet. */
  readonly open?: ReadonlySet<string>;
  /** Only for a whole forest. */
  readonly ruleCharges?: readonly number[];
}

function outcomeOf({ unmet, ruleCharges }: Evaluation): Outcome {
  return { unmet: new Set(unmet), ruleCharges };
}

/** At a step of the playback, or without one, in the answer. */
export function outcomeAt({ demands }: Instance, result: Result, step?: number): Outcome {
  if (!result.trace || step === undefined) return outcomeOf(result);
  const cursor = { step, fraction: 0 };
  const shown = stepsOf(result)[stepAt(result, cursor)];
  if (shown.kind === "answer") return outcomeOf(result);
  if (shown.kind === "stage") {
    const { candidate } = shown.stage;
    const open = new Set(demands.map(({ id }) => id));
    return candidate ? outcomeOf(candidate) : { unmet: new Set(), open };
  }
  const instant = instantAt(result, cursor);
  if (!instant) return outcomeOf(result.trace.rounds[result.trace.winner].outcome);
  if (instant.step.kind === "outcome") return outcomeOf(instant.round.outcome);
  const unmet = new Set(givenUpAt(instant).map((d) => demands[d].id));
  const split = [...splitAt(instant)].map((d) => demands[d].id);
  return { unmet, open: new Set(split.filter((id) => !unmet.has(id))) };
}
