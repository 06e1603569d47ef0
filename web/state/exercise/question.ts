import type { Instant } from "../../../figure/steps/instant.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";
import type { Evaluation, Result } from "../../../wasm/src/entries/solver.ts";
import type { Choice } from "./attempt.ts";

/** Something that a student can pick: an edge, or else a moat. */
export interface Option {
  readonly edge?: number;
  readonly vertices?: readonly number[];
  readonly label: string;
  readonly detail: string;
}

export interface Feedback {
  /** From 0 to 1. */
  readonly score: number;
  readonly verdict: string;
  readonly reasons: readonly string[];
  /** The options that were right. */
  readonly right: Choice;
  /** The step of the playback that shows what happened. */
  readonly step?: number;
  /** The student's own first. */
  readonly forests?: readonly (readonly [name: string, forest: Evaluation])[];
}

/** A step of the first round that a question is asked at. */
export interface Moment {
  readonly instance: Instance;
  readonly result: Result;
  readonly instant: Instant;
  readonly step: number;
}

export interface Question {
  readonly kind: "build" | "next" | "prune";
  readonly heading: string;
  readonly prompt: string;
  readonly options: readonly Option[];
  /** The step of the playback that it is asked at. */
  readonly step?: number;
  readonly mark: (choice: Choice) => Promise<Feedback>;
}

/** Rounds down, so that only a right answer shows as 100. */
export function percent(score: number): number {
  return Math.floor(100 * score + 1e-9);
}
