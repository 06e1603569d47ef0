import type { Instance } from "../../../wasm/instance/index.ts";
import type { Scene } from "../../figure/picture/types.ts";

export type Tone = "forest" | "demand" | "unmet";

export interface Bar {
  readonly name: string;
  readonly parts: readonly (readonly [value: number, tone: Tone])[];
  /** Drawn as an outline that the parts fill. */
  readonly limit?: number;
  readonly note: string;
}

/** What a figure shows at one position of its slider. */
export interface Stop {
  readonly label: string;
  /** Side by side. */
  readonly scenes?: readonly Scene[];
  readonly bars?: readonly Bar[];
  readonly text: string;
}

/** A figure of the proof. It has a slider if it has several stops. */
export interface Walk {
  readonly slider: string;
  readonly stops: readonly (() => Stop | Promise<Stop>)[];
  readonly first?: number;
  /** The value that fills a bar's whole width. */
  readonly longest?: number;
}

export type MakeWalk = (instance: Instance) => Walk | Promise<Walk>;
