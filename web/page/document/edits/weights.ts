// A rule whose weights are money, such as a cap, holds its members' penalties for them.
import type { Demand, Instance, Rule } from "../../../../wasm/instance/index.ts";
import { oncePer } from "../../../figure/remember.ts";
import { RULE_VIEWS, weightsOf } from "../../../figure/rule-kinds.ts";
import { replaced, withFields } from "./checks.ts";

function heldBy(rule: Rule | undefined): Map<string, number> {
  return new Map(rule && RULE_VIEWS[rule.kind].weighsMoney ? weightsOf(rule) : []);
}

/** By id, the demands whose whole penalty one rule holds. The page edits that as their penalty. */
export const holdersOf = oncePer(({ demands, rules = [] }: Instance) => {
  const holders = new Map<string, { rule: number; weight: number }>();
  const others = new Set(
    demands.flatMap(({ id, penalty, required }) => (penalty || required ? id : [])),
  );
  rules.forEach((each, rule) => {
    for (const [id, weight] of heldBy(each)) {
      if (holders.delete(id)) others.add(id);
      if (!others.has(id)) holders.set(id, { rule, weight });
    }
  });
  return holders;
});

export function penaltyOf(instance: Instance, { id, penalty }: Demand): number | undefined {
  return holdersOf(instance).get(id)?.weight ?? penalty;
}

/** Gives the demands this penalty and makes them optional. One that a rule holds stays there. */
export function withPenalty(
  instance: Instance,
  ids: ReadonlySet<string>,
  penalty: number,
): Instance {
  const holders = holdersOf(instance);
  const demands = instance.demands.map((demand) =>
    ids.has(demand.id) && !holders.has(demand.id)
      ? withFields(demand, { penalty, required: undefined })
      : demand,
  );
  const rules = instance.rules?.map((rule, r) => {
    const moves = (id: string): boolean => ids.has(id) && holders.get(id)?.rule === r;
    const weights = [...heldBy(rule)];
    if (!weights.some(([id]) => moves(id))) return rule;
    return {
      ...rule,
      weights: Object.fromEntries(
        weights.map(([id, weight]) => [id, moves(id) ? penalty : weight]),
      ),
    };
  });
  return withFields(instance, { demands, rules });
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

/** The demands that `former` weighed, and that no rule holds a penalty for any more, get those weights back. */
export function giveBack(instance: Instance, former: Rule | undefined): Instance {
  const weights = heldBy(former);
  for (const rule of instance.rules ?? []) for (const id of heldBy(rule).keys()) weights.delete(id);
  if (weights.size === 0) return instance;
  const demands = instance.demands.map((demand) =>
    weights.has(demand.id) && !demand.penalty && !demand.required
      ? { ...demand, penalty: weights.get(demand.id) }
      : demand,
  );
  return { ...instance, demands };
}
