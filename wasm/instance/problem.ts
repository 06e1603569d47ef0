/** An instance with its names replaced by numbers: all that the core is told. */
export interface Problem {
  vertexCount: number;
  /** Edge `e` joins the vertices `ends[2e]` and `ends[2e + 1]`. */
  ends: Uint32Array;
  costs: Float64Array;
  /** Edges, ascending. */
  required: Uint32Array;
  forbidden: Uint32Array;
  penaltyFactor: number;
  /** -1 where the instance gives none. */
  root: number;
  demands: DemandTable;
  rules: NumberedRule[];
}

/** The core's `DemandKind`. Links hold these indices, so the order is fixed for good. */
export const DEMAND_KINDS = ["connect", "reach", "balance"] as const;

/** Demand `d` owns the places `starts[d]` up to `starts[d + 1]` of `vertices` and `charges`. */
export interface DemandTable {
  /** Indices into DEMAND_KINDS. */
  kinds: Uint8Array;
  starts: Uint32Array;
  /** A connect demand may name a vertex twice. */
  vertices: Uint32Array;
  /** Read for balance demands only. */
  charges: Float64Array;
  /** 0 where there is no `modulo`. */
  moduli: Float64Array;
  /** Infinity for a required demand. */
  penalties: Float64Array;
}

export { RULE_KINDS } from "./rule-kinds.ts";

export interface NumberedRule {
  /** An index into RULE_KINDS. */
  kind: number;
  /** Distinct demands, or vertices. */
  members: Uint32Array;
  /** One for each member; all 1 where the rule has a plain list. */
  weights: Float64Array;
  /** The rule's parameter is one of these three. The others are 0 or empty. */
  amount: number;
  steps: Float64Array;
  formula: Postfix;
}

/** The core's `Operation`. `min` and `max` take two operands. */
export const OPERATIONS = [
  ...["number", "x", "add", "subtract", "multiply", "divide", "power", "negate"],
  ...["sqrt", "log", "exp", "min", "max"],
] as const;

/** A formula in postfix order. */
export interface Postfix {
  /** Indices into OPERATIONS. */
  operations: Uint8Array;
  /** One for each operation; read for `number` only. */
  numbers: Float64Array;
}
