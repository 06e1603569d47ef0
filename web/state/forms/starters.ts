// New demands and rules that are valid from the start, with amounts of a size that matters.
import { graphOf, withRelated } from "../../../figure/graph.ts";
import { items, type Items } from "../../../figure/items.ts";
import { demandVertices } from "../../../figure/references.ts";
import type { DEMAND_KINDS, Instance, Rule } from "../../../wasm/src/entries/instance.ts";
import type { Transaction } from "../document.ts";
import { addDemand, addRule } from "../edits/penalties.ts";

export type DemandKind = (typeof DEMAND_KINDS)[number];

/** With nothing selected, a new rule takes this many members. */
const USUAL_MEMBERS = 4;

/** About what an edge costs, to one digit. */
export function typicalCost(instance: Instance): number {
  const { costs } = graphOf(instance);
  const stride = Math.ceil(costs.length / 200);
  const sample: number[] = [];
  for (let e = 0; e < costs.length; e += stride) if (costs[e] > 0) sample.push(costs[e]);
  return Number((sample.sort((a, b) => a - b)[sample.length >> 1] ?? 1).toPrecision(1));
}

const times = (factor: number, amount: number): number => Number((factor * amount).toPrecision(2));

/** The selected vertices and, up to `least`, others: first those that nothing asks for yet. */
function chooseVertices(instance: Instance, selection: Items, least: number): string[] {
  const { ids } = graphOf(instance);
  const chosen = new Set(selection.vertices.map((v) => ids[v]));
  const busy = new Set([instance.root, ...instance.demands.flatMap(demandVertices)]);
  for (const id of [...ids.filter((id) => !busy.has(id)), ...ids]) {
    if (chosen.size >= least) break;
    chosen.add(id);
  }
  return [...chosen];
}

export function startDemand(instance: Instance, kind: DemandKind, selection: Items): Transaction {
  const ids = chooseVertices(instance, selection, kind === "reach" ? 1 : 2);
  const penalty = times(2, typicalCost(instance));
  if (kind === "reach") return addDemand(instance, { reach: ids[0], penalty });
  if (kind === "connect") return addDemand(instance, { connect: ids, penalty });
  const balance = Object.fromEntries(ids.map((id, i) => [id, i === 0 ? ids.length - 1 : -1]));
  return addDemand(instance, { balance, penalty });
}

/** The selected demands, and those of the selected vertices. */
export function selectedDemands(instance: Instance, { vertices, demands }: Items): string[] {
  return withRelated(instance, items({ vertices, demands })).demands.map(
    (d) => instance.demands[d].id,
  );
}

export function startRule(instance: Instance, kind: Rule["kind"], selection: Items): Transaction {
  const unit = typicalCost(instance);
  const each = (ids: string[], weight: number): Record<string, number> =>
    Object.fromEntries(ids.map((id) => [id, weight]));
  if (kind === "entropy") {
    const least = selection.vertices.length > 1 ? 0 : USUAL_MEMBERS;
    const vertices = each(chooseVertices(instance, selection, least), 1);
    return addRule(instance, { kind, vertices, scale: times(2, unit) });
  }
  const usual = instance.demands.slice(0, USUAL_MEMBERS).map(({ id }) => id);
  const selected = selectedDemands(instance, selection);
  const demands = selected.length > 1 ? selected : [...new Set([...selected, ...usual])];
  const weights = each(demands, unit);
  const rules: Rule[] = [
    { kind: "any", demands, penalty: times(2, unit) },
    { kind: "capped", weights, cap: times(0.6 * demands.length, unit) },
    { kind: "worst", weights, count: 1 },
    { kind: "tiered", demands, steps: [times(2, unit), unit] },
    { kind: "curve", weights: each(demands, 1), formula: `${times(2, unit)}*sqrt(x)` },
  ];
  return addRule(instance, rules.find((rule) => rule.kind === kind) as Rule);
}
