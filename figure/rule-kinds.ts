// All that the page knows of each kind of rule. The rest follows from the library's `RULES`.
import {
  type Amounts,
  memberIds,
  type Rule,
  type RuleKind,
  ruleMembers,
  RULES,
} from "../wasm/src/entries/instance.ts";
import { amount, listed } from "./words.ts";

interface RuleView<Kind extends Rule> {
  readonly name: string;
  readonly gist: string;
  /** What it charges, given its members' names. */
  sentence(rule: Kind, members: string): string;
  /** A new one, with amounts that matter where an edge costs about `unit`. */
  start(members: string[], unit: number): Omit<Kind, "kind">;
  /** What its charge is plotted against: the weight unmet, the number unmet, or neither of them. */
  readonly measure?: "weight" | "count";
  readonly axis: string;
  /** Its weights are amounts of money, and not in a unit of their own. */
  readonly weighsMoney?: true;
  /** The fields that an exercise's variant changes, in order. Saved attempts rely on this list. */
  readonly varies: readonly (keyof Kind)[];
}

export const times = (factor: number, unit: number): number =>
  Number((factor * unit).toPrecision(2));

const each = (ids: string[], weight: number): Amounts =>
  Object.fromEntries(ids.map((id) => [id, weight]));

function stepsInWords(steps: number[]): string {
  const [first, ...later] = steps.map(amount);
  const last = later.pop();
  if (last === undefined) return `${first} each`;
  const between = later.length > 0 ? `then ${listed(later, 4)}, ` : "";
  return `${first} for the first, ${between}then ${last} each`;
}

const VIEWS: { [Kind in Rule as Kind["kind"]]: RuleView<Kind> } = {
  any: {
    name: "Any",
    gist: "all or nothing",
    sentence: ({ penalty = 0 }, members) =>
      `Pay ${amount(penalty)} once if any of ${members} is unmet.`,
    start: (demands, unit) => ({ demands, penalty: times(2, unit) }),
    measure: "count",
    axis: "demands unmet",
    varies: ["penalty"],
  },
  capped: {
    name: "Capped",
    gist: "a sum with a limit",
    sentence: ({ cap }, members) =>
      `Pay the unmet weights of ${members}, but at most ${amount(cap)}.`,
    start: (ids, unit) => ({ weights: each(ids, unit), cap: times(0.6 * ids.length, unit) }),
    measure: "weight",
    axis: "weight unmet",
    weighsMoney: true,
    varies: ["weights", "cap"],
  },
  worst: {
    name: "Worst",
    gist: "only the largest losses",
    sentence: ({ count = 1 }, members) =>
      `Pay only the ${count === 1 ? "largest unmet weight" : `${count} largest unmet weights`} among ${members}.`,
    start: (ids, unit) => ({ weights: each(ids, unit), count: 1 }),
    measure: "count",
    axis: "demands unmet, heaviest first",
    weighsMoney: true,
    varies: ["weights"],
  },
  tiered: {
    name: "Tiered",
    gist: "each loss costs less",
    sentence: ({ steps }, members) => `As ${members} go unmet, pay ${stepsInWords(steps)}.`,
    start: (demands, unit) => ({ demands, steps: [times(2, unit), unit] }),
    measure: "count",
    axis: "demands unmet",
    varies: [],
  },
  curve: {
    name: "Curve",
    gist: "your own formula",
    sentence: ({ formula }, members) =>
      `Pay ${formula}, where x is the unmet weight of ${members}.`,
    start: (ids, unit) => ({ weights: each(ids, 1), formula: `${times(2, unit)}*sqrt(x)` }),
    measure: "weight",
    axis: "x, the weight unmet",
    varies: [],
  },
  entropy: {
    name: "Entropy",
    gist: "fragmentation",
    sentence: ({ scale }, members) =>
      `Pay ${amount(scale)} for each bit of entropy in how ${members} are split into trees.`,
    start: (ids, unit) => ({ vertices: each(ids, 1), scale: times(2, unit) }),
    axis: "vertices alone, heaviest first",
    varies: ["scale"],
  },
};

export const RULE_VIEWS = VIEWS as Record<
  RuleKind,
  Omit<RuleView<Rule>, "varies"> & { varies: readonly string[] }
>;

/** The field that sets how much the rule charges. */
export function parameterOf(rule: Rule): number | number[] | string {
  const { parameter, fallback } = RULES[rule.kind];
  return (Reflect.get(rule, parameter) ?? fallback) as number | number[] | string;
}

/** Each member's weight, which is 1 in a plain list. */
export function weightsOf(rule: Rule): [id: string, weight: number][] {
  const members = ruleMembers(rule);
  return Array.isArray(members) ? members.map((id) => [id, 1]) : Object.entries(members);
}

export function ruleSentence(rule: Rule): string {
  const members = listed(memberIds(rule), 4);
  return members
    ? RULE_VIEWS[rule.kind].sentence(rule, members)
    : "It has no members yet, so it charges nothing.";
}
