import type { NumberedRule, Problem } from "../../instance/index.ts";

// What crosses to and from wasm/bindings/. Where an index may be missing, it is -1.

export interface CoreSolution {
  edges: Uint32Array;
  root: number;
  edgeCost: number;
  penalty: number;
  cost: number;
  unmet: Uint32Array;
  ruleCharges: Float64Array;
}

export interface CoreBoundedSolution extends CoreSolution {
  lowerBound: number;
  optimal: boolean;
}

export interface CoreHistory {
  parent: Int32Array;
  born: Float64Array;
  y: Float64Array;
  tightAt: Float64Array;
  /** For each moat, an index into `tightEvents`; negative if no event made it tight. */
  tightBy: Int32Array;
  mergeEdges: Uint32Array;
  mergeParts: Uint32Array;
  /** `merges` counts those that came before. */
  tightEvents: { time: number; merges: number; demands: Uint32Array }[];
  prunedEdges: Uint32Array;
  prunedBy: Int32Array;
  splits: Int32Array;
}

export interface CoreRound {
  solution: CoreSolution;
  dual: number;
  paidBefore: number;
  // Only with a trace.
  history?: CoreHistory;
  spendsPrizes: boolean;
  stillRoot?: number;
  waived: Uint32Array;
  textbook?: CoreSolution;
}

export interface CoreStage {
  value: number;
  vertices: Uint32Array;
  added: Uint32Array;
  candidate?: CoreSolution;
}

export interface CoreAnswer extends CoreBoundedSolution {
  rounds: CoreRound[];
  winner: number;
  guarantee: number;
  stages?: CoreStage[];
}

export interface CoreGauge {
  family: Uint32Array;
  y: number;
  penalty: number;
}

export interface Bounded {
  value: number;
  bound: number;
}

/** core/explain/proof.h says what each is. */
export interface CoreProof {
  sets: { moat: number; y: number; standing: number; cutEdges: Uint32Array }[];
  dual: number;
  yPaid: number;
  ySingle: number;
  yMultiple: number;
  tightPenalty: number;
  optimum: Bounded;
  firstRound: Bounded;
  trimmedOptimum: Bounded;
  laterRounds?: Bounded;
  answer: Bounded;
}

/** core/solve/solve.h says what the options are. */
export interface CoreOptions {
  algorithm: number;
  engine: number;
  effort: number;
  seed: number;
}

type SolveRequest = CoreOptions & { problem: Problem };

/** The functions of the core: what each takes, and what it gives. */
export interface Calls {
  solve: {
    request: SolveRequest & { trace: boolean; start?: Uint32Array };
    value: CoreAnswer;
  };
  prove: {
    request: { problem: Problem; edges: Uint32Array; lowerBound: number };
    value: CoreBoundedSolution;
  };
  round: {
    request: SolveRequest;
    value: CoreBoundedSolution & {
      fractions: Float64Array;
      unmetFractions: Float64Array;
      stages: CoreStage[];
    };
  };
  evaluate: { request: { problem: Problem; edges: Uint32Array }; value: CoreSolution };
  verify: {
    request: {
      problem: Problem;
      root: number;
      edges: Uint32Array;
      duals: { root: number; parent: Int32Array; y: Float64Array }[];
    };
    value: Record<"cost" | "edgeCost" | "requiredCost", number> & {
      isForest: boolean;
      /** A flag for each demand. */
      unmet: Uint8Array;
      verdicts: Uint8Array;
    };
  };
  gauges: {
    request: { problem: Problem; root: number; paid: number[][]; moats: number[][]; y: number[] };
    value: { demands: CoreGauge[]; rules: CoreGauge[] };
  };
  proof: { request: { problem: Problem; root: number; edges: Uint32Array }; value: CoreProof };
  /** core/whatif/break_even.h says what the values are. */
  breakEven: {
    request: SolveRequest & { isEdge: boolean; item: number; answer: Uint32Array };
    value: Record<"value" | "least" | "most", number> & {
      proven: boolean;
      chosen: boolean;
      alternative?: CoreBoundedSolution;
    };
  };
  sweep: {
    request: SolveRequest;
    value: { points: { factor: number; solution: CoreSolution }[]; proven: boolean };
  };
  plan: {
    request: SolveRequest & { isBudget: boolean; limit: number; start: Uint32Array };
    value: { solution: CoreSolution; bound: number; proven: boolean };
  };
  chargeCurve: {
    request: { rule: NumberedRule };
    value: { unmet: Float64Array; charge: Float64Array };
  };
}

export type CallName = keyof Calls;

/** The calls that need HiGHS. */
export const PROGRAM_CALLS: CallName[] = ["prove", "round"];

/** core/model/refusal.h says what the numbers and families show. */
export interface Refusal {
  reason: number;
  item: number;
  numbers: Float64Array;
  families: Uint32Array[][];
}

export type Outcome<Value> =
  { value: Value; timedOut?: true } | { refusal: Refusal } | { outOfMemory: true };

/** The core calls these as it works. They must not throw: `false` or `undefined` stops it. */
export interface Hooks {
  onProgress(phase: number, fraction: number): boolean;
  onBetterSolution(best: CoreBoundedSolution): boolean;
  timeIsUp(): boolean;
  /** The family is flat: each set's size, then its vertices. */
  oracle?: (family: Uint32Array) => number | undefined;
}

export type Core = {
  [Name in CallName]: (
    request: Calls[Name]["request"],
    hooks: Hooks,
  ) => Outcome<Calls[Name]["value"]> | { stopped: true };
};
