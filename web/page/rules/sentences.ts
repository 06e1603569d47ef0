// What each kind of demand is called, and what it charges, in everyday words.
import { type Demand, type Instance, ruleDemands } from "../../../wasm/instance/index.ts";
import { amount, listed } from "../../figure/words.ts";
import type { DemandKind } from "./starters.ts";

export const DEMAND_NAMES: Record<DemandKind, { name: string; gist: string }> = {
  connect: { name: "Connect", gist: "join some vertices" },
  reach: { name: "Reach", gist: "join one to the root" },
  balance: { name: "Balance", gist: "match supply and need" },
};

function goalOf(demand: Demand, { root, roots }: Instance): string {
  if ("reach" in demand) {
    const target = roots
      ? "any of the roots"
      : root === undefined
        ? "a root that the solver chooses"
        : `the root, ${root}`;
    return `${demand.reach} is joined to ${target}`;
  }
  if ("connect" in demand) {
    return `${listed(demand.connect)} ${demand.connect.length > 1 ? "are" : "is"} in one tree`;
  }
  const total = demand.modulo ? `a multiple of ${demand.modulo}` : "0";
  return `the charges in each tree add up to ${total}`;
}

export function demandSentence(demand: Demand, instance: Instance): string {
  const goal = goalOf(demand, instance);
  if (demand.required) return `Whatever it costs, ${goal}.`;
  if (demand.penalty) return `A penalty of ${amount(demand.penalty)} is due unless ${goal}.`;
  const ruled = instance.rules?.some((rule) => ruleDemands(rule).includes(demand.id));
  return `Met when ${goal}. ${ruled ? "Only its rules charge for it." : "Nothing charges for it yet."}`;
}

export function pricesHint({ rules }: Instance): string {
  const beyond = rules?.length ? ", which its rules may cap or add to" : "";
  return `Each number is a penalty${beyond}. Drag it sideways, or type.`;
}
