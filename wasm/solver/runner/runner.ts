import type { CallName } from "../bridge/calls.ts";
import type { Executor } from "./executor.ts";
import type { Job, JobControls, JobOutcome } from "./job.ts";
import { WorkerPool } from "./pool.ts";
import { IN_NODE, threadStarter } from "./thread.ts";

/** The code that a kind of job needs. */
interface Equipment {
  compile(): Promise<WebAssembly.Module[]>;
  /** A script that serves jobs with the same executor as `createExecutor`. */
  workerSource: string;
  createExecutor(modules: WebAssembly.Module[]): Executor;
}

export class Runner {
  private modules?: Promise<WebAssembly.Module[]>;
  private pool?: WorkerPool;
  private executor?: Executor;

  constructor(private readonly equipment: Equipment) {}

  /**
   * Runs a job in a worker, or on this thread where it must: with an oracle, or where workers are
   * blocked. Node has no page to keep responsive, so it uses a worker only to let a signal through.
   */
  async run<Name extends CallName>(
    job: Job<Name>,
    controls: JobControls,
  ): Promise<JobOutcome<Name>> {
    const { equipment } = this;
    const modules = await (this.modules ??= equipment.compile());
    if (!controls.oracle && (!IN_NODE || controls.signal)) {
      const startThread = await threadStarter(equipment.workerSource);
      this.pool ??= new WorkerPool(modules, startThread);
      const outcome = await this.pool.run(job, controls);
      if (outcome) return outcome;
    }
    this.executor ??= equipment.createExecutor(modules);
    return this.executor.run(job, controls);
  }
}
