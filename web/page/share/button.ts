import { css, html, nothing, type TemplateResult } from "lit";
import { withPart } from "../controls/parts.ts";
import { define, View } from "../controls/view.ts";
import type { PrizeForestElement } from "../element/element.ts";

/** Share, and where a link has put the tools away, the way to get them. */
class ShareButton extends View {
  static override styles = css`
    :host {
      display: flex;
      gap: 6px;
      margin-left: 4px;
    }
    /* On a phone, both would leave no room for the title. */
    @media (max-width: 440px) {
      button + button {
        display: none;
      }
    }
  `;

  private get element(): PrizeForestElement {
    return this.workspace.host as PrizeForestElement;
  }

  protected override whileShown(): (() => void)[] {
    const modes = new MutationObserver(() => this.requestUpdate());
    modes.observe(this.element, { attributeFilter: ["mode"] });
    return [(): void => modes.disconnect()];
  }

  private edit(): void {
    this.element.mode = "edit";
    this.element.removeAttribute("panels");
    this.workspace.graph.element.focus();
  }

  private share(): void {
    void withPart(
      this.store,
      () => import("./share-dialog.ts"),
      ({ showShareDialog }) => showShareDialog(this.element),
    );
  }

  protected override render(): TemplateResult {
    const { mode } = this.element;
    const edit = html`<button @click=${() => this.edit()}>Edit</button>`;
    return html`${mode === "view" || mode === "play" ? edit : nothing}
      <button class="primary" @click=${() => this.share()}>Share</button>`;
  }
}

export function addShareButton(element: PrizeForestElement): void {
  define("pf-share-button", ShareButton);
  const { workspace } = element;
  element.append(Object.assign(new ShareButton(), { workspace, slot: "actions" }));
}
