import { css, html, nothing, type TemplateResult } from "lit";
import { type Instance, isRooted } from "../../../wasm/instance/index.ts";
import { drawnGraph } from "../../figure/layout/drawing.ts";
import { METHODS } from "../../figure/methods.ts";
import { scaleOf } from "../../figure/moats/regions.ts";
import { stepAt } from "../../figure/steps/cursor.ts";
import { type Instant, instantAt, totalGrown } from "../../figure/steps/instant.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import { amount } from "../../figure/words.ts";
import { define, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { equation } from "../solving/cost-line.ts";

const STEADY = new Intl.NumberFormat("en-US", {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});

/** For a number that runs: it keeps its decimals, so that the text after it stays put. */
export function running(value: number, final: number): string {
  return final >= 1 && final < 1e9 ? STEADY.format(value) : amount(value);
}

/** Where the solver chooses the root, the moats of one choice say nothing about the others. */
function boundsOptimum(instance: Instance): boolean {
  return isRooted(instance) || !instance.demands.some((demand) => "reach" in demand);
}

/** Stands in for the cost line and the legend while the picture shows something but the answer. */
class InstantLine extends View {
  static override styles = css`
    :host,
    p,
    .keys span {
      display: flex;
      align-items: center;
      gap: 0 12px;
    }
    :host {
      flex-wrap: wrap;
      justify-content: space-between;
      align-content: start;
      overflow: hidden;
      color: var(--pf-muted);
      white-space: nowrap;
    }
    :host([hidden]) {
      display: none;
    }
    p {
      align-items: baseline;
      height: var(--pf-control);
      line-height: var(--pf-control);
    }
    b {
      color: var(--pf-ink);
    }
    .keys {
      align-items: center;
      height: auto;
      line-height: 17px;
      font-size: 12px;
    }
    .keys span {
      gap: 5px;
    }
    i {
      width: 13px;
      height: 13px;
      border: 1px solid #3f8ae088;
      border-radius: 50%;
      background: #3f8ae024;
    }
    i.growing {
      border: 2px solid #3f8ae0;
      background: #3f8ae055;
    }
    i.tight {
      border-color: var(--pf-muted);
      background: repeating-linear-gradient(-45deg, var(--pf-muted) 0 0.7px, #0000 0.7px 3.5px);
    }
    @container (max-width: 440px) {
      :host {
        --headline-size: 16px;
        font-size: 12.5px;
      }
      .bound,
      .keys {
        display: none;
      }
    }
  `;

  protected override dependsOn({ solver, cursor }: State): unknown[] {
    return [solver.result, cursor];
  }

  private heading(name: string | undefined): TemplateResult {
    const algorithm = this.state.solver.result?.algorithm ?? "best";
    const method = html`<span class="bound">${METHODS[algorithm].name}</span>`;
    return html`${algorithm === "best" ? nothing : method} <b>${name}</b>`;
  }

  private growth(instant: Instant): TemplateResult {
    const { instance } = this.store;
    const { step, time, family, round } = instant;
    const toScale = scaleOf(drawnGraph(this.state.doc)) !== undefined;
    return html`<p class="number">
        ${this.heading(`Round ${step.round + 1}`)}
        <span>${step.kind === "prune" ? "pruning" : `time ${running(time, family.duration)}`}</span>
        <span
          ><span class="bound">${boundsOptimum(instance) ? "lower bound" : "moats"}</span> Σy =
          <b class="headline">${running(totalGrown(instant), round.dual)}</b></span
        >
      </p>
      <p class="keys" aria-hidden="true">
        <span><i class="growing"></i>growing</span><span><i></i>merged</span
        ><span><i class="tight"></i>tight</span
        >${toScale ? nothing : html`<span>not to scale</span>`}
      </p>`;
  }

  private content(): TemplateResult | undefined {
    const { solver, cursor } = this.state;
    const { result } = solver;
    if (!result?.trace || !cursor) return undefined;
    if (stepAt(result, cursor) === stepsOf(result).length - 1) return undefined;
    const step = stepsOf(result)[stepAt(result, cursor)];
    if (step.kind === "stage") {
      const { stage, index } = step;
      const name = METHODS[result.algorithm].story?.name(stage, index);
      return html`<p>${this.heading(name)} ${stage.candidate && equation(stage.candidate)}</p>`;
    }
    const instant = instantAt(result, cursor);
    if (instant && instant.step.kind !== "outcome") return this.growth(instant);
    const round = instant?.step.round ?? result.trace.winner;
    return html`<p>
      ${this.heading(`Round ${round + 1}`)} ${equation(result.trace.rounds[round].outcome)}
    </p>`;
  }

  protected override render(): unknown {
    const content = this.content();
    this.hidden = !content;
    return content ?? nothing;
  }
}

define("pf-instant-line", InstantLine);
