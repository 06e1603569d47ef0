// Drawn without D3's scales and shapes, which would add to the script that every embed loads.
import { css, html, type TemplateResult } from "lit";
import { amount } from "../../figure/words.ts";
import type { Course } from "./course.ts";

const [WIDTH, HEIGHT, MARGIN] = [112, 28, 2];
/** Most gains come early, so time is on a log scale from about this many seconds on. */
const LINEAR_SECONDS = 0.5;

export const courseStyles = css`
  .course {
    width: ${WIDTH}px;
    height: ${HEIGHT}px;
    flex: none;
    fill: none;
    stroke-width: 1.5;
  }
  .course .gap {
    fill: var(--pf-forest);
    opacity: 0.15;
  }
  .course .cost {
    stroke: var(--pf-forest);
  }
  .course .bound {
    stroke: var(--pf-muted);
    stroke-dasharray: 3 2;
  }
`;

/** The cost from above and the bound from below. The optimum lies between them. */
export function coursePlot(course: Course): TemplateResult {
  const [first, last] = [course[0], course[course.length - 1]];
  const time = (seconds: number): number => Math.log1p(seconds / LINEAR_SECONDS);
  const x = (seconds: number): number =>
    MARGIN + ((WIDTH - 2 * MARGIN) * time(seconds)) / time(last.seconds || 1);
  const y = (value: number): number =>
    MARGIN + (HEIGHT - 2 * MARGIN) * ((first.cost - value) / (first.cost - first.lowerBound) || 0);
  /** Each value holds until the next reading. */
  const corners = (kind: "cost" | "lowerBound"): string[] =>
    course.flatMap((reading, i) =>
      [course[Math.max(0, i - 1)], reading].map((held) => `${x(reading.seconds)},${y(held[kind])}`),
    );
  const [costs, bounds] = [corners("cost"), corners("lowerBound")];
  const label =
    `In ${Math.round(last.seconds)} s the cost (solid) went from ${amount(first.cost)} to ${amount(last.cost)}, ` +
    `and the lower bound (dashed) from ${amount(first.lowerBound)} to ${amount(last.lowerBound)}.`;
  return html`<svg class="course" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${label}>
    <title>${label}</title>
    <path class="gap" d="M${[...costs, ...[...bounds].reverse()].join("L")}Z" />
    <path class="bound" d="M${bounds.join("L")}" />
    <path class="cost" d="M${costs.join("L")}" />
  </svg>`;
}
