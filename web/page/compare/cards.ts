import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { type Algorithm, ALGORITHM_TABLE, type Result } from "../../../wasm/solver/index.ts";
import type { Drawing } from "../../figure/layout/drawing.ts";
import { ALGORITHMS, METHODS } from "../../figure/methods.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Size } from "../../figure/picture/types.ts";
import { amount, type Bound, listed, verdict, whyStopped } from "../../figure/words.ts";
import { thumbnail } from "../viewport/thumbnail.ts";
import { type Comparison, TIME_LIMIT } from "./comparison.ts";
import { type Entrant, lineup } from "./lineup.ts";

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
  readonly chosen?: Algorithm;
  readonly size: Size;
  readonly choose: (algorithm: Algorithm) => void;
}

/** Work that was cut short has its factor only if the bound shows it. */
function guarantee({ factor }: Entrant, result?: Result): string {
  if (result && result.stopped !== "effort" && result.cost > factor * result.lowerBound) {
    const why = result.timedOut ? `stopped after ${TIME_LIMIT} s` : whyStopped(result);
    if (why) return why;
  }
  return factor === 1 ? "guaranteed optimal" : `guaranteed ≤\u00a0${factor}\u00a0×`;
}

function relaxationLine({ relaxation, timedOut }: Result, bound?: Bound): unknown {
  if (!relaxation || timedOut) return nothing;
  const { value } = relaxation;
  const gap =
    bound?.optimal && value > 0
      ? `, integrality gap ${Number((bound.lowerBound / value).toPrecision(4))}`
      : "";
  return html`<small class="number">relaxation ${amount(value)}${gap}</small>`;
}

function card(
  entrant: Entrant,
  { instance, layout, comparison, bound, chosen, size, choose }: Cards,
): TemplateResult {
  const { algorithms, name, credit } = entrant;
  const [algorithm] = algorithms;
  const { result, fault } = comparison[algorithm] ?? {};
  const picture = result
    ? guard([result], () => thumbnail(sceneOf(instance, result, layout), size))
    : html`<span>${fault?.message ?? "Solving…"}</span>`;
  return html`<button
    class="method"
    data-algorithm=${algorithm}
    aria-pressed=${algorithms.some((each) => each === chosen)}
    ?disabled=${fault?.code !== undefined}
    @click=${() => choose(algorithm)}
  >
    <span class="picture" aria-hidden=${result !== undefined}>${picture}</span>
    <span class="name"
      >${name} <span class="number">${result ? amount(result.cost) : nothing}</span></span
    >
    <small class="number">${result ? verdict(result, bound) : nothing}</small>
    ${result && relaxationLine(result, bound)}
    <small>${guarantee(entrant, result)}</small>
    <small class="muted">${credit}</small>
  </button>`;
}

export function cards(view: Cards): TemplateResult {
  const others = ALGORITHMS.filter(
    (id) => "covers" in ALGORITHM_TABLE[id] && view.comparison[id]?.fault?.code === "unsupported",
  );
  const names = listed(others.map((id) => METHODS[id].name));
  return html`<div class="cards" role="group" aria-label="Methods">
      ${lineup(view.instance, view.comparison).map((entrant) => card(entrant, view))}
    </div>
    ${names ? html`<p class="muted">For other kinds of instance, as among the first Examples: ${names}.</p>` : nothing}`;
}
