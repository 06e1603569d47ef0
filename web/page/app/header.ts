import { css, html, type TemplateResult } from "lit";
import type { Autosave } from "../autosave/autosave.ts";
import { type ActionGroup, runKey } from "../controls/action.ts";
import { field, fieldStyles } from "../controls/field.ts";
import { withPart } from "../controls/parts.ts";
import { View } from "../controls/view.ts";
import { setTitle } from "../document/edits/graph.ts";
import type { State } from "../document/store.ts";
import { openFiles } from "../import/files.ts";
import { fileMenu, startDrawing } from "./file-menu.ts";
import "../controls/menu.ts";

/** The app's name, the instance's title, and the ways to other work. */
export class AppHeader extends View {
  static override styles = css`
    ${fieldStyles}
    :host {
      display: flex;
      align-items: center;
      gap: 2px;
    }
    h1 {
      display: flex;
      flex: none;
      align-items: center;
      gap: 8px;
      margin: 0;
      font-size: 15px;
      font-weight: 650;
      letter-spacing: -0.01em;
    }
    img {
      width: 24px;
      height: 24px;
    }
    a {
      padding: 6px 12px;
      border-radius: var(--pf-radius);
      color: inherit;
      font-weight: 500;
      text-decoration: none;
    }
    .title {
      display: flex;
      flex: 1;
      min-width: 0;
      margin-left: 12px;
      padding-left: 6px;
      background: linear-gradient(var(--pf-line) 0 0) left / 1px 20px no-repeat;
    }
    .title label {
      flex: 0 1 420px;
      min-width: 0;
    }
    .title input {
      width: 100%;
      border-color: transparent;
      background: none;
    }
    a:hover,
    .title input:hover {
      background: var(--pf-wash);
    }
    @media (max-width: 560px) {
      h1 span {
        position: absolute;
        clip-path: inset(50%);
      }
      .title {
        margin-left: 4px;
        padding-left: 0;
        background: none;
        font-weight: 600;
      }
      a,
      button {
        padding-inline: 7px;
      }
      .new {
        display: none;
      }
    }
  `;

  declare autosave: Autosave;

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance.title, doc.name, doc.sources];
  }

  protected override whileShown(): (() => void)[] {
    const press = (event: KeyboardEvent): unknown =>
      runKey(
        this.menu().flatMap(({ actions }) => actions),
        event,
      );
    document.addEventListener("keydown", press);
    return [(): void => document.removeEventListener("keydown", press)];
  }

  private menu(): ActionGroup[] {
    const pick = (): void => this.renderRoot.querySelector<HTMLElement>("[type=file]")?.click();
    return fileMenu(this.workspace, this.autosave, pick);
  }

  private chosen(event: Event): void {
    const picker = event.target as HTMLInputElement;
    openFiles(this.workspace, picker.files ?? []);
    picker.value = "";
  }

  private showExamples(): void {
    void withPart(
      this.store,
      () => import("../gallery/examples.ts"),
      (part) => part.showExamples(this.workspace),
    );
  }

  protected override render(): TemplateResult {
    const { workspace, store } = this;
    const title = {
      label: "Title",
      placeholder: this.state.doc.name ?? "Untitled",
      text: store.instance.title ?? "",
      use: (text: string, gesture: string) =>
        store.edit({ ...setTitle(store.instance, text.trim()), gesture }),
    };
    return html`
      <h1><img src="icon.svg" alt="" /><span>Prize Forest</span></h1>
      <div class="title">${field(store, title)}</div>
      <button class="quiet new" @click=${() => startDrawing(workspace)}>New</button>
      <button class="quiet" aria-haspopup="dialog" @click=${() => this.showExamples()}>
        Examples
      </button>
      <pf-menu label="File" .groups=${this.menu()}></pf-menu>
      <a href="learn.html">Learn</a>
      <input type="file" multiple hidden @change=${(event: Event) => this.chosen(event)} />
    `;
  }
}
