// The fields of one part of a homework.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { until } from "lit/directives/until.js";
import { invalid } from "../../../../wasm/instance/index.ts";
import { toggled } from "../../../course/exercise/build.ts";
import { compose } from "../../../course/exercise/exercise.ts";
import {
  MOST_OPTIONS,
  type Note,
  type Part,
  USUAL_QUESTIONS,
} from "../../../course/exercise/part.ts";
import { ALGORITHMS, METHODS } from "../../../figure/methods.ts";
import { sentenceAt } from "../../../figure/steps/sentences.ts";
import { stepsOf } from "../../../figure/steps/steps.ts";
import { readNumber } from "../../controls/amounts.ts";
import { field } from "../../controls/field.ts";
import { iconButton } from "../../controls/icons.ts";
import type { Store } from "../../document/store.ts";
import { select } from "../fields.ts";

export const TASK_LABELS: Record<Part["task"], string> = {
  build: "Build the cheapest forest",
  predict: "Predict what happens next",
  prune: "Pick the pruned edges",
  rounds: "Work out the second round",
  number: "Your own question: a number",
  choice: "Your own question: a choice",
  walk: "Walk-through with your notes",
};

const WALKED = Object.fromEntries(
  ALGORITHMS.filter((id) => id !== "exact").map((id) => [id, METHODS[id].name]),
);

interface PartForm {
  readonly store: Store;
  readonly part: Part;
  readonly change: (changes: Partial<Part>) => void;
}

const replaced = <T>(list: readonly T[], at: number, ...items: T[]): T[] => [
  ...list.slice(0, at),
  ...items,
  ...list.slice(at + 1),
];

export function words(
  label: string,
  text: string | undefined,
  set: (text: string) => void,
  rows = 2,
): TemplateResult {
  const type = ({ target }: Event): void => set((target as HTMLInputElement).value);
  const input =
    rows > 1
      ? html`<textarea rows=${rows} .value=${live(text ?? "")} @input=${type}></textarea>`
      : html`<input autocomplete="off" .value=${live(text ?? "")} @input=${type} />`;
  return html`<label class="field"><span>${label}</span>${input}</label>`;
}

/** `whole` makes it a whole number in that range. An emptied field sets `undefined`. */
export function amountField(
  store: Store,
  label: string,
  amount: number | undefined,
  set: (amount?: number) => void,
  whole?: [from: number, to: number],
): TemplateResult {
  const use = (value: number): void => {
    if (whole && value > whole[1]) throw invalid(`Type a number up to ${whole[1]}.`);
    set(value);
  };
  const entry = { label, amount, captioned: true, wholeFrom: whole?.[0], usual: 1, use };
  return field(store, { ...entry, clear: () => set(), restore: () => set(amount) });
}

/** Unlike an amount, it may be negative. */
function answerField({ store, part: { answer }, change }: PartForm): TemplateResult {
  return field(store, {
    label: "Right answer",
    captioned: true,
    text: String(answer ?? ""),
    use: (text: string) => change({ answer: text.trim() ? readNumber(text) : undefined }),
    restore: () => change({ answer }),
  });
}

function choiceFields({ part, change }: PartForm): TemplateResult {
  const { options = ["", ""], right = [] } = part;
  const remove = (at: number): void =>
    change({
      options: replaced(options, at),
      right: right.filter((i) => i !== at).map((i) => (i > at ? i - 1 : i)),
    });
  const rows = options.map(
    (text, i) =>
      html`<div class="row">
        <input
          type="checkbox"
          aria-label="Choice ${i + 1} is right"
          .checked=${live(right.includes(i))}
          @change=${() => change({ options, right: toggled(right, i) })}
        />
        <input
          class="field"
          aria-label="Choice ${i + 1}"
          .value=${live(text)}
          @input=${({ target }: Event) => change({ options: replaced(options, i, (target as HTMLInputElement).value) })}
        />
        ${iconButton("close", `Remove choice ${i + 1}`, () => remove(i))}
      </div>`,
  );
  return html`<fieldset>
    <legend>Choices. Tick the right ones.</legend>
    ${rows}
    <button
      ?disabled=${options.length >= MOST_OPTIONS}
      @click=${() => change({ options: [...options, ""] })}
    >
      Add a choice
    </button>
  </fieldset>`;
}

/** What happens at each step, by its number. */
async function stepLabels(part: Part): Promise<Record<string, string>> {
  const { instance, result } = await compose(part);
  return Object.fromEntries(
    stepsOf(result).map((_, step) => [
      step,
      `${step}: ${sentenceAt(instance, result, step).slice(0, 110)}`,
    ]),
  );
}

function noteFields({ part, change }: PartForm): TemplateResult {
  const { notes = [], instance, algorithm = "recursive" } = part;
  const row = (note: Note, i: number): TemplateResult => {
    const set = (changes: Partial<Note>): void =>
      change({ notes: replaced(notes, i, { ...note, ...changes }) });
    const steps = (labels: Record<string, string>): TemplateResult =>
      select(
        `Step of note ${i + 1}`,
        { [note.step]: String(note.step), ...labels },
        String(note.step),
        (step) => set({ step: Number(step) }),
      );
    const chooser = (): unknown =>
      until(
        stepLabels(part).then(steps, () => steps({})),
        steps({}),
      );
    return html`<div class="row">
        ${guard([instance, algorithm, notes], chooser)}
        ${iconButton("close", `Remove note ${i + 1}`, () => change({ notes: replaced(notes, i) }))}
      </div>
      ${words(`Note ${i + 1}`, note.text, (text) => set({ text }))}`;
  };
  const step = (notes.at(-1)?.step ?? 0) + 1;
  const add = ({ target }: Event): void => {
    const row = (target as Element).parentElement;
    change({ notes: [...notes, { step, text: "" }] });
    // What is typed next is the note, and a space must not press the button again.
    requestAnimationFrame(() => row?.previousElementSibling?.querySelector("textarea")?.focus());
  };
  return html`${select("Algorithm", WALKED, algorithm, (id) => change({ algorithm: id as Part["algorithm"] }))}
    ${notes.map(row)}
    <div>
      <button @click=${add}>Add a note</button>
    </div>`;
}

function ownFields(form: PartForm): unknown {
  const { store, part, change } = form;
  const explanation = words("Why that is right (optional)", part.explanation, (text) =>
    change({ explanation: text }),
  );
  switch (part.task) {
    case "predict":
    case "rounds":
      return html`<div class="chips">
        ${amountField(store, "Most questions", part.mostQuestions ?? USUAL_QUESTIONS, (mostQuestions) => change({ mostQuestions }), [1, 20])}
      </div>`;
    case "number":
      return html`<div class="chips">
          ${answerField(form)}
          ${amountField(store, "Give or take", part.tolerance ?? 0, (tolerance) => change({ tolerance }))}
        </div>
        ${explanation}`;
    case "choice":
      return html`${choiceFields(form)}${explanation}`;
    case "walk":
      return noteFields(form);
    default:
      return nothing;
  }
}

export function partFields(form: PartForm): TemplateResult {
  const { part, change } = form;
  const asks = part.task === "number" || part.task === "choice";
  return html`${select("Task", TASK_LABELS, part.task, (task) => change({ task: task as Part["task"] }))}
  ${words(asks ? "Your question" : "Your own words (optional)", part.text, (text) => change({ text: text || undefined }))}
  ${ownFields(form)}`;
}
