import { html, nothing } from "lit";
import { amount } from "../../figure/words.ts";
import { icon } from "../controls/icons.ts";

const PAGE_SIZE = 30;

/** Shows a long list a page at a time. */
export class Pager {
  private page = 0;

  constructor(
    private readonly noun: string,
    private readonly changed: () => void,
  ) {}

  /** Turns to the page that holds this position in the list. */
  show(position: number): void {
    this.page = Math.floor(position / PAGE_SIZE);
  }

  slice<T>(list: readonly T[]): T[] {
    const first = this.first(list.length);
    return list.slice(first, first + PAGE_SIZE);
  }

  controls(count: number): unknown {
    if (count <= PAGE_SIZE) return nothing;
    const first = this.first(count);
    const turn = (label: string, sign: "up" | "down", to: number): unknown => {
      const possible = to >= 0 && to < count;
      const click = (): void => {
        if (possible) this.show(to);
        this.changed();
      };
      // Not `disabled`, which would drop the focus on reaching the last page.
      return html`<button
        class="icon"
        aria-label="${label} ${this.noun}"
        aria-disabled=${!possible}
        @click=${click}
      >
        ${icon(sign)}
      </button>`;
    };
    return html`<div class="pager">
      <p class="muted number" aria-live="polite">
        ${amount(first + 1)}–${amount(Math.min(count, first + PAGE_SIZE))} of ${amount(count)}
      </p>
      ${turn("Previous", "up", first - PAGE_SIZE)}${turn("Next", "down", first + PAGE_SIZE)}
    </div>`;
  }

  private first(count: number): number {
    return PAGE_SIZE * Math.max(0, Math.min(this.page, Math.ceil(count / PAGE_SIZE) - 1));
  }
}
