// What an edit did to the answer.
import { without } from "../../figure/items.ts";
import { demandName, demandNumbers, edgeName } from "../../figure/steps/names.ts";
import { amount, counted, listed } from "../../figure/words.ts";
import type { Stale } from "../solving/solver.ts";

export interface Change {
  /** Edges of the new instance that are newly built, and no longer built. */
  readonly added: readonly number[];
  readonly dropped: readonly number[];
  /** "Cost +7.6". */
  readonly cost: string;
  /** "meets Fir", "builds Cedar–Fir". */
  readonly details: readonly string[];
}

function told<T>(
  verb: string,
  list: readonly T[],
  noun: string,
  name: (item: T) => string,
): string[] {
  if (list.length === 0) return [];
  return [`${verb} ${list.length > 2 ? counted(list.length, noun) : listed(list.map(name))}`];
}

/** Nothing, if the answer is as it was. */
export function changeBetween(before: Stale, after: Stale): Change | undefined {
  const { instance, result } = after;
  const kept = before.result.edges;
  const [added, dropped] = [without(result.edges, kept), without(kept, result.edges)];
  const [old, ids] = [before, after].map(
    (each) => new Set(each.instance.demands.map(({ id }) => id)),
  );
  const demands = (verb: string, list: string[]): string[] =>
    told(
      verb,
      list.filter((id) => old.has(id) && ids.has(id)),
      "demand",
      (id) => demandName(instance, demandNumbers(instance.demands).get(id) ?? 0),
    );
  const edges = (verb: string, list: number[]): string[] =>
    told(verb, list, "edge", (e) => edgeName(instance, e));
  const details = [
    ...demands("meets", without(before.result.unmet, result.unmet)),
    ...demands("gives up", without(result.unmet, before.result.unmet)),
    ...edges("builds", added),
    ...edges("drops", dropped),
  ];
  const shift = result.cost - before.result.cost;
  const same = Math.abs(shift) <= 1e-9 * result.cost;
  if (same && details.length === 0) return undefined;
  const cost = same ? "Same cost" : `Cost ${shift > 0 ? "+" : "−"}${amount(Math.abs(shift))}`;
  return { added, dropped, cost, details };
}
