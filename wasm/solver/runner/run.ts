import workerSource from "#worker-source";
import { type CallName, PROGRAM_CALLS } from "../bridge/calls.ts";
import { compileCore } from "../bridge/compile.ts";
import { Executor } from "./executor.ts";
import type { Job, JobControls, JobOutcome } from "./job.ts";
import { Runner } from "./runner.ts";

const coreRunner = new Runner({
  compile: async () => [await compileCore()],
  workerSource,
  createExecutor: ([core]) => new Executor(core),
});

export async function runJob<Name extends CallName>(
  job: Job<Name>,
  controls: JobControls,
): Promise<JobOutcome<Name>> {
  const runner =
    job.withHighs || PROGRAM_CALLS.includes(job.call)
      ? (await import("../highs/highs.ts")).highsRunner
      : coreRunner;
  return runner.run(job, controls);
}
