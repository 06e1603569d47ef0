import type { Instance } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import type { Instant } from "../../figure/steps/instant.ts";
import type { Choice } from "./attempt.ts";

/** Something that a student can pick: an edge, a moat, or else a number. */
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

/** A step that a question is asked at. */
export interface Moment {
  readonly instance: Instance;
  readonly result: Result;
  readonly instant: Instant;
  readonly step: number;
}

export interface Question {
  readonly kind: "build" | "next" | "prune" | "sets" | "amount";
  readonly heading: string;
  readonly prompt: string;
  readonly options: readonly Option[];
  /** The step of the playback that it is asked at. */
  readonly step?: number;
  readonly mark: (choice: Choice) => Promise<Feedback>;
}

export function takesOneAnswer({ kind }: Question): boolean {
  return kind === "next" || kind === "amount";
}

/** The options rightly picked, as a share of those picked or right. */
export function markSeveral(choice: Choice, right: Choice): Pick<Feedback, "score" | "verdict"> {
  const named = new Set([...choice, ...right]).size;
  const score = named === 0 ? 1 : choice.filter((i) => right.includes(i)).length / named;
  return { score, verdict: score === 1 ? "Right." : score > 0 ? "Partly right." : "Not quite." };
}

/** Rounds down, so that only a right answer shows as 100. */
export function percent(score: number): number {
  return Math.floor(100 * score + 1e-9);
}
