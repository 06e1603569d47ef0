// A number that can be typed, dragged sideways, or stepped with the arrow keys.
import { html, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { Demand, Path, Rule } from "../../../wasm/instance/index.ts";
import { amountWithin } from "../../figure/words.ts";
import { readDecimal } from "../../formats/source.ts";
import { problemId } from "./fields.ts";
import type { Form } from "./form.ts";
import { usualCost } from "./starters.ts";

export interface Amount<Item> {
  readonly label: string;
  readonly path: Path;
  readonly value: number;
  /** The item with another value here. */
  readonly with: (value: number) => Item;
  /** Makes it a whole number, from this one up. */
  readonly wholeFrom?: number;
  /** A usual size for it, which sets the step. By default, that of an edge's cost. */
  readonly unit?: number;
}

const STEP_KEYS: Record<string, number | undefined> = {
  ArrowUp: 1,
  ArrowDown: -1,
  PageUp: 10,
  PageDown: -10,
};
const PIXELS_PER_STEP = { whole: 16, fine: 4 };
const SLOP = 4;
const MOST_CHARACTERS = 6;

function problemWith(value: number, wholeFrom: number | undefined): string | undefined {
  if (wholeFrom === undefined) {
    return value >= 0 && value < Infinity ? undefined : "Enter a number, 0 or more, such as 2.5.";
  }
  if (Number.isSafeInteger(value) && value >= wholeFrom) return undefined;
  return `Enter a whole number${wholeFrom > -Infinity ? `, ${wholeFrom} or more` : ""}.`;
}

/** Calls `move` with the distance dragged sideways. A press that stays put is a click. */
function followDrag(down: PointerEvent, move: (pixels: number) => void, end: () => void): void {
  const input = down.currentTarget as HTMLInputElement;
  if (down.button !== 0 || input.matches(":focus")) return;
  // Otherwise the press would put the caret in, and the drag would select text.
  down.preventDefault();
  input.setPointerCapture(down.pointerId);
  const listening = new AbortController();
  let dragged = false;
  const on = (type: `pointer${"move" | "up" | "cancel"}`, run: (x: number) => void): void =>
    input.addEventListener(type, (event) => run(event.clientX - down.clientX), listening);
  on("pointermove", (pixels) => {
    dragged ||= Math.abs(pixels) >= SLOP;
    if (dragged) move(pixels);
  });
  on("pointerup", () => dragged || input.focus());
  for (const type of ["pointerup", "pointercancel"] as const) {
    on(type, () => {
      listening.abort();
      end();
    });
  }
}

export function amountField<Item extends Demand | Rule>(
  form: Form<Item>,
  amount: Amount<Item>,
): TemplateResult {
  const { label, path, value, wholeFrom } = amount;
  const whole = wholeFrom !== undefined;
  const typed = form.typedAt(path);

  const stepSize = (): number => {
    if (whole) return 1;
    const size = Math.max(3 * (amount.unit ?? usualCost(form.store.instance)), value / 3);
    return 10 ** (Math.floor(Math.log10(size || 1)) - 1);
  };
  const set = (wanted: number): void => {
    form.type(path);
    const next = Math.max(wholeFrom ?? 0, whole ? wanted : Number(wanted.toPrecision(12)));
    form.propose(amount.with(next), path);
  };
  const drag = (event: PointerEvent): void => {
    const step = stepSize();
    const steps = (pixels: number): number => pixels / PIXELS_PER_STEP[whole ? "whole" : "fine"];
    followDrag(
      event,
      (pixels) => set(step * Math.round(value / step + steps(pixels))),
      () => form.store.endGesture(),
    );
  };
  const type = (event: Event): void => {
    const text = (event.target as HTMLInputElement).value;
    const number = readDecimal(text.trim());
    const problem = problemWith(number, wholeFrom);
    form.type(path, { text, problem });
    if (!problem) form.propose(amount.with(number + 0), path);
  };
  const finish = (): void => {
    if (!form.typedAt(path)?.problem) form.type(path);
    form.store.endGesture();
  };
  const press = (event: KeyboardEvent): void => {
    const steps = STEP_KEYS[event.key];
    if (event.key === "Enter") finish();
    if (steps === undefined) return;
    event.preventDefault();
    set(value + steps * stepSize() * (event.shiftKey ? 10 : 1));
  };
  /** At rest the field shows a few digits; to be edited, it shows them all. */
  const enter = (event: Event): void => {
    if (typed) return;
    const input = event.target as HTMLInputElement;
    form.type(path, { text: (input.value = String(value)) });
    input.select();
  };

  return html`<span class="amount"
    ><input
      class="number"
      role="spinbutton"
      inputmode=${wholeFrom === -Infinity ? "text" : "decimal"}
      autocomplete="off"
      title="Type, or drag sideways"
      aria-label=${label}
      aria-valuenow=${value}
      aria-invalid=${Boolean(typed?.problem ?? (form.fault && form.problem(String(path[0]))))}
      aria-describedby=${problemId(form, path[0])}
      .value=${live(typed?.text ?? amountWithin(value, MOST_CHARACTERS))}
      @pointerdown=${drag}
      @focus=${enter}
      @input=${type}
      @keydown=${press}
      @blur=${finish}
  /></span>`;
}
