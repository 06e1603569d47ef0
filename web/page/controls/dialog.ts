import { css, html, type PropertyDeclarations, render, type TemplateResult } from "lit";
import { iconButton } from "./icons.ts";
import { Control, define, type Workspace } from "./view.ts";

/** A modal dialog around its children. It sends `close` when the user leaves it. */
class Dialog extends Control {
  static override properties: PropertyDeclarations = { heading: {}, open: { type: Boolean } };
  static override styles = css`
    :host {
      display: contents;
    }
    dialog {
      width: var(--pf-dialog-width, 520px);
      max-width: calc(100vw - 16px);
      max-height: calc(100dvh - 16px);
      padding: 0;
      box-shadow: var(--pf-shadow);
      color: var(--pf-ink);
      font: 14px/1.45 var(--pf-font);
      overscroll-behavior: contain;
    }
    dialog[open] {
      display: flex;
      flex-direction: column;
    }
    dialog::backdrop {
      background: #0b101366;
    }
    .top {
      display: flex;
      align-items: center;
      justify-content: space-between;
      padding: 12px 12px 4px 20px;
    }
    h2 {
      font-size: 16px;
    }
    .body {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 12px;
      padding: 4px 20px 20px;
      overflow: auto;
      outline-offset: -2px;
    }
  `;

  declare heading: string;
  declare open: boolean;

  close(): void {
    this.renderRoot.querySelector("dialog")?.close();
  }

  private closed(): void {
    this.open = false;
    this.dispatchEvent(new Event("close"));
  }

  protected override updated(): void {
    const dialog = this.renderRoot.querySelector("dialog");
    if (!this.open) dialog?.close();
    else if (this.isConnected && !dialog?.open) dialog?.showModal();
  }

  protected override render(): TemplateResult {
    return html`<dialog
      class="card"
      aria-labelledby="heading"
      @close=${() => this.closed()}
      @keydown=${(event: Event) => event.stopPropagation()}
      @pointerdown=${(event: Event) => event.target === event.currentTarget && this.close()}
    >
      <div class="top">
        <h2 id="heading">${this.heading}</h2>
        ${iconButton("close", "Close", () => this.close())}
      </div>
      <div class="body" tabindex="0" role="group" aria-labelledby="heading"><slot></slot></div>
    </dialog>`;
  }
}

define("pf-dialog", Dialog);

/** Shows a template or an element in a dialog that is removed once it is closed. */
export function showDialog(
  { host }: Workspace,
  heading: string,
  content: unknown,
  width = "520px",
): Dialog {
  const dialog = document.createElement("pf-dialog") as Dialog;
  Object.assign(dialog, { heading, open: true }).style.setProperty("--pf-dialog-width", width);
  render(content, dialog);
  dialog.addEventListener("close", () => dialog.remove());
  host.shadowRoot?.append(dialog);
  return dialog;
}
