// Keeps the visitor's work in the browser. Only the app does this; an embed uses no storage.
import { checkInstance } from "../../../wasm/instance/index.ts";
import { VALLEY } from "../../examples/valley.ts";
import type { UserDocument } from "../document/document.ts";
import type { State, Store } from "../document/store.ts";
import { startOpening } from "../element/sources.ts";
import { claimDrawing, Drawing, gatherLeftovers, listDrawings, readDrawing } from "./drawings.ts";

const PAUSE_MS = 300;
const WARNING = "Your changes are not being kept. Save them to a file.";
/** Session storage is each tab's own. These say what to show after a reload. */
const TAB_KEYS = { drawing: "prize-forest:tab", example: "prize-forest:example" };

/** What a work's lineage stands for in the storage. */
interface Kept {
  /** Made at the first edit, unless the work was opened from one that this tab may write. */
  drawing?: Drawing;
  /** The drawing that it was opened from. */
  readonly from?: string;
  /** The page's address holds it. */
  readonly isLinked?: boolean;
}

const keptByLineage = new WeakMap<object, Kept>();
const keptFor = (doc: UserDocument): Kept | undefined => keptByLineage.get(doc.lineage ?? doc);

/** The id of the stored drawing that the work belongs to, if it has one. */
export function drawingOf(doc: UserDocument): string | undefined {
  const { drawing, from } = keptFor(doc) ?? {};
  return drawing?.id ?? from;
}

/** Opening or solving something is no work of the user's own, but these are. */
function isWorkedOn({ doc, solver }: State, before: State): boolean {
  if (doc.lineage !== before.doc.lineage) return doc.sources !== undefined && !keptFor(doc);
  const beginsSearch = solver.course !== undefined && before.solver.course === undefined;
  return (
    beginsSearch ||
    (["instance", "text", "algorithm"] as const).some((part) => doc[part] !== before.doc[part])
  );
}

/** A field counts what is typed in it once it is left. */
function leaveField(): void {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  if (focused instanceof HTMLElement) focused.blur();
}

export class Autosave {
  private readonly unsaved = new Map<Drawing, UserDocument>();
  private writing: Promise<void> = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  /** Why the last attempt failed. */
  private trouble?: string;
  private hasAskedToPersist = false;

  constructor(private readonly store: Store) {
    store.subscribe((state, before) => this.follow(state, before));
    store.mayLeave = (): boolean =>
      !this.trouble ||
      ![...this.unsaved.values()].includes(store.state.doc) ||
      confirm(`This drawing is not saved. ${this.trouble} Leave it all the same?`);
    document.addEventListener("visibilitychange", () => document.hidden && this.saveAtOnce());
    addEventListener("pagehide", () => this.saveAtOnce());
    addEventListener("beforeunload", (event) => {
      leaveField();
      if (!this.saveAtOnce()) event.preventDefault();
    });
  }

  private follow(state: State, before: State): void {
    const { doc } = state;
    const [isOther, isWork] = [doc.lineage !== before.doc.lineage, isWorkedOn(state, before)];
    if (doc === before.doc && !isWork) return;
    const kept = keptFor(doc) ?? {};
    keptByLineage.set(doc.lineage ?? doc, kept);
    const begins = isWork && !kept.drawing;
    if (isWork) (kept.drawing ??= Drawing.create()).editedAt = Date.now();
    if (isOther || begins) this.rememberInTab(doc, kept);
    if (!kept.drawing) return;
    this.unsaved.set(kept.drawing, doc);
    // Edits put the saving off until they pause. A search's findings may never pause.
    if (isWork) this.timer = void clearTimeout(this.timer);
    this.timer ??= setTimeout(() => void this.flush(), isOther ? 0 : PAUSE_MS);
  }

  private rememberInTab(doc: UserDocument, kept: Kept): void {
    const { instance, text, algorithm, story } = doc;
    const id = drawingOf(doc);
    if (kept.isLinked && !id) return;
    try {
      sessionStorage.removeItem(TAB_KEYS.example);
      sessionStorage.setItem(TAB_KEYS.drawing, id ?? "");
      if (!id)
        sessionStorage.setItem(
          TAB_KEYS.example,
          JSON.stringify({ instance, text, algorithm, story }),
        );
    } catch (error) {
      // A generated example can be too large for that storage.
      if (id || !isFull(error)) return;
      kept.drawing = Drawing.create();
      this.rememberInTab(doc, kept);
    }
  }

  /** Resolves once all work so far is stored, or has failed to be. */
  flush(): Promise<void> {
    this.timer = void clearTimeout(this.timer);
    return (this.writing = this.writing.then(() => this.write()));
  }

  private async write(): Promise<void> {
    const { store, unsaved } = this;
    let trouble: string | undefined;
    for (const [drawing, doc] of [...unsaved]) {
      try {
        await drawing.save(doc);
        if (unsaved.get(drawing) === doc) unsaved.delete(drawing);
        // Otherwise a browser that runs short of room may clear the drawings unasked.
        if (!this.hasAskedToPersist) void navigator.storage?.persist();
        this.hasAskedToPersist = true;
      } catch (error) {
        trouble = isFull(error)
          ? "This browser's storage is full. To make room, see File, Earlier drawings."
          : "This browser's storage is blocked.";
      }
    }
    if (trouble && trouble !== this.trouble)
      store.notify({ tone: "error", lines: [WARNING, trouble] });
    else if (!trouble && store.state.notice?.lines[0] === WARNING) store.notify(undefined);
    this.trouble = trouble;
  }

  /** Returns whether all would be there again if the page ended now. */
  private saveAtOnce(): boolean {
    if (this.unsaved.size === 0) return true;
    void this.flush();
    try {
      for (const [drawing, doc] of this.unsaved) drawing.journal(doc);
      return !this.trouble;
    } catch {
      return false;
    }
  }

  private openAs(kept: Kept, doc: UserDocument, say?: string): void {
    const lineage = {};
    keptByLineage.set(lineage, kept);
    this.store.open({ ...doc, lineage }, say);
  }

  /** Shows the instance that the page's address holds. */
  openLinked(doc: UserDocument): void {
    this.openAs(
      { isLinked: true },
      doc,
      this.store.state.openings > 0 ? "Opened the link" : undefined,
    );
  }

  /**
   * Goes on with a stored drawing or, while another tab has it, with what becomes a copy at its
   * first edit. Resolves to whether it could be read.
   */
  async openDrawing(
    id: string,
    say?: string,
    overtaken = startOpening(this.store),
  ): Promise<boolean> {
    await this.flush();
    const drawing = await claimDrawing(id);
    const read = await readDrawing(id);
    if (!read || overtaken()) return read !== undefined;
    if (drawing) drawing.editedAt = read.head.editedAt;
    // What could not be saved is newer than what is stored.
    const unsaved = drawing && this.unsaved.get(drawing);
    if (!unsaved) drawing?.holds(read.doc);
    this.openAs({ drawing, from: id }, unsaved ?? read.doc, say);
    return true;
  }

  /** Opens what this tab last showed, or else the latest drawing, or else an example. */
  async resume(): Promise<void> {
    const { store } = this;
    const overtaken = startOpening(store);
    let isDamaged = false;
    try {
      await gatherLeftovers();
      const example = sessionStorage.getItem(TAB_KEYS.example);
      if (example) {
        const { instance, text, algorithm, story } = JSON.parse(example) as UserDocument;
        if (!overtaken()) store.open({ instance: checkInstance(instance), text, algorithm, story });
        return;
      }
      const all = await listDrawings();
      const own = sessionStorage.getItem(TAB_KEYS.drawing);
      const latest = all.find(({ id }) => id === own) ?? all.at(0);
      isDamaged =
        latest !== undefined && !(await this.openDrawing(latest.id, undefined, overtaken));
    } catch {
      // Blocked storage is reported at the first edit, when it matters.
    }
    if (overtaken()) return;
    store.open({
      instance: VALLEY,
      algorithm: undefined,
      story: VALLEY.description,
    });
    const lines = ["Your last drawing could not be read from this browser's storage."];
    if (isDamaged) store.notify({ tone: "error", lines });
  }
}

const isFull = (error: unknown): boolean =>
  error instanceof DOMException && error.name === "QuotaExceededError";
