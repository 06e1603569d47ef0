/** What the library must know of an algorithm. The core does the work. */
export interface AlgorithmDefinition {
  /** Whether its result has `rounds`. */
  listsRounds: boolean;
  /** When it needs HiGHS, the solver of linear programs, which is large and loads on request. */
  highs: "never" | "to finish" | "throughout";
  /** Why it ends without a proof, if it has the time. */
  ends: "finished" | "effort" | "precision";
  /** The instances that it is for, unless that is nearly all. */
  covers?: string;
}

const DIRECT = { listsRounds: false, highs: "never", ends: "finished" } as const;

/** The build holds this against the core's `Algorithm`, by name and order. */
export const ALGORITHM_TABLE = {
  best: { listsRounds: false, highs: "never", ends: "effort" },
  recursive: { ...DIRECT, listsRounds: true },
  ssw: { ...DIRECT, listsRounds: true },
  gw: { ...DIRECT, covers: "reach demands without rules, or demands that are all required" },
  "lp-rounding": { ...DIRECT, highs: "throughout" },
  exact: { listsRounds: false, highs: "to finish", ends: "precision" },
  mst: { ...DIRECT, covers: "required demands that ask for one tree" },
  iterative: { ...DIRECT, covers: "reach demands or one required connect demand, without rules" },
} satisfies Record<string, AlgorithmDefinition>;

/** The algorithms that look for the optimum, which `explain` and `sweep` need. */
export const OPTIMISERS = ["best", "exact"] as const;

export type Algorithm = keyof typeof ALGORITHM_TABLE;

export const ALGORITHMS = Object.keys(ALGORITHM_TABLE) as Algorithm[];
