import { css, html, type TemplateResult } from "lit";
import { rolesOf } from "../../figure/picture/roles.ts";
import { circlePath, diamondPath } from "../../figure/picture/shape.ts";
import { isBare } from "../../wasm/src/entries/instance.ts";
import type { State } from "../state/store.ts";
import { define, View } from "./view.ts";

const LINE = "M2 7h16";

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
    svg {
      width: 20px;
      height: 14px;
      fill: none;
      stroke-linecap: round;
    }
    .built {
      stroke: var(--pf-forest);
      stroke-width: 4;
    }
    .fractional {
      stroke: var(--pf-demand);
      stroke-opacity: 0.3;
      stroke-width: 9;
      stroke-linecap: butt;
    }
    .demand {
      stroke: var(--pf-demand);
      stroke-width: 2;
      stroke-dasharray: 0.1 5;
    }
    .unmet {
      stroke: var(--pf-unmet);
      stroke-width: 1.5;
      stroke-dasharray: 6 4;
    }
    .prize {
      fill: var(--pf-prize);
      fill-opacity: 0.5;
      stroke: var(--pf-prize);
    }
    .root,
    .terminal {
      fill: var(--pf-ink);
    }
  `;

  protected override dependsOn({ doc, solver }: State): unknown[] {
    return [doc.instance, solver];
  }

  protected override render(): TemplateResult[] {
    const { instance } = this.store;
    const result = this.state.solver.result ?? this.state.solver.stale?.result;
    const { groups, members, prizes, terminals } = rolesOf(instance);
    const keys: [name: string, path: string, shown: boolean][] = [
      ["built", LINE, instance.edges.length > 0 && !isBare(instance)],
      ["fractional", LINE, result?.fractions !== undefined],
      ["root", diamondPath(12, 7, 6), (instance.root ?? result?.root) !== undefined],
      ["terminal", circlePath(12, 7, 4.5), terminals.size > 0 && prizes.size === 0],
      ["prize", circlePath(12, 7, 6), prizes.size > 0],
      ["demand", LINE, groups.length > 1 || groups.some((d) => members[d].length === 2)],
      ["unmet", LINE, (result?.unmet.length ?? 0) > 0],
    ];
    return keys
      .filter(([, , shown]) => shown)
      .map(
        ([name, path]) =>
          html`<span
            ><svg class=${name}><path d=${path} /></svg>${name}</span
          >`,
      );
  }
}

define("pf-legend", Legend);
