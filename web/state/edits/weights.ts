// A rule whose weights are money, such as a cap, holds its members' penalties for them.
import { ruleDemands } from "../../../figure/references.ts";
import { RULE_VIEWS, weightsOf } from "../../../figure/rule-kinds.ts";
import type { Demand, Instance, Rule } from "../../../wasm/src/entries/instance.ts";
import { replaced, withFields } from "./checks.ts";

function heldBy(rule: Rule | undefined): Map<string, number> {
  return new Map(rule && RULE_VIEWS[rule.kind].weighsMoney ? weightsOf(rule) : []);
}

/** Rule `r` takes over the penalties of the members that `before` lacked, so none is charged twice. */
export function takeOver(instance: Instance, r: number, before?: Rule): Instance {
  const { rules = [] } = instance;
  const [weights, old] = [heldBy(rules[r]), heldBy(before)];
  const joins = ({ id, penalty, required }: Demand): boolean =>
    weights.has(id) && !old.has(id) && !required && Boolean(penalty);
  if (!instance.demands.some(joins)) return instance;
  const demands = instance.demands.map((demand) => {
    if (!joins(demand)) return demand;
    weights.set(demand.id, demand.penalty ?? 0);
    return withFields(demand, { penalty: undefined });
  });
  const rule = { ...rules[r], weights: Object.fromEntries(weights) };
  return { ...instance, demands, rules: replaced(rules, r, rule) };
}

/** The demands that `former` weighed, and that nothing charges for any more, get those weights back. */
export function giveBack(instance: Instance, former: Rule | undefined): Instance {
  const weights = heldBy(former);
  for (const id of instance.rules?.flatMap(ruleDemands) ?? []) weights.delete(id);
  if (weights.size === 0) return instance;
  const demands = instance.demands.map((demand) =>
    weights.has(demand.id) && !demand.penalty && !demand.required
      ? { ...demand, penalty: weights.get(demand.id) }
      : demand,
  );
  return { ...instance, demands };
}
