import { type NumberedInstance, PrizeForestError } from "../../instance/index.ts";
import type { CoreBoundedSolution } from "../bridge/calls.ts";
import { callCore, type CallOptions } from "../call.ts";
import type { JobProgress } from "../runner/job.ts";

/** Goes on from `start` by branch and cut. Under a time limit, too large a program leaves it as it is. */
export async function prove(
  numbered: NumberedInstance,
  start: CoreBoundedSolution,
  timeLimit: number,
  options: CallOptions,
  onProgress?: (progress: JobProgress) => void,
): Promise<{ value: CoreBoundedSolution; timedOut?: true; tooLarge?: true }> {
  if (timeLimit <= 0) return { value: start, timedOut: true };
  const request = { problem: numbered.problem, edges: start.edges, lowerBound: start.lowerBound };
  try {
    return await callCore(numbered, { call: "prove", request, timeLimit }, options, onProgress);
  } catch (error) {
    const tooLarge = error instanceof PrizeForestError && error.code === "too-large";
    if (tooLarge && timeLimit < Infinity) return { value: start, tooLarge };
    throw error;
  }
}
