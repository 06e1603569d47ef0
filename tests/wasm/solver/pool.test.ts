import { afterEach, beforeEach, expect, test, vi } from "vitest";
import type { Job } from "../../../wasm/solver/runner/job.ts";
import { WorkerPool } from "../../../wasm/solver/runner/pool.ts";
import type { ThreadListener } from "../../../wasm/solver/runner/thread.ts";

const JOB = { call: "solve" } as Job;
const OUTCOME = { outOfMemory: true } as const;

function poolOfFakes() {
  const threads: { say: ThreadListener; jobs: number; terminated: boolean }[] = [];
  const pool = new WorkerPool([], (say) => {
    const thread = { say, jobs: 0, terminated: false };
    threads.push(thread);
    return {
      post: (message) => void (thread.jobs += "job" in message ? 1 : 0),
      setBusy: () => undefined,
      terminate: () => void (thread.terminated = true),
    };
  });
  return { pool, threads };
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test("quick jobs share one worker, which ends when it has long been idle", async () => {
  const { pool, threads } = poolOfFakes();
  const jobs = Array.from({ length: 20 }, () => pool.run(JOB, {}));
  threads[0].say({ ready: true });
  jobs.forEach(() => threads[0].say({ outcome: OUTCOME }));
  expect(await Promise.all(jobs)).toEqual(jobs.map(() => OUTCOME));
  vi.runAllTimers();
  expect(threads).toMatchObject([{ jobs: 20, terminated: true }]);
});

test("a long job does not hold up the next", async () => {
  const { pool, threads } = poolOfFakes();
  void pool.run(JOB, {});
  threads[0].say({ ready: true });
  const second = pool.run(JOB, {});
  vi.advanceTimersByTime(50);
  threads[1].say({ ready: true });
  threads[1].say({ outcome: OUTCOME });
  expect(await second).toBe(OUTCOME);
});

test.each([true, false])(
  "a cancelled job's worker is spared only if it ends soon (%s)",
  async (endsSoon) => {
    const { pool, threads } = poolOfFakes();
    const controller = new AbortController();
    const job = pool.run(JOB, { signal: controller.signal });
    threads[0].say({ ready: true });
    controller.abort("stop");
    await expect(job).rejects.toBe("stop");
    if (endsSoon) threads[0].say({ outcome: OUTCOME });
    vi.advanceTimersByTime(1000);
    expect(threads[0].terminated).toBe(!endsSoon);
  },
);

test("a worker that dies fails its job, and the next gets a new one", async () => {
  const { pool, threads } = poolOfFakes();
  const first = pool.run(JOB, {});
  threads[0].say({ ready: true });
  threads[0].say({ failure: "killed" });
  await expect(first).rejects.toThrow("killed");
  const second = pool.run(JOB, {});
  threads[1].say({ ready: true });
  threads[1].say({ outcome: OUTCOME });
  expect(await second).toBe(OUTCOME);
});

test("where workers are blocked, jobs are handed back without another try", async () => {
  const { pool, threads } = poolOfFakes();
  const first = pool.run(JOB, {});
  threads[0].say({ failure: "blocked" });
  expect([await first, await pool.run(JOB, {})]).toEqual([undefined, undefined]);
  expect(threads).toHaveLength(1);

  const throwing = new WorkerPool([], () => {
    throw new Error("no workers here");
  });
  expect(await throwing.run(JOB, {})).toBeUndefined();
});
