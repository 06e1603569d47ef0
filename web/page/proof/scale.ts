import { scaleLinear } from "d3-scale";
import { css, html, nothing, svg, type TemplateResult } from "lit";
import type { FactorProof } from "../../../wasm/solver/index.ts";
import { amount } from "../../figure/words.ts";

export const scaleStyles = css`
  svg.scale {
    width: 100%;
    max-width: 420px;
    fill: var(--pf-ink);
    font-size: 11px;
  }
  .scale .cost {
    fill: var(--pf-forest);
  }
  .scale .bound {
    fill: var(--pf-wash);
    stroke: var(--pf-edge);
  }
  .scale line {
    stroke: var(--pf-ink);
    stroke-dasharray: 3 3;
  }
`;

const [WIDTH, LEFT, ROW] = [320, 36, 22];

/** Both candidates' costs within their bounds, which lie equally far to either side of 2 OPT. */
export function scale({ optimum, firstRound, laterRounds, answer }: FactorProof): unknown {
  if (!laterRounds || answer.bound <= 0) return nothing;
  const length = scaleLinear(
    [0, Math.max(firstRound.bound, laterRounds.bound)],
    [0, WIDTH - LEFT - 2],
  );
  const rows = [["first", firstRound] as const, ["later", laterRounds] as const];
  const bars = rows.map(([name, { value, bound }], i) => {
    const top = 20 + i * ROW;
    return svg`<text x="0" y=${top + 11}>${name}</text>
      <rect class="bound" x=${LEFT} y=${top} width=${length(bound)} height="14" rx="2" />
      <rect class="cost" x=${LEFT} y=${top} width=${length(value)} height="14" rx="2" />`;
  });
  const rule = (name: string, value: number): TemplateResult =>
    svg`<line x1=${LEFT + length(value)} x2=${LEFT + length(value)} y1="14" y2=${20 + 2 * ROW} />
      <text x=${LEFT + length(value) + 2} y="10" text-anchor="end">${name}</text>`;
  const label = rows
    .map(([name, { value, bound }]) => `${name}: ${amount(value)}, at most ${amount(bound)}`)
    .join("; ");
  return html`<svg
      class="scale"
      viewBox="0 0 ${WIDTH} ${22 + 2 * ROW}"
      role="img"
      aria-label=${label}
    >
      ${bars} ${rule("OPT", optimum.value)} ${rule("2 OPT", answer.bound)}
    </svg>
    <p class="muted">Each bar is a candidate's cost, inside its bound.</p>`;
}
