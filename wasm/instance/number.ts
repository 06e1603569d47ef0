import { Item } from "./item.ts";
import { numberDemands } from "./number-demands.ts";
import { graphOf, numberGraph } from "./number-graph.ts";
import { numberRules } from "./number-rules.ts";
import type { Problem } from "./problem.ts";
import { numberRoots, withRootsMerged } from "./roots.ts";
import type { Instance } from "./types.ts";
import { checkMap } from "./user-fields.ts";
import { show } from "./wording.ts";

export interface NumberedInstance {
  /** With every id as text and every demand named. It shares its clean parts with the input. */
  instance: Instance;
  /** The listed vertices, then the others as edges first name them. */
  vertexIds: string[];
  /** -1 if unknown. */
  vertexIndex: (id: string) => number;
  /** As the instance states it. */
  stated: Problem;
  /** As the solver gets it, with several roots as one. */
  problem: Problem;
}

/** The parts of an instance, in the order in which they are written. */
export const PARTS = [
  "version",
  "title",
  "description",
  "penaltyFactor",
  "budget",
  "map",
  "vertices",
  "edges",
  "root",
  "roots",
  "demands",
  "rules",
] as const;

/** Leaves the solver room to add and double amounts without reaching infinity. */
export const LARGEST_TOTAL = 1e300;

const known = new WeakMap<object, NumberedInstance>();

/** For an instance that never changes. It is checked and numbered once, whoever asks. */
export function numberedForm(instance: Instance): NumberedInstance {
  if (!known.has(instance))
    known.set(
      instance,
      check(instance, () => graphOf(instance)),
    );
  return known.get(instance) as NumberedInstance;
}

/** The ends of the edges as a trace knows them: the first of several roots stands for them all. */
export const solvedEnds = (instance: Instance): Uint32Array =>
  instance.roots ? numberedForm(instance).problem.ends : graphOf(instance).ends;

/**
 * The way in for a value from outside, which may have changed since it was last seen. It is left as
 * it is. The instance that comes back has its `numberedForm` ready, and must never change.
 */
export function checkInstance(value: unknown): Instance {
  return check(value, numberGraph).instance;
}

function check(value: unknown, toGraph: typeof numberGraph): NumberedInstance {
  const item = new Item(value, [], () => "The instance");
  // A later version may have other fields, so this comes before the check for them.
  if (item.has("version") && item.fields.version !== 1) {
    item.fail(
      ["version"],
      `its version is ${show(item.fields.version)}; only version 1 can be read.`,
    );
  }
  // A saved file's `start` is no part of the problem.
  item.allowOnly([...PARTS, "start"]);
  const optionalList = (field: string): unknown[] => (item.has(field) ? item.list(field) : []);

  const graph = toGraph(
    item.has("vertices") ? item.list("vertices") : undefined,
    item.list("edges"),
  );
  const { numbers: table } = graph;
  const roots = numberRoots(item, table);
  const demands = numberDemands(optionalList("demands"), table);
  const rules = numberRules(optionalList("rules"), demands, table);
  const problem: Problem = {
    vertexCount: table.ids.length,
    ends: graph.ends,
    costs: graph.costs,
    required: graph.required,
    forbidden: graph.forbidden,
    penaltyFactor: item.has("penaltyFactor") ? item.amount("penaltyFactor") : 1,
    root: roots[0] ?? -1,
    demands: demands.table,
    rules: rules.numbered,
  };
  checkTotal(item, problem, graph.totalCost);

  const instance: Instance = {
    version: 1,
    ...(item.has("title") && { title: item.text("title") }),
    ...(item.has("description") && { description: item.text("description") }),
    ...(item.has("penaltyFactor") && { penaltyFactor: problem.penaltyFactor }),
    ...(item.has("budget") && { budget: item.amount("budget") }),
    ...(item.has("map") && { map: checkMap(item.fields.map) }),
    ...(item.has("vertices") && { vertices: graph.vertices }),
    edges: graph.edges,
    ...(roots.length === 1 && { root: table.ids[roots[0]] }),
    ...(roots.length > 1 && { roots: roots.map((v) => table.ids[v]) }),
    demands: demands.demands,
    ...(item.has("rules") && { rules: rules.rules }),
  };
  const vertexIndex = (id: string): number => table.indexOf(id);
  const numbered = {
    instance,
    vertexIds: table.ids,
    vertexIndex,
    stated: problem,
    problem: withRootsMerged(problem, roots),
  };
  known.set(instance, numbered);
  return numbered;
}

function checkTotal(item: Item, { costs, demands, rules }: Problem, edgeCost: number): void {
  // The edges are gone through only to name the one that is too much.
  let total = edgeCost > LARGEST_TOTAL ? 0 : edgeCost;
  const refuse = (list: string, index: number): never =>
    item.fail(
      [list, index],
      `with ${list}[${index}], its amounts add up to more than ${LARGEST_TOTAL}. Scale them down.`,
    );
  for (let e = 0; edgeCost > LARGEST_TOTAL && e < costs.length; e++) {
    if ((total += costs[e]) > LARGEST_TOTAL) refuse("edges", e);
  }
  demands.penalties.forEach((penalty, d) => {
    if (penalty < Infinity && (total += penalty) > LARGEST_TOTAL) refuse("demands", d);
  });
  rules.forEach(({ amount, weights, steps }, r) => {
    const largestStep = steps.reduce((a, b) => Math.max(a, b), 0);
    total += weights.reduce((sum, weight) => sum + weight + largestStep, amount);
    if (total > LARGEST_TOTAL) refuse("rules", r);
  });
}
