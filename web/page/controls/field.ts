// The page's one field for a name, a formula or an amount. What is typed takes effect at once, as
// one gesture, and all of that is taken back if the text is then refused or the user presses Esc.
import { css, html, LitElement, nothing, type PropertyValues, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { loosely } from "../../figure/words.ts";
import { usualCost } from "../document/edits/strokes.ts";
import type { Store } from "../document/store.ts";
import { faultOf, withoutSubject } from "../solving/fault.ts";
import { historyActions, runKey } from "./action.ts";
import { readAmount, stepFor } from "./amounts.ts";
import { define, reactive } from "./view.ts";

interface Common {
  readonly label: string;
  /** Shows the label beside the field. */
  readonly captioned?: boolean;
  readonly placeholder?: string;
  /** A fault that was found elsewhere, and the id of the note that shows it. */
  readonly fault?: { readonly noteId: string; readonly found: boolean };
  /** Takes back what the gesture has changed outside the store. */
  readonly restore?: () => void;
}

/** Each `use` throws to refuse the value. */
export interface AmountEntry extends Common {
  readonly amount: number | undefined;
  readonly use: (amount: number, gesture: string) => void;
  /** What an emptied field means. Without this it is refused. */
  readonly clear?: (gesture: string) => void;
  /** Makes it a whole number, from this one up. */
  readonly wholeFrom?: number;
  /** A usual size for it, which sets the step. By default, that of an edge's cost. */
  readonly usual?: number;
}

export interface TextEntry extends Common {
  readonly text: string;
  readonly use: (text: string, gesture: string) => void;
  /** Half a name is another name, so it counts only on Enter, on leaving, or when picked. */
  readonly isName?: boolean;
  readonly choices?: readonly string[];
  readonly onTyping?: (text: string) => void;
}

export type Entry = AmountEntry | TextEntry;

const STEP_KEYS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const PIXELS_PER_STEP = { whole: 16, fine: 4 };
const SLOP = 4;
const CHARACTERS = { least: 4, most: 14 };
const MOST_SUGGESTIONS = 50;

let fieldCount = 0;

const textOf = (entry: Entry): string =>
  "text" in entry ? entry.text : String(entry.amount ?? "");

class Field extends LitElement {
  static override properties = reactive("entry", "typed", "problem");

  declare store: Store;
  declare entry: Entry;
  declare private typed?: string;
  declare private problem?: string;
  /** As it was when the typing began. */
  private first?: Entry;
  /** Names its gesture, and the parts that the input refers to. */
  private readonly key = `field-${++fieldCount}`;

  /** It takes its looks and its place in a row from the view around it. */
  protected override createRenderRoot(): HTMLElement {
    return this;
  }

  private attempt(change: () => void): void {
    this.first ??= this.entry;
    try {
      change();
      this.problem = undefined;
    } catch (error) {
      this.takeBack();
      this.problem = withoutSubject(faultOf(error).message);
    }
  }

  /** A field at the foot of a panel would hide why it refuses. */
  private readonly reveal = ({ target }: Event): void =>
    (target as Element).scrollIntoView({ block: "nearest" });

  private takeBack(): void {
    this.store.cancelGesture(this.key);
    this.first?.restore?.();
  }

  private rest(): void {
    this.first = this.typed = this.problem = undefined;
    if ("text" in this.entry) this.entry.onTyping?.("");
  }

  private type(event: InputEvent): void {
    const { entry, key } = this;
    const text = (this.typed = (event.target as HTMLInputElement).value);
    this.problem = undefined;
    if ("amount" in entry) {
      if (text.trim() === "") this.takeBack();
      else this.attempt(() => entry.use(readAmount(text, entry.wholeFrom), key));
      return;
    }
    entry.onTyping?.(text);
    const picked = !event.inputType || event.inputType === "insertReplacementText";
    if (!entry.isName) this.attempt(() => entry.use(text, key));
    else if (entry.choices && picked) this.finish();
  }

  /** Returns whether the field holds what the work does. */
  private finish(): boolean {
    const { entry, typed, key } = this;
    if (typed !== undefined && typed !== textOf(entry) && this.problem === undefined) {
      if ("text" in entry && entry.isName) this.attempt(() => entry.use(typed, key));
      else if ("amount" in entry && typed.trim() === "")
        this.attempt(() => (entry.clear ? entry.clear(key) : readAmount(typed, entry.wholeFrom)));
    }
    this.store.endGesture(key);
    if (this.problem !== undefined) return false;
    this.rest();
    return true;
  }

  private stepSize({ amount = 0, wholeFrom, usual }: AmountEntry): number {
    return wholeFrom === undefined ? stepFor(amount, usual ?? usualCost(this.store.instance)) : 1;
  }

  private set(wanted: number): void {
    const { use, wholeFrom = 0 } = this.entry as AmountEntry;
    this.typed = undefined;
    const rounded = Number.isInteger(wanted) ? wanted : Number(wanted.toPrecision(12));
    this.attempt(() => use(Math.max(wholeFrom, rounded), this.key));
  }

  private press(event: KeyboardEvent): void {
    const { entry, store } = this;
    const steps = STEP_KEYS[event.key];
    if (event.isComposing) return;
    if (event.key === "Enter" && !this.finish()) event.stopPropagation();
    if (event.key === "Escape") {
      this.takeBack();
      this.rest();
    }
    if ("amount" in entry && steps) {
      this.set((entry.amount ?? 0) + steps * this.stepSize(entry) * (event.shiftKey ? 10 : 1));
      event.preventDefault();
    }
    const travel = (way: "undo" | "redo"): void => {
      if (this.problem === undefined) store[way]();
      this.rest();
    };
    if (!("text" in entry && entry.isName)) runKey(historyActions(store, travel), event);
  }

  /** A press that stays put is a click, and any other changes the amount. */
  private drag(down: PointerEvent): void {
    const { entry } = this;
    const input = down.currentTarget as HTMLInputElement;
    if (!("amount" in entry) || down.button !== 0 || input.matches(":focus")) return;
    // Otherwise the press would put the caret in, and the drag would select text.
    down.preventDefault();
    input.setPointerCapture(down.pointerId);
    const step = this.stepSize(entry);
    const pixelsPerStep = PIXELS_PER_STEP[entry.wholeFrom === undefined ? "fine" : "whole"];
    const listening = new AbortController();
    let dragged = false;
    const move = ({ clientX }: PointerEvent): void => {
      const pixels = clientX - down.clientX;
      dragged ||= Math.abs(pixels) >= SLOP;
      if (dragged) this.set(step * Math.round((entry.amount ?? 0) / step + pixels / pixelsPerStep));
    };
    const end = ({ type }: PointerEvent): void => {
      listening.abort();
      if (dragged) this.finish();
      else if (type === "pointerup") input.focus();
    };
    input.addEventListener("pointermove", move, listening);
    input.addEventListener("pointerup", end, listening);
    input.addEventListener("pointercancel", end, listening);
  }

  protected override willUpdate(changed: PropertyValues): void {
    const before = changed.get("entry") as Entry | undefined;
    if (!before || this.matches(":focus-within")) return;
    // Refused text stays until the field shows something else.
    if (before.label !== this.entry.label || textOf(before) !== textOf(this.entry)) this.rest();
  }

  private suggestions(choices: readonly string[]): TemplateResult {
    const sought = loosely(this.typed ?? "");
    const found = choices.filter((name) => !sought || loosely(name).includes(sought));
    const options = found
      .slice(0, MOST_SUGGESTIONS)
      .map((name) => html`<option value=${name}></option>`);
    return html`<datalist id="${this.key}-choices">${options}</datalist>`;
  }

  protected override render(): TemplateResult {
    const { entry, problem, key } = this;
    const { label, captioned, placeholder, fault } = entry;
    const shown = this.typed ?? textOf(entry);
    const amount = "amount" in entry ? entry : undefined;
    const choices = "text" in entry ? entry.choices : undefined;
    const width = Math.min(CHARACTERS.most, Math.max(CHARACTERS.least, shown.length));
    this.style.setProperty("--characters", String(width));
    return html`<label class=${amount ? "amount" : "text"}
        >${captioned ? label : nothing}<input
          role=${amount ? "spinbutton" : nothing}
          inputmode=${amount && amount.wholeFrom !== -Infinity ? "decimal" : "text"}
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          title=${amount ? "Type, or drag sideways" : nothing}
          placeholder=${placeholder ?? nothing}
          list=${choices ? `${key}-choices` : nothing}
          aria-label=${label}
          aria-valuenow=${amount?.amount ?? nothing}
          aria-invalid=${Boolean(problem ?? fault?.found)}
          aria-describedby=${problem ? key : (fault?.noteId ?? nothing)}
          .value=${live(shown)}
          @pointerdown=${(event: PointerEvent) => this.drag(event)}
          @focus=${(event: Event) => amount && (event.target as HTMLInputElement).select()}
          @input=${(event: InputEvent) => this.type(event)}
          @keydown=${(event: KeyboardEvent) => this.press(event)}
          @blur=${() => this.finish()} /></label
      >${choices ? this.suggestions(choices) : nothing}
      ${problem ? html`<p class="refusal error patient" role="alert" id=${key} @animationend=${this.reveal}>${problem}</p>` : nothing}`;
  }
}

define("pf-field", Field);

/** For a row that wraps, in a view with `fieldStyles`. A refusal takes a line of its own. */
export function field(store: Store, entry: Entry): TemplateResult {
  return html`<pf-field .store=${store} .entry=${entry}></pf-field>`;
}

export const fieldStyles = css`
  pf-field {
    display: contents;
  }
  pf-field label {
    display: flex;
    align-items: center;
    gap: 6px;
    color: var(--pf-muted);
  }
  pf-field input {
    color: var(--pf-ink);
    text-overflow: ellipsis;
  }
  .amount input {
    width: calc(var(--characters) * 1ch + 30px);
    padding: 0 8px 0 14px;
    /* A grip, which says that the amount can be dragged. */
    background-image: repeating-linear-gradient(90deg, var(--pf-edge) 0 1px, transparent 0 4px);
    background-position: 6px center;
    background-size: 5px 8px;
    background-repeat: no-repeat;
    font-variant-numeric: tabular-nums;
    text-align: end;
    cursor: ew-resize;
    touch-action: pan-y;
  }
  .amount input:focus {
    background-image: none;
    cursor: text;
  }
  .refusal {
    order: 1;
    width: 0;
    min-width: 100%;
    padding: 4px 8px 4px 0;
    font-size: 12.5px;
    overflow-wrap: anywhere;
  }
`;
