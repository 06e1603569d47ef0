import { css, html, nothing, type TemplateResult } from "lit";
import { METHODS } from "../../figure/methods.ts";
import { amount, isOptimal, verdict } from "../../figure/words.ts";
import type { Evaluation, Result } from "../../wasm/src/entries/solver.ts";
import type { State } from "../state/store.ts";
import { icon } from "./icons.ts";
import { define, View } from "./view.ts";

const PHASES = { growing: "Solving", improving: "Improving", proving: "Proving" };

export function equation({ edgeCost, penalty, cost }: Evaluation): TemplateResult {
  const rest =
    cost < Infinity
      ? html`+ penalties <b class=${penalty > 0 ? "error" : ""}>${amount(penalty)}</b> =
          <b class="headline">${amount(cost)}</b>`
      : html`· <span class="error">a required demand is unmet</span>`;
  return html`<span class="equation number"
    >edges <b class="edges">${amount(edgeCost)}</b> ${rest}</span
  >`;
}

/** Edge cost + penalty = total, with what is proven about it and how the solve is going. */
class CostLine extends View {
  static override styles = css`
    :host,
    .sum,
    .status,
    .verdict {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 0 12px;
    }
    :host {
      min-height: var(--pf-control);
    }
    .proven {
      color: var(--pf-forest);
    }
    .verdict {
      gap: 3px;
      font-size: 12.5px;
    }
    .stale {
      opacity: 0.35;
      transition: opacity 0.1s;
    }
    .fault {
      display: flex;
      gap: var(--pf-space);
      overflow-wrap: anywhere;
    }
    progress {
      width: 64px;
      accent-color: var(--pf-forest);
    }
    @container (max-width: 520px) {
      .sum {
        --headline-size: 17px;
        column-gap: 8px;
        font-size: 13px;
      }
    }
    .busy {
      font-size: 13px;
    }
  `;

  protected override dependsOn({ solver, bound }: State): unknown[] {
    return [solver, bound];
  }

  private sum(result: Result, stale: boolean): TemplateResult {
    const known = this.state.bound ?? result;
    const optimal = isOptimal(result, known);
    const { penaltyFactor = 1 } = this.store.instance;
    const bound = html`<span class="verdict muted"
      >${known.optimal ? "optimum" : "lower bound"} ${amount(known.lowerBound)}</span
    >`;
    const factor = html`<span class="verdict muted">penalty factor ${amount(penaltyFactor)}</span>`;
    const method = html`<span class="verdict muted"
      >method: ${METHODS[result.algorithm].name}</span
    >`;
    return html`<p class="sum ${stale ? "stale" : ""}" aria-hidden=${stale}>
      ${equation(result)}
      <span class="verdict ${optimal ? "proven" : "muted"}"
        >${optimal ? icon("check") : nothing}${verdict(result, known)}</span
      >
      ${optimal ? nothing : bound} ${penaltyFactor === 1 ? nothing : factor}
      ${result.algorithm === "best" ? nothing : method}
    </p>`;
  }

  private status(): unknown {
    const { status, progress, fault, hurried } = this.state.solver;
    const again = html`<button @click=${() => this.store.solveAgain()}>Solve again</button>`;
    if (fault) {
      const final =
        fault.code === "invalid" || fault.code === "infeasible" || fault.code === "unsupported";
      return html`<p class="fault error">${icon("warning")}${fault.message}</p>
        ${final ? nothing : again}`;
    }
    if (status === "stopped") return html`<p class="status muted">Stopped ${again}</p>`;
    const { stale } = this.state.solver;
    if (status !== "solving" || hurried || (stale && !stale.overdue)) return nothing;
    const phase = PHASES[progress?.phase ?? "growing"];
    return html`<p class="status busy patient muted">
      ${phase}… <progress aria-label=${phase} value=${progress?.fraction ?? nothing}></progress>
      <button class="quiet" @click=${() => this.store.stopSolving()}>Stop</button>
    </p>`;
  }

  protected override render(): TemplateResult {
    const { result, stale } = this.state.solver;
    const { edges, vertices = [] } = this.store.instance;
    const shown = edges.length + vertices.length > 0 && (result ?? stale?.result);
    return html`${shown ? this.sum(shown, stale?.overdue ?? false) : nothing}${this.status()}`;
  }
}

define("pf-cost-line", CostLine);
