import { items, type Items } from "../../../figure/items.ts";
import { vertexIds } from "../../../figure/references.ts";
import { counted, listed } from "../../../figure/words.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";
import type { Transaction } from "../document.ts";
import { withPositions } from "./graph.ts";
import { followDemands, mapVertices } from "./references.ts";

function without<T>(list: T[], numbers: readonly number[]): T[] {
  const gone = new Set(numbers);
  return gone.size === 0 ? list : list.filter((_, i) => !gone.has(i));
}

/** Deletes the items and whatever cannot stand without them, and says all that went. */
export function deleteItems(instance: Instance, some: Partial<Items>): Transaction {
  const { vertices, edges, demands, rules } = items(some);
  const ids = vertexIds(instance);
  let rest: Instance = {
    ...(vertices.length + edges.length > 0 ? withPositions(instance) : instance),
    edges: without(instance.edges, edges),
    demands: without(instance.demands, demands),
    ...(instance.rules && { rules: without(instance.rules, rules) }),
  };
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
