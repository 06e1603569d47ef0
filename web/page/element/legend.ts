import { pathData } from "../../figure/picture/svg.ts";
import { diamond } from "../../figure/picture/outline.ts";
import { css, html, nothing, svg, type TemplateResult } from "lit";
import { isBare } from "../../../wasm/instance/index.ts";
import { LIVE } from "../../figure/palette.ts";
import { pinsOf } from "../../figure/picture/marks/edges.ts";
import { isShared, rolesOf } from "../../figure/picture/roles.ts";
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
    const { instance } = this.store;
    const result = this.state.solver.result ?? this.state.solver.stale?.result;
    const { groups, members, prizes, terminals } = rolesOf(instance);
    const { forest, demand, unmet, prize, ink, paper } = LIVE;
    const { required, forbidden } = pinsOf(instance.edges);
    const line = (stroke: string, width: number, dash?: string): unknown =>
      svg`<path d="M2 7h16" stroke=${stroke} stroke-width=${width} stroke-dasharray=${dash ?? nothing} />`;
    const keys: [name: string, sign: unknown, shown: boolean][] = [
      ["built", line(forest, 4), instance.edges.length > 0 && !isBare(instance)],
      [
        "fractional",
        svg`<path d="M2 2.5h16v9H2Z" fill=${demand} opacity="0.3" />`,
        result?.fractions !== undefined,
      ],
      [
        "required",
        svg`<path d="M2 4.7h16M2 9.3h16" stroke=${forest} stroke-width="2" />`,
        required.size > 0,
      ],
      [
        "forbidden",
        svg`<circle cx="12" cy="7" r="5.5" fill=${unmet} /><path d="M9.5 7h5" stroke=${paper} stroke-width="2" />`,
        forbidden.size > 0,
      ],
      [
        "root",
        svg`<path d=${pathData(diamond(12, 7, 6))} fill=${ink} />`,
        instance.root !== undefined,
      ],
      [
        "chosen root",
        svg`<path d=${pathData(diamond(12, 7, 5.5))} fill=${paper} stroke=${ink} stroke-width="1.5" />`,
        instance.root === undefined && result?.root !== undefined,
      ],
      [
        "terminal",
        svg`<circle cx="12" cy="7" r="4.5" fill=${ink} />`,
        terminals.size > 0 && prizes.size === 0,
      ],
      [
        "penalty",
        svg`<circle cx="12" cy="7" r="6" fill=${prize} fill-opacity="0.5" stroke=${prize} />`,
        prizes.size > 0,
      ],
      [
        "demand",
        line(demand, 2, "0.1 5"),
        groups.length > 1 || groups.some((d) => members[d].length === 2),
      ],
      [
        "share served",
        svg`<path d="M12 2a5 5 0 1 1-5 5" fill="none" stroke=${demand} stroke-width="2.5" stroke-linecap="butt" />`,
        [...terminals.keys()].some((v) => isShared(instance, v)),
      ],
      ["unmet", line(unmet, 1.5, "6 4"), (result?.unmet.length ?? 0) > 0],
    ];
    const key = ([name, sign]: (typeof keys)[number]): TemplateResult =>
      html`<span><svg width="20" height="14" stroke-linecap="round">${sign}</svg>${name}</span>`;
    return keys.filter(([, , shown]) => shown).map(key);
  }
}

define("pf-legend", Legend);
