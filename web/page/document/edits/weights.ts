// A rule whose weights are money, such as a cap, holds its members' penalties for them. A penalty
// moves in when its demand joins, and out when it leaves, so none is invented and none is lost.
import type { Demand, Instance, Rule } from "../../../../wasm/instance/index.ts";
import { oncePer } from "../../../figure/remember.ts";
import { RULE_VIEWS, weightsOf } from "../../../figure/rule-kinds.ts";
import { withFields } from "./checks.ts";

const heldBy = (rule: Rule | undefined): Map<string, number> =>
  new Map(rule && RULE_VIEWS[rule.kind].weighsMoney ? weightsOf(rule) : []);

const withWeights = (rule: Rule, weights: Map<string, number>): Rule =>
  ({ ...rule, weights: Object.fromEntries(weights) }) as Rule;

/** For each demand that such rules weigh, its weight in each, by the rule's number. */
export const holdingsOf = oncePer(({ rules = [] }: Instance) => {
  const holdings = new Map<string, Map<number, number>>();
  rules.forEach((rule, r) => {
    for (const [id, weight] of heldBy(rule))
      holdings.set(id, (holdings.get(id) ?? new Map<number, number>()).set(r, weight));
  });
  return holdings;
});

/** The amount that its rules agree on. The page shows and edits that as its penalty. */
export function heldPenalty(instance: Instance, { id }: Demand): number | undefined {
  const [weight, ...others] = holdingsOf(instance).get(id)?.values() ?? [];
  return others.some((other) => other !== weight) ? undefined : weight;
}

export function penaltyOf(instance: Instance, demand: Demand): number | undefined {
  return heldPenalty(instance, demand) ?? demand.penalty;
}

/** Gives demands these penalties, by id. One that rules hold stays with them. */
export function withPenalties(
  instance: Instance,
  penalties: ReadonlyMap<string, number>,
): Instance {
  const held = new Set<string>();
  const demands = instance.demands.map((demand) => {
    const penalty = penalties.get(demand.id);
    if (penalty === undefined) return demand;
    if (heldPenalty(instance, demand) === undefined) return { ...demand, penalty };
    held.add(demand.id);
    return demand;
  });
  const rules = instance.rules?.map((rule) => {
    const weights = heldBy(rule);
    const moved = [...weights.keys()].filter((id) => held.has(id));
    for (const id of moved) weights.set(id, penalties.get(id) ?? 0);
    return moved.length > 0 ? withWeights(rule, weights) : rule;
  });
  return withFields(instance, { demands, rules });
}

/** Puts the rule in place `r`, and moves the penalties of the demands that join or leave it. */
export function withRule(instance: Instance, r: number, rule: Rule): Instance {
  const rules = [...(instance.rules ?? [])];
  const [old, weights] = [heldBy(rules[r]), heldBy(rule)];
  const demands = instance.demands.map((demand) => {
    const { id, penalty } = demand;
    if (old.has(id) === weights.has(id)) return demand;
    const holdings = [...(holdingsOf(instance).get(id) ?? [])];
    const elsewhere = holdings.flatMap(([other, weight]) => (other === r ? [] : weight));
    const leaving = old.get(id);
    if (leaving === undefined) {
      weights.set(id, elsewhere.at(0) ?? penalty ?? 0);
      return elsewhere.length > 0 ? demand : withFields(demand, { penalty: undefined });
    }
    const staysHeld = leaving === 0 || elsewhere.includes(leaving);
    return staysHeld ? demand : { ...demand, penalty: (penalty ?? 0) + leaving };
  });
  rules[r] = weights.size > 0 ? withWeights(rule, weights) : rule;
  return { ...instance, demands, rules };
}

/** Rule `r` gives back all that it holds, before it is deleted. */
export function release(instance: Instance, r: number): Instance {
  const rule = instance.rules?.at(r);
  return rule && heldBy(rule).size > 0
    ? withRule(instance, r, withWeights(rule, new Map()))
    : instance;
}
