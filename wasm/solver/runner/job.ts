import type { CallName, Calls, CoreBoundedSolution, Outcome } from "../bridge/calls.ts";

/** One call of the core. It holds only data, so that it can be sent to a worker. */
export interface Job<Name extends CallName = CallName> {
  call: Name;
  request: Calls[Name]["request"];
  /** Seconds. */
  timeLimit?: number;
  /** Gives HiGHS to a call that can do without. */
  withHighs?: boolean;
}

export type JobOutcome<Name extends CallName = CallName> = Outcome<Calls[Name]["value"]>;

export interface JobProgress {
  phase: number;
  fraction: number;
  best?: CoreBoundedSolution;
}

/** The caller's side of a running job. What these functions throw ends the job, and is rethrown. */
export interface JobControls {
  signal?: AbortSignal;
  onProgress?: (progress: JobProgress) => void;
  /** A function cannot be sent, so a job with an oracle runs on the caller's thread. */
  oracle?: (family: Uint32Array) => number;
}

export type ToWorker = { modules: WebAssembly.Module[] } | { job: Job; wantsProgress: boolean };

export type FromWorker =
  { ready: true } | { progress: JobProgress } | { outcome: JobOutcome } | { failure: string };
