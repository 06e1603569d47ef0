import { css, html, type TemplateResult } from "lit";
import { type Action, keyInWords } from "../controls/action.ts";
import { showDialog } from "../controls/dialog.ts";
import { define, View, type Workspace } from "../controls/view.ts";

class KeyList extends View {
  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(min(100%, 320px), 1fr));
      gap: 16px 32px;
      font-size: 13px;
    }
    dl {
      display: grid;
      grid-template-columns: auto auto;
      gap: 5px 8px;
      margin: 8px 0 0;
    }
    dd {
      margin: 0;
      text-align: end;
    }
    kbd {
      padding: 1px 6px;
      border-radius: 4px;
      background: var(--pf-wash);
      font: inherit;
      font-size: 12px;
      font-weight: 500;
    }
  `;

  protected override render(): TemplateResult[] {
    const row = ({ label, keys }: Action): unknown =>
      keys &&
      html`<dt>${label}</dt>
        <dd>${keys.map((key) => html`<kbd>${keyInWords(key)}</kbd> `)}</dd>`;
    return this.workspace.graph.actionGroups.map(
      ({ heading, actions }) =>
        html`<section>
          <h3>${heading}</h3>
          <dl>${actions.map(row)}</dl>
        </section>`,
    );
  }
}

define("pf-key-list", KeyList);

export function showKeys(workspace: Workspace): void {
  const content = html`<p class="muted">These work while the graph has the focus.</p>
    <pf-key-list .workspace=${workspace}></pf-key-list>`;
  showDialog(workspace, "Keys", content, "760px");
}
