import { graphOf } from "../../../../wasm/instance/index.ts";
import { items, type Items } from "../../../figure/items.ts";
import { type Drawing, withPositions } from "../../../figure/layout/drawing.ts";
import { counted, listed } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { mapList, mapVertices, unchanged } from "./references.ts";
import { release } from "./weights.ts";

/** Deletes the items and whatever cannot stand without them, and says all that went. */
export function deleteItems(drawing: Drawing, some: Partial<Items>): Transaction {
  const { instance } = drawing;
  const doomed = items(some);
  const { ids } = graphOf(instance);
  let change = unchanged(
    doomed.vertices.length + doomed.edges.length > 0 ? withPositions(drawing) : instance,
  );
  for (const r of doomed.rules) change = unchanged(release(change.instance, r));
  for (const kind of ["edges", "demands", "rules"] as const) {
    const numbers = new Set(doomed[kind]);
    change = mapList(change, kind, (item, i) => !numbers.has(i) && item);
  }
  const gone = new Set(doomed.vertices.map((v) => ids[v]));
  const { instance: rest, mapping } = mapVertices(change, (id) => (gone.has(id) ? undefined : id));

  const lost = (list: "edges" | "demands" | "rules", noun: string): string[] => {
    const count = (instance[list]?.length ?? 0) - (rest[list]?.length ?? 0);
    return count > 0 ? [counted(count, noun)] : [];
  };
  const losses = [
    ...(gone.size > 3 ? [counted(gone.size, "vertex", "vertices")] : gone),
    ...[...lost("edges", "edge"), ...lost("demands", "demand"), ...lost("rules", "rule")],
  ];
  if (losses.length === 0) return { instance, say: "Nothing to delete" };
  return { instance: rest, mapping, say: `Deleted ${listed(losses, 6)}` };
}
