// Edge cost against penalty, with a point for each forest that is best at some penalty factor.
import { scaleLinear } from "d3-scale";
import { line } from "d3-shape";
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { Sweep, SweepPoint } from "../../../wasm/solver/index.ts";
import { circle } from "../../figure/picture/outline.ts";
import { pathData } from "../../figure/picture/svg.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { amount, counted, threshold } from "../../figure/words.ts";
import { define, reactive, View } from "../controls/view.ts";
import { setBudget, setPenaltyFactor } from "../document/edits/penalties.ts";
import type { State } from "../document/store.ts";
import { findings, followerStyles } from "../panels/follower-view.ts";
import { Follower } from "../panels/follower.ts";
import { improves } from "../solving/solver.ts";
import { factorFor, ignoringFactor, pointAt, sweepFactor, TIME_LIMIT } from "./trade-off.ts";
import { chooseUnlimited } from "./unlimited.ts";

type Spot = Pick<SweepPoint, "edgeCost" | "penalty">;

const SIZE = { width: 320, height: 170 };
const MARGIN = { left: 44, right: 14, top: 20, bottom: 34 };
/** The room for the factor from which a point is best. */
const LABEL = { width: 34, height: 12 };
/** A click this near a point picks it. One further off sets a budget. */
const REACH = 12;
const WORDS = { start: "Try all factors", working: "Trying all factors…" };
const STEPS: Record<string, number | undefined> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  Home: -Infinity,
  End: Infinity,
};

const compact = new Intl.NumberFormat("en-US", {
  notation: "compact",
  maximumSignificantDigits: 3,
});

/** Rounded up, so that the forest is best at the number shown. */
const startOf = ({ factor }: SweepPoint): string => threshold(factor, "up");

function pointInWords(points: readonly SweepPoint[], i: number): string {
  const { edgeCost, penalty, unmet } = points[i];
  const range = i + 1 < points.length ? `to ${startOf(points[i + 1])}` : "and up";
  return `Factor ${startOf(points[i])} ${range}: edges ${amount(edgeCost)}, penalties ${amount(penalty)}, ${unmet.length > 0 ? `${amount(unmet.length)} unmet` : "all met"}.`;
}

function endInWords({ points, proven, timedOut }: Sweep): string {
  const last = points[points.length - 1];
  const end =
    last.unmet.length === 0 && last.penalty === 0
      ? `Every demand is met from factor ${startOf(last)}.`
      : `Nothing more is built past factor ${startOf(last)}, and ${counted(last.unmet.length, "demand stays", "demands stay")} unmet.`;
  const doubt = timedOut
    ? ` It stopped after ${TIME_LIMIT} s, so these are estimates.`
    : " These are estimates.";
  return end + (proven ? "" : doubt);
}

class SweepPlot extends View {
  static override properties = reactive("pointed");
  static override styles = [
    followerStyles,
    css`
      :host {
        padding: 12px 4px 8px 0;
        font-size: 12px;
      }
      .findings {
        gap: 5px;
      }
      svg {
        width: 100%;
        max-width: 380px;
        overflow: visible;
        outline-offset: 3px;
        border-radius: 4px;
        fill: none;
        cursor: pointer;
      }
      text {
        fill: var(--pf-muted);
        font-size: 10.5px;
      }
      .factor {
        fill: var(--pf-forest);
      }
      .grid {
        stroke: var(--pf-line);
      }
      .budget {
        stroke: var(--pf-muted);
        stroke-dasharray: 3;
      }
      .curve,
      .dots {
        stroke: var(--pf-forest);
        stroke-width: 1.5;
      }
      .dots {
        fill: var(--pf-panel);
      }
      .now {
        fill: var(--pf-forest);
      }
      .pointed {
        stroke: var(--pf-focus);
        stroke-width: 2;
      }
    `,
  ];

  declare private pointed?: SweepPoint;
  private readonly essence = ignoringFactor();
  private readonly follower = new Follower(sweepFactor, () => this.requestUpdate(), this.essence);

  protected override dependsOn({ doc, solver }: State): unknown[] {
    return [doc.instance, solver.result?.plan];
  }

  protected override whileShown(): (() => void)[] {
    return [
      this.follower.follow(this.store),
      this.workspace.stage.filter((scene, state) => this.haunted(scene, state)),
    ];
  }

  private haunted(scene: Scene, { cursor }: State): Scene {
    const { pointed: point, follower } = this;
    const current = follower.shown?.instance === this.essence(scene.instance);
    if (!point || cursor || !current || !follower.shown?.value.points.includes(point)) return scene;
    return { ...scene, ghost: point.edges };
  }

  private point(point?: SweepPoint): void {
    if (point === this.pointed) return;
    this.pointed = point;
    this.workspace.stage.changed.send();
  }

  private pick(points: readonly SweepPoint[], i: number): void {
    const { store } = this;
    store.edit({
      ...setPenaltyFactor(store.instance, factorFor(points, i)),
      start: points[i].edges,
    });
    // Another method would answer that factor with another forest.
    const { algorithm } = store.state.doc;
    chooseUnlimited(store, improves(algorithm) ? algorithm : undefined);
    this.point();
  }

  private plot(found: Sweep): TemplateResult {
    const { points } = found;
    const { width, height } = SIZE;
    const [left, right, top, bottom] = [
      MARGIN.left,
      width - MARGIN.right,
      MARGIN.top,
      height - MARGIN.bottom,
    ];
    const x = scaleLinear([0, points[points.length - 1].edgeCost || 1], [left, right]).nice(4);
    const y = scaleLinear([0, points[0].penalty || 1], [bottom, top]).nice(3);
    const at = ({ edgeCost, penalty }: Spot): [number, number] => [x(edgeCost), y(penalty)];
    const disc = (point: Spot, radius: number): string => pathData(circle(...at(point), radius));
    const now = pointAt(points, this.store.instance.penaltyFactor ?? 1);
    const pointed = this.pointed ? points.indexOf(this.pointed) : -1;

    const { budget } = this.store.instance;
    const plan = this.state.solver.result?.plan && this.state.solver.result;
    const planned = plan?.plan && { edgeCost: plan.edgeCost, penalty: plan.plan.penalty };

    /** The point under the pointer, or -1, and the round edge cost there. */
    const under = (event: MouseEvent): [point: number, edgeCost: number] => {
      const box = (event.currentTarget as Element).getBoundingClientRect();
      const [u, v] = [event.clientX - box.left, event.clientY - box.top].map(
        (d) => (d * width) / box.width,
      );
      const distances = points.map(at).map(([px, py]) => Math.hypot(px - u, py - v));
      const nearest = distances.indexOf(Math.min(REACH, ...distances));
      return [nearest, Number(Math.max(0, x.invert(u)).toPrecision(2))];
    };
    const click = (event: MouseEvent): void => {
      const [point, edgeCost] = under(event);
      if (point >= 0) this.pick(points, point);
      else this.store.edit(setBudget(this.store.instance, edgeCost));
    };
    const press = (event: KeyboardEvent): void => {
      const step = STEPS[event.key];
      if (step === undefined) return;
      event.preventDefault();
      event.stopPropagation();
      this.pick(points, Math.max(0, Math.min(points.length - 1, now + step)));
    };
    const label = (text: string, atX: number, atY: number, anchor: string): unknown =>
      svg`<text x=${atX} y=${atY} text-anchor=${anchor}>${text}</text>`;
    let labelled = at(points[0]);
    const factorLabel = (point: SweepPoint): unknown => {
      const [u, v] = at(point);
      if (u - labelled[0] < LABEL.width && v - labelled[1] < LABEL.height) return nothing;
      labelled = [u, v];
      return svg`<text class="factor" x=${Math.min(u + 1, width - LABEL.width)} y=${v - 9}>×${startOf(point)}</text>`;
    };
    return html`<svg
        viewBox="0 0 ${width} ${height}"
        role="slider"
        tabindex="0"
        aria-label="The best forests"
        aria-valuemin="1"
        aria-valuemax=${points.length}
        aria-valuenow=${now + 1}
        aria-valuetext=${pointInWords(points, now)}
        @pointermove=${(event: PointerEvent) => this.point(points[under(event)[0]])}
        @pointerleave=${() => this.point()}
        @click=${click}
        @keydown=${press}
      >
        <path
          class="grid"
          d=${y
            .ticks(3)
            .map((tick) => `M${left} ${y(tick)}H${right}`)
            .join("")}
        />
        ${y.ticks(3).map((tick) => label(compact.format(tick), left - 9, y(tick) + 3.5, "end"))}
        ${x.ticks(4).map((tick) => label(compact.format(tick), x(tick), bottom + 17, "middle"))}
        ${label("penalties, before the factor", 0, 9, "start")}
        ${label("edge cost", right, height - 3, "end")} ${points.slice(1).map(factorLabel)}
        <path class="curve" d=${line()(points.map(at))} />
        <path
          class="dots"
          d=${points.map((point) => disc(point, points.length > 30 ? 2 : 3.5)).join("")}
        />
        ${budget === undefined ? nothing : svg`<path class="budget" d="M${Math.min(x(budget), right)} ${top}V${bottom}" />`}
        <path class="now" d=${disc(planned ?? points[now], 5.5)} />
        ${pointed < 0 ? nothing : svg`<path class="pointed" d=${disc(points[pointed], 8)} />`}
      </svg>
      <p class="number">
        ${planned && pointed < 0 ? `Budget ${amount(budget ?? 0)}: edges ${amount(planned.edgeCost)}, penalties ${amount(planned.penalty)}.` : pointInWords(points, pointed < 0 ? now : pointed)}
      </p>
      <p>
        <b>${endInWords(found)}</b>
        <span class="muted"
          >Each point is an answer. Choose one, or click between two for a budget.</span
        >
      </p>`;
  }

  protected override render(): TemplateResult {
    return findings(this.follower, this.essence(this.store.instance), WORDS, (found) =>
      this.plot(found),
    );
  }
}

define("pf-sweep-plot", SweepPlot);
