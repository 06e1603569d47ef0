import {
  type Demand,
  demandVertices,
  graphOf,
  type Instance,
  isDefaultDemandId,
} from "../../../wasm/instance/index.ts";
import { oncePer } from "../remember.ts";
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

/** A demand by its vertices, as in the picture. A group goes by its id, if it was given one. */
export function nameOf(demand: Demand): string {
  const vertices = demandVertices(demand);
  const isPlain = vertices.length <= 2 && !("balance" in demand);
  if (!isPlain && !isDefaultDemandId(demand.id)) return demand.id;
  return vertices.length > 4 ? `${vertices.slice(0, 3).join("–")}–…` : vertices.join("–");
}

export function demandName({ demands }: Instance, d: number): string {
  return nameOf(demands[d]);
}

/** The place of each demand in the list, by its id. */
export const demandNumbers = oncePer(
  (demands: Demand[]) => new Map(demands.map(({ id }, d) => [id, d])),
);

/** The id that the user gave, or else the demand's vertices. */
export function demandLabel(instance: Instance, id: string): string {
  const d = isDefaultDemandId(id) ? demandNumbers(instance.demands).get(id) : undefined;
  return d === undefined ? id : demandName(instance, d);
}
