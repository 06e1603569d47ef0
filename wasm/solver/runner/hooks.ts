import type { CoreBoundedSolution, Hooks } from "../bridge/calls.ts";
import type { JobControls } from "./job.ts";

const MILLISECONDS_PER_REPORT = 50;

/** Links one job's core to its controls. It thins out progress, and keeps errors out of the core. */
export class JobHooks implements Hooks {
  readonly oracle?: (family: Uint32Array) => number | undefined;
  /** What made a hook stop the core. */
  error: unknown;
  timedOut = false;

  readonly deadline: number;
  private lastReport = -Infinity;
  private phase = 0;
  private fraction = 0;
  private unreported?: CoreBoundedSolution;
  private hasSolution = false;

  constructor(
    private readonly controls: JobControls,
    timeLimit = Infinity,
  ) {
    this.deadline = performance.now() + timeLimit * 1000;
    const { oracle } = controls;
    if (oracle) this.oracle = (family) => this.attempt(() => oracle(family));
  }

  onProgress(phase: number, fraction: number): boolean {
    this.phase = phase;
    this.fraction = fraction;
    return this.report(false);
  }

  onBetterSolution(best: CoreBoundedSolution): boolean {
    const isFirst = !this.hasSolution;
    this.hasSolution = true;
    this.unreported = best;
    return this.report(isFirst);
  }

  timeIsUp(): boolean {
    this.timedOut ||= performance.now() >= this.deadline;
    return this.timedOut;
  }

  private report(atOnce: boolean): boolean {
    const send = (): true => {
      const now = performance.now();
      if (atOnce || now - this.lastReport >= MILLISECONDS_PER_REPORT) {
        const { phase, fraction, unreported: best } = this;
        this.lastReport = now;
        this.unreported = undefined;
        this.controls.onProgress?.({ phase, fraction, best });
      }
      return true;
    };
    return this.attempt(send) ?? false;
  }

  private attempt<Value>(action: () => Value): Value | undefined {
    try {
      const value = action();
      this.controls.signal?.throwIfAborted();
      return value;
    } catch (error) {
      this.error = error;
      return undefined;
    }
  }
}
