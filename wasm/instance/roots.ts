// Several roots count as joined at no cost, so the solver is given them as one vertex.
import type { Item } from "./item.ts";
import { knownVertex } from "./number-demands.ts";
import { DEMAND_KINDS, type Problem, RULE_KINDS } from "./problem.ts";
import { namesVertices } from "./rule-kinds.ts";
import type { Instance } from "./types.ts";
import type { VertexTable } from "./vertex-table.ts";

type Rooting = Pick<Instance, "root" | "roots">;

/** None, where the solver is to choose one. */
export const rootsOf = ({ root, roots }: Rooting): string[] =>
  roots ?? (root === undefined ? [] : [root]);

export const isRooted = (instance: Rooting): boolean => rootsOf(instance).length > 0;

/** The fields that give an instance these roots. */
export const rootedAt = (roots: string[]): Rooting =>
  roots.length > 1 ? { root: undefined, roots } : { root: roots.at(0), roots: undefined };

/** Their numbers, each once. */
export function numberRoots(item: Item, table: VertexTable): number[] {
  if (!item.has("roots"))
    return item.has("root") ? [knownVertex(item, ["root"], item.id("root"), table)] : [];
  if (item.has("root")) item.fail(["roots"], "it has both a root and roots. List all as roots.");
  const roots = item.ids("roots").map((id, i) => knownVertex(item, ["roots", i], id, table));
  return roots.length > 0 ? [...new Set(roots)] : item.fail(["roots"], "it lists no roots.");
}

/** The first root takes over all edges and demands of the others. All numbers stay as they are. */
export function withRootsMerged(problem: Problem, roots: number[]): Problem {
  if (roots.length < 2) return problem;
  const all = new Set(roots);
  const merged = (v: number): number => (all.has(v) ? roots[0] : v);
  /** For distinct vertices with amounts. The roots that are left among them get 0. */
  const pool = (vertices: Uint32Array, amounts: Float64Array): void => {
    const places = [...vertices.keys()].filter((i) => all.has(vertices[i]));
    if (places.length === 0) return;
    const total = places.reduce((sum, i) => sum + amounts[i], 0);
    const keeper = places.find((i) => vertices[i] === roots[0]) ?? places[0];
    for (const i of places) amounts[i] = 0;
    [vertices[keeper], amounts[keeper]] = [roots[0], total];
  };
  const { kinds, starts } = problem.demands;
  const [vertices, charges] = [problem.demands.vertices.slice(), problem.demands.charges.slice()];
  kinds.forEach((kind, d) => {
    const own = vertices.subarray(starts[d], starts[d + 1]);
    if (DEMAND_KINDS[kind] === "balance") pool(own, charges.subarray(starts[d], starts[d + 1]));
    else own.set(own.map(merged));
  });
  const rules = problem.rules.map((rule) => {
    if (!namesVertices({ kind: RULE_KINDS[rule.kind] })) return rule;
    const [members, weights] = [rule.members.slice(), rule.weights.slice()];
    pool(members, weights);
    return { ...rule, members, weights };
  });
  const demands = { ...problem.demands, vertices, charges };
  return { ...problem, ends: problem.ends.map(merged), demands, rules };
}
