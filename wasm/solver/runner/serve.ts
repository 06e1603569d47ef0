import type { Executor } from "./executor.ts";
import type { FromWorker, JobProgress, ToWorker } from "./job.ts";

interface Port {
  onmessage: ((event: MessageEvent<ToWorker>) => void) | null;
  postMessage(message: FromWorker): void;
}

/** Runs the jobs that are sent to this worker, in a browser or in Node. */
export function serve(createExecutor: (modules: WebAssembly.Module[]) => Executor): void {
  const scope = globalThis as unknown as Port & { parentPort?: Port };
  const port = scope.parentPort ?? scope;

  let executor: Executor;

  port.onmessage = ({ data }): void => {
    if ("modules" in data) {
      executor = createExecutor(data.modules);
      port.postMessage({ ready: true });
      return;
    }
    const onProgress = (progress: JobProgress): void => port.postMessage({ progress });
    executor
      .run(data.job, data.wantsProgress ? { onProgress } : {})
      .then((outcome) => port.postMessage({ outcome }))
      .catch((error: unknown) => port.postMessage({ failure: String(error) }));
  };
}
