// What a demand or a rule charges as more goes unmet, and where the answer stands on that curve.
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { css, html, LitElement, nothing, type PropertyDeclarations, svg } from "lit";
import {
  type Demand,
  type Instance,
  numberedForm,
  type Rule,
} from "../../../wasm/instance/index.ts";
import { chargeCurve } from "../../../wasm/solver/index.ts";
import { circle } from "../../figure/picture/outline.ts";
import { pathData } from "../../figure/picture/svg.ts";
import { RULE_VIEWS, weightsOf } from "../../figure/rule-kinds.ts";
import { amount, shortAmount } from "../../figure/words.ts";
import { define } from "../controls/view.ts";

interface Point {
  readonly unmet: number;
  readonly charge: number;
}

/** An entropy rule's charge is not a function of how much is unmet, so it has no `unmet`. */
export type Standing = Pick<Point, "charge"> & Partial<Point>;

const WIDTH = 300;
const MARGIN = { left: 44, right: 10, top: 8, bottom: 20 };
const MOST_DOTS = 17;

export function standingOf(rule: Rule, charge: number, unmet: ReadonlySet<string>): Standing {
  const { measure } = RULE_VIEWS[rule.kind];
  const lost = weightsOf(rule).filter(([id]) => unmet.has(id));
  const weight = lost.reduce((sum, [, each]) => sum + each, 0);
  return { charge, unmet: measure && (measure === "count" ? lost.length : weight) };
}

class ChargePlot extends LitElement {
  static override properties: PropertyDeclarations = {
    plotted: { attribute: false },
    now: { attribute: false },
    points: { state: true },
    refused: { type: Boolean, reflect: true },
  };
  static override styles = css`
    :host {
      display: block;
      max-width: 360px;
      color: var(--pf-demand);
    }
    :host([refused]) {
      color: var(--pf-unmet);
    }
    svg {
      display: block;
      width: 100%;
      fill: none;
      stroke-linecap: round;
      stroke-linejoin: round;
    }
    text {
      fill: var(--pf-muted);
      font-size: 10.5px;
    }
    .axes {
      stroke: var(--pf-edge);
    }
    .curve {
      stroke: currentColor;
      stroke-width: 2;
    }
    .dots {
      fill: currentColor;
    }
    .level {
      stroke: var(--pf-ink);
      stroke-dasharray: 2 4;
    }
    .now {
      fill: var(--pf-panel);
      stroke: var(--pf-ink);
      stroke-width: 2;
    }
  `;

  declare plotted: { instance: Instance; item: Demand | Rule; index: number };
  declare now?: Standing;
  declare private points?: Point[];
  private asked?: Demand | Rule;
  private asking = false;

  protected override willUpdate(): void {
    if (!this.asking && this.asked !== this.plotted.item) void this.plot();
  }

  /** One question to the core at a time, so that a drag cannot pile them up. */
  private async plot(): Promise<void> {
    const { instance, item, index } = this.plotted;
    this.asked = item;
    if (!("kind" in item)) {
      this.points = [0, item.penalty ?? 0].map((charge, unmet) => ({ unmet, charge }));
      return;
    }
    this.asking = true;
    try {
      this.points = await chargeCurve(numberedForm(instance), index);
    } catch {
      // Whatever stops the plot also stops the solve, which reports it.
      this.points = [];
    }
    this.asking = false;
  }

  protected override render(): unknown {
    const { now, points = [] } = this;
    const { item } = this.plotted;
    const axis = "kind" in item ? RULE_VIEWS[item.kind].axis : undefined;
    const height = axis ? 104 : 60;
    const [left, right] = [MARGIN.left, WIDTH - MARGIN.right];
    const [top, bottom] = [MARGIN.top, height - MARGIN.bottom];
    const finite = points.filter(({ charge }) => Number.isFinite(charge));
    const charges = [0, now?.charge ?? 0, ...finite.map(({ charge }) => charge)];
    const [least, most] = [Math.min(...charges), Math.max(...charges)];
    const end = points.at(-1) ?? { unmet: 0, charge: 0 };
    const x = scaleLinear([0, end.unmet || 1], [left, right]);
    const y = scaleLinear([least, most > least ? most : least + 1], [bottom, top]);
    const curve = line<Point>(
      ({ unmet }) => x(unmet),
      ({ charge }) => y(charge),
    ).defined(({ charge }) => Number.isFinite(charge));
    // A demand is met or not, with nothing between.
    const jump = `M${left} ${y(0)}H${x(0.5)}V${y(end.charge)}H${right}`;
    const dots = points.length > MOST_DOTS ? [] : finite;
    const label = (text: string, atX: number, atY: number, anchor: string): unknown =>
      svg`<text x=${atX} y=${atY} text-anchor=${anchor}>${text}</text>`;
    const nowX = now?.unmet === undefined ? undefined : Math.min(right, x(now.unmet));
    const summary = `It charges ${amount(end.charge)} at the far end${now ? `, and ${amount(now.charge)} now` : ""}.`;
    return html`<svg viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="Plot. ${summary}">
      <path class="axes" d="M${left} ${top}V${bottom}M${left} ${y(0)}H${right}" />
      ${now ? svg`<path class="level" d="M${left} ${y(now.charge)}H${nowX ?? right}" />` : nothing}
      <path class="curve" d=${axis ? curve(points) : jump} />
      <path
        class="dots"
        d=${dots.map((dot) => pathData(circle(x(dot.unmet), y(dot.charge), 2.5))).join("")}
      />
      ${now && nowX !== undefined ? svg`<path class="now" d=${pathData(circle(nowX, y(now.charge), 4.5))} />` : nothing}
      ${most > least ? label(shortAmount(most), left - 8, top + 4, "end") : nothing}
      ${label(shortAmount(least), left - 8, bottom + 3, "end")}
      ${axis ? label(axis, (left + right) / 2, height - 4, "middle") : label("met", left, height - 4, "start")}
      ${label(axis ? shortAmount(end.unmet) : "unmet", right + 3, height - 4, "end")}
    </svg>`;
  }
}

define("pf-charge-plot", ChargePlot);
