import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { type BalanceDemand, type Demand, graphOf, invalid } from "../../../wasm/instance/index.ts";
import { field } from "../controls/field.ts";
import { withFields } from "../document/edits/checks.ts";
import { renameDemand } from "../document/edits/penalties.ts";
import { holdingsOf } from "../document/edits/weights.ts";
import { findName, formField, labelled } from "./fields.ts";
import type { Form } from "./form.ts";
import { memberAmounts, memberList } from "./members.ts";

/** A box that gives the demand a field, or takes it away. */
function toggle(form: Form<Demand>, label: string, field: string, value: unknown): TemplateResult {
  const checked = Boolean(Reflect.get(form.item, field));
  const flip = (): void =>
    form.propose(withFields(form.item, { [field]: checked ? undefined : value }));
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
    wholeFrom: -Infinity,
  });
  const modulo =
    demand.modulo === undefined
      ? nothing
      : formField(form, "modulo", { label: "Modulo", amount: demand.modulo, wholeFrom: 1 });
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
    });
  }
  const { ids } = graphOf(form.store.instance);
  const use = (text: string): void => {
    const reach = findName(text, ids);
    if (reach === undefined) throw invalid(`There is no vertex named “${text}”.`);
    form.propose({ ...demand, reach });
  };
  const vertex = { label: "Vertex", text: demand.reach, isName: true, choices: ids, use };
  return labelled(form, "Vertex", "reach", field(form.store, vertex));
}

export function demandFields(form: Form<Demand>): TemplateResult {
  const { item: demand, store, index } = form;
  const use = (id: string): unknown => store.edit(renameDemand(store.instance, index, id));
  const name = field(store, { label: "Name", text: demand.id, isName: true, use });
  const own = formField(form, "penalty", { label: "Penalty", amount: demand.penalty ?? 0 });
  const price = html`${demand.required ? nothing : own}
  ${toggle(form, "Required", "required", true)}`;
  const caption = holdingsOf(store.instance).has(demand.id) ? "Outside rules" : "Penalty";
  return html`${labelled(form, caption, "penalty", price)} ${vertexFields(form)}
  ${labelled(form, "Name", "id", name)}`;
}
