import { css, html, nothing, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Gauges } from "../../../wasm/solver/index.ts";
import type { Items } from "../../figure/items.ts";
import { RULE_VIEWS } from "../../figure/rule-kinds.ts";
import type { Reading, Readings } from "../../figure/steps/gauges.ts";
import { demandName } from "../../figure/steps/names.ts";
import { amount, ruleName } from "../../figure/words.ts";
import { running } from "../playback/instant-line.ts";

export const gaugeStyles = css`
  .gauges {
    margin: 4px -8px 0;
  }
  .gauges li {
    display: grid;
    grid-template-columns: 30% minmax(40px, 1fr) minmax(104px, auto);
    align-items: center;
    gap: 10px;
    padding: 3px 8px;
    border-radius: 5px;
  }
  .gauges li:hover {
    background: var(--pf-wash);
  }
  .gauges .number {
    font-size: 12px;
    text-align: end;
    white-space: nowrap;
  }
  .bar {
    width: 100%;
    height: 8px;
    border-radius: 4px;
    background: var(--pf-line);
    fill: var(--pf-demand);
  }
  .full .bar {
    fill: var(--pf-unmet);
  }
  .full .number {
    color: var(--pf-unmet);
  }
`;

export interface Dials {
  readonly now: Readings;
  /** At the start of the first round, and of this one: each penalty on its own. */
  readonly original?: Gauges;
  readonly marginal?: Gauges;
}

const same = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-7 * Math.max(a, b);

function reading(
  { y, penalty, usedUp }: Reading,
  original?: number,
  marginal?: number,
): TemplateResult {
  if (penalty === Infinity) return html`required`;
  const reduced = original !== undefined && marginal !== undefined && !same(original, marginal);
  const struck = reduced
    ? html`<s class="muted"><span class="spoken">was </span>${amount(original)}</s>`
    : nothing;
  if (usedUp) return html`used up`;
  if (penalty === 0) return html`${struck} 0${reduced ? ", paid" : ""}`;
  if (!reduced || same(penalty, marginal))
    return html`${running(y, penalty)} of ${struck} ${amount(penalty)}`;
  return html`(${struck} ${amount(marginal)}) ${running(y, penalty)} of ${amount(penalty)}`;
}

/** A bar for each demand and rule: the Σy of its tightest family, against that family's penalty. */
export function gaugeList(
  instance: Instance,
  { now, original, marginal }: Dials,
  point: (items?: Partial<Items>, moats?: readonly number[]) => void,
): TemplateResult {
  const row = (kind: keyof Gauges, i: number, name: string): TemplateResult => {
    const gauge = now[kind][i];
    const share = gauge.usedUp ? 1 : gauge.y / gauge.penalty || 0;
    return html`<li
      class=${gauge.usedUp ? "full" : ""}
      @pointerenter=${() => point({ [kind]: [i] }, gauge.moats)}
      @pointerleave=${() => point()}
    >
      <span class="clipped" title=${name}>${name}</span>
      <svg class="bar" aria-hidden="true">
        <rect height="8" rx="4" width="${(100 * share).toFixed(1)}%" />
      </svg>
      <span class="number"
        >${reading(gauge, original?.[kind][i].penalty, marginal?.[kind][i].penalty)}</span
      >
    </li>`;
  };
  return html`<ul class="gauges">
    ${instance.rules?.map(({ kind }, r) => row("rules", r, `${ruleName(instance, r)} · ${RULE_VIEWS[kind].name}`))}
    ${instance.demands.map((_, d) => row("demands", d, demandName(instance, d)))}
  </ul>`;
}
