// The types of `prizeforest/element`: all that is public of the class in web/page/element/element.ts.
import type { Instance } from "../../wasm/instance/index.ts";
import type { Algorithm, Result } from "../../wasm/solver/index.ts";
import type { Mode } from "../course/embed/settings.ts";
import type { ExerciseReport, QuestionReport } from "../course/homework/report.ts";

export type { ExerciseReport, QuestionReport };

export interface PrizeForestElement extends HTMLElement {
  /** One that is not valid leaves the last in place, with a notice. */
  instance: Instance;
  /** The answer for the current instance, or nothing while there is none. */
  readonly result: Result | undefined;
  /** Counted from 0. The last step is the answer. */
  step: number;
  readonly stepCount: number;
  mode?: Mode;
  algorithm?: Algorithm;
  theme?: "light" | "dark" | "auto";
  panels?: string;
  src?: string;
  editor?: string;
  standalone: boolean;
  /** Back to the author's instance and step. */
  reset(): void;
}

/** The `detail` of each event, by its type. */
export interface PrizeForestEventDetails {
  change: { instance: Instance };
  solve: { result: Result };
  step: { step: number; stepCount: number };
  score: ExerciseReport;
  attempt: ExerciseReport;
}

declare global {
  interface HTMLElementTagNameMap {
    "prize-forest": PrizeForestElement;
  }
}
