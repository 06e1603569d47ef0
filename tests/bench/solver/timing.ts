import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ROOT } from "../../../scripts/shell.js";

/** The smaller of elapsed and processor time, which discounts other programs. */
export async function timed<Value>(work: () => Promise<Value>): Promise<[seconds: number, Value]> {
  const [start, processorStart] = [performance.now(), process.cpuUsage()];
  const value = await work();
  const { user, system } = process.cpuUsage(processorStart);
  return [Math.min((performance.now() - start) / 1e3, (user + system) / 1e6), value];
}

export type Library = typeof import("../../../web/library/index.ts");

/** The built library of this checkout, or of another. */
export async function loadLibrary(checkout = ROOT): Promise<Library> {
  return import(pathToFileURL(resolve(checkout, "dist/library/index.js")).href);
}
