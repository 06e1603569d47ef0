import type { Instance } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import type { Scene } from "../../figure/picture/types.ts";
import type { Instant } from "../../figure/steps/instant.ts";
import type { Choice } from "./attempt.ts";

/** Something that a student can pick: an edge, a moat, or else words or a number. */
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
  /** The last of those is optimal. */
  readonly proven?: boolean;
}

/** A step that a question is asked at. */
export interface Moment {
  readonly instance: Instance;
  readonly result: Result;
  readonly instant: Instant;
  readonly step: number;
}

export interface Question {
  readonly kind: "build" | "next" | "prune" | "sets" | "amount" | "number" | "choice" | "choices";
  readonly heading: string;
  readonly prompt: string;
  readonly options: readonly Option[];
  /** The step of the playback that it is asked at. */
  readonly step?: number;
  readonly mark: (choice: Choice) => Promise<Feedback>;
}

export function takesOneAnswer({ kind }: Question): boolean {
  return ["next", "amount", "number", "choice"].includes(kind);
}

/** Whether to pick nothing is an answer. */
export function offersNone({ kind }: Question): boolean {
  return ["build", "prune", "sets"].includes(kind);
}

export function choiceInWords({ kind, options }: Question, choice: Choice, between = ", "): string {
  return choice.map((i) => (kind === "number" ? i : options[i].label)).join(between) || "None";
}

/** The feedback on a right answer. */
export async function solutionOf(question: Question): Promise<Feedback> {
  const single = takesOneAnswer(question);
  const feedback = await question.mark(single ? [0] : []);
  const { right, score } = feedback;
  return score === 1 ? feedback : question.mark(single ? right.slice(0, 1) : right);
}

/** Paint has no bearing on pruning, and would pass for built edges. */
export function withoutPaint(scene: Scene): Scene {
  return { ...scene, marks: scene.marks.filter(({ layer }) => layer !== "paint") };
}

/** The options rightly picked, as a share of those picked or right. */
export function markSeveral(choice: Choice, right: Choice): Pick<Feedback, "score" | "verdict"> {
  const named = new Set([...choice, ...right]).size;
  const score = named === 0 ? 1 : choice.filter((i) => right.includes(i)).length / named;
  return marked(score);
}

export function marked(score: number): Pick<Feedback, "score" | "verdict"> {
  return { score, verdict: score === 1 ? "Right." : score > 0 ? "Partly right." : "Not quite." };
}

/** To two decimals, but never up to a whole number, which may be a pass mark or full marks. */
export function percent(score: number): number {
  const whole = Math.floor(100 * score + 1e-9);
  return Math.min(Math.round(10_000 * score), 100 * whole + 99) / 100;
}
