// The proof's steps in words, each with its inequality in symbols and in this instance's numbers.
import { css, html, type TemplateResult } from "lit";
import type { FactorProof } from "../../../wasm/solver/index.ts";
import { amount } from "../../figure/words.ts";

export const argumentStyles = css`
  ol {
    display: grid;
    gap: 14px;
    margin: 0;
    padding: 0 0 0 18px;
  }
  li::marker {
    color: var(--pf-muted);
    font-weight: 600;
  }
  li p {
    margin: 2px 0 6px;
    color: var(--pf-muted);
  }
  .relation {
    display: grid;
    grid-template-columns: auto auto 1fr;
    gap: 2px 7px;
    padding: 6px 10px;
    border-radius: var(--pf-radius);
    background: var(--pf-wash);
  }
  .relation > :nth-child(3n + 1) {
    text-align: right;
    white-space: nowrap;
  }
  var {
    font-style: italic;
  }
`;

type Words = TemplateResult | string;

const M = html`<var>m</var>`;
const P = html`<var>P</var>`;

function step(
  title: string,
  reason: Words,
  sign: string,
  symbols: [Words, Words],
  numbers: [number, string, number],
): TemplateResult {
  const [value, working, bound] = numbers;
  return html`<li>
    <h3>${title}</h3>
    <p>${reason}</p>
    <div class="relation number">
      <span>${symbols[0]}</span><span>${sign}</span><span>${symbols[1]}</span>
      <strong>${amount(value)}</strong><span>${sign}</span>
      <span>${working} = <strong>${amount(bound)}</strong></span>
    </div>
  </li>`;
}

export function argument(proof: FactorProof): TemplateResult {
  const { optimum, firstRound, trimmedOptimum, laterRounds, answer } = proof;
  const [opt, sumY, m, p] = [optimum.value, proof.dual, proof.yMultiple, proof.tightPenalty].map(
    amount,
  );
  const steps = [
    step(
      "The optimum pays for all growth",
      html`Each moat's y is paid by an edge of the optimum that it paints, or by the optimum's
      penalty. A set that cuts several edges paints at least twice.`,
      "≥",
      ["OPT", html`Σy + ${M}`],
      [optimum.value, `${sumY} + ${m}`, optimum.bound],
    ),
    step(
      "The first round",
      html`Its edges cost at most 2 Σy and its penalty at most ${P}. Step 1 bounds Σy.`,
      "≤",
      ["first", html`2 OPT − 2${M} + ${P}`],
      [firstRound.value, `2 × ${opt} − 2 × ${m} + ${p}`, firstRound.bound],
    ),
  ];
  if (!laterRounds) {
    return html`<ol>
        ${steps}
      </ol>
      <p>
        Nothing was given up, so ${P} is 0: the first round alone is within twice the optimum, and
        there is no other.
      </p>`;
  }
  steps.push(
    step(
      "What is left is cheaper",
      html`Once ${P} is paid, the optimum can drop each edge that a tight set cuts alone, and owes
      less penalty too.`,
      "≤",
      ["rest", html`OPT + ${M} − ${P}`],
      [trimmedOptimum.value, `${opt} + ${m} − ${p}`, trimmedOptimum.bound],
    ),
    step(
      "The later rounds",
      html`By induction they cost at most twice that rest, and then ${P} on top.`,
      "≤",
      ["later", html`2 OPT + 2${M} − ${P}`],
      [laterRounds.value, `2 × ${opt} + 2 × ${m} − ${p}`, laterRounds.bound],
    ),
    step(
      "The two bounds average to 2 OPT",
      html`What one adds, the other takes away. The algorithm keeps the cheaper answer, which is at
      most the average.`,
      "≤",
      ["answer", "2 OPT"],
      [
        answer.value,
        `(${amount(firstRound.bound)} + ${amount(laterRounds.bound)}) / 2`,
        answer.bound,
      ],
    ),
  );
  return html`<ol>
    ${steps}
  </ol>`;
}
