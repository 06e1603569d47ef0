// What a student needs to work an answer out, and cannot read from the picture.
import {
  type Demand,
  graphOf,
  type Instance,
  type Rule,
  ruleDemands,
  ruleMembers,
} from "../../../wasm/instance/index.ts";
import { ruleSentence, weightsOf } from "../../figure/rule-kinds.ts";
import { grown, type Instant, phaseOf } from "../../figure/steps/instant.ts";
import { edgeName, moatName } from "../../figure/steps/names.ts";
import { amount, listed } from "../../figure/words.ts";

function ruleLine(rule: Rule): string {
  const weights = Array.isArray(ruleMembers(rule)) ? [] : weightsOf(rule);
  const list = weights.map(([id, weight]) => `${id} ${amount(weight)}`);
  return `${ruleSentence(rule)}${list.length > 0 ? ` Weights: ${list.join(", ")}.` : ""}`;
}

function goalOf(demand: Demand, { root, roots }: Instance): string {
  if ("connect" in demand) return `Connect ${listed(demand.connect, Infinity)}`;
  if ("reach" in demand)
    return `Join ${demand.reach} to ${roots ? `any root: ${roots.join(", ")}` : `the root${root === undefined ? "" : `, ${root}`}`}`;
  const charges = Object.entries(demand.balance).map((pair) => pair.join(" "));
  const total = demand.modulo ? `a multiple of ${demand.modulo}` : "0";
  return `Make the charges in each tree add up to ${total} (${charges.join(", ")})`;
}

export function penaltyLines(instance: Instance): string[] {
  const { demands, rules = [], penaltyFactor = 1 } = instance;
  const factor = penaltyFactor === 1 ? [] : [`Each of these counts ${penaltyFactor} times.`];
  const ruled = new Set(rules.flatMap(ruleDemands));
  const lines = demands.map((demand) => {
    const { id, required, penalty } = demand;
    const price = required ? ", whatever it costs" : penalty ? `, or pay ${amount(penalty)}` : "";
    return `${ruled.has(id) ? `${id}: ` : ""}${goalOf(demand, instance)}${price}.`;
  });
  return [...factor, ...rules.map(ruleLine), ...lines];
}

export function costLines(instance: Instance): string[] {
  return Array.from(graphOf(instance).costs, (cost, e) => {
    const { required, forbidden } = instance.edges[e];
    const price = forbidden ? "forbidden" : `${amount(cost)}${required ? ", required" : ""}`;
    return `${edgeName(instance, e)}:\u00a0${price}`;
  });
}

export function moatLines(instance: Instance, instant: Instant): string[] {
  const { family } = instant;
  return [...family.y.keys()].flatMap((moat) => {
    const [phase, y] = [phaseOf(instant, moat), grown(instant, moat)];
    const idle = phase === "merged" || (family.size[moat] === 1 && phase === "tight");
    if (phase === "unborn" || (y === 0 && idle)) return [];
    return `${moatName(instance, family, moat, 8)}: y = ${amount(y)}, ${phase}`;
  });
}
