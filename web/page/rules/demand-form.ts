import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type BalanceDemand, type Demand, graphOf } from "../../../wasm/instance/index.ts";
import { whyNotFree } from "../document/edits/checks.ts";
import { holdersOf } from "../document/edits/weights.ts";
import { amountField } from "./amount.ts";
import { findName, labelled, nameField } from "./fields.ts";
import type { Form } from "./form.ts";
import { memberAmounts, memberList } from "./members.ts";

export function penaltyField(form: Form<Demand>, label: string): TemplateResult {
  const { item } = form;
  return amountField(form, {
    label,
    path: ["penalty"],
    value: item.penalty ?? 0,
    with: (penalty) => ({ ...item, penalty }),
  });
}

/** A box that gives the demand a field, or takes it away. */
function toggle(form: Form<Demand>, label: string, field: string, value: unknown): TemplateResult {
  const others = Object.entries(form.item).filter(([name]) => name !== field);
  const checked = Boolean(Reflect.get(form.item, field));
  const flip = (): void => {
    form.type([field]);
    form.propose(Object.fromEntries(checked ? others : [...others, [field, value]]) as Demand);
  };
  return html`<label
    ><input type="checkbox" .checked=${live(checked)} @change=${flip} />${label}</label
  >`;
}

function balanceFields(form: Form<Demand>, demand: BalanceDemand): unknown {
  const charges = memberAmounts(form, {
    caption: "Charges",
    field: "balance",
    of: "vertex",
    noun: "Charge",
    amounts: demand.balance,
    with: (balance) => ({ ...demand, balance }),
    wholeFrom: -Infinity,
  });
  const modulo =
    demand.modulo === undefined
      ? nothing
      : amountField(form, {
          label: "Modulo",
          path: ["modulo"],
          value: demand.modulo,
          with: (modulo) => ({ ...demand, modulo }),
          wholeFrom: 1,
        });
  const wraps = toggle(form, "Up to multiples", "modulo", 2);
  return [charges, labelled(form, "Modulo", "modulo", html`${modulo}${wraps}`)];
}

function vertexFields(form: Form<Demand>): unknown {
  const demand = form.item;
  if ("balance" in demand) return balanceFields(form, demand);
  if ("connect" in demand) {
    return memberList(form, {
      caption: "Vertices",
      field: "connect",
      of: "vertex",
      ids: demand.connect,
      with: (connect) => ({ ...demand, connect }),
    });
  }
  const { ids } = graphOf(form.store.instance);
  const accept = (text: string): string | undefined => {
    const reach = findName(text, ids);
    if (reach === undefined) return `There is no vertex named “${text}”.`;
    return void form.propose({ ...demand, reach });
  };
  const vertex = { label: "Vertex", field: "reach", value: demand.reach, accept, choices: ids };
  return labelled(form, "Vertex", "reach", nameField(form, vertex));
}

export function demandFields(form: Form<Demand>): TemplateResult {
  const demand = form.item;
  const rename = (id: string): string | undefined => {
    const taken = form.store.instance.demands.some(
      (other, d) => d !== form.index && other.id === id,
    );
    return whyNotFree("demand", id, taken) ?? void form.propose({ ...demand, id });
  };
  const name = nameField(form, { label: "Name", field: "id", value: demand.id, accept: rename });
  const price = html`${demand.required ? nothing : penaltyField(form, "Penalty")}
  ${toggle(form, "Required", "required", true)}`;
  return html`${labelled(form, holdersOf(form.store.instance).has(form.saved.id) ? "Outside its rule" : "Penalty", "penalty", price)}
  ${vertexFields(form)} ${labelled(form, "Name", "id", name)}`;
}
