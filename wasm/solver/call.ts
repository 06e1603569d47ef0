import { invalid, type NumberedInstance, PrizeForestError, show } from "../instance/index.ts";
import type { CallName, Calls } from "./bridge/calls.ts";
import { errorFor } from "./refusal.ts";
import type { Job, JobProgress } from "./runner/job.ts";
import { runJob } from "./runner/run.ts";
import type { Algorithm, Oracle } from "./types.ts";

export interface CallOptions {
  signal?: AbortSignal;
  oracle?: Oracle;
}

/** Runs a job on this instance, and puts what goes wrong into the instance's own names. */
export async function callCore<Name extends CallName>(
  numbered: NumberedInstance,
  job: Job<Name>,
  { signal, oracle, algorithm }: CallOptions & { algorithm?: Algorithm },
  onProgress?: (progress: JobProgress) => void,
): Promise<{ value: Calls[Name]["value"]; timedOut?: true }> {
  const outcome = await runJob(job, {
    signal,
    onProgress,
    oracle: oracle && numberOracle(oracle, numbered),
  });
  if ("refusal" in outcome) throw errorFor(outcome.refusal, numbered, algorithm);
  if ("outOfMemory" in outcome) {
    const { vertexCount, costs, demands } = numbered.problem;
    const size = `${vertexCount} vertices, ${costs.length} edges and ${demands.kinds.length} demands`;
    throw new PrizeForestError("too-large", `The solver ran out of memory on ${size}.`);
  }
  return outcome;
}

function numberOracle(
  oracle: Oracle,
  { instance, vertexIds, vertexIndex }: NumberedInstance,
): (family: Uint32Array) => number {
  // The first of several roots stands for them all.
  const names = vertexIds.map((id) => [id]);
  instance.roots?.forEach((id, i, roots) => (names[vertexIndex(id)] = i === 0 ? roots : []));
  return (family) => {
    const sets: string[][] = [];
    for (let next = 0; next < family.length;) {
      const set: string[] = [];
      for (let size = family[next++]; size > 0; size--) set.push(...names[family[next++]]);
      if (set.length > 0 || !instance.roots) sets.push(set);
    }
    const value: unknown = oracle(sets);
    if (typeof value === "number") return value;
    throw invalid(`The oracle must return a number, but gave ${show(value)}.`);
  };
}
