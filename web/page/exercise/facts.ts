// What a student needs to work an answer out, and cannot read from the picture.
import { html, nothing, type TemplateResult } from "lit";
import {
  type Instance,
  type Rule,
  ruleDemands,
  ruleMembers,
} from "../../../wasm/instance/index.ts";
import type { Exercise } from "../../course/exercise/exercise.ts";
import { ruleSentence, weightsOf } from "../../figure/rule-kinds.ts";
import { grown, type Instant, instantAt, phaseOf } from "../../figure/steps/instant.ts";
import { moatName } from "../../figure/steps/names.ts";
import { amount } from "../../figure/words.ts";
import { demandSentence } from "../rules/sentences.ts";

function section(name: string, lines: readonly string[], open = false): unknown {
  if (lines.length === 0) return nothing;
  return html`<details ?open=${open}>
    <summary>${name}</summary>
    <ul>
      ${lines.map((line) => html`<li>${line}</li>`)}
    </ul>
  </details>`;
}

function ruleLine(rule: Rule): string {
  const weights = Array.isArray(ruleMembers(rule)) ? [] : weightsOf(rule);
  const list = weights.map(([id, weight]) => `${id} ${amount(weight)}`);
  return `${ruleSentence(rule)}${list.length > 0 ? ` Weights: ${list.join(", ")}.` : ""}`;
}

export function penaltyLines(instance: Instance): string[] {
  const { demands, rules = [], penaltyFactor = 1 } = instance;
  const factor = penaltyFactor === 1 ? [] : [`Each of these counts ${penaltyFactor} times.`];
  const ruled = new Set(rules.flatMap(ruleDemands));
  const lines = demands.map((demand) => {
    const name = ruled.has(demand.id) ? `${demand.id}: ` : "";
    const charges = Object.entries("balance" in demand ? demand.balance : {});
    const list = charges.map(([id, charge]) => `${id} ${charge}`).join(", ");
    return `${name}${demandSentence(demand, instance)}${list ? ` Charges: ${list}.` : ""}`;
  });
  return [...factor, ...rules.map(ruleLine), ...lines];
}

function moatLines(instance: Instance, instant: Instant): string[] {
  const { family } = instant;
  return [...family.y.keys()].flatMap((moat) => {
    const [phase, y] = [phaseOf(instant, moat), grown(instant, moat)];
    const idle = phase === "merged" || (family.size[moat] === 1 && phase === "tight");
    if (phase === "unborn" || (y === 0 && idle)) return [];
    return `${moatName(instance, family, moat, 8)}: y = ${amount(y)}, ${phase}`;
  });
}

/** `step` is the one that the question is asked at. */
export function facts({ instance, result }: Exercise, step?: number): TemplateResult {
  const instant = step === undefined ? undefined : instantAt(result, { step, fraction: 0 });
  return html`<div class="facts">
    ${section("Demands and penalties", penaltyLines(instance), Boolean(instance.rules?.length))}
    ${instant ? section(`Moats at time ${amount(instant.time)}`, moatLines(instance, instant)) : nothing}
  </div>`;
}
