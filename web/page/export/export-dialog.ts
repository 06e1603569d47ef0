// A lazy part: the Export dialog.
import { css, html, type TemplateResult } from "lit";
import { actionButton } from "../controls/action.ts";
import { showDialog } from "../controls/dialog.ts";
import { define, View, type Workspace } from "../controls/view.ts";
import { type Export, EXPORTS, writeFile } from "./exports.ts";

export { save } from "./exports.ts";

type Subject = keyof typeof EXPORTS;

const ABOUT: Record<Subject, string> = {
  Picture: "The view, the theme and the step that are on show.",
  Answer: "What to build. A network has your own ids and columns.",
  Instance: "The network with its demands and rules, for another program.",
};

let lastSubject: Subject = "Picture";

class ExportForm extends View {
  static override styles = css`
    :host,
    ul {
      display: grid;
      gap: 4px;
    }
    p {
      margin: 4px 0;
    }
    li button {
      justify-content: space-between;
      width: 100%;
    }
  `;

  declare done: () => void;

  protected override render(): TemplateResult {
    const subject = (label: string): TemplateResult => {
      const choose = (): void => {
        lastSubject = label as Subject;
        this.requestUpdate();
      };
      return actionButton({ label, on: label === lastSubject, run: choose }, true);
    };
    const format = (chosen: Export): TemplateResult => {
      const write = (): void => {
        this.done();
        void writeFile(this.workspace, chosen);
      };
      return html`<li>
        <button @click=${write}>
          ${chosen.label} <span class="muted">.${chosen.suffix.split(".").at(-1)}</span>
        </button>
      </li>`;
    };
    return html`<div role="group" aria-label="What to export">
        ${Object.keys(EXPORTS).map(subject)}
      </div>
      <p class="muted">${ABOUT[lastSubject]}</p>
      <ul>
        ${EXPORTS[lastSubject].map(format)}
      </ul>`;
  }
}

define("pf-export", ExportForm);

export function showExport(workspace: Workspace): void {
  const form = Object.assign(new ExportForm(), { workspace, done: () => dialog.close() });
  const dialog = showDialog(workspace, "Export", form, "380px");
}
