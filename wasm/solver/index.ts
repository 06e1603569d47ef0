// Solving, and the numbers that explain an answer.
export * from "./algorithms.ts";
export * from "./charge-curve.ts";
export * from "./combine-results.ts";
export * from "./evaluate.ts";
export * from "./factor-proof.ts";
export * from "./gauges.ts";
export * from "./solve.ts";
export * from "./trace.ts";
export * from "./types.ts";
export * from "./verify.ts";
export * from "./what-if.ts";
