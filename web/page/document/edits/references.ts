// Renames or deletes vertices and demands, in every place that names them. What that does not
// touch stays the same object.
import {
  type Amounts,
  type Demand,
  demandVertices,
  type Instance,
  memberIds,
  namesVertices,
  rootedAt,
  rootsOf,
  ruleMembers,
  RULES,
} from "../../../../wasm/instance/index.ts";
import type { Transaction } from "../document.ts";
import { compose, type ItemKind, type Mapping, SAME_NUMBERS } from "../mapping.ts";
import { withFields } from "./checks.ts";

/** Gives an id's new name, or nothing if it is deleted. */
export type Renaming = (id: string) => string | undefined;

export type Change = Pick<Transaction, "instance"> & { mapping: Mapping };

/** Changes each item of one list, or deletes it by giving nothing. */
export function mapList<Kind extends ItemKind>(
  { instance, mapping }: Change,
  kind: Kind,
  change: (item: NonNullable<Instance[Kind]>[number], index: number) => unknown,
): Change {
  const [list, kept] = [instance[kind] ?? [], [] as unknown[]];
  const numbers = list.map((item, i) => {
    const changed = change(item, i);
    return changed ? kept.push(changed) - 1 : -1;
  });
  if (list.every((item, i) => item === kept[i])) return { instance, mapping };
  const deleted = kept.length < list.length ? { [kind]: numbers } : SAME_NUMBERS;
  return { instance: { ...instance, [kind]: kept }, mapping: compose(mapping, deleted) };
}

const mapIds = (ids: string[], rename: Renaming): string[] => ids.flatMap((id) => rename(id) ?? []);

const keeps = (ids: string[], rename: Renaming): boolean => ids.every((id) => rename(id) === id);

function mapKeys(amounts: Amounts, rename: Renaming): Amounts {
  return Object.fromEntries(
    Object.entries(amounts).flatMap(([id, value]) =>
      mapIds([id], rename).map((name) => [name, value] as const),
    ),
  );
}

/** Nothing, if what is left of the demand asks for nothing or no longer adds up. */
function mapDemand(demand: Demand, rename: Renaming): Demand | undefined {
  if (keeps(demandVertices(demand), rename)) return demand;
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
function mapRules(change: Change, ofVertices: boolean, rename: Renaming): Change {
  return mapList(change, "rules", (rule) => {
    if (namesVertices(rule) !== ofVertices || keeps(memberIds(rule), rename)) return rule;
    const members = ruleMembers(rule);
    const renamed = Array.isArray(members) ? mapIds(members, rename) : mapKeys(members, rename);
    return Object.keys(renamed).length > 0 && { ...rule, [RULES[rule.kind].members]: renamed };
  });
}

export const unchanged = (instance: Instance): Change => ({ instance, mapping: SAME_NUMBERS });

export function renameDemands(change: Change, rename: (id: string) => string): Change {
  const named = mapList(change, "demands", (demand) =>
    rename(demand.id) === demand.id ? demand : { ...demand, id: rename(demand.id) },
  );
  return mapRules(named, false, rename);
}

/** To delete vertices, list them all first: the others are numbered by their edges. */
export function mapVertices(change: Change, rename: Renaming): Change {
  const roots = rootsOf(change.instance);
  let next = {
    ...change,
    instance: keeps(roots, rename)
      ? change.instance
      : withFields(change.instance, rootedAt(mapIds(roots, rename))),
  };
  next = mapList(next, "vertices", (vertex) => {
    const id = rename(vertex.id);
    return id === vertex.id ? vertex : id !== undefined && { ...vertex, id };
  });
  next = mapList(next, "edges", (edge) => {
    const [source, target] = [rename(edge.source), rename(edge.target)];
    if (source === edge.source && target === edge.target) return edge;
    return source !== undefined && target !== undefined && { ...edge, source, target };
  });
  next = mapRules(
    mapList(next, "demands", (demand) => mapDemand(demand, rename)),
    true,
    rename,
  );
  const kept = new Set(next.instance.demands.map(({ id }) => id));
  return mapRules(next, false, (id) => (kept.has(id) ? id : undefined));
}
