import { graphOf, type Instance } from "../../../../wasm/instance/index.ts";
import { items, type Items } from "../../../figure/items.ts";
import { type Drawing, withPositions } from "../../../figure/layout/drawing.ts";
import { counted, listed } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { followDemands, mapVertices } from "./references.ts";
import { giveBack } from "./weights.ts";

function omitting<T>(list: T[], numbers: readonly number[]): T[] {
  const gone = new Set(numbers);
  return gone.size === 0 ? list : list.filter((_, i) => !gone.has(i));
}

/** Deletes the items and whatever cannot stand without them, and says all that went. */
export function deleteItems(drawing: Drawing, some: Partial<Items>): Transaction {
  const { instance } = drawing;
  const { vertices, edges, demands, rules } = items(some);
  const { ids } = graphOf(instance);
  let rest: Instance = {
    ...(vertices.length + edges.length > 0 ? withPositions(drawing) : instance),
    edges: omitting(instance.edges, edges),
    demands: omitting(instance.demands, demands),
    ...(instance.rules && { rules: omitting(instance.rules, rules) }),
  };
  for (const r of rules) rest = giveBack(rest, instance.rules?.[r]);
  const kept = new Set(rest.demands.map(({ id }) => id));
  rest = followDemands(rest, (id) => (kept.has(id) ? id : undefined));
  const gone = new Set(vertices.map((v) => ids[v]));
  if (gone.size > 0) rest = mapVertices(rest, (id) => (gone.has(id) ? undefined : id));

  const lost = (list: "edges" | "demands" | "rules", noun: string): string[] => {
    const count = (instance[list]?.length ?? 0) - (rest[list]?.length ?? 0);
    return count > 0 ? [counted(count, noun)] : [];
  };
  const losses = [
    ...(gone.size > 3 ? [counted(gone.size, "vertex", "vertices")] : gone),
    ...[...lost("edges", "edge"), ...lost("demands", "demand"), ...lost("rules", "rule")],
  ];
  if (losses.length === 0) return { instance, say: "Nothing to delete" };
  return { instance: rest, say: `Deleted ${listed(losses, 6)}`, select: {} };
}
