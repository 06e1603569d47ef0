import { css, html, type TemplateResult } from "lit";
import { showDialog } from "../controls/dialog.ts";
import { Control, define, type Workspace } from "../controls/view.ts";
import { TOOLS } from "./tools.ts";

const COMMAND = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";

export const UNDO_KEYS = { undo: `${COMMAND}+Z`, redo: `${COMMAND}+Shift+Z` };

const SECTIONS: Record<string, [keys: string, meaning: string][]> = {
  Tools: [
    [TOOLS.move.key, "Move and edit"],
    [TOOLS.draw.key, "Draw vertices and edges"],
    [TOOLS.demand.key, "Demand a connection"],
    [TOOLS.prize.key, "Ask that a vertex reach the root"],
    [TOOLS.select.key, "Select several"],
  ],
  "The cursor": [
    ["Arrows", "Move the cursor"],
    ["N E M U", "Next vertex, edge, demand, rule"],
    ["/", "Find a vertex"],
    ["Shift+N", "The one before"],
    ["Enter", "Use the tool here"],
    ["Shift+Enter", "Add to the selection"],
  ],
  Editing: [
    ["Shift+Arrows", "Move vertices"],
    ["F2", "Edit a name or an amount"],
    ["R", "Set or clear the root"],
    ["J", "Join the selected vertices"],
    ["Delete", "Delete"],
    [`${COMMAND}+A`, "Select all vertices"],
  ],
  "History and view": [
    [UNDO_KEYS.undo, "Undo"],
    [UNDO_KEYS.redo, "Redo"],
    ["Esc", "Cancel"],
    ["+ − 0", "Zoom in, out, to fit"],
    ["A", "Show only the answer"],
    ["G", "Snap to grid"],
    ["T", "Tidy the layout"],
    ["K , .", "Play, step back, step on"],
  ],
};

class KeyList extends Control {
  static override styles = css`
    :host {
      display: grid;
      grid-template-columns: repeat(auto-fit, minmax(250px, 1fr));
      gap: 16px 32px;
      font-size: 13px;
    }
    dl {
      display: grid;
      grid-template-columns: 1fr auto;
      gap: 5px 8px;
      margin: 8px 0 0;
    }
    dd {
      margin: 0;
      text-align: end;
    }
    kbd {
      margin-left: 4px;
      padding: 1px 6px;
      border-radius: 4px;
      background: var(--pf-wash);
      font: inherit;
      font-size: 12px;
      font-weight: 500;
    }
  `;

  protected override render(): TemplateResult[] {
    const row = ([keys, meaning]: [string, string]): TemplateResult =>
      html`<dt>${meaning}</dt>
        <dd>${keys.split(" ").map((key) => html`<kbd>${key}</kbd>`)}</dd>`;
    return Object.entries(SECTIONS).map(
      ([heading, rows]) =>
        html`<section>
          <h3>${heading}</h3>
          <dl>${rows.map(row)}</dl>
        </section>`,
    );
  }
}

define("pf-key-list", KeyList);

export function showKeys(workspace: Workspace): void {
  const content = html`<p class="muted">These work while the graph has the focus.</p>
    <pf-key-list></pf-key-list>`;
  showDialog(workspace, "Keys", content, "640px");
}
