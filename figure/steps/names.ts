import type { Instance } from "../../wasm/src/entries/instance.ts";
import { graphOf } from "../graph.ts";
import { amount, listed } from "../words.ts";
import { type Family, membersOf } from "./family.ts";

/** "{a, b}", or "{a, b, c and 9 more}". */
export function moatName(instance: Instance, family: Family, moat: number, limit = 4): string {
  const { ids } = graphOf(instance);
  const members = membersOf(family, moat).slice().sort();
  const shown = members.length > limit ? limit - 1 : limit;
  const names = Array.from(members.subarray(0, shown), (v) => ids[v]).join(", ");
  return members.length > limit
    ? `{${names} and ${amount(members.length - shown)} more}`
    : `{${names}}`;
}

export function edgeName({ edges }: Instance, e: number): string {
  return `${edges[e].source}–${edges[e].target}`;
}

/** "a–b (4) and b–c (2.5)". */
export function pricedEdges(instance: Instance, edges: readonly number[]): string {
  const { costs } = graphOf(instance);
  return listed(edges.map((e) => `${edgeName(instance, e)} (${amount(costs[e])})`));
}

/** A pair by its ends and a prize by its vertex, as in the picture; any other by its id. */
export function demandName({ demands }: Instance, d: number): string {
  const demand = demands[d];
  if ("reach" in demand) return demand.reach;
  return "connect" in demand && demand.connect.length === 2 ? demand.connect.join("–") : demand.id;
}
