import { html, nothing, type TemplateResult } from "lit";
import type { Demand, Rule } from "../../../wasm/instance/index.ts";
import { loosely } from "../../figure/words.ts";
import { type AmountEntry, field, type TextEntry } from "../controls/field.ts";
import { icon } from "../controls/icons.ts";
import type { Form } from "./form.ts";

type AnyForm = Form<Demand | Rule>;

function problemId({ list, index }: AnyForm, field = "item"): string {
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

/** A field for the item's `name`. Where that holds several values, `change` puts this one in. */
export function formField<Item extends Demand | Rule>(
  form: Form<Item>,
  name: string,
  entry: Omit<AmountEntry, "use"> | Omit<TextEntry, "use">,
  change = (value: number | string): Item => ({ ...form.item, [name]: value }),
): TemplateResult {
  const { item } = form;
  return field(form.store, {
    ...entry,
    fault: { noteId: problemId(form, name), found: form.problem(name) !== undefined },
    use: (value: number | string, gesture: string) => form.propose(change(value), gesture),
    restore: () => form.propose(item),
  });
}

/** The known name that `text` means: itself, or else the one that is loosely the same. */
export function findName(text: string, known: readonly string[]): string | undefined {
  if (known.includes(text)) return text;
  const near = known.filter((name) => loosely(name) === loosely(text));
  return near.length === 1 ? near[0] : undefined;
}
