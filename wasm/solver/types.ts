import type { Algorithm } from "./algorithms.ts";
import type { ENGINES, PHASES } from "./bridge/enums.ts";
import type { Evaluation } from "./evaluation.ts";
import type { Trace } from "./trace.ts";

export { ALGORITHMS } from "./algorithms.ts";
export type { Algorithm, Evaluation };

/** A caller's own penalty on a family of vertex sets. It is added to the instance's. */
export type Oracle = (sets: string[][]) => number;

export interface SolveOptions {
  /** `best` unless given. */
  algorithm?: Algorithm;
  /** Aborting rejects the promise with the signal's reason. */
  signal?: AbortSignal;
  onProgress?: (progress: Progress) => void;
  oracle?: Oracle;
  /** Seconds after which `best` and `exact` return what they have. */
  timeLimit?: number;
  /**
   * How much work `best` spends on improving, as a multiple of the default. 0 spends none.
   * "unlimited" goes on until the answer is proven, the time is up or the signal aborts.
   */
  effort?: number | "unlimited";
  /** Edges to go on from, by index. The answer of `best` and `exact` is never dearer. */
  start?: readonly number[];
  /** Picks the course of the search. 0 unless given. */
  seed?: number;
  /** Also return the steps that the answer starts from. */
  trace?: boolean;
  /** How tight families are found. By default, the quickest engine that covers the rules. */
  engine?: (typeof ENGINES)[number];
}

export interface Progress {
  phase: (typeof PHASES)[number];
  /** From 0 to 1 within the phase; a rough guide. */
  fraction: number;
  /** The best answer so far, whenever there is a new one. It has no trace. */
  result?: Result;
}

/** One run of Algorithm 1. */
export interface Round {
  /** The sum of all y. */
  dual: number;
  /** Under the original penalties. */
  cost: number;
  /** After pruning. */
  edges: number[];
}

/** docs/library.md says what each means, and what would help. */
export type Stop = "optimal" | "finished" | "effort" | "time-limit" | "too-large" | "precision";

export interface Result extends Evaluation {
  algorithm: Algorithm;
  /** Proven to be at most the optimum. */
  lowerBound: number;
  /** True only where proven. */
  optimal: boolean;
  /** For `ssw` and `recursive`. */
  rounds?: Round[];
  /** For `lp-rounding`: each edge's value in the relaxation. */
  fractions?: number[];
  /** For `lp-rounding`: the relaxation's cost, and the share of each demand that it leaves unmet. */
  relaxation?: { value: number; unmet: number[] };
  /** For `iterative`: the factor that is proven for this run. */
  guarantee?: number;
  /** Why the work ended. Only the results of `onProgress` lack it. */
  stopped?: Stop;
  /** Set when the time limit cut the work short. */
  timedOut?: true;
  trace?: Trace;
  /** On an element whose instance has a `budget`: what is proven of its plan, with the penalty at factor 1. */
  plan?: { budget: number; penalty: number; bound: number; proven: boolean };
}
