// Edits of demands and rules. They refuse unsound references; amounts and axioms are the solver's
// to judge, so that its error can be shown beside the field.
import { graphOf } from "../../../figure/graph.ts";
import { demandVertices, freshId, ruleDemands, ruleVertices } from "../../../figure/references.ts";
import { describeDemand } from "../../../figure/words.ts";
import type { Demand, Instance, Rule } from "../../../wasm/src/entries/instance.ts";
import type { Transaction } from "../document.ts";
import { checkFree, checkKnown, replaced } from "./checks.ts";
import { followDemands } from "./references.ts";

type WithOptionalId<T> = T extends unknown ? Omit<T, "id"> & { id?: string } : never;

const demandIds = (instance: Instance): string[] => instance.demands.map(({ id }) => id);

export function addDemand(instance: Instance, draft: WithOptionalId<Demand>): Transaction {
  const demand = { ...draft, id: draft.id ?? freshId("d", demandIds(instance)) };
  checkFree("demand", demand.id, demandIds(instance));
  checkKnown("vertex", demandVertices(demand), graphOf(instance).ids);
  return {
    instance: { ...instance, demands: [...instance.demands, demand] },
    say: `Added demand ${demand.id}: ${describeDemand(demand)}`,
    select: { demands: [instance.demands.length] },
  };
}

/** Replaces demand `d`. If its id changes, the rules follow. */
export function changeDemand(instance: Instance, d: number, demand: Demand): Transaction {
  checkKnown("vertex", demandVertices(demand), graphOf(instance).ids);
  const from = instance.demands[d].id;
  const changed = { ...instance, demands: replaced(instance.demands, d, demand) };
  if (from === demand.id) return { instance: changed, say: `Changed demand ${from}` };
  checkFree("demand", demand.id, demandIds(instance));
  return {
    instance: followDemands(changed, (id) => (id === from ? demand.id : id)),
    say: `Renamed demand ${from} to ${demand.id}`,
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
    instance: { ...instance, rules },
    say: `Added rule ${rules.length}`,
    select: { rules: [rules.length - 1] },
  };
}

export function changeRule(instance: Instance, r: number, rule: Rule): Transaction {
  checkMembers(instance, rule);
  const rules = replaced(instance.rules ?? [], r, rule);
  return { instance: { ...instance, rules }, say: `Changed rule ${r + 1}` };
}
