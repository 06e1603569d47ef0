import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Evaluation } from "../../../wasm/solver/index.ts";
import type { Choice } from "../../course/exercise/attempt.ts";
import {
  type Feedback,
  offersNone,
  type Question,
  takesOneAnswer,
} from "../../course/exercise/question.ts";
import type { Exercise } from "../../course/exercise/exercise.ts";
import { costLines, moatLines, penaltyLines } from "../../course/exercise/facts.ts";
import { canVary } from "../../course/exercise/part.ts";
import { instantAt } from "../../figure/steps/instant.ts";
import { amount } from "../../figure/words.ts";
import { icon } from "../controls/icons.ts";
import { equation } from "../solving/cost-line.ts";

const LEGENDS: Record<Question["kind"], string> = {
  build: "Edges",
  next: "Edges, with how much is paid",
  prune: "Built edges",
  sets: "Moats",
  amount: "Amounts",
  number: "Your answer",
  choice: "Choices",
  choices: "Choices",
};

interface Handlers {
  readonly pick: (option: number) => void;
  /** At what the pointer or the focus rests on. */
  readonly point: (choice: Choice) => void;
  /** The student has said that they pick nothing, which a mere blank does not say. */
  readonly none: boolean;
  readonly pickNone: () => void;
}

export const toneOf = (score: number): string =>
  score === 1 ? "right" : score > 0 ? "partly" : "wrong";

export function optionList(
  question: Question,
  choice: Choice,
  feedback: Feedback | undefined,
  { pick, point, none, pickNone }: Handlers,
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
  const noneChip = html`<div class="chips">
    <label class="chip ${none ? "chosen" : ""}"
      ><input
        type="checkbox"
        .checked=${live(none)}
        @change=${pickNone}
      />${kind === "build" ? "Build nothing" : "None"}</label
    >
  </div>`;
  return html`${group(LEGENDS[kind], true)}${group(kind === "next" ? "Growing moats" : LEGENDS[kind], false)}${offersNone(question) && !feedback ? noneChip : nothing}`;
}

/** `answers` shows what was picked, and what was right. */
export function reasons({ score, verdict, reasons }: Feedback, answers: unknown): TemplateResult {
  return html`<div
    class="feedback ${toneOf(score)}"
    tabindex="-1"
    role="group"
    aria-label="Feedback"
  >
    <h3>${verdict}</h3>
    ${answers} ${reasons.map((reason) => html`<p class="words">${reason}</p>`)}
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

function section(name: string, lines: readonly string[], open = false): unknown {
  if (lines.length === 0) return nothing;
  return html`<details ?open=${open}>
    <summary>${name}</summary>
    <ul>
      ${lines.map((line) => html`<li>${line}</li>`)}
    </ul>
  </details>`;
}

/** All the numbers, since a picture may drop a label. `step` is the one that is asked about. */
export function facts({ instance, result, part }: Exercise, step?: number): TemplateResult {
  const instant = step === undefined ? undefined : instantAt(result, { step, fraction: 0 });
  const own = !canVary(part);
  return html`<div class="facts">
    ${section("Edge costs", costLines(instance), own)}
    ${section("Demands and penalties", penaltyLines(instance), own || Boolean(instance.rules?.length))}
    ${instant ? section(`Moats at time ${amount(instant.time)}`, moatLines(instance, instant)) : nothing}
  </div>`;
}
