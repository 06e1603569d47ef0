import type { Instance } from "../../../wasm/instance/index.ts";
import { demandName } from "../../figure/steps/names.ts";
import { listed } from "../../figure/words.ts";

/** "the demands for a–b and c", given their ids. */
export function demandList(instance: Instance, ids: readonly string[]): string {
  const names = instance.demands.flatMap((demand, d) => {
    if (!ids.includes(demand.id)) return [];
    const group = "connect" in demand && demand.connect.length <= 4;
    return group ? demand.connect.join("–") : demandName(instance, d);
  });
  return `the demand${names.length > 1 ? "s" : ""} ${listed(names)}`;
}
