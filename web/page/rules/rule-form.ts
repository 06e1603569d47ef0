import { html, nothing, type TemplateResult } from "lit";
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
import { replaced, withFields } from "../document/edits/checks.ts";
import { formField, labelled } from "./fields.ts";
import type { Form } from "./form.ts";
import { memberAmounts, memberList } from "./members.ts";

const MOST_STEPS_SHOWN = 24;

function stepFields(form: Form<Rule>, name: string, steps: number[]): TemplateResult {
  const last = steps.length - 1;
  const withSteps = (list: unknown[]): Rule => ({ ...form.item, [name]: list });
  const fields = steps
    .slice(0, MOST_STEPS_SHOWN)
    .map((amount, i) =>
      formField(form, name, { label: `Step ${i + 1}`, amount }, (step) =>
        withSteps(replaced<unknown>(steps, i, step)),
      ),
    );
  const hidden = steps.length - fields.length;
  const shorten = (): void => form.propose(withSteps(steps.slice(0, last)));
  return html`${fields}
    ${hidden > 0 ? html`<p class="muted wide">and ${counted(hidden, "more step")}, in the Text tab</p>` : nothing}
    <span class="pair">
      ${iconButton("plus", "Add a step", () => form.propose(withSteps([...steps, steps[last]])))}
      ${last > 0 ? iconButton("minus", "Remove the last step", shorten) : nothing}
    </span>`;
}

function parameterField(form: Form<Rule>): unknown {
  const { name, label, value, wholeFrom } = parameterOf(form.item);
  const controls = Array.isArray(value)
    ? stepFields(form, name, value)
    : typeof value === "number"
      ? formField(form, name, { label, amount: value, wholeFrom })
      : html`${formField(form, name, { label, text: value })}
          <p class="muted wide">x + - * / ^ ( ) ${FUNCTIONS.join(" ")}</p>`;
  return labelled(form, label, name, controls);
}

function membersField(form: Form<Rule>): unknown {
  const rule = form.item;
  const members = ruleMembers(rule);
  const common = {
    field: RULES[rule.kind].members,
    of: namesVertices(rule) ? "vertex" : "demand",
  } as const;
  if (Array.isArray(members))
    return memberList(form, { ...common, caption: "Demands", ids: members });
  const heaviest = Object.values(members).reduce((a, b) => Math.max(a, b), 0);
  const words = RULE_VIEWS[rule.kind].weighsMoney
    ? { caption: "Penalties", noun: "Penalty" }
    : { caption: "Weights", noun: "Weight", usual: heaviest / 3 };
  return memberAmounts(form, { ...common, ...words, amounts: members });
}

export function ruleFields(form: Form<Rule>): TemplateResult {
  const name = formField(
    form,
    "name",
    { label: "Name", text: form.item.name ?? "", isName: true },
    (text) => withFields(form.item, { name: String(text).trim() || undefined }),
  );
  return html`${parameterField(form)}${membersField(form)}${labelled(form, "Name", "name", name)}`;
}
