// A lazy part: the list of the drawings that this browser keeps.
import { css, html, nothing, type TemplateResult } from "lit";
import { graphOf } from "../../../wasm/instance/index.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { counted } from "../../figure/words.ts";
import { showDialog } from "../controls/dialog.ts";
import { iconButton } from "../controls/icons.ts";
import { define, reactive, View, type Workspace } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { thumbnail } from "../viewport/thumbnail.ts";
import { documents, drawingOf, openDrawing, saveNow } from "./autosave.ts";
import type { SavedDocument } from "./saved-documents.ts";

const MOST_PICTURED_EDGES = 1000;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const titleOf = ({ instance, name }: UserDocument): string => instance.title ?? name ?? "Untitled";

class EarlierDrawings extends View {
  static override properties = reactive("doomed");
  static override styles = css`
    ul {
      margin: 8px -8px 0;
    }
    li {
      display: flex;
      align-items: center;
      gap: 4px;
      min-height: 48px;
    }
    li > .entry {
      flex: 1;
      justify-content: start;
      gap: 12px;
      min-width: 0;
      padding: 6px 8px;
      text-align: start;
      white-space: normal;
      overflow-wrap: anywhere;
    }
    .picture {
      display: grid;
      flex: none;
      width: 84px;
      height: 56px;
      border: 1px solid var(--pf-line);
      border-radius: 6px;
      background: var(--pf-paper);
    }
    small {
      display: block;
      font-size: 12px;
      font-weight: 400;
    }
  `;

  done?: () => void;
  /** The drawing whose deletion waits to be confirmed. */
  declare private doomed?: string;

  private entry({ id, savedAt, doc }: SavedDocument, current: boolean): TemplateResult {
    if (!doc)
      return html`<p class="entry muted">A drawing that is damaged, or from a later version</p>`;
    const { instance } = doc;
    const open = (): void => {
      this.done?.();
      if (current || openDrawing(this.store, id, `Opened ${titleOf(doc)}`)) return;
      this.store.notify({ tone: "error", lines: ["That drawing is no longer there."] });
    };
    const pictured = instance.edges.length <= MOST_PICTURED_EDGES;
    const sizes = [
      counted(graphOf(instance).ids.length, "vertex", "vertices"),
      counted(instance.demands.length, "demand"),
    ];
    return html`<button class="quiet entry" @click=${open}>
      <span class="picture"
        >${pictured ? thumbnail(sceneOf(instance, undefined, doc.layout), { width: 126, height: 84 }) : nothing}</span
      >
      <span
        >${titleOf(doc)}
        <small class="muted"
          >${sizes.join(", ")} · ${current ? "open now" : WHEN.format(savedAt)}</small
        ></span
      >
    </button>`;
  }

  private confirm(id: string | undefined, next: string): void {
    this.doomed = id;
    void this.focusOn(next);
  }

  private row(drawing: SavedDocument): TemplateResult {
    const { id, doc } = drawing;
    const current = id === drawingOf(this.state.doc);
    const remove = (): void => {
      documents.remove(id);
      this.confirm(undefined, "button");
    };
    const action =
      this.doomed === id
        ? html`<button class="error" @click=${remove}>Delete for good</button>`
        : iconButton("trash", `Delete ${doc ? titleOf(doc) : "it"}`, () =>
            this.confirm(id, ".error"),
          );
    return html`<li>${this.entry(drawing, current)}${current ? nothing : action}</li>`;
  }

  protected override render(): TemplateResult {
    let all: SavedDocument[];
    try {
      all = documents.list();
    } catch {
      return html`<p>This browser's storage is blocked, so no drawings are kept.</p>`;
    }
    return html`<p class="muted">
        ${all.length === 0 ? "None yet. " : ""}Whatever you edit is kept here, in this browser only.
      </p>
      <ul>
        ${all.map((drawing) => this.row(drawing))}
      </ul>`;
  }
}

define("pf-earlier-drawings", EarlierDrawings);

export function showEarlierDrawings(workspace: Workspace): void {
  saveNow.send();
  const list = Object.assign(new EarlierDrawings(), { workspace });
  const dialog = showDialog(workspace, "Earlier drawings", list);
  list.done = (): void => dialog.close();
}
