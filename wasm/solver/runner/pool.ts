import type { FromWorker, Job, JobControls, JobOutcome } from "./job.ts";
import type { StartThread, Thread } from "./thread.ts";

const MOST_WORKERS = 4;
/** Most jobs end sooner than another worker could start, so wait this long before starting one. */
const PATIENCE_MS = 30;
/** For the same reason, a cancelled job gets this long to end before its worker is terminated. */
const GRACE_MS = 100;
/** A worker holds on to the memory of its largest job. */
const IDLE_MS = 20_000;

interface Task {
  job: Job;
  controls: JobControls;
  settled: boolean;
  /** `undefined` means that no worker can be had. */
  resolve(outcome: JobOutcome | undefined): void;
  reject(error: unknown): void;
}

interface Member {
  thread: Thread;
  ready: boolean;
  task?: Task;
  timer?: ReturnType<typeof setTimeout>;
}

/** The workers that all solves on a page share. */
export class WorkerPool {
  private readonly members = new Set<Member>();
  private queue: Task[] = [];
  private blocked = false;
  private growthTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly modules: WebAssembly.Module[],
    private readonly startThread: StartThread,
  ) {}

  /** Resolves to `undefined` where workers are blocked. */
  run(job: Job, controls: JobControls): Promise<JobOutcome | undefined> {
    return new Promise((resolve, reject) => {
      const { signal } = controls;
      signal?.throwIfAborted();
      const abort = (): void => this.cancel(task, signal?.reason);
      const settling =
        <Value>(settle: (value: Value) => void) =>
        (value: Value): void => {
          task.settled = true;
          signal?.removeEventListener("abort", abort);
          settle(value);
        };
      const task: Task = {
        job,
        controls,
        settled: false,
        resolve: settling(resolve),
        reject: settling(reject),
      };
      signal?.addEventListener("abort", abort);
      this.queue.push(task);
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const member of this.members) {
      const task = member.ready && !member.task ? this.queue.shift() : undefined;
      if (task) this.assign(member, task);
    }
    if (this.queue.length === 0) {
      clearTimeout(this.growthTimer);
      this.growthTimer = undefined;
    } else if (this.members.size > 0) {
      this.growthTimer ??= setTimeout(() => this.grow(), PATIENCE_MS);
    } else if (this.blocked) {
      for (const task of this.queue.splice(0)) task.resolve(undefined);
    } else {
      this.grow();
    }
  }

  private grow(): void {
    clearTimeout(this.growthTimer);
    this.growthTimer = undefined;
    const starting = [...this.members].some((member) => !member.ready);
    if (this.blocked || starting || this.members.size >= MOST_WORKERS) return;
    try {
      const member: Member = {
        thread: this.startThread((message) => this.receive(member, message)),
        ready: false,
      };
      this.members.add(member);
      member.thread.post({ modules: this.modules });
    } catch {
      this.blocked = true;
      for (const member of this.members) if (!member.ready) this.dismiss(member);
      this.dispatch();
    }
  }

  private assign(member: Member, task: Task): void {
    clearTimeout(member.timer);
    member.task = task;
    member.thread.setBusy(true);
    member.thread.post({ job: task.job, wantsProgress: task.controls.onProgress !== undefined });
  }

  private receive(member: Member, message: FromWorker): void {
    if (!this.members.has(member)) return;
    const { task } = member;
    if ("failure" in message) {
      this.blocked ||= !member.ready;
      task?.reject(new Error(`The solver stopped unexpectedly: ${message.failure}.`));
      this.dismiss(member);
    } else if ("progress" in message) {
      try {
        if (task && !task.settled) task.controls.onProgress?.(message.progress);
      } catch (error) {
        if (task) this.cancel(task, error);
      }
    } else {
      if ("outcome" in message) task?.resolve(message.outcome);
      member.ready = true;
      member.task = undefined;
      member.thread.setBusy(false);
      this.dismissAfter(member, IDLE_MS);
      this.dispatch();
    }
  }

  private cancel(task: Task, reason: unknown): void {
    task.reject(reason);
    this.queue = this.queue.filter((waiting) => waiting !== task);
    for (const member of this.members)
      if (member.task === task) this.dismissAfter(member, GRACE_MS);
    this.dispatch();
  }

  private dismissAfter(member: Member, milliseconds: number): void {
    clearTimeout(member.timer);
    member.timer = setTimeout(() => this.dismiss(member), milliseconds);
    // In Node, the timer of an idle worker must not keep the process alive.
    if (!member.task && typeof member.timer === "object") member.timer.unref();
  }

  private dismiss(member: Member): void {
    clearTimeout(member.timer);
    this.members.delete(member);
    member.thread.terminate();
    this.dispatch();
  }
}
