import { ruleMembers } from "../../../figure/references.ts";
import type { Amounts, Demand, Instance, Rule } from "../../../wasm/src/entries/instance.ts";

/** Gives an id's new name, or nothing if it is deleted. */
export type Renaming = (id: string) => string | undefined;

const mapIds = (ids: string[], rename: Renaming): string[] => ids.flatMap((id) => rename(id) ?? []);

function mapKeys(amounts: Amounts, rename: Renaming): Amounts {
  return Object.fromEntries(
    Object.entries(amounts).flatMap(([id, value]) =>
      mapIds([id], rename).map((name) => [name, value] as const),
    ),
  );
}

/** Nothing, if what is left of the demand asks for nothing or no longer adds up. */
function mapDemand(demand: Demand, rename: Renaming): Demand | undefined {
  if ("reach" in demand) {
    const reach = rename(demand.reach);
    return reach === undefined ? undefined : { ...demand, reach };
  }
  if ("connect" in demand) {
    const connect = mapIds(demand.connect, rename);
    const spent = connect.length < demand.connect.length && new Set(connect).size < 2;
    return spent ? undefined : { ...demand, connect };
  }
  const balance = mapKeys(demand.balance, rename);
  const charges = Object.values(balance);
  const total = charges.reduce((sum, charge) => sum + charge, 0);
  const balanced = charges.length > 0 && (demand.modulo ? total % demand.modulo : total) === 0;
  const whole = charges.length === Object.keys(demand.balance).length;
  return whole || balanced ? { ...demand, balance } : undefined;
}

/** A rule goes with its last member. */
function mapRules(instance: Instance, change: (rule: Rule) => Rule): Instance {
  if (!instance.rules) return instance;
  const rules = instance.rules.flatMap((rule) => {
    const changed = change(rule);
    return ruleMembers(changed).length > 0 || ruleMembers(rule).length === 0 ? [changed] : [];
  });
  return { ...instance, rules };
}

/** Carries a renaming of demands into the rules. */
export function followDemands(instance: Instance, rename: Renaming): Instance {
  return mapRules(instance, (rule) => {
    if ("demands" in rule) return { ...rule, demands: mapIds(rule.demands, rename) };
    return "weights" in rule ? { ...rule, weights: mapKeys(rule.weights, rename) } : rule;
  });
}

/** Renames or deletes vertices, in every place that names them. */
export function mapVertices(instance: Instance, rename: Renaming): Instance {
  const { root: oldRoot, ...rest } = instance;
  const root = oldRoot === undefined ? undefined : rename(oldRoot);
  const vertices = instance.vertices?.flatMap((vertex) =>
    mapIds([vertex.id], rename).map((id) => ({ ...vertex, id })),
  );
  const edges = instance.edges.flatMap((edge) => {
    const [source, target] = [rename(edge.source), rename(edge.target)];
    return source === undefined || target === undefined ? [] : [{ ...edge, source, target }];
  });
  const demands = instance.demands.flatMap((demand) => mapDemand(demand, rename) ?? []);
  const kept = new Set(demands.map(({ id }) => id));
  const mapped = mapRules(
    { ...rest, ...(vertices && { vertices }), ...(root !== undefined && { root }), edges, demands },
    (rule) =>
      rule.kind === "entropy" ? { ...rule, vertices: mapKeys(rule.vertices, rename) } : rule,
  );
  return followDemands(mapped, (id) => (kept.has(id) ? id : undefined));
}
