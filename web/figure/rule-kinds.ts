// All that the page knows of each kind of rule. The rest follows from the library's `RULES`.
import {
  type Amounts,
  type Instance,
  memberIds,
  namesVertices,
  type Rule,
  type RuleKind,
  ruleMembers,
  RULES,
} from "../../wasm/instance/index.ts";
import { demandLabel } from "./steps/names.ts";
import { amount, listed, shortAmount } from "./words.ts";

/** Writes an amount of the rule's own as it counts, after the penalty factor. */
type Money = (value: number) => string;

/** What a rule stands to charge for, and does. All amounts are the rule's own. */
export interface Losses {
  /** The weights of all its members, and of the unmet ones. */
  readonly all: readonly number[];
  readonly lost: readonly number[];
  readonly charge: number;
}

/** How far a rule has gone, from 0 to 1, and the words that follow its charge. */
interface Level {
  readonly share: number;
  readonly note: string;
  /** Into how many steps the way is divided. */
  readonly steps?: number;
}

interface RuleView<Kind extends Rule> {
  readonly name: string;
  /** What it does, for one who chooses a kind. */
  readonly gist: string;
  /** Its title in the picture. */
  headline(rule: Kind, money: Money): string;
  level(rule: Kind, losses: Losses, money: Money): Level;
  /** What it charges, given its members' names. */
  sentence(rule: Kind, members: string): string;
  /** A new one, with amounts that matter where an edge costs about `unit`, and the members `total`. */
  start(members: string[], unit: number, total: number): Omit<Kind, "kind">;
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

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

function stepsInWords(steps: number[]): string {
  const [first, ...later] = steps.map(amount);
  const last = later.pop();
  if (last === undefined) return `${first} each`;
  const between = later.length > 0 ? `then ${listed(later, 4)}, ` : "";
  return `${first} for the first, ${between}then ${last} each`;
}

const VIEWS: { [Kind in Rule as Kind["kind"]]: RuleView<Kind> } = {
  any: {
    name: "All or nothing",
    gist: "One penalty, or a lost grant, if any is unmet",
    headline: ({ penalty = 0 }, money) => `All or nothing: ${money(penalty)}`,
    level: (_, { all, lost }) => ({
      share: Math.sign(lost.length),
      note: lost.length > 0 ? `, ${lost.length} of ${all.length} unmet` : ", all are met",
    }),
    sentence: ({ penalty = 0 }, members) =>
      `Charges ${amount(penalty)} once if any of ${members} is unmet.`,
    start: (demands, unit) => ({ demands, penalty: times(2, unit) }),
    measure: "count",
    axis: "demands unmet",
    varies: ["penalty"],
  },
  capped: {
    name: "Cap",
    gist: "Cap their total penalty",
    headline: ({ cap }, money) => `Cap: ${money(cap)}`,
    level({ cap }, { lost }, money) {
      const excess = sum(lost) - cap;
      const note =
        excess > 0 ? `, ${money(sum(lost))} uncapped` : `, ${money(Math.abs(excess))} below cap`;
      return { share: sum(lost) / cap, note };
    },
    sentence: ({ cap }, members) =>
      `Charges the penalties of those unmet among ${members}, but at most ${amount(cap)}.`,
    start: (ids, unit, total) => ({ weights: each(ids, unit), cap: times(0.6, total) }),
    measure: "weight",
    axis: "penalties unmet",
    weighsMoney: true,
    varies: ["weights", "cap"],
  },
  worst: {
    name: "Worst",
    gist: "Only the worst losses count",
    headline: ({ count = 1 }) => (count === 1 ? "Worst loss" : `Worst ${count} losses`),
    level({ count = 1 }, { all, charge }, money) {
      const most = sum([...all].sort((a, b) => b - a).slice(0, count));
      return { share: charge / most, note: `, at most ${money(most)}` };
    },
    sentence: ({ count = 1 }, members) =>
      `Charges only the ${count === 1 ? "largest unmet penalty" : `${count} largest unmet penalties`} among ${members}.`,
    start: (ids, unit) => ({ weights: each(ids, unit), count: 1 }),
    measure: "count",
    axis: "demands unmet, heaviest first",
    weighsMoney: true,
    varies: ["weights"],
  },
  tiered: {
    name: "Tiered",
    gist: "Each further loss costs less",
    headline: ({ steps }, money) =>
      `Tiered: ${steps.slice(0, 3).map(money).join(", ")}${steps.length > 3 ? ", …" : ""}`,
    level({ steps }, { all, lost }, money) {
      const next = steps[Math.min(lost.length, steps.length - 1)];
      const note = lost.length < all.length ? `, next ${money(next)}` : ", all unmet";
      return { share: lost.length / all.length, note, steps: all.length };
    },
    sentence: ({ steps }, members) => `As ${members} go unmet, charges ${stepsInWords(steps)}.`,
    start: (demands, unit) => ({ demands, steps: [times(2, unit), unit] }),
    measure: "count",
    axis: "demands unmet",
    varies: [],
  },
  curve: {
    name: "Curve",
    gist: "Your own formula",
    headline: ({ formula }) => (formula.length > 16 ? "Curve" : `Curve: ${formula}`),
    level: (_, { all, lost }) => ({
      share: sum(lost) / sum(all),
      note: ` at x = ${shortAmount(sum(lost))}`,
    }),
    sentence: ({ formula }, members) =>
      `Charges ${formula}, where x is the unmet weight of ${members}.`,
    start: (ids, unit) => ({ weights: each(ids, 1), formula: `${times(2, unit)}*sqrt(x)` }),
    measure: "weight",
    axis: "x, the weight unmet",
    varies: [],
  },
  entropy: {
    name: "Entropy",
    gist: "Keep vertices together",
    headline: ({ scale }, money) => `Entropy: ${money(scale)} a bit`,
    level({ scale }, { all, charge }) {
      const total = sum(all);
      const allApart = sum(all.map((weight) => (weight / total) * Math.log2(total / weight) || 0));
      const bits = charge / scale || 0;
      return { share: bits / allApart, note: `, ${amount(bits)} bits` };
    },
    sentence: ({ scale }, members) =>
      `Charges ${amount(scale)} for each bit of entropy in how ${members} are split into trees.`,
    start: (ids, unit) => ({ vertices: each(ids, 1), scale: times(2, unit) }),
    axis: "vertices alone, heaviest first",
    varies: ["scale"],
  },
};

export const RULE_VIEWS = VIEWS as Record<
  RuleKind,
  Omit<RuleView<Rule>, "varies"> & { varies: readonly string[] }
>;

interface Parameter {
  readonly name: string;
  readonly label: string;
  readonly value: number | number[] | string;
  /** For a count: the least. */
  readonly wholeFrom?: number;
}

/** The field that sets how much the rule charges. */
export function parameterOf(rule: Rule): Parameter {
  const { parameter: name, fallback, type } = RULES[rule.kind];
  const value = (Reflect.get(rule, name) ?? fallback) as Parameter["value"];
  const label = name[0].toUpperCase() + name.slice(1);
  return { name, label, value, wholeFrom: type === "count" ? 1 : undefined };
}

/** Each member's weight, which is 1 in a plain list. */
export function weightsOf(rule: Rule): [id: string, weight: number][] {
  const members = ruleMembers(rule);
  return Array.isArray(members) ? members.map((id) => [id, 1]) : Object.entries(members);
}

/** With the instance, a demand that has no name of its own goes by its vertices. */
export function ruleSentence(rule: Rule, instance?: Instance): string {
  const name = (id: string): string =>
    instance && !namesVertices(rule) ? demandLabel(instance, id) : id;
  const members = listed(memberIds(rule).map(name), 4);
  return members
    ? RULE_VIEWS[rule.kind].sentence(rule, members)
    : "It has no members yet, so it charges nothing.";
}
