// Solving, and the numbers that explain an answer.

export { ALGORITHM_TABLE, OPTIMISERS } from "../solver/algorithms.ts";
export { chargeCurve } from "../solver/charge-curve.ts";
export { combineResults } from "../solver/combine-results.ts";
export { evaluate } from "../solver/evaluate.ts";
export {
  type FactorProof,
  proveFactor,
  type Standing,
  STANDINGS,
  type TightSet,
} from "../solver/factor-proof.ts";
export { readGauges, type Gauge, type Gauges } from "../solver/gauges.ts";
export { solve } from "../solver/solve.ts";
export {
  explain,
  type Explanation,
  type Subject,
  sweep,
  type Sweep,
  type SweepPoint,
} from "../solver/what-if.ts";
export {
  type Trace,
  type MergeEvent,
  type Moats,
  type RoundTrace,
  type PruneEvent,
  type TightEvent,
} from "../solver/trace.ts";
export {
  type Algorithm,
  type Result,
  type Evaluation,
  type Progress,
  type SolveOptions,
} from "../solver/types.ts";
