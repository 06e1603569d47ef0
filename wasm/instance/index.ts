// The instance: its types, its checks and the errors that they throw.
export * from "./demand-ids.ts";
export * from "./errors.ts";
export * from "./formula.ts";
export * from "./item.ts";
export * from "./limits.ts";
export * from "./number-graph.ts";
export * from "./number.ts";
export * from "./problem.ts";
export * from "./references.ts";
export * from "./roots.ts";
export * from "./rule-kinds.ts";
export * from "./types.ts";
export * from "./user-fields.ts";
export * from "./vertex-table.ts";
export * from "./wording.ts";
