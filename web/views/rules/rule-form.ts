import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { counted } from "../../../figure/words.ts";
import { FUNCTIONS, type Rule } from "../../../wasm/src/entries/instance.ts";
import type { Form } from "../../state/forms/form.ts";
import { iconButton } from "../icons.ts";
import { amountField } from "./amount.ts";
import { labelled, problemId } from "./fields.ts";
import { memberAmounts, memberList } from "./members.ts";

type RuleOf<Kind> = Extract<Rule, { kind: Kind }>;

const MOST_STEPS_SHOWN = 24;

function stepsField(form: Form<Rule>, rule: RuleOf<"tiered">): unknown {
  const { steps } = rule;
  const last = steps.length - 1;
  const fields = steps.slice(0, MOST_STEPS_SHOWN).map((value, i) =>
    amountField(form, {
      label: `Step ${i + 1}`,
      path: ["steps", i],
      value,
      with: (step) => ({ ...rule, steps: steps.with(i, step) }),
    }),
  );
  const hidden = steps.length - fields.length;
  const shorten = (): void => {
    form.type(["steps", last]);
    form.propose({ ...rule, steps: steps.slice(0, last) });
  };
  return labelled(
    form,
    "Steps",
    "steps",
    html`${fields}
      ${hidden > 0 ? html`<p class="muted wide">and ${counted(hidden, "more step")}, in the Text tab</p>` : nothing}
      <span class="pair">
        ${iconButton("plus", "Add a step", () => form.propose({ ...rule, steps: [...steps, steps[last]] }))}
        ${last > 0 ? iconButton("minus", "Remove the last step", shorten) : nothing}
      </span>`,
  );
}

function formulaField(form: Form<Rule>, rule: RuleOf<"curve">): unknown {
  const type = (event: Event): void =>
    form.propose({ ...rule, formula: (event.target as HTMLInputElement).value }, ["formula"]);
  return labelled(
    form,
    "Formula",
    "formula",
    html`<input
        class="formula wide"
        aria-label="Formula"
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        aria-invalid=${Boolean(form.problem("formula"))}
        aria-describedby=${problemId(form, "formula")}
        .value=${live(rule.formula)}
        @input=${type}
        @blur=${() => form.store.endGesture()}
      />
      <p class="muted wide">x + - * / ^ ( ) ${FUNCTIONS.join(" ")}</p>`,
  );
}

/** The field that sets how much the rule charges. */
function settingField(form: Form<Rule>): unknown {
  const rule = form.item;
  const single = (label: string, value: number, wholeFrom?: number): unknown => {
    const field = label.toLowerCase();
    const change = (next: number): Rule => ({ ...rule, [field]: next });
    const input = amountField(form, { label, path: [field], value, with: change, wholeFrom });
    return labelled(form, label, field, input);
  };
  switch (rule.kind) {
    case "any":
      return single("Penalty", rule.penalty ?? 0);
    case "capped":
      return single("Cap", rule.cap);
    case "worst":
      return single("Count", rule.count ?? 1, 1);
    case "entropy":
      return single("Scale", rule.scale);
    case "tiered":
      return stepsField(form, rule);
    case "curve":
      return formulaField(form, rule);
  }
}

function membersField(form: Form<Rule>): unknown {
  const rule = form.item;
  if ("demands" in rule) {
    return memberList(form, {
      caption: "Demands",
      field: "demands",
      of: "demand",
      ids: rule.demands,
      with: (demands) => ({ ...rule, demands }),
    });
  }
  const [field, of, amounts] =
    rule.kind === "entropy"
      ? (["vertices", "vertex", rule.vertices] as const)
      : (["weights", "demand", rule.weights] as const);
  // These two kinds weigh in a unit of their own, and the others in money.
  const ownUnit = rule.kind === "entropy" || rule.kind === "curve";
  return memberAmounts(form, {
    caption: "Weights",
    field,
    of,
    noun: "Weight",
    amounts,
    with: (changed) => ({ ...rule, [field]: changed }),
    unit: ownUnit ? Object.values(amounts).reduce((a, b) => Math.max(a, b), 0) / 3 : undefined,
  });
}

export function ruleFields(form: Form<Rule>): TemplateResult {
  return html`${settingField(form)}${membersField(form)}`;
}
