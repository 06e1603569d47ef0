// One line for each demand and rule, which opens into its form.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Demand, isDefaultDemandId, type Rule } from "../../../wasm/instance/index.ts";
import { items } from "../../figure/items.ts";
import { RULE_VIEWS, ruleSentence } from "../../figure/rule-kinds.ts";
import type { RuleStanding } from "../../figure/rule-standing.ts";
import { amount, describeDemand, ruleName } from "../../figure/words.ts";
import { field } from "../controls/field.ts";
import { icon } from "../controls/icons.ts";
import { setPenalties } from "../document/edits/strokes.ts";
import { heldPenalty, penaltyOf } from "../document/edits/weights.ts";
import type { Outcome } from "../playback/outcome.ts";
import { demandFields } from "./demand-form.ts";
import { problemNote } from "./fields.ts";
import type { Form } from "./form.ts";
import { pieceList } from "./pieces.ts";
import { type Standing, standingOf } from "./plot.ts";
import { ruleFields } from "./rule-form.ts";
import { demandSentence } from "./sentences.ts";

const MOST_TAGS = 3;

export interface RowState {
  /** Why the answer treats that demand as it does. */
  readonly why: (demand: string) => unknown;
  readonly open: boolean;
  /** Something that it names is pointed at or selected. */
  readonly lit: boolean;
  readonly outcome?: Outcome;
  readonly toggle: () => void;
  readonly remove: () => void;
  /** The user is at work in this row. */
  readonly hold: () => void;
}

interface RowContent {
  readonly title: unknown;
  /** After the title, and never cut off with it. */
  readonly tags?: unknown;
  /** Left out where there is no answer. */
  readonly paying?: boolean;
  readonly status: string;
  /** Beside the title, and under it. */
  readonly aside: unknown;
  readonly under: unknown;
  readonly body: () => unknown;
}

function row<Item extends Demand | Rule>(
  form: Form<Item>,
  { open, lit, toggle, remove, hold, outcome }: RowState,
  { title, tags, paying, status, aside, under, body }: RowContent,
): TemplateResult {
  const { store, list, index, fault, pending } = form;
  const unfinished = pending?.draft !== undefined;
  const point = (): void => store.point({ [list]: [index] });
  const enter = (): void => {
    hold();
    point();
  };
  const leave = (): void => store.point();

  const refusal = fault && (fault.code === "infeasible" ? "cannot be met" : "refused");
  const trouble = unfinished ? "unfinished" : refusal;
  const sign = trouble ? "error" : paying === undefined ? "unknown" : paying ? "unmet" : "met";
  const pieces = fault?.place.pieces;
  const opened = (): TemplateResult =>
    html`<div class="form">
      ${pieces ? pieceList(store, form.saved, pieces) : problemNote(form)} ${body()}
      <div class="actions">
        ${unfinished ? html`<button class="link" @click=${() => form.revert()}>Discard what is unfinished</button>` : nothing}
        <button class="quiet delete" @click=${remove}>${icon("trash")}Delete</button>
      </div>
    </div>`;
  // A form with many members is too costly to render whenever the pointer moves.
  const formInputs = [pending, store.instance, store.state.selection, fault, outcome];
  return html`<li
    id="${list}-${index}"
    class="row ${open ? "open" : ""} ${lit ? "lit" : ""}"
    @pointermove=${point}
    @focusin=${enter}
    @pointerleave=${leave}
    @focusout=${leave}
    @keydown=${({ key }: KeyboardEvent) => key === "Escape" && form.revert()}
    @pointerdown=${hold}
  >
    <div class="head">
      <button class="quiet summary" aria-expanded=${open} @click=${toggle}>
        <span class="sign ${sign}">${trouble ? icon("warning") : nothing}</span>
        <span class="title">${title}</span><span class="tags">${tags}</span>
        <span class="status number ${trouble ? "error" : paying ? "now error" : "now muted"}"
          >${trouble ?? status}</span
        >
      </button>
      ${aside}
    </div>
    ${under} ${open ? guard(formInputs, opened) : nothing}
  </li>`;
}

function plot<Item extends Demand | Rule>(form: Form<Item>, now?: Standing): TemplateResult {
  const plotted = { instance: form.store.instance, item: form.saved, index: form.index };
  return html`<pf-charge-plot
    .plotted=${plotted}
    .now=${now}
    .refused=${form.fault !== undefined}
  ></pf-charge-plot>`;
}

/** As in the picture. */
const tag = (r: number): TemplateResult =>
  html`<span class="tag"><span class="spoken">, in rule </span>${r + 1}</span>`;

/** Its own, or the one that rules hold for it. */
function penaltyField({ store, saved, index }: Form<Demand>, label: string): TemplateResult {
  const use = (penalty: number, gesture: string): unknown =>
    store.edit({ ...setPenalties(store.instance, items({ demands: [index] }), penalty), gesture });
  return field(store, { label, amount: penaltyOf(store.instance, saved) ?? 0, use });
}

/** `rules` are those that it is in. They use its name, which is then worth showing. */
export function demandRow(
  form: Form<Demand>,
  state: RowState,
  rules: readonly number[],
): TemplateResult {
  const { item: demand, saved, store } = form;
  const { open, outcome } = state;
  const undecided = outcome?.open?.has(saved.id);
  const paying = undecided ? undefined : outcome?.unmet.has(saved.id);
  const charge = paying ? (saved.penalty ?? 0) : 0;
  const description = describeDemand(demand);
  const named =
    rules.length > 0 &&
    !isDefaultDemandId(demand.id) &&
    !description.toLowerCase().endsWith(` ${demand.id.toLowerCase()}`);
  const name = named ? html`<span class="muted">${demand.id}:</span> ` : nothing;
  const isHeld = heldPenalty(store.instance, saved) !== undefined;
  const outside =
    saved.penalty && isHeld
      ? html` <span class="muted">+${amount(saved.penalty)} outside rules</span>`
      : nothing;
  const unmetWord = outcome?.open ? "given up" : "unmet";
  const now = outcome && { unmet: Number(paying), charge };
  return row(form, state, {
    title: html`${name}${description}${outside}`,
    tags: rules.slice(0, MOST_TAGS).map(tag),
    paying,
    status: undecided ? "not yet" : paying === undefined ? "" : paying ? unmetWord : "met",
    // The form has a field for its own penalty, but not for one that rules hold.
    aside:
      open && !isHeld
        ? nothing
        : demand.required
          ? html`<span class="required muted">required</span>`
          : penaltyField(form, `Penalty: ${description}`),
    under: open
      ? html`<p class="sentence">${demandSentence(demand, store.instance)}</p>
          ${state.why(saved.id)}`
      : nothing,
    body: () =>
      html`${demand.required || !saved.penalty ? nothing : plot(form, now)}${demandFields(form)}`,
  });
}

export function ruleRow(
  form: Form<Rule>,
  state: RowState,
  standing?: RuleStanding,
): TemplateResult {
  const { saved: rule, index } = form;
  const { outcome } = state;
  const charge = outcome?.ruleCharges?.at(index);
  const { instance } = form.store;
  // The plot is of the rule's own amounts.
  const factor = instance.penaltyFactor ?? 1;
  const now = (): Standing | undefined =>
    outcome && charge !== undefined
      ? standingOf(rule, charge / factor || 0, outcome.unmet)
      : undefined;
  return row(form, state, {
    title: html`${ruleName(instance, index)}
      <span class="muted">· ${RULE_VIEWS[rule.kind].name}</span>`,
    paying: outcome?.open && !standing?.due ? undefined : standing?.due,
    status: standing ? standing.status + standing.note : "",
    aside: nothing,
    under: html`<p class="sentence">${ruleSentence(rule, instance)}</p>`,
    body: () => html`${plot(form, now())}${ruleFields(form)}`,
  });
}
