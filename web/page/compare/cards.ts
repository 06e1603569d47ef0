import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Algorithm } from "../../../wasm/solver/index.ts";
import type { Drawing } from "../../figure/layout/drawing.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Size } from "../../figure/picture/types.ts";
import { amount, type Bound, verdict } from "../../figure/words.ts";
import { thumbnail } from "../viewport/thumbnail.ts";
import { type Comparison, TIME_LIMIT } from "./comparison.ts";

export const cardStyles = css`
  .cards {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(var(--card-width, 124px), 1fr));
    gap: var(--pf-space);
  }
  button.method {
    display: flex;
    flex-direction: column;
    align-items: stretch;
    justify-content: start;
    gap: 1px;
    padding: 6px 10px 9px;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  button.method[aria-pressed="true"]:enabled {
    border-color: var(--pf-forest);
    background: none;
    box-shadow: 0 0 0 1px var(--pf-forest);
    color: inherit;
  }
  button.method:disabled {
    opacity: 1;
  }
  .picture {
    display: grid;
    align-items: center;
    margin: 0 -6px;
    aspect-ratio: 4 / 3;
    color: var(--pf-muted);
    font-size: 12px;
  }
  .picture svg {
    width: 100%;
    height: auto;
  }
  .picture > span {
    padding: 6px;
  }
  .name {
    display: flex;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 6px;
    font-weight: 600;
  }
  small {
    font-size: 12px;
  }
`;

export interface Cards extends Drawing {
  readonly comparison: Comparison;
  readonly bound?: Bound;
  readonly chosen: Algorithm;
  readonly size: Size;
  readonly choose: (algorithm: Algorithm) => void;
}

function guarantee(algorithm: Algorithm, timedOut: boolean): string {
  const { factor } = METHODS[algorithm];
  if (timedOut && algorithm !== "best") return `stopped after ${TIME_LIMIT} s`;
  return factor === 1 ? "guaranteed optimal" : `guaranteed ≤\u00a0${factor}\u00a0×`;
}

function card(
  algorithm: Algorithm,
  { instance, layout, comparison, bound, chosen, size, choose }: Cards,
): TemplateResult {
  const { result, fault } = comparison[algorithm] ?? {};
  const picture = result
    ? guard([result], () => thumbnail(sceneOf(instance, result, layout), size))
    : html`<span>${fault?.message ?? "Solving…"}</span>`;
  return html`<button
    class="method"
    data-algorithm=${algorithm}
    aria-pressed=${algorithm === chosen}
    ?disabled=${fault?.code !== undefined}
    @click=${() => choose(algorithm)}
  >
    <span class="picture" aria-hidden=${result !== undefined}>${picture}</span>
    <span class="name"
      >${METHODS[algorithm].name}
      <span class="number">${result ? amount(result.cost) : nothing}</span></span
    >
    <small class="number">${result ? verdict(result, bound) : nothing}</small>
    <small class="muted">${guarantee(algorithm, result?.timedOut ?? false)}</small>
  </button>`;
}

export function cards(view: Cards): TemplateResult {
  const methods = ALGORITHMS.filter((id) => !METHODS[id].special || view.comparison[id]?.result);
  return html`<div class="cards" role="group" aria-label="Methods">
    ${methods.map((method) => card(method, view))}
  </div>`;
}
