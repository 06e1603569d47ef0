import type { Instance } from "../../wasm/instance/index.ts";
import { type Progress, type Result, solve, type SolveOptions } from "../../wasm/solver/index.ts";
import { progressLine } from "./report.ts";
import { showStatus } from "./terminal.ts";

export interface Outcome {
  result: Result;
  interrupted?: true;
}

/** Solves with unlimited effort. A terminal shows how it goes, and Ctrl-C ends it with the best so far. */
export async function keepGoing(instance: Instance, options: SolveOptions): Promise<Outcome> {
  const control = new AbortController();
  const start = performance.now();
  let best: Result | undefined;
  const onProgress = ({ result }: Progress): void => {
    best = result ?? best;
    if (best) showStatus(progressLine(best, (performance.now() - start) / 1e3));
  };
  const interrupt = (): void => {
    if (best) return control.abort();
    // There is nothing to print yet, so Ctrl-C does what it always does.
    process.kill(process.pid, "SIGINT");
  };
  process.once("SIGINT", interrupt);
  try {
    return { result: await solve(instance, { ...options, signal: control.signal, onProgress }) };
  } catch (error) {
    if (!best || !control.signal.aborted) throw error;
    return { result: best, interrupted: true };
  } finally {
    process.off("SIGINT", interrupt);
    showStatus("");
  }
}
