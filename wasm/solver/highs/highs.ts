// All that is loaded only for linear programs: HiGHS, and a worker's script that includes it.
// The site names that part after this file.

import highsBytes from "#highs-bytes";
import workerSource from "#highs-worker-source";
import { compileCore } from "../bridge/compile.ts";
import { compileDeflated } from "../bridge/packing.ts";
import { Runner } from "../runner/runner.ts";
import { HighsExecutor } from "./highs-executor.ts";

export const highsRunner = new Runner({
  compile: () => Promise.all([compileCore(), compileDeflated(highsBytes)]),
  workerSource,
  createExecutor: ([core, highs]) => new HighsExecutor(core, highs),
});
