// A value of a C++ enum crosses as its index in a list. scripts/check-enums.ts holds each list
// against the core's headers, and names those that are derived from a table elsewhere.

export const ENGINES = ["auto", "flow", "oracle"] as const;
export const PHASES = ["growing", "improving", "proving"] as const;
export const VERDICTS = ["feasible", "edge-overfull", "family-overfull", "undecided"] as const;
export const STANDINGS = ["paid", "single", "multiple"] as const;
export const LP_STATUSES = ["optimal", "infeasible", "stopped"] as const;
