import {
  demandVertices,
  graphOf,
  type Instance,
  ruleDemands,
  ruleVertices,
  vertexNumbers,
} from "../../wasm/instance/index.ts";

/** Things in an instance, each by its number: vertices as in `Graph`, the rest by list position. */
export interface Items {
  readonly vertices: readonly number[];
  readonly edges: readonly number[];
  readonly demands: readonly number[];
  readonly rules: readonly number[];
}

export const ITEM_KINDS = ["vertices", "edges", "demands", "rules"] as const;

export const NO_ITEMS: Items = { vertices: [], edges: [], demands: [], rules: [] };

export function items(some: Partial<Items> = {}): Items {
  return { ...NO_ITEMS, ...some };
}

export function without<T>(all: readonly T[], others: readonly T[]): T[] {
  const excluded = new Set(others);
  return all.filter((item) => !excluded.has(item));
}

export function sameItems(a: Items, b: Items): boolean {
  return ITEM_KINDS.every(
    (kind) => a[kind].length === b[kind].length && a[kind].every((item, i) => item === b[kind][i]),
  );
}

/** The items and all they are tied to: a rule's demands and their vertices, and the other way. */
export function withRelated(instance: Instance, start: Items): Items {
  if (start.vertices.length + start.demands.length + start.rules.length === 0) return start;
  const graph = graphOf(instance);
  const startVertices = new Set(start.vertices.map((v) => graph.ids[v]));
  const startRules = start.rules.flatMap((r) => instance.rules?.[r] ?? []);
  const ruled = new Set(startRules.flatMap(ruleDemands));
  const chosen = new Set(start.demands);
  const vertices = new Set(start.vertices);
  const light = (ids: string[]): void => vertexNumbers(graph, ids).forEach((v) => vertices.add(v));

  const demands = new Set(start.demands);
  const touched = new Set<string>();
  instance.demands.forEach((demand, d) => {
    const own = demandVertices(demand);
    const direct = chosen.has(d) || own.some((id) => startVertices.has(id));
    if (direct) touched.add(demand.id);
    if (direct || ruled.has(demand.id)) demands.add(d);
    if (chosen.has(d) || ruled.has(demand.id)) light(own);
  });

  const rules = new Set(start.rules);
  instance.rules?.forEach((rule, r) => {
    const own = ruleVertices(rule);
    if (rules.has(r)) light(own);
    if (own.some((id) => startVertices.has(id))) rules.add(r);
    if (ruleDemands(rule).some((id) => touched.has(id))) rules.add(r);
  });
  return { vertices: [...vertices], edges: start.edges, demands: [...demands], rules: [...rules] };
}
