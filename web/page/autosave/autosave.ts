// Keeps the visitor's work in the browser. Only the app does this; an embed uses no storage.
import { VALLEY } from "../../examples/valley.ts";
import { Signal } from "../controls/signal.ts";
import type { UserDocument } from "../document/document.ts";
import type { Store } from "../document/store.ts";
import { SavedDocuments } from "./saved-documents.ts";

const PAUSE_MS = 400;
const WARNING = "Your changes are not being kept. Save them to a file.";
/** Names the drawing to show after a reload. Session storage is each tab's own. */
const TAB_KEY = "prize-forest:tab";
/** More edges than this fill any browser's storage, and would take long to find that out. */
const MOST_EDGES = 100_000;

export const documents = new SavedDocuments(() => localStorage);
/** Holds a file or an example that has not been edited, for as long as the tab lives. */
const unedited = new SavedDocuments(() => sessionStorage);

/** Send this before listing the drawings, so that the latest edit is among them. */
export const saveNow = new Signal();

interface Kept {
  /** As it was opened or last saved. */
  readonly doc: UserDocument;
  readonly id?: string;
  /** Only looked at so far: a link's instance, or a drawing that another tab may be working on. */
  readonly borrowed?: boolean;
}

const keptByLineage = new WeakMap<object, Kept>();
const keptFor = (doc: UserDocument): Kept | undefined => keptByLineage.get(doc.lineage ?? doc);
const keep = (kept: Kept): unknown => keptByLineage.set(kept.doc.lineage ?? kept.doc, kept);

/** The id of the stored drawing that the work belongs to, if it has one. */
export function drawingOf(doc: UserDocument): string | undefined {
  return keptFor(doc)?.id;
}

let remembered: Kept | undefined;

function rememberInTab(kept: Kept | undefined): void {
  if (!kept || kept === remembered || kept.borrowed) return;
  remembered = kept;
  const { id, doc } = kept;
  try {
    unedited.remove(sessionStorage.getItem(TAB_KEY) ?? "");
    sessionStorage.removeItem(TAB_KEY);
    if (doc.instance.edges.length > MOST_EDGES) return;
    sessionStorage.setItem(TAB_KEY, id ?? unedited.save(undefined, doc, Date.now()));
  } catch {
    // A reload then falls back on the latest drawing.
  }
}

/** Returns why the work could not be stored, if it could not. */
function save(doc: UserDocument): string | undefined {
  const { id, borrowed, doc: saved } = keptFor(doc) ?? {};
  try {
    if (saved === doc && !(id && !borrowed && documents.isOverwritten(id))) return undefined;
    if (doc.instance.edges.length > MOST_EDGES)
      return "It is too large for this browser's storage.";
    keep({ id: documents.save(id, doc, Date.now()), doc });
    return undefined;
  } catch (error) {
    return error instanceof DOMException && error.name === "QuotaExceededError"
      ? "This browser's storage is full. To make room, see File, Earlier drawings."
      : "This browser's storage is blocked.";
  }
}

/** Stores each work from its first edit. */
export function startAutosave(store: Store): void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let trouble: string | undefined;

  function flush(): void {
    clearTimeout(timer);
    const { doc, openings } = store.state;
    if (openings === 0) return;
    const earlier = trouble;
    trouble = save(doc);
    rememberInTab(keptFor(doc));
    if (trouble === earlier) return;
    if (trouble) store.notify({ tone: "error", lines: [WARNING, trouble] });
    else if (store.state.notice?.lines[0] === WARNING) store.notify(undefined);
  }

  store.subscribe(({ doc }, before) => {
    if (doc === before.doc) return;
    if (!keptFor(doc)) keep({ doc });
    if (doc.lineage !== before.doc.lineage && before.openings > 0) {
      save(before.doc);
      rememberInTab(keptFor(before.doc));
    }
    clearTimeout(timer);
    timer = setTimeout(flush, PAUSE_MS);
  });
  saveNow.subscribe(flush);
  document.addEventListener("visibilitychange", flush);
  addEventListener("pagehide", flush);
  addEventListener("beforeunload", (event) => {
    flush();
    if (trouble) event.preventDefault();
  });
}

/** Goes on with a stored drawing. Returns whether it could be read. */
export function openDrawing(store: Store, id: string, say?: string): boolean {
  const stored = documents.take(id)?.doc;
  if (!stored) return false;
  store.open(stored, say);
  keep({ id, doc: store.state.doc });
  return true;
}

/** Blocked storage counts as nothing here. It is reported at the first edit, when it matters. */
function resumeStored(store: Store): "resumed" | "nothing" | "damaged" {
  try {
    const own = sessionStorage.getItem(TAB_KEY) ?? "";
    const shown = unedited.take(own)?.doc;
    if (shown) {
      store.open(shown);
      return "resumed";
    }
    const id = documents.take(own)?.id ?? documents.list().at(0)?.id;
    if (id === undefined) return "nothing";
    if (!openDrawing(store, id)) return "damaged";
    keep({ id, doc: store.state.doc, borrowed: id !== own });
    return "resumed";
  } catch {
    return "nothing";
  }
}

/** Opens what this tab last showed, or else the latest drawing, or else an example. */
export function resumeDocument(store: Store): void {
  const outcome = resumeStored(store);
  if (outcome !== "resumed") store.open({ instance: VALLEY });
  if (outcome !== "damaged") return;
  const lines = ["Your last drawing could not be read from this browser's storage."];
  store.notify({ tone: "error", lines });
}

/** Opens the instance that the page's address holds, and drops it from there once it is left. */
export function openLinked(store: Store, doc: UserDocument): void {
  const { hash } = location;
  store.open(doc, store.state.openings > 0 ? "Opened the link" : undefined);
  const linked = store.state.doc;
  keep({ doc: linked, borrowed: true });
  const leave = store.subscribe((state) => {
    if (state.doc === linked) return;
    leave();
    if (location.hash === hash)
      history.replaceState(history.state, "", location.href.split("#")[0]);
  });
}
