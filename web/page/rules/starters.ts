// New demands and rules that are valid from the start, with amounts of a size that matters.
import {
  type DEMAND_KINDS,
  demandVertices,
  graphOf,
  type Instance,
  namesVertices,
  rootsOf,
  type Rule,
} from "../../../wasm/instance/index.ts";
import { items, type Items, withRelated } from "../../figure/items.ts";
import { RULE_VIEWS, times } from "../../figure/rule-kinds.ts";
import type { Transaction } from "../document/document.ts";
import { addDemand, addRule } from "../document/edits/penalties.ts";
import { usualCost } from "../document/edits/strokes.ts";
import { penaltyOf } from "../document/edits/weights.ts";

export type DemandKind = (typeof DEMAND_KINDS)[number];

/** With nothing selected, a new rule takes all demands if they are this few, or this many vertices. */
const USUAL_MEMBERS = 4;

/** The selected vertices and, up to `least`, others: first those that nothing asks for yet. */
function chooseVertices(instance: Instance, selection: Items, least: number): string[] {
  const { ids } = graphOf(instance);
  const chosen = new Set(selection.vertices.map((v) => ids[v]));
  const busy = new Set([...rootsOf(instance), ...instance.demands.flatMap(demandVertices)]);
  for (const id of [...ids.filter((id) => !busy.has(id)), ...ids]) {
    if (chosen.size >= least) break;
    chosen.add(id);
  }
  return [...chosen];
}

export function startDemand(instance: Instance, kind: DemandKind, selection: Items): Transaction {
  const ids = chooseVertices(instance, selection, kind === "reach" ? 1 : 2);
  const penalty = times(2, usualCost(instance));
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
  const usual = instance.demands.length > USUAL_MEMBERS ? [] : instance.demands.map(({ id }) => id);
  const selected = selectedDemands(instance, selection);
  const members = namesVertices({ kind })
    ? chooseVertices(instance, selection, selection.vertices.length > 1 ? 0 : USUAL_MEMBERS)
    : [...new Set([...selected, ...(selected.length > 1 ? [] : usual)])];
  const unit = usualCost(instance);
  const penalties = new Map(
    instance.demands.map((demand) => [demand.id, penaltyOf(instance, demand)]),
  );
  const awaited = members.length < 2 ? USUAL_MEMBERS * unit : 0;
  const total = members.reduce((sum, id) => sum + (penalties.get(id) || unit), awaited);
  return addRule(instance, { kind, ...RULE_VIEWS[kind].start(members, unit, total) } as Rule);
}
