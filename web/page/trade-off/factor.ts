import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { isBare } from "../../../wasm/instance/index.ts";
import { field, fieldStyles } from "../controls/field.ts";
import { icon } from "../controls/icons.ts";
import { define, reactive, View } from "../controls/view.ts";
import { setPenaltyFactor } from "../document/edits/penalties.ts";
import type { State } from "../document/store.ts";
import { budgetEntry } from "./budget.ts";
import { stopsFor } from "./trade-off.ts";
import "./sweep-plot.ts";

/** The penalty factor's slider and the budget, and on request the forests of all factors. */
class Factor extends View {
  static override properties = reactive("plotted");
  static override styles = css`
    ${fieldStyles}
    section {
      padding: 10px 12px 4px 16px;
      border-top: 1px solid var(--pf-line);
    }
    .line {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0 10px;
      margin-bottom: 3px;
    }
    h2 {
      flex: none;
    }
    [type="range"] {
      flex: 1;
      width: 0;
      height: var(--pf-control);
      margin: 0;
    }
    p.muted {
      margin-bottom: 6px;
      font-size: 12px;
      line-height: 1.3;
    }
    button.quiet {
      gap: 0;
      margin-left: auto;
      padding: 0 0 0 6px;
      color: var(--pf-forest);
    }
  `;

  declare private plotted?: boolean;
  /** The slider only ever gains range while one work is open, so that it keeps still under a finger. */
  private range = { lineage: {} as object | undefined, stops: stopsFor([]) };

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance];
  }

  private readonly use = (factor: number, gesture: string): void => {
    this.store.edit({ ...setPenaltyFactor(this.store.instance, factor), gesture });
  };

  private stops(factor: number): number[] {
    const { lineage } = this.state.doc;
    const { stops } = this.range;
    const ends = lineage === this.range.lineage ? [stops[1], stops[stops.length - 1]] : [];
    this.range = { lineage, stops: stopsFor([...ends, factor]) };
    return this.range.stops;
  }

  protected override render(): unknown {
    const { instance } = this.store;
    const { penaltyFactor: factor = 1, budget, demands, rules = [] } = instance;
    const fixed =
      isBare(instance) || (rules.length === 0 && demands.every(({ required }) => required));
    if (fixed && factor === 1 && budget === undefined) return nothing;
    const { plotted = false, use } = this;
    const stops = this.stops(factor);
    return html`<section>
      <div class="line">
        <h2 id="name">Penalty factor</h2>
        <input
          type="range"
          aria-labelledby="name"
          aria-valuetext=${factor}
          max=${stops.length - 1}
          .value=${live(String(stops.findIndex((stop) => stop >= factor)))}
          @input=${(event: Event) => use(stops[(event.target as HTMLInputElement).valueAsNumber], "factor")}
          @change=${() => this.store.endGesture()}
        />
        ${field(this.store, { label: "Penalty factor", amount: factor, usual: 1, use })}
      </div>
      <p class="muted">
        ${factor === 1 ? "The exchange rate: how much a penalty counts against edge costs." : `Each penalty above counts ${factor} times, as the picture shows.`}
      </p>
      <div class="line">
        <h2>Budget</h2>
        ${field(this.store, budgetEntry(this.store))}
        <button class="quiet" aria-expanded=${plotted} @click=${() => (this.plotted = !plotted)}>
          Try all factors ${icon(plotted ? "up" : "down")}
        </button>
      </div>
      ${plotted ? html`<pf-sweep-plot .workspace=${this.workspace}></pf-sweep-plot>` : nothing}
    </section>`;
  }
}

define("pf-factor", Factor);
