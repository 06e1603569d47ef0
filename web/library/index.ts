// The package's names, each listed so that none is published by accident.
export { type ErrorCode, type Place, PrizeForestError } from "../../wasm/instance/index.ts";
export type { Format } from "../formats/list.ts";
export { parse, type Parsed, type ParseOptions } from "../formats/parse.ts";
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
} from "../../wasm/instance/index.ts";
export { evaluate } from "../../wasm/solver/index.ts";
export { solve } from "../../wasm/solver/index.ts";
export type {
  MergeEvent,
  Moats,
  PruneEvent,
  RoundTrace,
  TightEvent,
  Trace,
  TraceEvent,
} from "../../wasm/solver/index.ts";
export type {
  Algorithm,
  Evaluation,
  Oracle,
  Progress,
  Result,
  Round,
  SolveOptions,
} from "../../wasm/solver/index.ts";
export {
  explain,
  type Explanation,
  type Subject,
  sweep,
  type Sweep,
  type SweepPoint,
  type WhatIfOptions,
} from "../../wasm/solver/index.ts";
export { type Verification, verify } from "../../wasm/solver/index.ts";
