import { css, html, nothing } from "lit";
import { LOAD_FAILURE } from "../controls/parts.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { Panel } from "./table.ts";

/** Loads a panel when it is first shown, and keeps it for when it is shown again. */
class Outlet extends View {
  static override properties = reactive("panel");
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    }
  `;

  declare panel: Panel;
  private readonly loaded = new Map<Panel, View | "loading" | "failed">();

  private async load(panel: Panel): Promise<void> {
    this.loaded.set(panel, "loading");
    try {
      const { default: Content } = await panel.load();
      // By name, since another copy of the script may have defined that name first.
      define(`pf-${panel.id}-panel`, Content);
      const view = document.createElement(`pf-${panel.id}-panel`) as View;
      view.workspace = this.workspace;
      this.loaded.set(panel, view);
    } catch {
      this.loaded.set(panel, "failed");
    }
    this.requestUpdate();
  }

  protected override render(): unknown {
    const { panel } = this;
    if (!this.loaded.has(panel)) void this.load(panel);
    const content = this.loaded.get(panel);
    if (content === "loading") return nothing;
    if (content !== "failed") return content;
    return html`<p class="offer" role="alert">
      ${LOAD_FAILURE} <button @click=${() => this.load(panel)}>Try again</button>
    </p>`;
  }
}

define("pf-outlet", Outlet);
