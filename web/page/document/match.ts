// The mapping for an instance that comes whole, as text or files, and not by an edit that knows it.
import {
  type Demand,
  demandVertices,
  graphOf,
  type Instance,
  isDefaultDemandId,
  vertexNumbers,
} from "../../../wasm/instance/index.ts";
import type { Items } from "../../figure/items.ts";
import { countOf, type ItemKind } from "./mapping.ts";

/** What two items have in common if they are the same one, or nothing where it cannot tell. */
type Likeness = readonly (string | undefined)[];

/**
 * Pairs items off by each likeness in turn, and equal ones in their order. If just one is left on
 * each side, and in the same place, it was changed where it stands.
 */
function pairOff(counts: number[], likenesses: ((side: number) => Likeness)[]): number[] {
  const numbers = new Array<number>(counts[0]).fill(-1);
  let free = Array.from({ length: counts[1] }, (_, i) => i);
  for (const likeness of likenesses) {
    if (free.length === 0 || !numbers.includes(-1)) break;
    const [olds, news] = [likeness(0), likeness(1)];
    const waiting = new Map<string | undefined, number[]>();
    for (let old = counts[0] - 1; old >= 0; old--) {
      if (numbers[old] < 0 && olds[old] !== undefined && !waiting.get(olds[old])?.push(old))
        waiting.set(olds[old], [old]);
    }
    free = free.filter((i) => {
      const old = waiting.get(news[i])?.pop();
      if (old !== undefined) numbers[old] = i;
      return old === undefined;
    });
  }
  if (free.length === 1 && counts[0] === counts[1] && numbers[free[0]] < 0)
    numbers[free[0]] = free[0];
  return numbers;
}

export function matchItems(before: Instance, after: Instance): Items {
  const sides = [before, after];
  const graphs = sides.map(graphOf);
  const match = (kind: ItemKind, ...likenesses: ((side: number) => Likeness)[]): number[] =>
    pairOff(
      sides.map((side) => countOf(side, kind)),
      likenesses,
    );

  // While a name is changed line by line, edges still call up a vertex of the old name.
  const vertices = match(
    "vertices",
    (side) => graphs[side].vertices.map(({ id }) => id),
    (side) => graphs[side].vertices.map(({ x, y }) => (x === undefined ? x : `${x} ${y}`)),
    (side) => graphs[side].ids,
    (side) =>
      graphs[side].ids.map((id, v) => JSON.stringify(graphs[side].vertices.at(v)?.key ?? id)),
  );
  const endsOf = (side: number, numbers: readonly number[]): string =>
    numbers.map((v) => (side === 0 ? vertices[v] : v)).join();
  const edgeEnds = (side: number, e: number): string =>
    endsOf(side, [graphs[side].ends[2 * e], graphs[side].ends[2 * e + 1]]);
  const edges = match(
    "edges",
    (side) => sides[side].edges.map(({ cost }, e) => `${edgeEnds(side, e)} ${cost}`),
    (side) => sides[side].edges.map((_, e) => edgeEnds(side, e)),
    (side) => sides[side].edges.map(({ source, target }) => JSON.stringify([source, target])),
  );
  const asked = (side: number, demand: Demand): string =>
    endsOf(side, vertexNumbers(graphs[side], demandVertices(demand)));
  const demands = match(
    "demands",
    (side) => sides[side].demands.map(({ id }) => (isDefaultDemandId(id) ? undefined : id)),
    (side) => sides[side].demands.map((demand) => `${asked(side, demand)} ${demand.penalty}`),
    (side) => sides[side].demands.map((demand) => asked(side, demand)),
  );
  const rules = match(
    "rules",
    (side) => (sides[side].rules ?? []).map((rule) => JSON.stringify(rule)),
    (side) => (sides[side].rules ?? []).map(({ kind }) => kind),
  );
  return { vertices, edges, demands, rules };
}
