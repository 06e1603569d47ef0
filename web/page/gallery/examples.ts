// A lazy part: the gallery's dialog.
import { css, html, type TemplateResult } from "lit";
import type { Example } from "../../examples/example.ts";
import { EXAMPLES } from "../../examples/gallery.ts";
import { showDialog } from "../controls/dialog.ts";
import { define, View, type Workspace } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { preview, previewStyles } from "./preview.ts";
import "./generator.ts";

class Gallery extends View {
  static override styles = [
    previewStyles,
    css`
      ul {
        display: grid;
        grid-template-columns: repeat(auto-fill, minmax(220px, 1fr));
        gap: 4px;
        margin: 0 -8px;
      }
      li button {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
        gap: 1px 12px;
        width: 100%;
        height: 100%;
        padding: 8px;
        font-weight: 400;
        text-align: start;
        white-space: normal;
      }
      b {
        margin-top: 6px;
      }
      .muted {
        font-size: 12.5px;
        line-height: 1.35;
      }
      pf-generator {
        margin-top: 12px;
        padding-top: 16px;
        border-top: 1px solid var(--pf-line);
      }
      @media (max-width: 520px), (max-height: 480px) {
        ul {
          grid-template-columns: repeat(auto-fill, minmax(290px, 1fr));
        }
        li button {
          grid-template: auto 1fr / 116px minmax(0, 1fr);
          align-items: start;
        }
        li .preview {
          grid-row: span 2;
        }
        b {
          margin: 0;
        }
      }
    `,
  ];

  private open(doc: UserDocument): void {
    this.dispatchEvent(new Event("chosen"));
    this.store.open(doc, `Opened ${doc.instance.title}`);
  }

  private card({ instance, text, algorithm }: Example): TemplateResult {
    const doc = { instance, algorithm, story: instance.description, text: { source: text } };
    return html`<li>
      <button class="quiet" @click=${() => this.open(doc)}>
        ${preview(instance, algorithm)} <b>${instance.title}</b>
        <span class="muted">${instance.description}</span>
      </button>
    </li>`;
  }

  protected override render(): TemplateResult {
    return html`<ul>
        ${EXAMPLES.map((example) => this.card(example))}
      </ul>
      <pf-generator .open=${(doc: UserDocument) => this.open(doc)}></pf-generator>`;
  }
}

define("pf-gallery", Gallery);

export function showExamples(workspace: Workspace): void {
  const dialog = showDialog(
    workspace,
    "Examples",
    html`<pf-gallery .workspace=${workspace} @chosen=${() => dialog.close()}></pf-gallery>`,
    "1040px",
  );
}
