import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Demand, Rule } from "../../../wasm/instance/index.ts";
import { icon } from "../controls/icons.ts";
import type { Form } from "./form.ts";

export type AnyForm = Pick<
  Form<Demand | Rule>,
  "list" | "index" | "store" | "problem" | "type" | "typedAt"
>;

const MOST_SUGGESTIONS = 50;

export function problemId({ list, index }: AnyForm, field: string | number = "item"): string {
  return `${list}-${index}-${field}`;
}

/** Always there, so that a screen reader hears when it fills. */
export function problemNote(form: AnyForm, field?: string): TemplateResult {
  const problem = form.problem(field);
  return html`<div
    class="note ${problem ? "" : "empty"}"
    id=${problemId(form, field)}
    aria-live="polite"
  >
    ${problem ? html`<p class="problem patient error">${icon("warning")}<span>${problem}</span></p>` : nothing}
  </div>`;
}

/** A caption, its controls, and beneath them whatever is wrong with `field`. */
export function labelled(form: AnyForm, caption: string, field: string, content: unknown): unknown {
  return html`<div class="field" role="group" aria-label=${caption}>
    <span class="caption muted" aria-hidden="true">${caption}</span>
    <div class="controls">${content}</div>
    ${problemNote(form, field)}
  </div>`;
}

export interface Name {
  readonly label: string;
  readonly field: string;
  readonly value: string;
  /** Uses the name, or returns why it cannot be used. The text then stays in the field. */
  readonly accept: (name: string) => string | undefined;
  /** The names to suggest. */
  readonly choices?: Iterable<string>;
}

function suggestions(choices: Iterable<string>, text: string): TemplateResult[] {
  const wanted = text.toLowerCase();
  const found: TemplateResult[] = [];
  for (const name of choices) {
    if (name.toLowerCase().includes(wanted)) found.push(html`<option value=${name}></option>`);
    if (found.length === MOST_SUGGESTIONS) break;
  }
  return found;
}

/** A name counts only once it is whole: on Enter, on leaving the field, or when picked. */
export function nameField(form: AnyForm, name: Name): TemplateResult {
  const { label, field, value, accept, choices } = name;
  const path = [field];
  const typed = form.typedAt(path);
  const finish = (): void => {
    const text = form.typedAt(path)?.text ?? value;
    const problem = text === value ? undefined : accept(text);
    form.type(path, problem === undefined ? undefined : { text, problem });
  };
  const type = (event: InputEvent): void => {
    form.type(path, { text: (event.target as HTMLInputElement).value });
    const picked = !event.inputType || event.inputType === "insertReplacementText";
    if (choices && picked) finish();
  };
  const list = `${problemId(form, field)}-choices`;
  return html`<input
      class="name"
      autocomplete="off"
      autocapitalize="off"
      spellcheck="false"
      aria-label=${label}
      placeholder=${value === "" ? `${label}…` : nothing}
      list=${choices ? list : nothing}
      aria-invalid=${Boolean(typed?.problem)}
      aria-describedby=${problemId(form, field)}
      .value=${live(typed?.text ?? value)}
      @input=${type}
      @keydown=${({ key, isComposing }: KeyboardEvent) => key === "Enter" && !isComposing && finish()}
      @blur=${finish}
    />${choices ? html`<datalist id=${list}>${suggestions(choices, typed?.text ?? "")}</datalist>` : nothing}`;
}

/** The known name that `text` means: itself, or else the one that differs only in case or spaces. */
export function findName(text: string, known: readonly string[]): string | undefined {
  if (known.includes(text)) return text;
  const near = known.filter((name) => name.toLowerCase() === text.trim().toLowerCase());
  return near.length === 1 ? near[0] : undefined;
}
