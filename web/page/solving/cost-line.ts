import { css, html, nothing, type TemplateResult } from "lit";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import { METHODS } from "../../figure/methods.ts";
import { amount, isOptimal, verdict, whyStopped } from "../../figure/words.ts";
import { icon } from "../controls/icons.ts";
import { define, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { coursePlot, courseStyles } from "./course-plot.ts";
import "./cut-off.ts";
import { isProvisional } from "./solver.ts";

const PHASES = { growing: "Solving", improving: "Improving", proving: "Proving" };

/** A plan has no total, since that is not what it makes small. */
export function equation({
  edgeCost,
  penalty,
  cost,
  plan,
}: Evaluation & Pick<Result, "plan">): TemplateResult {
  const penalties = html`penalties <b class=${penalty > 0 ? "error" : ""}>${amount(penalty)}</b>`;
  const rest = plan
    ? html`of ${amount(plan.budget)} · ${penalties}`
    : cost < Infinity
      ? html`+ ${penalties} = <b class="headline">${amount(cost)}</b>`
      : html`· <span class="error">a required demand is unmet</span>`;
  return html`<span class="equation number"
    >edges <b class="edges">${amount(edgeCost)}</b> ${rest}</span
  >`;
}

/** Edge cost + penalty = total, with what is proven about it and how the solve is going. */
class CostLine extends View {
  static override styles = css`
    ${courseStyles}
    :host,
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
    /* Its parts wrap together with the button that follows. */
    .sum {
      display: contents;
    }
    .proven {
      color: var(--pf-forest);
    }
    .verdict {
      gap: 3px;
      font-size: 12.5px;
    }
    .stale > * {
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
      :host {
        column-gap: 8px;
      }
      .sum {
        --headline-size: 17px;
        font-size: 13px;
      }
      /* The verdict beside it says as much. */
      .verdict.bound {
        display: none;
      }
    }
    .offer {
      padding-inline: 4px;
      color: var(--pf-forest);
    }
    .busy {
      font-size: 13px;
    }
  `;

  protected override dependsOn({ solver, doc }: State): unknown[] {
    return [solver, doc.best];
  }

  private sum(result: Result, stale: boolean): TemplateResult {
    const { doc, solver } = this.state;
    const known = (solver.result && doc.best) ?? result;
    const optimal = isOptimal(result, known);
    const { penaltyFactor = 1 } = this.store.instance;
    const bound = html`<span class="verdict muted bound"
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
      ${optimal || result.plan ? nothing : bound} ${penaltyFactor === 1 ? nothing : factor}
      ${result.algorithm === "best" ? nothing : method}
    </p>`;
  }

  /** One button serves to start and to stop, so that it keeps the focus. */
  private search(result: Result): unknown {
    const { plan } = result;
    const { status, course } = this.state.solver;
    const isOpen = isProvisional(result) && (plan !== undefined || !this.state.doc.best?.optimal);
    if (!isOpen && !course) return nothing;
    const going = status === "solving" && course !== undefined;
    const act = (): void => (going ? this.store.stopSolving() : this.store.keepSearching());
    const button = html`<button class="quiet offer" @click=${act}>
      ${going ? "Stop" : "Keep searching"}
    </button>`;
    const seconds =
      course &&
      html`<span class="number">${Math.floor(course[course.length - 1].seconds)} s</span>`;
    const why = html`<span class="verdict why">${course ? "stopped" : whyStopped(result)}</span>`;
    return html`<p class="status busy muted">
      ${course && !plan ? coursePlot(course) : nothing}${going ? seconds : isOpen ? why : nothing}${isOpen || going ? button : nothing}
    </p>`;
  }

  private status(): unknown {
    const { status, progress, fault, hurried, result, course } = this.state.solver;
    const again = html`<button @click=${() => this.store.solveAgain()}>Solve again</button>`;
    if (fault) {
      const final =
        fault.code === "invalid" || fault.code === "infeasible" || fault.code === "unsupported";
      return html`<p class="fault error">${icon("warning")}${fault.message}</p>
        ${final ? nothing : again}`;
    }
    if (result && (course || status === "solved")) return this.search(result);
    if (status === "stopped") return html`<p class="status muted">Stopped ${again}</p>`;
    const { stale } = this.state.solver;
    if (status !== "solving") return nothing;
    // The button stays through a drag, or the line would jump.
    const passing = hurried ? result : !stale?.overdue && stale?.result;
    if (passing) return this.search(passing);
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
    return html`${shown ? this.sum(shown, stale?.overdue ?? false) : nothing}<pf-cut-off
        .workspace=${this.workspace}
      ></pf-cut-off
      >${this.status()}`;
  }
}

define("pf-cost-line", CostLine);
