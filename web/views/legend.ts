import { css, html, nothing, svg, type TemplateResult } from "lit";
import { LIVE } from "../../figure/palette.ts";
import { rolesOf } from "../../figure/picture/roles.ts";
import { diamondPath } from "../../figure/picture/shape.ts";
import { isBare } from "../../wasm/src/entries/instance.ts";
import type { State } from "../state/store.ts";
import { define, View } from "./view.ts";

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
    const { forest, demand, unmet, prize, ink } = LIVE;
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
        "root",
        svg`<path d=${diamondPath(12, 7, 6)} fill=${ink} />`,
        (instance.root ?? result?.root) !== undefined,
      ],
      [
        "terminal",
        svg`<circle cx="12" cy="7" r="4.5" fill=${ink} />`,
        terminals.size > 0 && prizes.size === 0,
      ],
      [
        "prize",
        svg`<circle cx="12" cy="7" r="6" fill=${prize} fill-opacity="0.5" stroke=${prize} />`,
        prizes.size > 0,
      ],
      [
        "demand",
        line(demand, 2, "0.1 5"),
        groups.length > 1 || groups.some((d) => members[d].length === 2),
      ],
      ["unmet", line(unmet, 1.5, "6 4"), (result?.unmet.length ?? 0) > 0],
    ];
    const key = ([name, sign]: (typeof keys)[number]): TemplateResult =>
      html`<span><svg width="20" height="14" stroke-linecap="round">${sign}</svg>${name}</span>`;
    return keys.filter(([, , shown]) => shown).map(key);
  }
}

define("pf-legend", Legend);
