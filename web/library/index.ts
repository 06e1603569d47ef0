// The package's names, each listed so that none is published by accident.
export { PrizeForestError } from "../../wasm/instance/index.ts";
export type {
  Amounts,
  BalanceDemand,
  ConnectDemand,
  Demand,
  Edge,
  ErrorCode,
  Instance,
  MapFrame,
  Place,
  ReachDemand,
  Rule,
  Vertex,
} from "../../wasm/instance/index.ts";
export type {
  Algorithm,
  Evaluation,
  Explanation,
  Goal,
  MergeEvent,
  Moats,
  Oracle,
  Plan,
  Progress,
  PruneEvent,
  Result,
  Round,
  RoundTrace,
  SolveOptions,
  Stage,
  Stop,
  Subject,
  Sweep,
  SweepPoint,
  TightEvent,
  Trace,
  TraceEvent,
  Verification,
  WhatIfOptions,
} from "../../wasm/solver/index.ts";
export { generate, type Recipe } from "../examples/generators.ts";
export { worstCase } from "../examples/worst-cases.ts";
export type { Format } from "../formats/list.ts";
export { parse, type Parsed, type ParseOptions } from "../formats/parse.ts";
export { evaluate, explain, plan, solve, sweep, verify } from "./solver.ts";
