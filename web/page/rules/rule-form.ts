import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  FUNCTIONS,
  namesVertices,
  type Rule,
  ruleMembers,
  RULES,
} from "../../../wasm/instance/index.ts";
import { parameterOf, RULE_VIEWS } from "../../figure/rule-kinds.ts";
import { counted } from "../../figure/words.ts";
import { iconButton } from "../controls/icons.ts";
import { replaced } from "../document/edits/checks.ts";
import { amountField } from "./amount.ts";
import { labelled, problemId } from "./fields.ts";
import type { Form } from "./form.ts";
import { memberAmounts, memberList } from "./members.ts";

/** A rule's parameter, and the rule with another. */
interface Parameter<Value> {
  readonly label: string;
  readonly field: string;
  readonly value: Value;
  readonly with: (value: Value) => Rule;
}

const MOST_STEPS_SHOWN = 24;

function stepsField(form: Form<Rule>, parameter: Parameter<number[]>): unknown {
  const { label, field, value: steps } = parameter;
  const last = steps.length - 1;
  const fields = steps.slice(0, MOST_STEPS_SHOWN).map((value, i) =>
    amountField(form, {
      label: `Step ${i + 1}`,
      path: [field, i],
      value,
      with: (step) => parameter.with(replaced(steps, i, step)),
    }),
  );
  const hidden = steps.length - fields.length;
  const shorten = (): void => {
    form.type([field, last]);
    form.propose(parameter.with(steps.slice(0, last)));
  };
  return labelled(
    form,
    label,
    field,
    html`${fields}
      ${hidden > 0 ? html`<p class="muted wide">and ${counted(hidden, "more step")}, in the Text tab</p>` : nothing}
      <span class="pair">
        ${iconButton("plus", "Add a step", () => form.propose(parameter.with([...steps, steps[last]])))}
        ${last > 0 ? iconButton("minus", "Remove the last step", shorten) : nothing}
      </span>`,
  );
}

function formulaField(form: Form<Rule>, parameter: Parameter<string>): unknown {
  const { label, field, value } = parameter;
  const type = (event: Event): void =>
    form.propose(parameter.with((event.target as HTMLInputElement).value), [field]);
  return labelled(
    form,
    label,
    field,
    html`<input
        class="formula wide"
        aria-label=${label}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${Boolean(form.problem(field))}
        aria-describedby=${problemId(form, field)}
        .value=${live(value)}
        @input=${type}
        @blur=${() => form.store.endGesture()}
      />
      <p class="muted wide">x + - * / ^ ( ) ${FUNCTIONS.join(" ")}</p>`,
  );
}

function settingField(form: Form<Rule>): unknown {
  const rule = form.item;
  const { parameter: field, type } = RULES[rule.kind];
  const [label, value] = [field[0].toUpperCase() + field.slice(1), parameterOf(rule)];
  const parameter = { label, field, with: (next: unknown): Rule => ({ ...rule, [field]: next }) };
  if (typeof value === "string") return formulaField(form, { ...parameter, value });
  if (typeof value !== "number") return stepsField(form, { ...parameter, value });
  const wholeFrom = type === "count" ? 1 : undefined;
  return labelled(
    form,
    label,
    field,
    amountField(form, { ...parameter, path: [field], value, wholeFrom }),
  );
}

function membersField(form: Form<Rule>): unknown {
  const rule = form.item;
  const [field, members] = [RULES[rule.kind].members, ruleMembers(rule)];
  const of = namesVertices(rule) ? "vertex" : "demand";
  const common = {
    field,
    of,
    with: (next: unknown): Rule => ({ ...rule, [field]: next }),
  } as const;
  if (Array.isArray(members))
    return memberList(form, { ...common, caption: "Demands", ids: members });
  const heaviest = Object.values(members).reduce((a, b) => Math.max(a, b), 0);
  const { weighsMoney } = RULE_VIEWS[rule.kind];
  const unit = weighsMoney ? undefined : heaviest / 3;
  return memberAmounts(form, {
    ...common,
    caption: weighsMoney ? "Penalties" : "Weights",
    noun: weighsMoney ? "Penalty" : "Weight",
    amounts: members,
    unit,
  });
}

export function ruleFields(form: Form<Rule>): TemplateResult {
  return html`${settingField(form)}${membersField(form)}`;
}
