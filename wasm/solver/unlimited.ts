import { type Instance, PrizeForestError } from "../instance/index.ts";
import { combineResults } from "./combine-results.ts";
import { withStop } from "./naming.ts";
import type { Progress, Result, SolveOptions } from "./types.ts";

/** The core counts work in steps, and this many outlast any user. */
const ENDLESS_EFFORT = 1e12;
/** Branch and cut gets nowhere on a larger graph, and would only take memory. */
const MOST_EDGES_FOR_PROOF = 20_000;

type Solve = (instance: Instance, options: SolveOptions) => Promise<Result>;

function isBeyondProof(error: unknown): boolean {
  return error instanceof PrizeForestError && ["too-large", "unsupported"].includes(error.code);
}

/**
 * Goes on until the proof, the time limit or the signal. The search never ends by itself unless
 * its own bound closes the gap, so `exact` runs beside it, each in a worker.
 */
export async function solveWithoutLimit(
  instance: Instance,
  options: SolveOptions,
  solve: Solve,
): Promise<Result> {
  const { algorithm = "best", signal, onProgress, oracle, trace } = options;
  // A search that gained nothing on its start would only do the same again.
  const { seed = options.start ? Math.floor(Math.random() * 2 ** 32) : 0 } = options;
  signal?.throwIfAborted();
  const control = new AbortController();
  const passOn = (): void => control.abort(signal?.reason);
  const proof = new Error("proven");
  let best: Result | undefined;

  const withBest = (found: Result): Result =>
    combineResults(best ?? { ...found, algorithm }, found);
  const report = ({ phase, fraction, result }: Progress): void => {
    const before = best;
    if (result) best = withBest(result);
    if (!best) return onProgress?.({ phase, fraction });
    const isNew = !before || best.cost < before.cost || best.lowerBound > before.lowerBound;
    const closed = best.optimal ? 1 : best.lowerBound / best.cost;
    onProgress?.({ phase: "improving", fraction: closed, ...(isNew && { result: best }) });
    if (best.optimal) control.abort(proof);
  };
  const run = async (settings: SolveOptions): Promise<void> => {
    const shared = { ...options, seed, signal: control.signal, onProgress: report };
    const result = await solve(instance, { ...shared, ...settings });
    delete result.stopped;
    best = { ...withBest(result), ...(result.trace && { trace: result.trace }) };
    if (best.optimal) control.abort(proof);
  };
  const prove = (): Promise<void> =>
    run({ algorithm: "exact", effort: 1, trace: false }).catch((error: unknown) => {
      if (!isBeyondProof(error)) throw error;
    });

  signal?.addEventListener("abort", passOn);
  try {
    // A search that is ended by the other's proof gives no trace.
    if (trace) await run({ algorithm: "best", effort: 0 });
    const search = run({ algorithm: "best", effort: ENDLESS_EFFORT, trace: false });
    const canProve = !oracle && instance?.edges?.length <= MOST_EDGES_FOR_PROOF;
    await Promise.all(canProve ? [search, prove()] : [search]);
  } catch (error) {
    if (error !== proof) throw error;
  } finally {
    signal?.removeEventListener("abort", passOn);
    control.abort();
  }
  return withStop(best as Result, "time-limit");
}
