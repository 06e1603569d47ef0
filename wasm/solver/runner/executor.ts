import type { CallName, Core } from "../bridge/calls.ts";
import { instantiateCore } from "../bridge/instantiate.ts";
import { JobHooks } from "./hooks.ts";
import type { Job, JobControls, JobOutcome } from "./job.ts";

/** Runs jobs on the thread that it is on. */
export class Executor {
  private core?: Promise<Core>;

  constructor(private readonly module: WebAssembly.Module) {}

  async run<Name extends CallName>(
    job: Job<Name>,
    controls: JobControls,
  ): Promise<JobOutcome<Name>> {
    const core = await this.guard(() => (this.core ??= instantiateCore(this.module)));
    controls.signal?.throwIfAborted();
    const hooks = new JobHooks(controls, job.timeLimit);
    const outcome = await this.guard(() => this.call(core, job, hooks));

    if ("stopped" in outcome) throw hooks.error;
    // WebAssembly memory never shrinks, so only a new core gives it back.
    if ("outOfMemory" in outcome) this.core = undefined;
    return "value" in outcome && hooks.timedOut ? { ...outcome, timedOut: true } : outcome;
  }

  protected call<Name extends CallName>(
    core: Core,
    job: Job<Name>,
    hooks: JobHooks,
  ): Promise<JobOutcome<Name> | { stopped: true }> {
    return Promise.resolve(core[job.call](job.request, hooks));
  }

  /** A trap leaves the core in an unknown state, so the next job gets a new one. */
  private async guard<Value>(action: () => Value | Promise<Value>): Promise<Value> {
    try {
      return await action();
    } catch (error) {
      this.core = undefined;
      throw error;
    }
  }
}
