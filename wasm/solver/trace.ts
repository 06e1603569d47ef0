import type { Evaluation } from "./evaluation.ts";

/**
 * All that the algorithm did; for `best` and `exact`, that is Algorithm 2. Vertices are
 * numbered in the order of the instance's `vertices`, then as
 * its edges first name them. Edges, demands and rules are numbered by their place in their lists.
 */
export interface Trace {
  rounds: RoundTrace[];
  /** The index of the cheapest round. */
  winner: number;
  /** The steps that grow no moats. One follows each round, and the rest come after the last. */
  stages: Stage[];
}

/**
 * `mst` has the terminals, and then each path with its length, ends and edges. `lp-rounding` has
 * the relaxation's value, and then each threshold with its forest; a negative one keeps only the
 * required demands. `iterative` has each Steiner tree, with its cost over its bound and its terminals.
 */
export interface Stage {
  value: number;
  vertices: number[];
  /** Edges that join those of the stages before. */
  added: number[];
  /** A whole answer. */
  candidate?: Evaluation;
}

export interface RoundTrace {
  moats: Moats;
  /** In order: merges and tight families by time, then the prunings. */
  events: TraceEvent[];
  /** The demands that earlier rounds gave up. This round counts them as paid. */
  paid: number[];
  /** The penalty of the family that earlier rounds paid for. */
  paidPenalty: number;
  /** The sum of all y. */
  dual: number;
  /** The pruned forest, under the original penalties. */
  outcome: Evaluation;
  /** Each moat spent its own vertices' penalties, as in Goemans and Williamson's tree. */
  spendsPrizes: boolean;
  /** Then, the vertex whose moat never grows. For a Steiner tree, it is the first terminal. */
  stillRoot?: number;
  /** For `gw`: what their own pruning keeps, where `outcome` is pruned strongly. */
  textbook?: Evaluation;
}

/**
 * The laminar family, as columns. With n vertices, moat v < n is {v}, and moat n + i is made by
 * the i-th merge. A moat grows at rate 1 from `born` until `born + y`.
 */
export interface Moats {
  /** The moat that it merged into, or -1. */
  parent: Int32Array;
  born: Float64Array;
  y: Float64Array;
  /**
   * When it joined the tight family, or Infinity. That can be after it merged away. A vertex that
   * no demand or rule names is tight at 0, without an event.
   */
  tightAt: Float64Array;
  /** Triples: a demand, a moat that splits it, and the next moat around that one that may not, or -1. */
  splits: Int32Array;
}

export type TraceEvent = MergeEvent | TightEvent | PruneEvent;

/** An edge is full, so the two moats at its ends become one. */
export interface MergeEvent {
  kind: "merge";
  time: number;
  edge: number;
  moat: number;
  /** The moats that hold the edge's source and its target. */
  parts: [number, number];
}

/** A family has used up its penalty, so those of its moats that were growing stop. */
export interface TightEvent {
  kind: "tight";
  time: number;
  /** Those that were not tight before. Their y adds up to the penalty that they add. */
  moats: number[];
  /** The demands that they split and that were not given up before. */
  demands: number[];
}

export interface PruneEvent {
  kind: "prune";
  edge: number;
  /** The tight set that cuts only this edge; -1 where none accounts for it. */
  moat: number;
}
