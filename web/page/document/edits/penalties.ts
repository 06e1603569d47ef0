// Edits of demands and rules. They refuse unsound references; amounts and axioms are the solver's
// to judge, so that its error can be shown beside the field.
import {
  type Demand,
  demandVertices,
  freshId,
  graphOf,
  type Instance,
  type Rule,
  ruleDemands,
  ruleVertices,
} from "../../../../wasm/instance/index.ts";
import { demandLabel } from "../../../figure/steps/names.ts";
import { amount, describeDemand } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { checkFree, checkKnown, replaced, withFields } from "./checks.ts";
import { followDemands } from "./references.ts";
import { giveBack, takeOver } from "./weights.ts";

type WithOptionalId<T> = T extends unknown ? Omit<T, "id"> & { id?: string } : never;

const demandIds = (instance: Instance): string[] => instance.demands.map(({ id }) => id);

export function addDemand(instance: Instance, draft: WithOptionalId<Demand>): Transaction {
  const demand = { ...draft, id: draft.id ?? freshId("d", demandIds(instance)) };
  checkFree("demand", demand.id, demandIds(instance));
  checkKnown("vertex", demandVertices(demand), graphOf(instance).ids);
  return {
    instance: { ...instance, demands: [...instance.demands, demand] },
    say: `Added a demand: ${describeDemand(demand)}`,
    select: { demands: [instance.demands.length] },
  };
}

/** Replaces demand `d`. If its id changes, the rules follow. */
export function changeDemand(instance: Instance, d: number, demand: Demand): Transaction {
  checkKnown("vertex", demandVertices(demand), graphOf(instance).ids);
  const from = instance.demands[d].id;
  const changed = { ...instance, demands: replaced(instance.demands, d, demand) };
  const name = demandLabel(instance, from);
  if (from === demand.id) return { instance: changed, say: `Changed demand ${name}` };
  checkFree("demand", demand.id, demandIds(instance));
  return {
    instance: followDemands(changed, (id) => (id === from ? demand.id : id)),
    say: `Renamed demand ${name} to ${demand.id}`,
  };
}

function checkMembers(instance: Instance, rule: Rule): void {
  checkKnown("vertex", ruleVertices(rule), graphOf(instance).ids);
  checkKnown("demand", ruleDemands(rule), demandIds(instance));
}

export function addRule(instance: Instance, rule: Rule): Transaction {
  checkMembers(instance, rule);
  const rules = [...(instance.rules ?? []), rule];
  return {
    instance: takeOver({ ...instance, rules }, rules.length - 1),
    say: `Added rule ${rules.length}`,
    select: { rules: [rules.length - 1] },
  };
}

export function changeRule(instance: Instance, r: number, rule: Rule): Transaction {
  checkMembers(instance, rule);
  const rules = replaced(instance.rules ?? [], r, rule);
  const before = instance.rules?.[r];
  const changed = giveBack(takeOver({ ...instance, rules }, r, before), before);
  return { instance: changed, say: `Changed rule ${r + 1}` };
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
