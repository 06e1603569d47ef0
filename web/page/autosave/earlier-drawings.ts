// A lazy part: the list of the drawings that this browser keeps.
import { css, html, nothing, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import { without } from "../../figure/items.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { oncePer } from "../../figure/remember.ts";
import { counted } from "../../figure/words.ts";
import { showDialog } from "../controls/dialog.ts";
import { icon } from "../controls/icons.ts";
import { define, reactive, View, type Workspace } from "../controls/view.ts";
import { thumbnail } from "../viewport/thumbnail.ts";
import { type Autosave, drawingOf } from "./autosave.ts";
import {
  claimDrawing,
  deleteDrawing,
  gatherLeftovers,
  listDrawings,
  type Listed,
  readDrawing,
} from "./drawings.ts";
import type { Head } from "./record.ts";

const MOST_PICTURED_EDGES = 1000;
const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });

const titleOf = ({ instance, name }: Head): string => instance.title ?? name ?? "Untitled";

const pictureOf = oncePer(async ({ counts }: Head, id: string) => {
  const doc = counts.edges <= MOST_PICTURED_EDGES && (await readDrawing(id))?.doc;
  return doc
    ? thumbnail(sceneOf(doc.instance, undefined, doc.layout), { width: 126, height: 84 })
    : nothing;
});

class EarlierDrawings extends View {
  static override properties = reactive("all", "doomed", "busy");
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
    .doomed .entry {
      opacity: 0.45;
      text-decoration: line-through;
    }
    small {
      display: block;
      font-size: 12px;
      font-weight: 400;
    }
  `;

  declare autosave: Autosave;
  declare done: () => void;
  /** Null where the storage is blocked. */
  declare all: readonly Listed[] | null;
  /** These go for good only as the list is closed, so that a slip can be taken back. */
  doomed: readonly string[] = [];
  /** The one that could not be deleted, since another tab has it. */
  declare private busy?: string;

  private entry({ id, head }: Listed, current: boolean): TemplateResult {
    if (!head)
      return html`<p class="entry muted">A drawing that is damaged, or from a later version</p>`;
    const open = async (): Promise<void> => {
      this.done();
      if (current || (await this.autosave.openDrawing(id, `Opened ${titleOf(head)}`))) return;
      this.store.notify({ tone: "error", lines: ["That drawing could not be read."] });
    };
    const { vertices, demands } = head.counts;
    const sizes = `${counted(vertices, "vertex", "vertices")}, ${counted(demands, "demand")}`;
    const when =
      this.busy === id ? "open in another tab" : current ? "open now" : WHEN.format(head.editedAt);
    return html`<button class="quiet entry" ?disabled=${this.doomed.includes(id)} @click=${open}>
      <span class="picture">${until(pictureOf(head, id))}</span>
      <span>${titleOf(head)} <small class="muted">${sizes} · ${when}</small></span>
    </button>`;
  }

  private row(drawing: Listed): TemplateResult {
    const { id, head } = drawing;
    const current = id === drawingOf(this.state.doc);
    const isDoomed = this.doomed.includes(id);
    const toggle = async ({ detail }: MouseEvent): Promise<void> => {
      if (detail > 1) return;
      if (!(await claimDrawing(id))) this.busy = id;
      else this.doomed = isDoomed ? without(this.doomed, [id]) : [...this.doomed, id];
    };
    const label = `${isDoomed ? "Keep" : "Delete"} ${head ? titleOf(head) : "it"}`;
    const action = html`<button
      class=${isDoomed ? "" : "icon"}
      aria-label=${label}
      @click=${toggle}
    >
      ${isDoomed ? "Keep" : icon("trash")}
    </button>`;
    return html`<li class=${isDoomed ? "doomed" : ""}>
      ${this.entry(drawing, current)}${current ? nothing : action}
    </li>`;
  }

  protected override render(): TemplateResult {
    const { all, doomed } = this;
    if (!all) return html`<p>This browser's storage is blocked, so no drawings are kept.</p>`;
    const about =
      doomed.length > 0
        ? `${counted(doomed.length, "drawing")} will be deleted for good when you close this list.`
        : `${all.length === 0 ? "None yet. " : ""}Whatever you open or edit is kept here, in this browser only.`;
    return html`<p class="muted" role="status">${about}</p>
      <ul>
        ${all.map((drawing) => this.row(drawing))}
      </ul>`;
  }
}

define("pf-earlier-drawings", EarlierDrawings);

export async function showEarlierDrawings(workspace: Workspace, autosave: Autosave): Promise<void> {
  await autosave.flush();
  const all = await gatherLeftovers()
    .catch(() => undefined)
    .then(listDrawings)
    .catch(() => null);
  const list = Object.assign(new EarlierDrawings(), { workspace, autosave, all });
  const dialog = showDialog(workspace, "Earlier drawings", list);
  list.done = (): void => dialog.close();
  // The room that this makes may be what the open work was waiting for.
  dialog.addEventListener(
    "close",
    () => void Promise.all(list.doomed.map(deleteDrawing)).then(() => autosave.flush()),
  );
}
