import { css, html, nothing } from "lit";
import { define, reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";

/** The instance's description, under the picture. What does not fit is folded. */
class Caption extends View {
  static override properties = reactive("titled", "unfolded", "overflows");
  static override styles = css`
    :host {
      display: flex;
      align-items: end;
      gap: 4px;
      padding: 0 16px;
      color: var(--pf-muted);
      font-size: 13px;
      line-height: 1.35;
    }
    p {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-line-clamp: 2;
      overflow: hidden;
      overflow-wrap: anywhere;
    }
    p.unfolded {
      display: block;
      max-height: 40cqh;
      overflow: auto;
    }
    span {
      white-space: pre-line;
    }
    b {
      color: var(--pf-ink);
    }
    button.quiet {
      min-height: 24px;
      margin-bottom: -3px;
      padding: 0 4px;
      color: var(--pf-forest);
    }
    @container (max-width: 520px) {
      :host {
        font-size: 12.5px;
      }
      p {
        margin: 0 -4px 4px;
      }
    }
    @container (max-width: 520px) and (min-height: 520px) {
      p {
        -webkit-line-clamp: 3;
      }
    }
    @container (max-height: 400px) {
      p {
        -webkit-line-clamp: 1;
      }
    }
  `;

  /** Nothing else on the page gives the title. */
  declare titled: boolean;
  declare private unfolded?: boolean;
  declare private overflows?: boolean;

  protected override dependsOn({ doc: { instance } }: State): unknown[] {
    return [instance.title, instance.description];
  }

  protected override whileShown(): (() => void)[] {
    const observer = new ResizeObserver(() => this.measure());
    observer.observe(this);
    return [(): void => observer.disconnect()];
  }

  /** In the next frame, since the button takes room from the text. */
  private measure(): void {
    requestAnimationFrame(() => {
      const text = this.renderRoot.querySelector("p");
      this.overflows = text !== null && text.scrollHeight > text.clientHeight + 2;
    });
  }

  protected override updated(): void {
    this.measure();
  }

  protected override render(): unknown {
    const { title, description } = this.store.instance;
    if (!description) return nothing;
    const { unfolded = false } = this;
    const fold = html`<button
      class="quiet"
      aria-expanded=${unfolded}
      @click=${() => (this.unfolded = !unfolded)}
    >
      ${unfolded ? "Less" : "More"}
    </button>`;
    return html`<p class=${unfolded ? "unfolded" : ""} tabindex=${unfolded ? 0 : nothing}>
        ${this.titled && title ? html`<b>${title}</b> · ` : nothing}<span>${description}</span>
      </p>
      ${unfolded || this.overflows ? fold : nothing}`;
  }
}

define("pf-caption", Caption);
