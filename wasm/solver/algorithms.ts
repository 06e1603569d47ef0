/** What the library must know of an algorithm. The core does the work. */
export interface AlgorithmDefinition {
  /** Whose moats its trace shows. */
  moats: "ssw" | "recursive" | "gw";
  /** Whether its result has `rounds`. */
  listsRounds: boolean;
  /** When it needs HiGHS, the solver of linear programs, which is large and loads on request. */
  highs: "never" | "to finish" | "throughout";
  /** Why it ends without a proof, if it has the time. */
  ends: "finished" | "effort" | "precision";
}

/** The build holds this against the core's `Algorithm`, by name and order. */
export const ALGORITHM_TABLE = {
  best: { moats: "recursive", listsRounds: false, highs: "never", ends: "effort" },
  recursive: { moats: "recursive", listsRounds: true, highs: "never", ends: "finished" },
  ssw: { moats: "ssw", listsRounds: true, highs: "never", ends: "finished" },
  gw: { moats: "gw", listsRounds: false, highs: "never", ends: "finished" },
  "lp-rounding": { moats: "recursive", listsRounds: false, highs: "throughout", ends: "finished" },
  exact: { moats: "recursive", listsRounds: false, highs: "to finish", ends: "precision" },
} satisfies Record<string, AlgorithmDefinition>;

/** The algorithms that look for the optimum, which `explain` and `sweep` need. */
export const OPTIMISERS = ["best", "exact"] as const;

export type Algorithm = keyof typeof ALGORITHM_TABLE;

export const ALGORITHMS = Object.keys(ALGORITHM_TABLE) as Algorithm[];
