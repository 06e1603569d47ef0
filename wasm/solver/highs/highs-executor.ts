import createHighs from "#highs-glue";
import type { Highs } from "highs";
import type { CallName, Core } from "../bridge/calls.ts";
import { Executor } from "../runner/executor.ts";
import type { JobHooks } from "../runner/hooks.ts";
import type { Job, JobOutcome } from "../runner/job.ts";
import { HighsSolver } from "./highs-solver.ts";

function instantiateHighs(module: WebAssembly.Module): Promise<Highs> {
  return new Promise((resolve, reject) => {
    createHighs({
      instantiateWasm: (imports, done) =>
        void WebAssembly.instantiate(module, imports).then(done).catch(reject),
    }).then(resolve, reject);
  });
}

/** Gives each job HiGHS as its request's `solver`. */
export class HighsExecutor extends Executor {
  private highs?: Promise<Highs>;

  constructor(
    core: WebAssembly.Module,
    private readonly highsModule: WebAssembly.Module,
  ) {
    super(core);
  }

  protected override async call<Name extends CallName>(
    core: Core,
    job: Job<Name>,
    hooks: JobHooks,
  ): Promise<JobOutcome<Name> | { stopped: true }> {
    try {
      const highs = await (this.highs ??= instantiateHighs(this.highsModule));
      const solver = new HighsSolver(highs, hooks);
      const outcome = await super.call(
        core,
        { ...job, request: { ...job.request, solver } },
        hooks,
      );
      solver.dispose();
      return outcome;
    } catch (error) {
      this.highs = undefined;
      throw error;
    }
  }
}
