/** What a set of edges costs. */
export interface Evaluation {
  /** Indices into the instance's edges, ascending. */
  edges: number[];
  edgeCost: number;
  /** Infinity if a required demand is unmet, which no answer of `solve` does. */
  penalty: number;
  cost: number;
  /** Demand ids. */
  unmet: string[];
  /** What each of the instance's rules adds to `penalty`. */
  ruleCharges: number[];
  root?: string;
}
