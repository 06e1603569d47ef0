// The edits that the drawing tools make with one stroke, and the amounts that they start from.
import {
  defaultDemandId,
  graphOf,
  type Instance,
  rootsOf,
} from "../../../../wasm/instance/index.ts";
import { type Items, items } from "../../../figure/items.ts";
import { type Drawing, drawnGraph, withPositions } from "../../../figure/layout/drawing.ts";
import { boundsOf, typicalCost } from "../../../figure/layout/layout.ts";
import { amount, counted } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { withFields } from "./checks.ts";
import { deleteItems } from "./delete.ts";
import { addDemand } from "./penalties.ts";
import { withPenalties } from "./weights.ts";

const rounded = (value: number): number => Number(value.toPrecision(2));

/** About what an edge costs, to one digit. */
export function usualCost(instance: Instance): number {
  return Number(typicalCost(graphOf(instance).costs).toPrecision(1));
}

/** Enough to pay for an edge or two. */
export function startingPrize(instance: Instance): number {
  return rounded(2 * typicalCost(graphOf(instance).costs));
}

/** Enough to pay for a way between the vertices that is not much of a detour. */
function startingPenalty(drawing: Drawing, vertices: readonly number[]): number {
  const { x, y, ends, costs } = drawnGraph(drawing);
  const length = (e: number): number =>
    Math.hypot(x[ends[2 * e]] - x[ends[2 * e + 1]], y[ends[2 * e]] - y[ends[2 * e + 1]]);
  const costPerLength = typicalCost(costs) / typicalCost(costs.map((_, e) => length(e)));
  const { width, height } = boundsOf({
    x: Float64Array.from(vertices, (v) => x[v]),
    y: Float64Array.from(vertices, (v) => y[v]),
  });
  const span = Math.hypot(width, height) * Math.sqrt(vertices.length - 1);
  return rounded(2 * costPerLength * span) || startingPrize(drawing.instance);
}

export function demandConnection(drawing: Drawing, vertices: readonly number[]): Transaction {
  const connect = vertices.map((v) => graphOf(drawing.instance).ids[v]);
  return addDemand(drawing.instance, { connect, penalty: startingPenalty(drawing, vertices) });
}

/** The number of the vertex's first `reach` demand, or -1. */
export function prizeDemand({ demands }: Instance, id: string): number {
  return demands.findIndex((demand) => "reach" in demand && demand.reach === id);
}

/** `undefined` takes the prize away. */
export function setPrize(instance: Instance, v: number, penalty: number | undefined): Transaction {
  const reach = graphOf(instance).ids[v];
  const d = prizeDemand(instance, reach);
  if (penalty === undefined) return deleteItems({ instance }, { demands: d < 0 ? [] : [d] });
  const edit =
    d < 0
      ? addDemand(instance, { reach, penalty })
      : setPenalties(instance, items({ demands: [d] }), penalty);
  return {
    instance: edit.instance,
    say: `Leaving out ${reach} has a penalty of ${amount(penalty)}`,
  };
}

/** One penalty for each of the demands, and for reaching each of the vertices but the root. None stays required. */
export function setPenalties(
  instance: Instance,
  { vertices, demands }: Items,
  penalty: number,
): Transaction {
  const { ids } = graphOf(instance);
  const unasked = new Set(
    vertices.map((v) => ids[v]).filter((id) => !rootsOf(instance).includes(id)),
  );
  const chosen = new Set(demands.map((d) => instance.demands[d].id));
  for (const demand of instance.demands)
    if ("reach" in demand && unasked.delete(demand.reach)) chosen.add(demand.id);
  const priced = withPenalties(instance, new Map([...chosen].map((id) => [id, penalty])));
  const changed = priced.demands.map((demand) =>
    demand.required && chosen.has(demand.id) ? withFields(demand, { required: undefined }) : demand,
  );
  const taken = new Set(changed.map(({ id }) => id));
  for (const reach of unasked)
    changed.push({ id: defaultDemandId(changed.length, taken), reach, penalty });
  return {
    instance: { ...priced, demands: changed },
    say: `Gave ${counted(chosen.size + unasked.size, "demand")} a penalty of ${amount(penalty)}`,
  };
}

/** Lays the graph out afresh. Costs that followed lengths are fixed, so the problem stays the same. */
export function tidy(instance: Instance): Transaction & { pinned: number } {
  const { ids, costs } = graphOf(instance);
  const pinned = instance.edges.filter(({ cost }) => cost === undefined).length;
  const edges = instance.edges.map((edge, e) => ({ ...edge, cost: costs[e] }));
  const note = ` and fixed ${counted(pinned, "cost")} that followed the drawn length`;
  const vertices = ids.map((id, v) => ({
    ...instance.vertices?.[v],
    id,
    x: undefined,
    y: undefined,
  }));
  return {
    instance: withPositions({ instance: { ...instance, vertices, edges } }),
    say: `Tidied the layout${pinned > 0 ? note : ""}`,
    pinned,
  };
}
