// The two small dialogs of the tools' menu.
import { css, html, type TemplateResult } from "lit";
import { amount, loosely } from "../../figure/words.ts";
import { showDialog } from "../controls/dialog.ts";
import { Control, define, reactive } from "../controls/view.ts";
import { setDescription } from "../document/edits/graph.ts";
import type { Editor } from "./editor.ts";

const MOST_FOUND = 8;

/** Whatever its case and accents: first the name itself, then those that begin so, then the rest. */
export function verticesNamed(ids: readonly string[], text: string): number[] {
  const sought = loosely(text);
  const ranks: number[][] = [[], [], []];
  ids.forEach((id, v) => {
    const name = loosely(id);
    const at = name.indexOf(sought);
    if (at >= 0) ranks[name === sought ? 0 : at === 0 ? 1 : 2].push(v);
  });
  return ranks.flat();
}

class Finder extends Control {
  static override properties = reactive("ids", "choose", "text");
  static override styles = css`
    form {
      display: grid;
      grid-template: auto repeat(${MOST_FOUND}, var(--pf-control)) / minmax(0, 1fr);
      gap: 2px;
    }
    button {
      justify-content: start;
      font-weight: 400;
    }
  `;

  declare ids: readonly string[];
  declare choose: (v: number) => void;
  declare private text?: string;

  protected override firstUpdated(): void {
    void this.focusOn("input");
  }

  protected override render(): TemplateResult {
    const found = verticesNamed(this.ids, this.text ?? "");
    const submit = (event: Event): void => {
      event.preventDefault();
      if (found.length > 0) this.choose(found[0]);
    };
    const choice = (v: number): TemplateResult =>
      html`<button type="button" class="quiet" @click=${() => this.choose(v)}>
        <span class="clipped">${this.ids[v]}</span>
      </button>`;
    return html`<form @submit=${submit}>
        <input
          aria-label="Name"
          placeholder="Name"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          @input=${(event: Event) => (this.text = (event.target as HTMLInputElement).value)}
        />
        ${found.slice(0, MOST_FOUND).map(choice)}
      </form>
      <p class="muted" role="status">
        ${amount(found.length)} of ${amount(this.ids.length)} match
      </p>`;
  }
}

define("pf-finder", Finder);

export function showFinder(editor: Editor): void {
  const choose = (v: number): void => {
    dialog.close();
    editor.workspace.graph.engage();
    editor.find(v);
  };
  const content = html`<pf-finder .ids=${editor.graph.ids} .choose=${choose}></pf-finder>`;
  const dialog = showDialog(editor.workspace, "Find a vertex", content, "320px");
}

export function showDescription({ workspace, store }: Editor): void {
  const type = (event: Event): void => {
    const text = (event.target as HTMLTextAreaElement).value.trim();
    store.edit({ ...setDescription(store.instance, text), gesture: "description" });
  };
  const content = html`<form class="stacked" @submit=${(event: Event) => event.preventDefault()}>
    <label
      >A few sentences, which show under the picture and go along into links and files.
      <textarea
        rows="5"
        autofocus
        .value=${store.instance.description ?? ""}
        @input=${type}
      ></textarea>
    </label>
    <button class="primary" @click=${() => dialog.close()}>Done</button>
  </form>`;
  const dialog = showDialog(workspace, "Description", content);
  dialog.addEventListener("close", () => store.endGesture());
}
