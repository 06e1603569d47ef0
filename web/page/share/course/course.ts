// A lazy part: the homework builder, under Course in the share dialog.
import { css, html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Instance } from "../../../../wasm/instance/index.ts";
import { checkSettings } from "../../../course/embed/settings.ts";
import { checkSize, type Part } from "../../../course/exercise/part.ts";
import { lockOf } from "../../../course/homework/hand-in.ts";
import {
  checkHomework,
  homeworkOf,
  MOST_PARTS,
  shareHomework,
} from "../../../course/homework/homework.ts";
import { EXAMPLES } from "../../../examples/gallery.ts";
import { asDrawn } from "../../../figure/layout/drawing.ts";
import { readLink, type Shared, writeLink } from "../../../formats/link/index.ts";
import { fieldStyles } from "../../controls/field.ts";
import { iconButton } from "../../controls/icons.ts";
import { chips } from "../../controls/styles.ts";
import { reactive, View } from "../../controls/view.ts";
import { whenRemembered } from "../../exercise/storage.ts";
import { faultOf } from "../../solving/fault.ts";
import { select } from "../fields.ts";
import { Preview } from "../preview.ts";
import { formStyles } from "../styles.ts";
import { type Draft, DRAFT_KEY, keepDraft, newDraft, readDraft, shareDraft } from "./draft.ts";
import { handOut } from "./hand-out.ts";
import { partFields, TASK_LABELS, words } from "./part-form.ts";

/** After a change, before the homework is checked and previewed. */
const PAUSE_MS = 250;
const UNSTORED =
  "This browser cannot store the homework, so a reload would lose it. Keep its link for practice.";

const NETWORKS = {
  drawing: "The open drawing",
  ...Object.fromEntries(EXAMPLES.map(({ id, instance }) => [id, `Example: ${instance.title}`])),
};

const styles = css`
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  li {
    margin-bottom: 6px;
    padding: 2px;
  }
  li > section {
    padding: 4px 10px 10px;
  }
  .row {
    display: flex;
    align-items: end;
    gap: 4px;
  }
  fieldset .row {
    align-items: center;
    margin-bottom: 6px;
  }
  .row > .quiet {
    flex: 1;
    justify-content: start;
    min-width: 0;
    padding: 0 10px;
  }
  h3 {
    padding-top: 12px;
    border-top: 1px solid var(--pf-line);
    font-size: 15px;
  }
  [inert] {
    opacity: 0.6;
  }
`;

/** An unfinished part, as far as it can be previewed. */
function filledIn(part: Part): Part {
  const { task, text, answer = 0, options = ["", ""], right = [], notes } = part;
  return {
    ...part,
    text: text?.trim() || (task === "number" || task === "choice" ? "Your question" : undefined),
    answer,
    options: options.map((option, i) => option.trim() || `Choice ${i + 1}`),
    right: right.length > 0 ? right : [0],
    notes: notes?.filter((note) => note.text.trim()),
  };
}

export default class CourseForm extends View {
  static override properties = reactive("draft", "open", "checked", "previewed", "fault");
  static override styles = [chips, fieldStyles, formStyles, styles];

  declare private draft: Draft;
  /** The part that is unfolded, and previewed. */
  declare private open: number;
  /** What `draft` came to: a homework, or the reason why not. */
  declare private checked?: { draft: Draft; ready: Shared | string };
  declare private previewed?: Shared;
  declare private fault?: string;
  /** The draft before something was removed from it. */
  private undoable?: Draft;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly preview = new Preview();

  protected override whileShown(): (() => void)[] {
    const load = (): void => {
      this.draft = readDraft() ?? { ...newDraft(), parts: [this.newPart()] };
      this.open = Math.max(0, Math.min(this.open ?? 0, this.draft.parts.length - 1));
      void this.check();
    };
    load();
    return [whenRemembered(() => DRAFT_KEY, load), (): void => clearTimeout(this.timer)];
  }

  /** Only what a link holds of it. One that no part can have is replaced by an example. */
  private drawing(): Instance {
    const instance = asDrawn(this.state.doc);
    try {
      checkSize(instance);
      return readLink(writeLink({ instance, settings: {} }, "")).instance;
    } catch (error) {
      this.fault = `${faultOf(error).message} An example stands in for the open drawing.`;
      return EXAMPLES[0].instance;
    }
  }

  private newPart(): Part {
    return { instance: this.drawing(), task: "build" };
  }

  private change(changes: Partial<Draft>, removes = false): void {
    this.undoable = removes ? this.draft : undefined;
    this.draft = { ...this.draft, ...changes };
    if (!keepDraft(this.draft)) this.fault = UNSTORED;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.check(), PAUSE_MS);
  }

  private showPart(): void {
    const part = this.draft.parts.at(this.open);
    try {
      const next = part && shareHomework({ parts: [filledIn(part)] });
      if (JSON.stringify(next) !== JSON.stringify(this.previewed)) this.previewed = next;
    } catch {
      // The check of the whole homework says what this part lacks.
      this.previewed = undefined;
    }
  }

  private async check(): Promise<void> {
    const { draft } = this;
    this.showPart();
    let ready: Shared | string;
    try {
      await checkHomework((ready = shareDraft(draft)));
    } catch (error) {
      ready = faultOf(error).message;
    }
    if (draft === this.draft) this.checked = { draft, ready };
  }

  /** Puts these parts in the place of `count` others. */
  private splice(at: number, count: number, parts: Part[], open = at): void {
    const all = [...this.draft.parts];
    all.splice(at, count, ...parts);
    this.open = Math.max(0, Math.min(open, all.length - 1));
    this.change({ parts: all }, parts.length < count);
  }

  /** A student could paste their link too, so one that hides its answers needs the password. */
  private addLinked(event: Event): void {
    const input = event.target as HTMLInputElement;
    try {
      const { instance, settings: given } = readLink(input.value);
      const { settings } = checkSettings(given);
      const locked = settings.handin
        ? settings.handin !== lockOf(this.draft.password)
        : settings.answers === "hidden";
      if (locked)
        throw new Error(
          "This link hides its answers. Give its marking password first, under Hand-in codes, or use a link for practice.",
        );
      const { title, parts } = homeworkOf({ instance, settings });
      if (this.draft.parts.length === 0 && settings.homework) this.change({ title });
      this.splice(this.draft.parts.length, 0, [...parts]);
      [input.value, this.fault] = ["", undefined];
    } catch (error) {
      this.fault = input.value ? faultOf(error).message : undefined;
    }
  }

  private edit({ instance }: Part): void {
    const dialog = (this.workspace.host.shadowRoot?.querySelector("pf-dialog") ?? {}) as {
      open?: boolean;
    };
    if (!this.store.open({ instance }, "Opened the network of a part")) return;
    dialog.open = false;
    this.store.notify({
      tone: "note",
      lines: [
        "When you have edited this, go back to Share, Course, and give the part “The open drawing”.",
      ],
    });
  }

  private partItem(part: Part, at: number): TemplateResult {
    const { parts } = this.draft;
    const name = part.instance.title ?? "Untitled";
    const change = (changes: Partial<Part>): void =>
      this.splice(at, 1, [{ ...this.draft.parts[at], ...changes }]);
    const choose = (id: string): void => {
      this.fault = undefined;
      if (id)
        change({
          instance: EXAMPLES.find((example) => example.id === id)?.instance ?? this.drawing(),
        });
    };
    const unfold = (): void => {
      this.open = at;
      this.showPart();
    };
    const fields = (): TemplateResult =>
      html`<section>
        <div class="row">
          ${select("Network", { "": name, ...NETWORKS }, "", choose)}
          <button @click=${() => this.edit(part)}>Edit</button>
        </div>
        ${partFields({ store: this.store, part, change })}
      </section>`;
    return html`<li class="card">
      <div class="row">
        <button class="quiet" aria-expanded=${at === this.open} @click=${unfold}>
          <b>${at + 1}.</b
          ><span class="clipped"
            >${TASK_LABELS[part.task]} <span class="muted">· ${name}</span></span
          >
        </button>
        ${at > 0 ? iconButton("up", `Move part ${at + 1} up`, () => this.splice(at - 1, 2, [part, parts[at - 1]])) : nothing}
        ${iconButton("trash", `Remove part ${at + 1}`, () => this.splice(at, 1, []))}
      </div>
      ${at === this.open ? keyed(at, fields()) : nothing}
    </li>`;
  }

  protected override render(): TemplateResult {
    const { draft, checked, previewed, workspace, undoable, fault } = this;
    const { parts } = draft;
    const change = (changes: Partial<Draft>): void => this.change(changes);
    const add = (): void => {
      this.fault = undefined;
      this.splice(parts.length, 0, [this.newPart()]);
    };
    return html`<div class="columns">
      <section>
        ${words("Title of the homework", draft.title, (title) => change({ title: title || undefined }), 1)}
        <ol>
          ${parts.map((part, at) => this.partItem(part, at))}
        </ol>
        <div class="chips">
          <button ?disabled=${parts.length >= MOST_PARTS} @click=${add}>Add a part</button>
          <button class="quiet" @click=${() => this.change({ title: undefined, parts: [] }, true)}>
            Clear all
          </button>
          ${undoable ? html`<button @click=${() => change({ title: undefined, ...undoable })}>Undo</button>` : nothing}
          <input
            class="field"
            aria-label="Add the parts of a link"
            placeholder="Or paste a link"
            @input=${(event: Event) => this.addLinked(event)}
          />
        </div>
        ${fault ? html`<p class="caution" role="alert">${fault}</p>` : nothing}
        ${parts.length > 0 ? handOut({ workspace, draft, change, ready: checked?.ready, stale: checked?.draft !== draft }) : nothing}
      </section>
      ${previewed && this.preview.render(previewed, `Part ${this.open + 1}, on your own numbers and with its answers. Try it.`)}
    </div>`;
  }
}
