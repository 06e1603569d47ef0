import type { Result } from "../../../wasm/solver/index.ts";
import { stepsOf } from "./steps.ts";

/** An instant of the playback. Without a cursor, the page shows the answer alone. */
export interface Cursor {
  /** Counted from 0. One past the end means the last. */
  readonly step: number;
  /** How far the moats have grown on towards the next step, from 0 up to 1. */
  readonly fraction: number;
}

export function countSteps(result: Result | undefined): number {
  return result ? stepsOf(result).length : 0;
}

/** The step that a cursor stands on. Without one, that is the last. */
export function stepAt(result: Result | undefined, cursor: Cursor | undefined): number {
  return Math.max(0, Math.min(cursor?.step ?? Infinity, countSteps(result) - 1));
}
