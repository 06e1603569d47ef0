import type { Demand, Instance, Rule } from "../wasm/src/entries/instance.ts";

/** Every vertex, in the solver's order: those listed, then as the edges first name them. */
export function vertexIds(instance: Instance): string[] {
  const ids = new Set(instance.vertices?.map((vertex) => vertex.id));
  for (const { source, target } of instance.edges) ids.add(source).add(target);
  return [...ids];
}

export function demandVertices(demand: Demand): string[] {
  if ("connect" in demand) return demand.connect;
  return "reach" in demand ? [demand.reach] : Object.keys(demand.balance);
}

export function ruleDemands(rule: Rule): string[] {
  if ("demands" in rule) return rule.demands;
  return "weights" in rule ? Object.keys(rule.weights) : [];
}

/** The demands that a rule names or, for an entropy rule, the vertices. */
export function ruleMembers(rule: Rule): string[] {
  return rule.kind === "entropy" ? Object.keys(rule.vertices) : ruleDemands(rule);
}

/** The first of `prefix1`, `prefix2`, … that is free. */
export function freshId(prefix: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let number = 1;
  while (used.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}
