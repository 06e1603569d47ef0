import { memberIds, namesVertices, type Rule } from "./rule-kinds.ts";
import type { Demand, Instance } from "./types.ts";

export function demandVertices(demand: Demand): string[] {
  if ("connect" in demand) return demand.connect;
  return "reach" in demand ? [demand.reach] : Object.keys(demand.balance);
}

export const ruleDemands = (rule: Rule): string[] => (namesVertices(rule) ? [] : memberIds(rule));

export const ruleVertices = (rule: Rule): string[] => (namesVertices(rule) ? memberIds(rule) : []);

/** The first of `prefix1`, `prefix2`, … that is free. */
export function freshId(prefix: string, taken: Iterable<string>): string {
  const used = new Set(taken);
  let number = 1;
  while (used.has(`${prefix}${number}`)) number++;
  return `${prefix}${number}`;
}

/** Whether nothing is asked of the network: it has no demand and no rule. */
export function isBare(instance: Instance): boolean {
  return instance.demands.length === 0 && !instance.rules?.length;
}
