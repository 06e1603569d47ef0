import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { icon, iconButton } from "../controls/icons.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { Notice, State } from "../document/store.ts";

/** A note with more lines than this is folded until the reader asks for the rest. */
const MOST_LINES = 2;

/** The notice under the graph, and the live region. */
class Messages extends View {
  static override properties = reactive("unfolded");
  static override styles = css`
    .card {
      display: flex;
      align-items: center;
      gap: 10px;
      padding: 4px 4px 4px 14px;
      font-size: 13px;
    }
    .card + .card {
      margin-top: 6px;
    }
    .lines {
      flex: 1;
      max-height: 40cqh;
      overflow-y: auto;
      padding: 6px 0;
      overflow-wrap: anywhere;
    }
    .lines p + p {
      margin-top: 3px;
    }
    .folded {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: ${MOST_LINES};
      overflow: hidden;
    }
    .error {
      display: flex;
    }
    @container (max-width: 520px) {
      .card {
        flex-wrap: wrap;
        gap: 0;
      }
      .error {
        margin-right: 10px;
      }
      .lines {
        flex-basis: calc(100% - 72px);
      }
      .action {
        order: 1;
        flex: 1 0 auto;
        margin: 2px 10px 6px 0;
      }
    }
  `;

  declare private unfolded?: Notice;

  protected override dependsOn({ notice, spoken, doc }: State): unknown[] {
    return [notice, spoken, doc.text?.mistake];
  }

  private notice(notice: Notice): TemplateResult {
    const { tone, lines, action } = notice;
    const long = tone === "note" && lines.length > MOST_LINES;
    const folded = long && this.unfolded !== notice;
    const text = folded
      ? html`<p class="folded">${lines.join(" ")}</p>`
      : lines.map((line) => html`<p>${line}</p>`);
    const fold = html`<button
      class="action"
      aria-expanded=${!folded}
      @click=${() => (this.unfolded = folded ? notice : undefined)}
    >
      ${folded ? "More" : "Less"}
    </button>`;
    const dismiss = (): void => this.store.notify(undefined);
    const act = (): void => {
      dismiss();
      action?.run();
    };
    return html`<div class="card notice">
      ${tone === "error" ? html`<span class="error">${icon("warning")}</span>` : nothing}
      <div class="lines" tabindex="0">${text}</div>
      ${long ? fold : nothing}
      ${action ? html`<button class="action" @click=${act}>${action.label}</button>` : nothing}
      ${iconButton("close", "Dismiss", dismiss)}
    </div>`;
  }

  /** It stays until the text is mended. The Text tab has its own, and hides this. */
  private mistake(message: string): TemplateResult {
    return html`<div class="card" part="mistake">
      <span class="error">${icon("warning")}</span>
      <p class="lines">The picture shows the last good text. ${message}</p>
      <button class="action" @click=${() => this.workspace.tabs.send("text")}>Show the text</button>
    </div>`;
  }

  protected override render(): TemplateResult {
    const { notice, spoken, doc } = this.state;
    return html`${doc.text?.mistake ? this.mistake(doc.text.mistake) : nothing}${notice ? this.notice(notice) : nothing}
      <div class="spoken" role="status">${keyed(spoken, html`<p>${spoken.text}</p>`)}</div>`;
  }
}

define("pf-messages", Messages);
