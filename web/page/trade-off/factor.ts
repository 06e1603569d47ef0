import { css, html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { isBare } from "../../../wasm/instance/index.ts";
import { readDecimal } from "../../formats/source.ts";
import { icon } from "../controls/icons.ts";
import { define, reactive, View } from "../controls/view.ts";
import { setPenaltyFactor } from "../document/edits/penalties.ts";
import type { State } from "../document/store.ts";
import { stopsFor } from "./trade-off.ts";
import "./sweep-plot.ts";

/** The penalty factor's slider, and under it on request the forests of all factors. */
class Factor extends View {
  static override properties = reactive("plotted", "mistyped");
  static override styles = css`
    section {
      padding: 10px 12px 4px 16px;
      border-bottom: 1px solid var(--pf-line);
    }
    .line {
      display: flex;
      align-items: center;
      gap: 10px;
      margin-bottom: 3px;
    }
    h2 {
      flex: none;
    }
    [type="range"] {
      flex: 1;
      height: var(--pf-control);
      margin: 0;
    }
    input.number {
      width: calc(6ch + 18px);
      min-height: calc(var(--pf-control) - 4px);
      text-align: end;
    }
    p {
      flex: 1;
      font-size: 12px;
      line-height: 1.3;
    }
    button.quiet {
      gap: 0;
      padding: 0 0 0 6px;
      color: var(--pf-forest);
    }
  `;

  declare private plotted?: boolean;
  declare private mistyped?: boolean;
  /** The slider only ever gains range while one work is open, so that it keeps still under a finger. */
  private range = { lineage: {} as object | undefined, stops: stopsFor([]) };

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance];
  }

  private set(factor: number, gesture?: string): void {
    this.mistyped = !(factor >= 0 && factor < Infinity);
    if (!this.mistyped)
      this.store.edit({ ...setPenaltyFactor(this.store.instance, factor), gesture });
  }

  private stops(factor: number): number[] {
    const { lineage } = this.state.doc;
    const { stops } = this.range;
    const ends = lineage === this.range.lineage ? [stops[1], stops[stops.length - 1]] : [];
    this.range = { lineage, stops: stopsFor([...ends, factor]) };
    return this.range.stops;
  }

  protected override render(): unknown {
    const { instance } = this.store;
    const { penaltyFactor: factor = 1, demands, rules = [] } = instance;
    const fixed =
      isBare(instance) || (rules.length === 0 && demands.every(({ required }) => required));
    if (fixed && factor === 1) return nothing;
    const { plotted = false, mistyped = false } = this;
    const stops = this.stops(factor);
    const valueOf = (event: Event): string => (event.target as HTMLInputElement).value.trim();
    return html`<section>
      <div class="line">
        <h2 id="name">Penalty factor</h2>
        <input
          type="range"
          aria-labelledby="name"
          aria-valuetext=${factor}
          max=${stops.length - 1}
          .value=${live(String(stops.findIndex((stop) => stop >= factor)))}
          @input=${(event: Event) => this.set(stops[Number(valueOf(event))], "factor")}
          @change=${() => this.store.endGesture()}
        />
        <input
          class="number"
          inputmode="decimal"
          autocomplete="off"
          aria-labelledby="name"
          aria-describedby="about"
          aria-invalid=${mistyped}
          .value=${mistyped ? String(factor) : live(String(factor))}
          @change=${(event: Event) => this.set(readDecimal(valueOf(event).replace(/,(\d\d?)$/, ".$1")) + 0)}
        />
      </div>
      <div class="line">
        <p id="about" class=${mistyped ? "error" : "muted"}>
          ${mistyped ? "Type a number, 0 or more, such as 2.5." : factor === 1 ? "The exchange rate: how much a penalty counts against edge costs." : `Each penalty below counts ${factor} times, as the picture shows.`}
        </p>
        <button class="quiet" aria-expanded=${plotted} @click=${() => (this.plotted = !plotted)}>
          Try all factors ${icon(plotted ? "up" : "down")}
        </button>
      </div>
      ${plotted ? html`<pf-sweep-plot .workspace=${this.workspace}></pf-sweep-plot>` : nothing}
    </section>`;
  }
}

define("pf-factor", Factor);
