import type { Instance } from "./types.ts";

/** Whether nothing is asked of the network: it has no demand and no rule. */
export function isBare(instance: Instance): boolean {
  return instance.demands.length === 0 && !instance.rules?.length;
}
