import type { Instance } from "../../../wasm/instance/index.ts";
import type { Result, Stage } from "../../../wasm/solver/index.ts";
import type { Step } from "../steps/steps.ts";

/** What the algorithm is doing: a kind of step, or growing between two of them. */
export type Activity = Step["kind"] | "grow" | "restart" | undefined;

export interface Listing {
  title: string;
  lines: [depth: number, text: string, ...litBy: Activity[]][];
}

export interface Told {
  readonly instance: Instance;
  readonly result: Result;
  readonly stages: readonly Stage[];
}

/** The words for an algorithm whose trace has stages. */
export interface Story {
  readonly listing: Listing;
  /** Comes before the first round's first sentence. */
  readonly opening?: string;
  name(stage: Stage, index: number): string;
  sentence(stage: Stage, index: number, told: Told): string;
  ending(told: Told): string;
}
