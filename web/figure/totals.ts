// What an answer builds, meets and pays: in all, and for each named rule.
import { graphOf, type Instance, type Point, ruleDemands } from "../../wasm/instance/index.ts";
import type { Evaluation } from "../../wasm/solver/index.ts";
import { lengthOf, metresPerUnit, placeOf } from "../formats/globe.ts";
import { rolesOf } from "./picture/roles.ts";

export interface Totals {
  /** NaN unless it is on a map. */
  metres: number;
  cost: number;
  met: number;
  unmet: number;
  penalty: number;
}

/** A rule's name, or null for what belongs to several or to none. */
type Owner = string | null;

const merged = (known: Owner | undefined, owner: Owner): Owner =>
  known === undefined || known === owner ? owner : null;

/** For each built edge, the owner of all that lies beyond it, seen from the root. */
function ownersOfEdges(
  instance: Instance,
  built: number[],
  owners: Map<number, Owner>,
): Map<number, Owner> {
  const { ends } = graphOf(instance);
  const { roots } = rolesOf(instance);
  const around = new Map<number, Set<number>>();
  for (const e of built)
    for (const v of ends.subarray(2 * e, 2 * e + 2))
      around.set(v, (around.get(v) ?? new Set<number>()).add(e));
  // The leaves are taken off one by one, and hand their owner on.
  const found = new Map<number, Owner>();
  const leaves = [...around.keys()];
  for (const v of leaves) {
    const [e, other] = around.get(v) ?? [];
    if (e === undefined || other !== undefined || roots.has(v)) continue;
    const next = ends[2 * e] + ends[2 * e + 1] - v;
    const owner = owners.get(v) ?? null;
    found.set(e, owner);
    owners.set(next, merged(owners.get(next), owner));
    for (const end of [v, next]) around.get(end)?.delete(e);
    leaves.push(next);
  }
  return found;
}

function metresOf(instance: Instance, e: number): number {
  const { map, vertices = [], edges } = instance;
  const { ends } = graphOf(instance);
  const [from, to] = [2 * e, 2 * e + 1].map(
    (end): Point => placeOf(map, vertices[ends[end]] ?? {}) ?? [NaN, NaN],
  );
  const line = [from, ...(edges[e].course?.slice(1, -1) ?? []), to];
  return lengthOf(line, map?.frame === "degrees") * (metresPerUnit(map) ?? NaN);
}

/** By the rules' names, and under null all the rest. They add up to the answer. */
export function totalsOf(instance: Instance, answer: Evaluation): Map<Owner, Totals> {
  const { demands, rules = [], penaltyFactor = 1 } = instance;
  const totals = new Map<Owner, Totals>();
  const of = (owner: Owner = null): Totals => {
    if (!totals.has(owner)) totals.set(owner, { metres: 0, cost: 0, met: 0, unmet: 0, penalty: 0 });
    return totals.get(owner) as Totals;
  };
  const ofDemand = new Map<string, Owner>();
  rules.forEach((rule, r) => {
    const { name } = rule;
    of(name || null).penalty += answer.ruleCharges[r];
    if (name) for (const id of ruleDemands(rule)) ofDemand.set(id, merged(ofDemand.get(id), name));
  });
  const unmet = new Set(answer.unmet);
  const ofVertex = new Map<number, Owner>();
  demands.forEach(({ id, penalty = 0 }, d) => {
    const owner = ofDemand.get(id) ?? null;
    of(owner)[unmet.has(id) ? "unmet" : "met"]++;
    if (unmet.has(id)) of(owner).penalty += penaltyFactor * penalty;
    else
      for (const v of rolesOf(instance).members[d]) ofVertex.set(v, merged(ofVertex.get(v), owner));
  });
  const ofEdge = ownersOfEdges(instance, answer.edges, ofVertex);
  for (const e of answer.edges) {
    of(ofEdge.get(e)).metres += metresOf(instance, e);
    of(ofEdge.get(e)).cost += graphOf(instance).costs[e];
  }
  return totals;
}
