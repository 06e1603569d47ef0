// The pieces that a network falls into, and the demands that they cut off.
import { DEMAND_KINDS, type Instance, numberedForm, rootsOf } from "../../wasm/instance/index.ts";
import { listSome } from "./notes.ts";

/** Disjoint sets, each known by its least member. */
export class Partition {
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).map((_, member) => member);
  }

  find(member: number): number {
    const { parents } = this;
    let at = member;
    while (parents[at] !== at) at = parents[at] = parents[parents[at]];
    return at;
  }

  join(a: number, b: number): void {
    const roots = [this.find(a), this.find(b)];
    this.parents[Math.max(roots[0], roots[1])] = Math.min(roots[0], roots[1]);
  }
}

export interface CutOff {
  /** The ids of the demands that no edges could meet. */
  demands: string[];
  /** The root and their vertices, by piece. */
  pieces: string[][];
  words: string;
}

/** Without a root, the demands to reach it are judged from the first one's piece. */
export function cutOff(given: Instance, root = rootsOf(given).at(0)): CutOff | undefined {
  const { instance, problem, vertexIds, vertexIndex } = numberedForm(given);
  const { kinds, starts, vertices } = problem.demands;
  if (kinds.length === 0) return undefined;
  const partition = new Partition(problem.vertexCount);
  for (let end = 0; end < problem.ends.length; end += 2)
    partition.join(problem.ends[end], problem.ends[end + 1]);
  const reach = DEMAND_KINDS.indexOf("reach");
  const hub = root === undefined ? vertices[starts[kinds.indexOf(reach)]] : vertexIndex(root);
  const pieces = new Map<number, Set<string>>();
  const cut = instance.demands.filter((demand, d) => {
    const members = [
      ...(kinds[d] === reach ? [hub] : []),
      ...vertices.subarray(starts[d], starts[d + 1]),
    ];
    if (
      "balance" in demand ||
      members.every((v) => partition.find(v) === partition.find(members[0]))
    )
      return false;
    for (const v of members)
      pieces.set(
        partition.find(v),
        (pieces.get(partition.find(v)) ?? new Set<string>()).add(vertexIds[v]),
      );
    return true;
  });
  if (cut.length === 0) return undefined;
  const groups = [...pieces.values()].map((names) => [...names]);
  const count = cut.length === 1 ? "1 demand" : `${cut.length} demands`;
  const words = `The network falls into pieces that cut off ${count}: no edges lead from ${listSome([groups[0][0]])} to ${listSome(groups.slice(1).map(([name]) => name))}.`;
  return { demands: cut.map(({ id }) => id), pieces: groups, words };
}
