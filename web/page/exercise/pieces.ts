import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Evaluation } from "../../../wasm/solver/index.ts";
import type { Choice } from "../../course/exercise/attempt.ts";
import {
  type Feedback,
  percent,
  type Question,
  takesOneAnswer,
} from "../../course/exercise/question.ts";
import type { Session } from "../../course/exercise/session.ts";
import { amount } from "../../figure/words.ts";
import { icon } from "../controls/icons.ts";
import { equation } from "../solving/cost-line.ts";

const LEGENDS: Record<Question["kind"], string> = {
  build: "Edges",
  next: "Edges, with how much is paid",
  prune: "Built edges",
  sets: "Moats",
  amount: "Amounts",
};

interface Handlers {
  readonly pick: (option: number) => void;
  /** At what the pointer or the focus rests on. */
  readonly point: (choice: Choice) => void;
}

const toneOf = (score: number): string => (score === 1 ? "right" : score > 0 ? "partly" : "wrong");

export function optionList(
  question: Question,
  choice: Choice,
  feedback: Feedback | undefined,
  { pick, point }: Handlers,
): TemplateResult {
  const { kind, options } = question;
  const chip = (i: number): TemplateResult => {
    const right = feedback?.right.includes(i);
    const tone = right ? "right" : feedback && choice.includes(i) ? "wrong" : "";
    const sign = html`${icon(right ? "check" : "close")}<span class="spoken">${tone}:</span>`;
    return html`<label
      class="chip ${tone} ${choice.includes(i) ? "chosen" : ""} ${feedback ? "settled" : ""}"
      @pointerenter=${() => point([i])}
      @pointerleave=${() => point([])}
    >
      <input
        type=${takesOneAnswer(question) ? "radio" : "checkbox"}
        name="option"
        .checked=${live(choice.includes(i))}
        ?disabled=${feedback !== undefined}
        @change=${() => pick(i)}
        @focus=${() => point([i])}
        @blur=${() => point([])}
      />
      ${tone ? sign : nothing}<span>${options[i].label}</span>
      <span class="detail number">${options[i].detail}</span>
    </label>`;
  };
  const shown = [...options.keys()].filter(
    (i) => !feedback || feedback.right.includes(i) || choice.includes(i),
  );
  const group = (legend: string, edges: boolean): unknown => {
    const members = shown.filter((i) => (options[i].edge !== undefined) === edges);
    if (members.length === 0) return nothing;
    return html`<fieldset>
      <legend>${legend}</legend>
      <div class="chips">${members.map(chip)}</div>
    </fieldset>`;
  };
  return html`${group(LEGENDS[kind], true)}${group(kind === "next" ? "Growing moats" : LEGENDS[kind], false)}`;
}

export function reasons({ score, verdict, reasons }: Feedback, table: unknown): TemplateResult {
  return html`<div
    class="feedback ${toneOf(score)}"
    tabindex="-1"
    role="group"
    aria-label="Feedback"
  >
    <h3>${verdict}</h3>
    ${table} ${reasons.map((reason) => html`<p>${reason}</p>`)}
  </div>`;
}

export function comparison(
  forests: NonNullable<Feedback["forests"]>,
  shown: Evaluation | undefined,
  show: (forest: Evaluation) => void,
): TemplateResult {
  const row = ([name, forest]: (typeof forests)[number]): TemplateResult =>
    html`<tr>
      <th scope="row">
        <label>
          <input
            type="radio"
            name="forest"
            .checked=${live(forest === shown)}
            @change=${() => show(forest)}
          />${name}
        </label>
      </th>
      <td>${amount(forest.edgeCost)}</td>
      <td>${amount(forest.penalty)}</td>
      <td><b>${amount(forest.cost)}</b></td>
    </tr>`;
  return html`<table class="number">
    <thead>
      <tr>
        ${["Show", "Edges", "Penalties", "Total"].map((name) => html`<th scope="col">${name}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${forests.map(row)}
    </tbody>
  </table>`;
}

export function price(forest: Evaluation | undefined, name?: string): unknown {
  return (
    forest &&
    html`<p class="price">${name ? html`<b>${name}:</b>` : nothing} ${equation(forest)}</p>`
  );
}

export function progress({ exercise: { questions }, feedback, index }: Session): TemplateResult {
  if (questions.length === 1) return html`<p></p>`;
  const dots = questions.map(
    (_, i) => html`<i class=${i < feedback.length ? toneOf(feedback[i].score) : ""}></i>`,
  );
  return html`<p class="muted">
    Question ${index + 1} of ${questions.length}<span class="dots">${dots}</span>
  </p>`;
}

export function scoreLine({ report, practice }: Session): TemplateResult {
  return html`<p role="status">
    ${practice ? "Practice score" : "Score"}
    <b class="headline number">${percent(report.score)}%</b>
  </p>`;
}
