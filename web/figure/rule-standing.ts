// Where a rule stands in what is on show: an answer, or an instant of the playback.
import type { Instance } from "../../wasm/instance/index.ts";
import type { Scene } from "./picture/types.ts";
import { RULE_VIEWS, weightsOf } from "./rule-kinds.ts";
import { clipped, shortAmount } from "./words.ts";

export interface RuleStanding {
  /** "charges 40". */
  readonly status: string;
  /** ", not 90". */
  readonly note: string;
  /** How full its bar is, from 0 to 1. */
  readonly share: number;
  readonly steps?: number;
  /** It charges something, or has gone tight. */
  readonly due: boolean;
}

export type Shown = Pick<Scene, "instance" | "unmet" | "ruleCharges" | "ruleGauges">;

const moneyOf =
  ({ penaltyFactor = 1 }: Instance) =>
  (value: number): string =>
    shortAmount(penaltyFactor * value);

export function ruleHeadline(instance: Instance, r: number): string {
  const rule = instance.rules?.[r];
  const headline = rule ? RULE_VIEWS[rule.kind].headline(rule, moneyOf(instance)) : "";
  if (!rule?.name) return headline;
  // For a grant, the name and the amount say all.
  return `${clipped(rule.name)}${rule.kind === "any" ? headline.replace(/^[^:]*/, "") : ` · ${headline}`}`;
}

const withinBar = (share: number): number => Math.max(0, Math.min(1, share || 0));

/** Nothing where there is no answer to judge by. */
export function ruleStanding(shown: Shown, r: number): RuleStanding | undefined {
  const { instance, unmet, ruleCharges, ruleGauges } = shown;
  const [rule, charge, gauge] = [instance.rules?.[r], ruleCharges?.at(r), ruleGauges?.at(r)];
  if (!rule || !unmet) return undefined;
  const weights = weightsOf(rule);
  const lost = weights.flatMap(([id, weight]) => (unmet.has(id) ? weight : []));
  const view = RULE_VIEWS[rule.kind];
  if (charge !== undefined) {
    const all = weights.map(([, weight]) => weight);
    const losses = { all, lost, charge: charge / (instance.penaltyFactor ?? 1) || 0 };
    const level = view.level(rule, losses, moneyOf(instance));
    const status = `charges ${shortAmount(charge)}`;
    return { ...level, share: withinBar(level.share), status, due: charge > 0 };
  }
  if (gauge?.usedUp) return { status: "tight", note: ": all used up", share: 1, due: true };
  if (gauge?.penalty === 0) return { status: "nothing left", note: "", share: 1, due: true };
  if (gauge && gauge.penalty < Infinity) {
    const [status, note] = [`moats ${shortAmount(gauge.y)}`, ` of ${shortAmount(gauge.penalty)}`];
    return { status, note, share: withinBar(gauge.y / gauge.penalty), due: false };
  }
  if (ruleCharges || !view.measure) return undefined;
  const status = `${lost.length} of ${weights.length} given up`;
  const share = withinBar(lost.length / weights.length);
  return { status, note: "", share, steps: weights.length, due: share === 1 };
}
