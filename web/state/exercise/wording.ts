import { graphOf } from "../../../figure/graph.ts";
import { demandName, edgeName } from "../../../figure/steps/names.ts";
import { amount, listed } from "../../../figure/words.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";

/** "a–b (4) and b–c (2.5)". */
export function pricedEdges(instance: Instance, edges: readonly number[]): string {
  const { costs } = graphOf(instance);
  return listed(edges.map((e) => `${edgeName(instance, e)} (${amount(costs[e])})`));
}

/** "the demands for a–b and c", given their ids. */
export function demandList(instance: Instance, ids: readonly string[]): string {
  const names = instance.demands.flatMap((demand, d) => {
    if (!ids.includes(demand.id)) return [];
    const group = "connect" in demand && demand.connect.length <= 4;
    return group ? demand.connect.join("–") : demandName(instance, d);
  });
  return `the demand${names.length > 1 ? "s" : ""} ${listed(names)}`;
}
