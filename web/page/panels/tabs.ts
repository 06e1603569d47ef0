import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { icon } from "../controls/icons.ts";
import { define, View } from "../controls/view.ts";
import type { Panel } from "./table.ts";
import "./outlet.ts";

/** One tab at a time: a column beside the graph, or a sheet under it that starts folded. */
class Tabs extends View {
  static override properties: PropertyDeclarations = {
    panels: { attribute: false },
    chosen: { reflect: true },
    sheet: { type: Boolean, reflect: true },
    open: { type: Boolean, reflect: true },
  };
  static override styles = css`
    :host {
      display: grid;
      grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
      background: var(--pf-panel);
    }
    .bar {
      display: flex;
      align-items: center;
      padding: 0 var(--pf-space);
      box-shadow: inset 0 -1px var(--pf-line);
    }
    [role="tablist"] {
      display: flex;
      flex: 1;
      overflow-x: auto;
      scrollbar-width: none;
    }
    button[role="tab"]:enabled {
      height: 44px;
      padding: 0 var(--pf-space);
      border: 0;
      border-radius: 0;
      background: none;
      color: var(--pf-muted);
      outline-offset: -3px;
    }
    button[role="tab"]:is(:hover, [aria-selected="true"]) {
      color: var(--pf-ink);
    }
    :host(:is([open], :not([sheet]))) [aria-selected="true"] {
      box-shadow: inset 0 -2px var(--pf-forest);
    }
    pf-outlet {
      overflow: auto;
      outline-offset: -2px;
    }
  `;

  declare panels: readonly Panel[];
  declare chosen?: string;
  declare sheet: boolean;
  declare open: boolean;

  protected override whileShown(): (() => void)[] {
    const frame = this.parentElement;
    return [
      this.workspace.tabs.subscribe((id) => this.choose(id)),
      (): void => frame?.removeAttribute("data-sheet"),
    ];
  }

  private choose(id: string): void {
    if (!this.panels.some((panel) => panel.id === id)) return;
    this.chosen = id;
    this.open = true;
  }

  /** The frame makes room for an open sheet. */
  protected override updated(): void {
    if (this.open) this.parentElement?.setAttribute("data-sheet", this.chosen ?? "");
    else this.parentElement?.removeAttribute("data-sheet");
  }

  private press(event: KeyboardEvent, from: number): void {
    const target = { ArrowLeft: from - 1, ArrowRight: from + 1, Home: 0, End: -1 }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    event.stopPropagation();
    const { id } = this.panels[(target + this.panels.length) % this.panels.length];
    this.choose(id);
    this.shadowRoot?.getElementById(id)?.focus();
  }

  protected override render(): TemplateResult {
    const current = this.panels.find(({ id }) => id === this.chosen) ?? this.panels[0];
    const tabs = this.panels.map(
      (panel, i) =>
        html`<button
          role="tab"
          id=${panel.id}
          aria-selected=${panel === current}
          tabindex=${panel === current ? 0 : -1}
          @click=${() => this.choose(panel.id)}
          @keydown=${(event: KeyboardEvent) => this.press(event, i)}
        >
          ${panel.label}
        </button>`,
    );
    const fold = html`<button
      class="icon"
      aria-label="Panel"
      aria-expanded=${Boolean(this.open)}
      @click=${() => (this.open = !this.open)}
    >
      ${icon(this.open ? "down" : "up")}
    </button>`;
    const content = html`<pf-outlet
      role="tabpanel"
      tabindex="0"
      aria-labelledby=${current.id}
      .workspace=${this.workspace}
      .panel=${current}
    ></pf-outlet>`;
    return html`
      <div class="bar">
        <div role="tablist" aria-label="Panels">${tabs}</div>
        ${this.sheet ? fold : nothing}
      </div>
      ${this.open || !this.sheet ? content : nothing}
    `;
  }
}

define("pf-tabs", Tabs);
