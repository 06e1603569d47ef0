import { scaleLinear } from "d3-scale";
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { type Drawing, drawnGraph } from "../../figure/layout/drawing.ts";
import { coloursOf } from "../../figure/moats/colours.ts";
import { LIVE } from "../../figure/palette.ts";
import { textWidth } from "../../figure/picture/label-space.ts";
import { oncePer } from "../../figure/remember.ts";
import type { Family } from "../../figure/steps/family.ts";
import { exists, type Instant, phaseOf } from "../../figure/steps/instant.ts";
import { amount } from "../../figure/words.ts";

const WIDTH = 320;
const AXIS = 18;
const TALLEST = 300;
const ROW = 16;
const LEAST_NAMED_ROW = 10;
const LONGEST_NAME = 12;
/** A family with more moats than this is inspected in the graph alone. */
export const MOST_TREE_MOATS = 1200;

export const treeStyles = css`
  .tree {
    display: block;
    width: 100%;
    max-width: 420px;
    margin: 6px 0;
    overflow: visible;
    fill: var(--pf-muted);
    font-size: 10px;
  }
  .tree [data-moat] {
    cursor: pointer;
  }
  .tree :is(.overlay, .overlay *) {
    pointer-events: none;
  }
  .tree line {
    stroke: var(--pf-edge);
  }
  .tree .veil {
    fill: var(--pf-panel);
    opacity: 0.8;
  }
  .tree .now {
    stroke: var(--pf-ink);
  }
  .tree .chosen {
    fill: none;
    stroke: var(--pf-focus);
    stroke-width: 2;
  }
`;

/** An icicle plot on its side: a row for each vertex that grows, and time from left to right. */
interface Layout {
  readonly rows: readonly number[];
  readonly row: number;
  readonly names: readonly string[];
  x(time: number): number;
  box(moat: number): { x: number; y: number; width: number; height: number };
}

const layoutOf = oncePer((family: Family, instance: Instance): Layout => {
  const { order, first, size, born, y, duration } = family;
  const rows: number[] = [];
  const rowsBefore = [0];
  for (const v of order)
    rowsBefore.push(y[v] > 0 || family.tightAt[v] > 0 ? rows.push(v) : rows.length);
  const row = Math.min(ROW, TALLEST / rows.length);
  const { ids } = graphOf(instance);
  const names =
    row < LEAST_NAMED_ROW ? [] : rows.map((v) => [...ids[v]].slice(0, LONGEST_NAME).join(""));
  const left = Math.max(0, ...names.map((name) => textWidth(name, 10) + 4));
  const x = scaleLinear([0, duration], [left, WIDTH - 2]);
  const gap = Math.min(1, row / 8);
  return {
    rows,
    row,
    names,
    x,
    box(moat): ReturnType<Layout["box"]> {
      const [from, to] = [rowsBefore[first[moat]], rowsBefore[first[moat] + size[moat]]];
      const width = Math.max(1.5, x(born[moat] + y[moat]) - x(born[moat]));
      const height = Math.max(0, row * (to - from) - 2 * gap);
      return { x: x(born[moat]), y: row * from + gap, width, height };
    },
  };
});

function bars(drawing: Drawing, instant: Instant, layout: Layout): TemplateResult[] {
  const { family } = instant;
  const colours = coloursOf(family, { ...drawing, graph: drawnGraph(drawing) });
  return [...family.y.keys()].flatMap((moat) => {
    const { x, y, width, height } = layout.box(moat);
    if (height === 0) return [];
    const phase = phaseOf(instant, moat);
    const strength = phase === "growing" ? 0.85 : phase === "tight" ? 0.25 : 0.45;
    const parent = family.parent[moat];
    const [end, joins] = [x + width, parent < 0 ? 0 : layout.x(family.born[parent])];
    // A tight moat waits until another reaches it.
    const wait =
      joins > end
        ? svg`<line x1=${end} x2=${joins} y1=${y + height / 2} y2=${y + height / 2} />`
        : nothing;
    const hatch =
      phase === "tight"
        ? svg`<rect class="overlay" x=${x} y=${y} width=${width} height=${height} fill="url(#hatch)" />`
        : nothing;
    return svg`${wait}<rect data-moat=${exists(instant, moat) ? moat : nothing} x=${x} y=${y} width=${width} height=${height} rx="1.5" fill=${colours[moat]} fill-opacity=${strength} stroke=${LIVE.panel} stroke-width="0.5" />${hatch}`;
  });
}

export interface TreeActions {
  point(moat?: number): void;
  choose(moat?: number): void;
}

function moatOf({ target }: Event): number | undefined {
  const { moat } = (target as SVGElement).dataset;
  return moat === undefined ? undefined : Number(moat);
}

/** The laminar family over time. A bar is a moat, and its length is its y. */
export function moatTree(
  drawing: Drawing,
  instant: Instant,
  chosen: number | undefined,
  actions: TreeActions,
): unknown {
  const { family, step, time } = instant;
  if (family.duration === 0) return nothing;
  const layout = layoutOf(family, drawing.instance);
  const height = layout.row * layout.rows.length;
  const now = layout.x(time);
  const box = chosen === undefined ? undefined : layout.box(chosen);
  const names = (): TemplateResult[] =>
    layout.names.map(
      (name, i) =>
        svg`<text x=${layout.x(0) - 4} y=${layout.row * (i + 0.5) + 3.5} text-anchor="end">${name}</text>`,
    );
  return html`<svg
    class="tree"
    viewBox="0 0 ${WIDTH} ${height + AXIS}"
    role="img"
    aria-label="The moats over time. The list below holds the same moats."
    @pointermove=${(event: Event) => actions.point(moatOf(event))}
    @pointerleave=${() => actions.point()}
    @click=${(event: Event) => actions.choose(moatOf(event))}
  >
    <pattern
      id="hatch"
      width="4"
      height="4"
      patternUnits="userSpaceOnUse"
      patternTransform="rotate(45)"
    >
      <path d="M2 0v4" stroke=${LIVE.muted} stroke-width="0.8" />
    </pattern>
    ${guard([step], () => [names(), bars(drawing, instant, layout)])}
    <g class="overlay">
      <rect class="veil" x=${now + 1.5} width=${Math.max(0, WIDTH - now - 1.5)} height=${height} />
      ${box ? svg`<rect class="chosen" x=${box.x} y=${box.y} width=${box.width} height=${box.height} rx="1.5" />` : nothing}
      <line x1=${layout.x(0)} x2=${WIDTH} y1=${height + 3} y2=${height + 3} />
      <line class="now" x1=${now} x2=${now} y1="-2" y2=${height + 6} />
      <text x=${layout.x(0)} y=${height + 16}>time 0</text>
      <text x=${WIDTH} y=${height + 16} text-anchor="end">${amount(family.duration)}</text>
    </g>
  </svg>`;
}
