import {
  type Amounts,
  type Demand,
  type Instance,
  memberIds,
  namesVertices,
  ruleMembers,
  RULES,
} from "../../../../wasm/instance/index.ts";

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

/** Renames the members of the rules over vertices, or of those over demands. A rule goes with its last. */
function mapRules(instance: Instance, ofVertices: boolean, rename: Renaming): Instance {
  const rules = instance.rules?.flatMap((rule) => {
    if (namesVertices(rule) !== ofVertices || memberIds(rule).length === 0) return rule;
    const members = ruleMembers(rule);
    const renamed = Array.isArray(members) ? mapIds(members, rename) : mapKeys(members, rename);
    return Object.keys(renamed).length > 0 ? { ...rule, [RULES[rule.kind].members]: renamed } : [];
  });
  return rules ? { ...instance, rules } : instance;
}

/** Carries a renaming of demands into the rules. */
export function followDemands(instance: Instance, rename: Renaming): Instance {
  return mapRules(instance, false, rename);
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
    true,
    rename,
  );
  return followDemands(mapped, (id) => (kept.has(id) ? id : undefined));
}
