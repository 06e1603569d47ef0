// What each kind of demand and rule is called, and what it charges, in everyday words.
import { ruleDemands, ruleMembers } from "../../../figure/references.ts";
import { amount, listed } from "../../../figure/words.ts";
import type { Demand, Instance, Rule } from "../../../wasm/src/entries/instance.ts";
import type { DemandKind } from "../../state/forms/starters.ts";

export const DEMAND_NAMES: Record<DemandKind, [name: string, gist: string]> = {
  connect: ["Connect", "join some vertices"],
  reach: ["Reach", "join one to the root"],
  balance: ["Balance", "match supply and need"],
};

export const RULE_NAMES: Record<Rule["kind"], [name: string, gist: string]> = {
  any: ["Any", "all or nothing"],
  capped: ["Capped", "a sum with a limit"],
  worst: ["Worst", "only the largest losses"],
  tiered: ["Tiered", "each loss costs less"],
  curve: ["Curve", "your own formula"],
  entropy: ["Entropy", "fragmentation"],
};

function goalOf(demand: Demand, { root }: Instance): string {
  if ("reach" in demand) {
    const target = root === undefined ? "a root that the solver chooses" : `the root, ${root}`;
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
  if (demand.penalty) return `Pay ${amount(demand.penalty)} unless ${goal}.`;
  const ruled = instance.rules?.some((rule) => ruleDemands(rule).includes(demand.id));
  return `Met when ${goal}. ${ruled ? "Only its rules charge for it." : "Nothing charges for it yet."}`;
}

function stepsInWords(steps: number[]): string {
  const [first, ...later] = steps.map(amount);
  const last = later.pop();
  if (last === undefined) return `${first} each`;
  const between = later.length > 0 ? `then ${listed(later, 4)}, ` : "";
  return `${first} for the first, ${between}then ${last} each`;
}

export function ruleSentence(rule: Rule): string {
  const members = listed(ruleMembers(rule), 4);
  if (members === "") return "It has no members yet, so it charges nothing.";
  switch (rule.kind) {
    case "any":
      return `Pay ${amount(rule.penalty ?? 0)} once if any of ${members} is unmet.`;
    case "capped":
      return `Pay the unmet weights of ${members}, but at most ${amount(rule.cap)}.`;
    case "worst": {
      const count = rule.count ?? 1;
      const largest = count === 1 ? "largest unmet weight" : `${count} largest unmet weights`;
      return `Pay only the ${largest} among ${members}.`;
    }
    case "tiered":
      return `As ${members} go unmet, pay ${stepsInWords(rule.steps)}.`;
    case "curve":
      return `Pay ${rule.formula}, where x is the unmet weight of ${members}.`;
    case "entropy":
      return `Pay ${amount(rule.scale)} for each bit of entropy in how ${members} are split into trees.`;
  }
}

/** A demand that only a rule charges for shows 0, which would pass for free. */
export function pricesHint({ rules }: Instance): string {
  const what = rules?.length ? "a demand's own penalty, and rules charge on top" : "a penalty";
  return `Each number is ${what}. Drag it sideways, or type.`;
}
