import { css, html, nothing, svg, type TemplateResult } from "lit";
import { legendOf, type Sign, SIGN_BOX } from "../../figure/legend.ts";
import { LIVE } from "../../figure/palette.ts";
import { define, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";

/** Explains those marks that the picture holds. */
class Legend extends View {
  static override styles = css`
    :host,
    span {
      display: flex;
      align-items: center;
      gap: 3px;
    }
    :host {
      flex-wrap: wrap;
      gap: 0 10px;
      color: var(--pf-muted);
      font-size: 12px;
    }
    @container (max-width: 520px) {
      :host {
        column-gap: 6px;
        font-size: 11.5px;
      }
    }
  `;

  protected override dependsOn({ doc, solver }: State): unknown[] {
    return [doc.instance, solver];
  }

  protected override render(): TemplateResult[] {
    const result = this.state.solver.result ?? this.state.solver.stale?.result;
    const path = (of: Sign[0]): TemplateResult =>
      svg`<path d=${of.d} fill=${of.fill} fill-opacity=${of["fill-opacity"] ?? nothing} stroke=${of.stroke ?? nothing}
        stroke-width=${of["stroke-width"] ?? nothing} stroke-dasharray=${of["stroke-dasharray"] ?? nothing} />`;
    return legendOf(this.store.instance, result, LIVE).map(
      ([name, sign]) =>
        html`<span
          ><svg width=${SIGN_BOX.width} height=${SIGN_BOX.height} stroke-linecap="round">
            ${sign.map(path)}</svg
          >${name}</span
        >`,
    );
  }
}

define("pf-legend", Legend);
