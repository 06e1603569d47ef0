// The page script of proof.html. Its figures take every number from the solver.
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { DARK, LIGHT } from "../../figure/palette.ts";
import { frameOf } from "../../figure/picture/frame.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { readText } from "../../formats/text/read.ts";
import { theme } from "../controls/styles.ts";
import { Control, define, reactive } from "../controls/view.ts";
import { EMPTY_INSTANCE } from "../document/document.ts";
import { ownText } from "../element/sources.ts";
import { faultOf } from "../solving/fault.ts";
import { svgRenderer } from "../viewport/svg-renderer.ts";
import { dual, shrink } from "./growth.ts";
import * as optimum from "./optimum.ts";
import * as submodular from "./submodular.ts";
import type { Bar, MakeWalk, Stop, Walk } from "./walk.ts";
import * as worstCases from "./worst-cases.ts";

/** By the `kind` of a figure. */
const WALKS: Record<string, MakeWalk> = { ...submodular, ...optimum, ...worstCases, shrink, dual };

const DARK_SCREEN = matchMedia("screen and (prefers-color-scheme: dark)");
/** In pixels. In less, two scenes go one above the other. */
const SIDE_BY_SIDE = 640;

const styles = css`
  :host {
    display: block;
    overflow: hidden;
    border: 1px solid var(--pf-line);
    border-radius: 10px;
    background: var(--pf-paper);
    color: var(--pf-ink);
    font: 15px/1.5 var(--pf-font);
  }
  .scenes {
    display: flex;
    flex-wrap: wrap;
  }
  .scenes svg {
    flex: 1 1 320px;
  }
  .bars {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 6px 12px;
    padding: 14px 16px;
    font-size: 13px;
  }
  .bars svg {
    width: 100%;
    height: 16px;
    overflow: visible;
  }
  .bars .number {
    min-width: 5em;
    text-align: right;
  }
  .words {
    display: grid;
    gap: 8px;
    padding: 10px 16px 14px;
    border-top: 1px solid var(--pf-line);
    background: var(--pf-panel);
  }
  .words p {
    min-height: 3em;
  }
  .slider {
    display: grid;
    grid-template-columns: auto 1fr auto;
    align-items: center;
    gap: 0 10px;
  }
  .slider label {
    grid-column: 1 / -1;
  }
  input {
    width: 100%;
  }
`;

function bar({ name, parts, limit, note }: Bar, longest: number): TemplateResult {
  const share = (value: number): string => `${(100 * value) / longest}%`;
  const pieces = parts.map(([value, tone], i) => {
    const before = parts.slice(0, i).reduce((sum, [earlier]) => sum + earlier, 0);
    return svg`<rect x=${share(before)} width=${share(value)} height="16" fill="var(--pf-${tone})" />`;
  });
  const outline = svg`<rect width=${share(limit ?? 0)} height="16" fill="none" stroke="var(--pf-ink)" />`;
  return html`<span>${name}</span><svg aria-hidden="true">${pieces}${outline}</svg>
    <span class="number">${note}</span>`;
}

/** `<pf-walk kind="…">`, on the instance that its section's `data-instance` names by id, if any. */
class WalkFigure extends Control {
  static override properties = reactive("stop", "width");
  static override styles = [theme, styles];

  declare private stop?: Stop;
  declare private width: number;
  private walk?: Walk;
  private position = 0;

  protected override firstUpdated(): void {
    new ResizeObserver(() => (this.width = this.clientWidth)).observe(this);
    DARK_SCREEN.addEventListener("change", () => this.requestUpdate());
    this.start().catch((error: unknown) => this.fail(error));
  }

  private async start(): Promise<void> {
    const id = this.closest<HTMLElement>("[data-instance]")?.dataset.instance ?? "";
    const source = document.getElementById(id);
    const instance = source ? readText(ownText(source)) : EMPTY_INSTANCE;
    this.walk = await WALKS[this.getAttribute("kind") ?? ""](instance);
    await this.show(this.walk, this.walk.first ?? 0);
  }

  private async show({ stops }: Walk, wanted: number): Promise<void> {
    const position = (this.position = Math.max(0, Math.min(wanted, stops.length - 1)));
    const stop = await stops[position]();
    if (position === this.position) this.stop = stop;
  }

  private fail(error: unknown): void {
    this.stop = { label: "", text: `This figure could not be made. ${faultOf(error).message}` };
  }

  private picture(scene: Scene, count: number): Element {
    const width = this.width < SIDE_BY_SIDE ? this.width : this.width / count;
    const height = Math.min(0.85 * width, Number(this.getAttribute("height") ?? 400));
    const renderer = svgRenderer();
    const palette = DARK_SCREEN.matches ? DARK : LIGHT;
    renderer.draw(frameOf({ ...scene, labelled: true }, { width, height }, palette));
    return renderer.element;
  }

  private slider(walk: Walk, label: string): TemplateResult {
    const go = (to: number): void =>
      void this.show(walk, to).catch((error: unknown) => this.fail(error));
    return html`<div class="slider">
      <label for="slider">${walk.slider}: <b>${label}</b></label>
      <button @click=${() => go(this.position - 1)}>Back</button>
      <input
        id="slider"
        type="range"
        max=${walk.stops.length - 1}
        aria-valuetext=${label}
        .value=${live(String(this.position))}
        @input=${({ target }: Event) => go(Number((target as HTMLInputElement).value))}
      />
      <button @click=${() => go(this.position + 1)}>Next</button>
    </div>`;
  }

  protected override render(): unknown {
    const { walk, stop, width } = this;
    if (!stop || !width) return nothing;
    const { scenes = [], bars, text, label } = stop;
    const rows = bars?.map((row) => bar(row, walk?.longest ?? 1));
    return html`<div class="scenes">${scenes.map((one) => this.picture(one, scenes.length))}</div>
      ${rows ? html`<div class="bars">${rows}</div>` : nothing}
      <div class="words">
        ${walk && walk.stops.length > 1 ? this.slider(walk, label) : nothing}
        <p aria-live="polite">${text}</p>
      </div>`;
  }
}

export default function startLesson(): void {
  define("pf-walk", WalkFigure);
}
