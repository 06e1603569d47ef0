import { css, html, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Result } from "../../../wasm/solver/index.ts";
import { METHODS } from "../../figure/methods.ts";
import { type Step, stepsOf } from "../../figure/steps/steps.ts";
import { amount } from "../../figure/words.ts";

const THUMB = css`
  box-sizing: border-box;
  width: 16px;
  height: 16px;
  border: 3px solid var(--pf-panel);
  border-radius: 50%;
  background: var(--pf-ink);
  box-shadow: 0 0 0 1px var(--pf-ink);
  appearance: none;
`;

export const scrubberStyles = css`
  .scrubber {
    position: relative;
    height: 40px;
    min-width: 0;
  }
  .scrubber > svg {
    position: absolute;
    left: 8px;
    width: calc(100% - 16px);
    height: 100%;
    overflow: visible;
    fill: none;
    stroke-linecap: round;
  }
  .scrubber text {
    fill: var(--pf-muted);
    font-size: 11px;
  }
  .scrubber .won {
    fill: var(--pf-forest);
    font-weight: 600;
  }
  .track,
  .played {
    stroke: var(--pf-line);
    stroke-width: 4;
  }
  .played {
    stroke: var(--pf-forest);
    opacity: 0.35;
  }
  .ticks path {
    stroke: var(--pf-muted);
    stroke-width: 1.5;
  }
  .ticks .merge {
    stroke: var(--pf-forest);
  }
  .ticks :is(.tight, .prune) {
    stroke: var(--pf-unmet);
  }
  .ticks .tight {
    stroke-width: 8;
  }
  .ticks :is(.outcome, .stage, .winner, .answer) {
    stroke-width: 6;
  }
  .scrubber input {
    position: absolute;
    inset: 14px 0 0;
    width: 100%;
    height: 26px;
    margin: 0;
    border: 0;
    background: none;
    appearance: none;
    cursor: pointer;
    touch-action: pan-y;
  }
  .scrubber input::-webkit-slider-thumb {
    ${THUMB}
  }
  .scrubber input::-moz-range-thumb {
    ${THUMB}
  }
`;

/** How far the last caption may run past the end of the track. */
const OVERHANG = 24;
/** The height of the track, and each kind's tick from there. */
const TRACK = 27;
const TICKS: Record<Step["kind"], string> = {
  start: "m0 -22v27",
  merge: "m0 -3v6",
  tight: "v0.01",
  prune: "m0 -3v6",
  outcome: "v0.01",
  stage: "v0.01",
  winner: "v0.01",
  answer: "v0.01",
};

/** From a position among the steps to one on the track. */
const along =
  (steps: readonly Step[], width: number): ((position: number) => number) =>
  (position) =>
    width * (steps.length > 1 ? position / (steps.length - 1) : 0.5);

/** Ticks of one kind that would run together are drawn as one. */
function ticks(steps: readonly Step[], width: number): TemplateResult {
  const places = new Map<Step["kind"], string>();
  const reached = new Map<Step["kind"], number>();
  const place = along(steps, width);
  steps.forEach(({ kind }, i) => {
    const x = place(i);
    if (x < (reached.get(kind) ?? 0)) return;
    reached.set(kind, x + (kind === "tight" ? 9 : 4));
    places.set(kind, `${places.get(kind) ?? ""}M${x.toFixed(1)} ${TRACK}${TICKS[kind]}`);
  });
  return svg`<g class="ticks">${[...places].map(([kind, d]) => svg`<path class=${kind} d=${d} />`)}</g>`;
}

/** Over each round, its name and cost, or as much of them as there is room for. */
function captions(result: Result, width: number): TemplateResult[] {
  const steps = stepsOf(result);
  const { rounds = [], winner } = result.trace ?? {};
  const starts = [...steps.keys()]
    .filter((i) => steps[i].kind === "start")
    .map(along(steps, width));
  const fitting = (room: number, texts: string[]): string =>
    texts.find((text) => 6 * text.length + 10 <= room) ?? "";
  const improved = steps.at(-1)?.kind === "answer";
  const ending = improved
    ? fitting(width - (starts.at(-1) ?? 0) - 110, [
        `${METHODS[result.algorithm].name}: ${amount(result.cost)}`,
      ])
    : "";
  const names = starts.map((x, round) => {
    const cost = amount(rounds[round].outcome.cost);
    const text = fitting((starts.at(round + 1) ?? width + OVERHANG) - x, [
      `Round ${round + 1}: ${cost}`,
      cost,
    ]);
    return svg`<text class=${round === winner && rounds.length > 1 && !improved ? "won" : ""} x=${x + 6} y="13">${text}</text>`;
  });
  return [
    ...names,
    svg`<text class="won" x=${width + 4} y="13" text-anchor="end">${ending}</text>`,
  ];
}

/** What lies behind the slider: the rounds, a tick for each step, and how far it has played. */
export function scrubberTrack(result: Result, position: number, width: number): TemplateResult {
  const steps = stepsOf(result);
  const played = along(steps, width)(position);
  return html`<svg aria-hidden="true">
    <path class="track" d="M0 ${TRACK}H${width}" />
    <path class="played" d="M0 ${TRACK}H${played}" />
    ${guard([result, width], () => [ticks(steps, width), captions(result, width)])}
  </svg>`;
}
