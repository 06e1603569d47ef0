import type { Demand, Instance } from "../../wasm/instance/index.ts";
import type { Evaluation, Goal, Plan, Result, Stop } from "../../wasm/solver/index.ts";

const LARGE = new Intl.NumberFormat("en-US", { maximumFractionDigits: 2 });
const SMALL = new Intl.NumberFormat("en-US", { maximumSignificantDigits: 3 });

/** A cost or a penalty, to two decimals; small amounts keep three digits. */
export function amount(value: number): string {
  const size = Math.abs(value);
  if (size === Infinity) return "∞";
  if (size >= 1e15 || (size > 0 && size < 1e-5)) return value.toExponential(2);
  return (size < 1 ? SMALL : LARGE).format(value);
}

/** For a label in the picture: one decimal, and none from 100 up. */
export function shortAmount(value: number): string {
  // A whole number would look exact, and make 1.04 + 1.04 a tie with 2.
  if (value < 1 || (value < 10 && Math.round(value * 10) % 10 === 0)) return amount(value);
  return amount(value < 100 ? Math.round(value * 10) / 10 : Math.round(value));
}

/** Only none is 0%, and only all is 100%. */
export function percent(share: number): string {
  const rounded = Math.round(100 * share);
  return `${share > 0 && share < 1 ? Math.max(1, Math.min(99, rounded)) : rounded}%`;
}

/** A name without what people type in several ways: case, accents, and the kind of dash or space. */
export function loosely(name: string): string {
  const plain = name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain
    .replace(/\s*[\p{Pd}−]\s*/gu, "-")
    .replace(/\s+/g, " ")
    .trim();
}

/** A threshold with three digits or more, rounded that way so that advice which quotes it holds. */
export function threshold(value: number, way: "up" | "down"): string {
  const digit = Math.min(value < 1000 ? 0.1 : 1, 10 ** (Math.floor(Math.log10(value)) - 2));
  const digits = way === "up" ? Math.ceil(value / digit - 1e-9) : Math.floor(value / digit + 1e-9);
  return amount(value > 0 ? digit * digits : value);
}

const LONGEST_NAME = 24;

/** A name for the picture. */
export function clipped(name: string): string {
  const letters = [...name.slice(0, 4 * LONGEST_NAME)];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join("")}…` : name;
}

export const describeLength = (metres: number): string =>
  metres < 1000 ? `${shortAmount(metres)} m` : `${amount(metres / 1000)} km`;

/** "Rule 2", or its name. */
export const ruleName = ({ rules }: Instance, r: number): string =>
  rules?.[r]?.name || `Rule ${r + 1}`;

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${amount(count)} ${count === 1 ? one : many}`;
}

/** "a, b and c", or "a, b, c, d and 7 more". */
export function listed(names: readonly string[], limit = 5): string {
  const shown =
    names.length > limit
      ? [...names.slice(0, limit - 1), `${names.length - limit + 1} more`]
      : names;
  return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}

/** All that is proven of an instance's optimum. */
export interface Bound {
  readonly lowerBound: number;
  /** The bound is the optimum itself. */
  readonly optimal: boolean;
}

export function isOptimal({ cost, optimal, plan }: Result, known: Bound): boolean {
  if (plan) return plan.proven;
  return optimal || (known.optimal && cost <= known.lowerBound * (1 + 1e-12));
}

/** A mere bound on a gap is rounded up, so that it stays true. */
function atMost(value: number, bound: number): string {
  return `at most ${amount(Math.max(1, Math.ceil((value / bound - 1) * 1000 - 1e-9)) / 10)}% above`;
}

export function planVerdict(
  goal: Goal,
  plan: Pick<Plan, "edgeCost" | "penalty" | "bound" | "proven">,
): string {
  const [noun, value, best] =
    "budget" in goal
      ? ["penalties", plan.penalty, `the least for a budget of ${amount(goal.budget)}`]
      : ["edges", plan.edgeCost, `the cheapest for a coverage of ${amount(100 * goal.coverage)}%`];
  if (plan.proven) return `${noun} are ${best}`;
  return `${noun} ${plan.bound > 0 ? atMost(value, plan.bound) : "may be above"} ${best}`;
}

/** What is proven about the answer. */
export function verdict(result: Result, known: Bound = result): string {
  const { lowerBound, optimal } = known;
  if (result.plan) return planVerdict(result.plan, { ...result, ...result.plan });
  if (isOptimal(result, known)) return "optimal";
  if (lowerBound <= 0) return optimal ? "the optimum is 0" : "no bound on the optimum";
  const tenths = (result.cost / lowerBound - 1) * 1000;
  if (optimal && tenths >= 1) return `${amount(Math.round(tenths) / 10)}% above the optimum`;
  return `${atMost(result.cost, lowerBound)} the optimum`;
}

const STOPS: Partial<Record<Stop, string>> = {
  effort: "effort spent",
  "time-limit": "stopped at the time limit",
  "too-large": "too large to prove",
  precision: "rounding allows no finer proof",
};

/** Why the work ended before its goal, if it did. */
export const whyStopped = ({ stopped }: Result): string | undefined => stopped && STOPS[stopped];

export function describeCost({
  edgeCost,
  penalty,
  cost,
  plan,
}: Evaluation & Pick<Result, "plan">): string {
  if (plan)
    return `Edges ${amount(edgeCost)} of ${amount(plan.budget)}, penalties ${amount(penalty)}`;
  if (cost === Infinity) return `Edges ${amount(edgeCost)}. A required demand is unmet.`;
  return `Edges ${amount(edgeCost)} + penalties ${amount(penalty)} = ${amount(cost)}`;
}

export function describeResult(result: Result, known?: Bound): string {
  return `${describeCost(result)}, ${verdict(result, known)}`;
}

export function describeDemand(demand: Demand): string {
  if ("connect" in demand) return `Connect ${listed(demand.connect)}`;
  if ("reach" in demand) return `Reach ${demand.reach}`;
  return `Balance ${listed(Object.keys(demand.balance))}`;
}
