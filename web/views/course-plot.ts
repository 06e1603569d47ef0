import { scaleLinear, scaleSymlog } from "d3-scale";
import { area, curveStepAfter } from "d3-shape";
import { css, html, type TemplateResult } from "lit";
import { amount } from "../../figure/words.ts";
import type { Course, Reading } from "../state/course.ts";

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
  const x = scaleSymlog([0, last.seconds || 1], [MARGIN, WIDTH - MARGIN]).constant(LINEAR_SECONDS);
  const y = scaleLinear([first.lowerBound, first.cost], [HEIGHT - MARGIN, MARGIN]);
  const gap = area<Reading>(
    ({ seconds }) => x(seconds),
    ({ lowerBound }) => y(lowerBound),
    ({ cost }) => y(cost),
  ).curve(curveStepAfter);
  const label =
    `In ${Math.round(last.seconds)} s the cost (solid) went from ${amount(first.cost)} to ${amount(last.cost)}, ` +
    `and the lower bound (dashed) from ${amount(first.lowerBound)} to ${amount(last.lowerBound)}.`;
  return html`<svg class="course" viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label=${label}>
    <title>${label}</title>
    <path class="gap" d=${gap(course)} />
    <path class="bound" d=${gap.lineY0()(course)} />
    <path class="cost" d=${gap.lineY1()(course)} />
  </svg>`;
}
