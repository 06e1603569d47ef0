// Edits of demands and rules. Axioms are the solver's to judge, so that its counterexample can be
// shown beside the field.
import { type Demand, freshId, type Instance, type Rule } from "../../../../wasm/instance/index.ts";
import { demandLabel } from "../../../figure/steps/names.ts";
import { amount, describeDemand } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { checkFree, replaced, withFields } from "./checks.ts";
import { renameDemands, unchanged } from "./references.ts";
import { withRule } from "./weights.ts";

type Unnamed<T> = T extends unknown ? Omit<T, "id"> : never;

const demandIds = (instance: Instance): string[] => instance.demands.map(({ id }) => id);

export function addDemand(instance: Instance, draft: Unnamed<Demand>): Transaction {
  const demand = { id: freshId("d", demandIds(instance)), ...draft };
  return {
    instance: { ...instance, demands: [...instance.demands, demand] },
    say: `Added a demand: ${describeDemand(demand)}`,
    select: { demands: [instance.demands.length] },
  };
}

export function changeDemand(instance: Instance, d: number, demand: Demand): Transaction {
  const say = `Changed demand ${demandLabel(instance, demand.id)}`;
  return { instance: { ...instance, demands: replaced(instance.demands, d, demand) }, say };
}

export function renameDemand(instance: Instance, d: number, to: string): Transaction {
  const from = instance.demands[d].id;
  checkFree("demand", to, demandIds(instance));
  const say = `Renamed demand ${demandLabel(instance, from)} to ${to}`;
  return { ...renameDemands(unchanged(instance), (id) => (id === from ? to : id)), say };
}

export function addRule(instance: Instance, rule: Rule): Transaction {
  const r = instance.rules?.length ?? 0;
  return {
    instance: withRule(instance, r, rule),
    say: `Added rule ${r + 1}`,
    select: { rules: [r] },
  };
}

export function changeRule(instance: Instance, r: number, rule: Rule): Transaction {
  return { instance: withRule(instance, r, rule), say: `Changed rule ${r + 1}` };
}

export function setPenaltyFactor(instance: Instance, factor: number): Transaction {
  const same = factor === (instance.penaltyFactor ?? 1);
  return {
    instance: same
      ? instance
      : withFields(instance, { penaltyFactor: factor === 1 ? undefined : factor }),
    say: `The penalty factor is ${amount(factor)}`,
  };
}

export function setBudget(instance: Instance, budget: number | undefined): Transaction {
  return {
    instance: budget === instance.budget ? instance : withFields(instance, { budget }),
    say: budget === undefined ? "Removed the budget" : `The budget is ${amount(budget)}`,
  };
}
