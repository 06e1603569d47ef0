import type { FromWorker, ToWorker } from "./job.ts";

/** A worker, in a browser or in Node. */
export interface Thread {
  post(message: ToWorker): void;
  /** Whether it should keep a Node process alive. */
  setBusy(busy: boolean): void;
  terminate(): void;
}

type NodeThreads = typeof import("node:worker_threads");

export type ThreadListener = (message: FromWorker) => void;

export const IN_NODE = typeof Worker === "undefined" && typeof process !== "undefined";

/** A worker that is blocked or dies is reported as a `failure` message. May also throw. */
export type StartThread = (listener: ThreadListener) => Thread;

/** How to start workers that run this script. */
export async function threadStarter(source: string): Promise<StartThread> {
  if (!IN_NODE) return (listener) => startWebThread(source, listener);
  // The name is hidden from bundlers for the browser, which would try to follow it. Node 21 to
  // 22.2 have only the import.
  const name = ["node", "worker_threads"].join(":");
  const threads = (process.getBuiltinModule?.(name) ??
    (await import(/* @vite-ignore */ /* webpackIgnore: true */ name))) as NodeThreads;
  return (listener) => startNodeThread(threads, source, listener);
}

const workerUrls = new Map<string, string>();

/** Only a classic worker from a blob starts in a sandboxed frame, or from disk. */
function startWebThread(source: string, listener: ThreadListener): Thread {
  const url =
    workerUrls.get(source) ?? URL.createObjectURL(new Blob([source], { type: "text/javascript" }));
  workerUrls.set(source, url);
  const worker = new Worker(url);
  worker.onmessage = (event: MessageEvent<FromWorker>): void => listener(event.data);
  worker.onerror = (event): void => {
    event.preventDefault();
    listener({ failure: event.message || "the worker ended" });
  };
  return {
    post: (message) => worker.postMessage(message),
    setBusy: () => undefined,
    terminate: () => worker.terminate(),
  };
}

function startNodeThread(threads: NodeThreads, source: string, listener: ThreadListener): Thread {
  const script = `globalThis.parentPort = require("node:worker_threads").parentPort;${source}`;
  const worker = new threads.Worker(script, { eval: true, execArgv: [] });
  worker.on("message", listener);
  worker.on("error", (error) => listener({ failure: String(error) }));
  worker.on("exit", () => listener({ failure: "the worker ended" }));
  return {
    post: (message) => worker.postMessage(message),
    setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    terminate: () => void worker.terminate(),
  };
}
