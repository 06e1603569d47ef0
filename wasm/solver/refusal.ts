import {
  type ErrorCode,
  type NumberedInstance,
  type Place,
  PrizeForestError,
  RULE_KINDS,
  RULES,
  show,
} from "../instance/index.ts";
import { type Algorithm, ALGORITHM_TABLE, type AlgorithmDefinition } from "./algorithms.ts";
import type { Refusal } from "./bridge/calls.ts";

const MOST_NAMES_SHOWN = 6;

/** A refusal with its numbers and sets already in words. */
interface Facts {
  item: number;
  /** The numbers. */
  n: string[];
  /** The families. */
  f: string[];
  /** The first family. */
  sets: string[][];
  instance: NumberedInstance["instance"];
  algorithm: Algorithm;
}

type Wording = (facts: Facts) => [code: ErrorCode, message: string, place?: Place];

function ruleName({ item, instance }: Facts): string {
  const { kind, name } = (instance.rules ?? [])[item];
  return `Rule ${name === undefined ? item + 1 : show(name)} (${kind})`;
}

/** A fault in a rule's parameter. */
const ofRule =
  (problem: (n: string[]) => string): Wording =>
  (facts) => {
    const { item, instance, n } = facts;
    const { parameter } = RULES[(instance.rules ?? [])[item].kind];
    return ["invalid", `${ruleName(facts)}: ${problem(n)}`, { path: ["rules", item, parameter] }];
  };

const ofOracle =
  (problem: string): Wording =>
  ({ n, f }) => [
    "invalid",
    `The oracle ${problem}: it gives ${f.map((family, i) => `${n[i]} for ${family}`).join(", ")}.`,
  ];

const cannotBeMet: Wording = ({ item, sets, instance }) => {
  const demand = instance.demands[item];
  const cause =
    "balance" in demand
      ? "its charges do not cancel within each piece of the graph"
      : `its vertices lie in ${sets.length} pieces of the graph that no ${instance.edges.some(({ forbidden }) => forbidden) ? "allowed " : ""}edge joins`;
  const pieces = list(sets.map(setInWords), "(", ")");
  const message = `Demand ${show(demand.id)} is required but cannot be met: ${cause} ${pieces}.`;
  return ["infeasible", message, { path: ["demands", item], pieces: sets }];
};

const NO_FLOW = RULE_KINDS.filter((kind) => !RULES[kind].runsOnFlow);

/** The build holds this against the core's `Reason`, which says what the facts of each are. */
const WORDINGS: Record<string, Wording> = {
  malformed: () => ["invalid", "The instance has an index or an amount that is out of range."],
  cannotBeMet,
  stepsRise: ofRule(
    ([i, before, after]) =>
      `its steps rise from ${before} to ${after} at step ${Number(i) + 1}. ` +
      "One more unmet demand must never cost more than the one before, or the rule is not submodular.",
  ),
  curveUndefined: ofRule(
    ([x, fx]) => `its formula must give a finite number, but f(${x}) is ${fx}.`,
  ),
  curveNotZero: ofRule(([f0]) => `f(0) must be 0, but it is ${f0}.`),
  curveFalls: ofRule(
    ([a, fa, b, fb]) => `its formula must never fall, but f(${a}) = ${fa} and f(${b}) = ${fb}.`,
  ),
  curveNotConcave: ofRule(
    ([a, fa, b, fb, c, fc]) =>
      `its formula is not concave, so the rule is not submodular: f(${b}) = ${fb} lies below ` +
      `the line from f(${a}) = ${fa} to f(${c}) = ${fc}.`,
  ),
  oracleValue: ofOracle("must return a finite number that is not negative"),
  oracleEmpty: ofOracle("must be 0 on the empty family"),
  oracleMonotone: ofOracle("is not monotone, since one more set lowers it"),
  oracleSubmodular: ofOracle("is not submodular, since two sets add more together than apart"),
  oracleUnion: ofOracle("must not change when the union of two disjoint sets is added"),
  oracleComplement: ofOracle("must not change when the complement of a set is added"),
  oracleInconsistent: () => [
    "invalid",
    "The penalty is not submodular: a formula or the oracle breaks the axioms where the sampled check did not look.",
  ],
  notCovered: ({ algorithm }) => {
    const { covers }: AlgorithmDefinition = ALGORITHM_TABLE[algorithm];
    return ["unsupported", `This method solves only ${covers}. Use best or recursive.`];
  },
  notForFlow: () => [
    "unsupported",
    `The flow engine covers neither ${NO_FLOW.join(" and ")} rules nor an oracle. Use the auto engine.`,
  ],
  tooManyTerminals: ({ n: [count, most] }) => [
    "too-large",
    `With ${NO_FLOW.join(" or ")} rules or an oracle, at most ${most} vertices may carry a penalty, but ${count} do.`,
  ],
  ruleTooLarge: (facts) => [
    "too-large",
    `${ruleName(facts)}: with this rule, the rules' members times their levels come to more than ` +
      `the limit of ${facts.n[1]}. Use fewer different weights or steps.`,
    { path: ["rules", facts.item] },
  ],
  overflow: () => [
    "too-large",
    "The instance's amounts add up to more than a number can hold. Scale them down.",
  ],
  notLinear: (facts) => [
    "unsupported",
    `${facts.item < 0 ? "An oracle" : ruleName(facts)} does not fit a linear program. So lp-rounding ` +
      "does not cover it, and exact does only where few vertices carry a penalty. Use best.",
    facts.item < 0 ? {} : { path: ["rules", facts.item] },
  ],
  programTooLarge: ({ n: [count, most] }) => [
    "too-large",
    `The linear program would need ${count} columns, more than the limit of ${most}. Use best.`,
  ],
  overBudget: ({ n: [found, least, budget] }) => [
    "infeasible",
    found === least
      ? `What is required costs ${found} in edges, which is over the budget of ${budget}.`
      : `No plan was found within the budget of ${budget}. What is required costs between ${least} and ${found} in edges.`,
  ],
  cannotBeCovered: ({ n: [most, asked] }) => [
    "infeasible",
    `No plan reaches a coverage of ${asked}. With every edge that may be built, it is ${most}.`,
  ],
  solverFailed: () => [
    "unsupported",
    "HiGHS could not solve the relaxation, most likely as the amounts lie too far apart. Use best.",
  ],
};

export const REASONS = Object.keys(WORDINGS);

function list(items: string[], open: string, close: string): string {
  const more = items.length - MOST_NAMES_SHOWN;
  const shown = more > 1 ? [...items.slice(0, MOST_NAMES_SHOWN), `and ${more} more`] : items;
  return `${open}${shown.join(", ")}${close}`;
}

function setInWords(set: string[]): string {
  return list(set.map(show), "{", "}");
}

/** With few digits, unless that would hide a difference. */
function numbersInWords(numbers: number[]): string[] {
  const short = numbers.map((value) => String(Number(value.toPrecision(6))));
  return new Set(short).size === new Set(numbers).size ? short : numbers.map(String);
}

export function errorFor(
  refusal: Refusal,
  { instance, vertexIds }: NumberedInstance,
  algorithm: Algorithm = "best",
): PrizeForestError {
  const families = refusal.families.map((family) =>
    family.map((set) => Array.from(set, (vertex) => vertexIds[vertex])),
  );
  return new PrizeForestError(
    ...WORDINGS[REASONS[refusal.reason]]({
      item: refusal.item,
      n: numbersInWords([...refusal.numbers]),
      f: families.map((family) => list(family.map(setInWords), "[", "]")),
      sets: families[0] ?? [],
      instance,
      algorithm,
    }),
  );
}
