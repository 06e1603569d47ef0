import type { MergeEvent, Moats, RoundTrace } from "../../../wasm/solver/index.ts";
import { oncePer } from "../remember.ts";

/** A round's laminar family, indexed so that no question about one moat needs a search. */
export interface Family extends Moats {
  readonly vertexCount: number;
  /** Moat `vertexCount + i` comes from `merges[i]`. */
  readonly merges: readonly MergeEvent[];
  /** The vertices, in an order that keeps every moat together: `size` of them from `first`. */
  readonly order: Uint32Array;
  readonly first: Uint32Array;
  readonly size: Uint32Array;
  /** The number of the event that made each moat, or -1 for a single vertex. */
  readonly madeBy: Int32Array;
  /** The number of the event that made each moat tight, or -1 where none did. */
  readonly tightBy: Int32Array;
  /** When the last moat stops. */
  readonly duration: number;
}

export const familyOf = oncePer(({ moats, events }: RoundTrace): Family => {
  const count = moats.y.length;
  const merges = events.filter((event) => event.kind === "merge");
  const vertexCount = count - merges.length;
  const madeBy = new Int32Array(count).fill(-1);
  const tightBy = madeBy.slice();
  const size = new Uint32Array(count).fill(1);
  let duration = 0;
  events.forEach((event, i) => {
    if (event.kind === "prune") return;
    duration = event.time;
    if (event.kind === "tight") return event.moats.forEach((moat) => (tightBy[moat] = i));
    madeBy[event.moat] = i;
    size[event.moat] = size[event.parts[0]] + size[event.parts[1]];
  });

  const first = new Uint32Array(count);
  const order = new Uint32Array(vertexCount);
  for (let moat = count - 1, free = vertexCount; moat >= 0; moat--) {
    if (moats.parent[moat] < 0) first[moat] = free -= size[moat];
    if (moat < vertexCount) order[first[moat]] = moat;
    else {
      const [a, b] = merges[moat - vertexCount].parts;
      [first[a], first[b]] = [first[moat], first[moat] + size[a]];
    }
  }
  return { ...moats, vertexCount, merges, order, first, size, madeBy, tightBy, duration };
});

export function membersOf({ order, first, size }: Family, moat: number): Uint32Array {
  return order.subarray(first[moat], first[moat] + size[moat]);
}

/** Whether `inner`, a moat or a vertex, lies within `moat`. */
export function holds({ first, size }: Family, moat: number, inner: number): boolean {
  return first[inner] >= first[moat] && first[inner] + size[inner] <= first[moat] + size[moat];
}

/** The demands that stay unmet if no edge leaves the moat, ascending. */
export function splitBy(family: Family, moat: number): number[] {
  const demands: number[] = [];
  for (let i = 0, { splits } = family; i < splits.length; i += 3) {
    const ended = splits[i + 2] >= 0 && holds(family, moat, splits[i + 2]);
    if (!ended && holds(family, moat, splits[i + 1])) demands.push(splits[i]);
  }
  return demands.sort((a, b) => a - b);
}

/** The two moats that it was made of; none for a single vertex. */
export function partsOf({ merges, vertexCount }: Family, moat: number): readonly number[] {
  return moat < vertexCount ? [] : merges[moat - vertexCount].parts;
}

/** The edges that made it: a tree on its members. */
export function edgesOf(family: Family, moat: number): number[] {
  const edges: number[] = [];
  for (const inside = [moat]; inside.length > 0;) {
    const next = inside.pop() ?? 0;
    if (next < family.vertexCount) continue;
    const { edge, parts } = family.merges[next - family.vertexCount];
    edges.push(edge);
    inside.push(...parts);
  }
  return edges;
}
