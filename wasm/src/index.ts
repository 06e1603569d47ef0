// The package's names, each listed so that none is published by accident.
export { type ErrorCode, type Place, PrizeForestError } from "./errors.ts";
export type { Format } from "./formats/list.ts";
export { parse, type Parsed, type ParseOptions } from "./formats/parse.ts";
export type {
  Amounts,
  BalanceDemand,
  ConnectDemand,
  Demand,
  Edge,
  Instance,
  ReachDemand,
  Rule,
  Vertex,
} from "./instance/types.ts";
export { evaluate } from "./solver/evaluate.ts";
export { solve } from "./solver/solve.ts";
export type {
  MergeEvent,
  Moats,
  PruneEvent,
  RoundTrace,
  TightEvent,
  Trace,
  TraceEvent,
} from "./solver/trace.ts";
export type {
  Algorithm,
  Evaluation,
  Oracle,
  Progress,
  Result,
  Round,
  SolveOptions,
} from "./solver/types.ts";
export {
  explain,
  type Explanation,
  type Subject,
  sweep,
  type Sweep,
  type SweepPoint,
  type WhatIfOptions,
} from "./solver/what-if.ts";
export { type Verification, verify } from "./solver/verify.ts";
