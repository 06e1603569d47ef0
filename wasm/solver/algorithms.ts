/** What the library must know of an algorithm. The core does the work. */
export interface AlgorithmDefinition {
  /** Whose moats its trace shows. */
  moats: "ssw" | "recursive" | "gw";
  /** Whether its result has `rounds`. */
  listsRounds: boolean;
  /** When it needs HiGHS, the solver of linear programs, which is large and loads on request. */
  highs: "never" | "to finish" | "throughout";
}

/** The build holds this against the core's `Algorithm`, by name and order. */
export const ALGORITHM_TABLE = {
  best: { moats: "recursive", listsRounds: false, highs: "never" },
  recursive: { moats: "recursive", listsRounds: true, highs: "never" },
  ssw: { moats: "ssw", listsRounds: true, highs: "never" },
  gw: { moats: "gw", listsRounds: false, highs: "never" },
  "lp-rounding": { moats: "recursive", listsRounds: false, highs: "throughout" },
  exact: { moats: "recursive", listsRounds: false, highs: "to finish" },
} satisfies Record<string, AlgorithmDefinition>;

/** The algorithms that look for the optimum, which `explain` and `sweep` need. */
export const OPTIMISERS = ["best", "exact"] as const;

export type Algorithm = keyof typeof ALGORITHM_TABLE;

export const ALGORITHMS = Object.keys(ALGORITHM_TABLE) as Algorithm[];
