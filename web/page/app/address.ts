// Shows what the page's address says: a link's instance, or else the visitor's own work.
import type { Settings } from "../../course/embed/settings.ts";
import { drawingOf, openDrawing, openLinked, resumeDocument } from "../autosave/autosave.ts";
import { EMPTY_INSTANCE, type UserDocument } from "../document/document.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { applySettings, currentSettings } from "../element/settings.ts";
import { readFragment } from "../share/links.ts";

const EDITING: Settings = { mode: "edit" };

/** Names the present entry of the tab's history. The name lasts through a reload. */
function entryName(): number {
  if (typeof history.state !== "number") history.replaceState(Math.random(), "");
  return history.state as number;
}

function showLink(element: PrizeForestElement): void {
  const { store } = element.workspace;
  const { shared, notice } = readFragment(location.hash);
  // Under a damaged link the page stays empty, so that nothing else can be taken for its instance.
  openLinked(store, { instance: shared?.instance ?? EMPTY_INSTANCE });
  applySettings(element, shared ? { ...EDITING, ...shared.settings } : { mode: "view" });
  const action = { label: "Go on without it", run: (): void => location.assign("#") };
  store.notify(notice && (shared ? notice : { ...notice, action }));
}

export function followAddress(element: PrizeForestElement): void {
  const { store } = element.workspace;
  /** What each entry showed when it was left. */
  const left = new Map<number, { doc: UserDocument; settings: Settings }>();
  let entry = entryName();

  function show(): void {
    if (location.hash) return showLink(element);
    const earlier = left.get(entry);
    const drawing = earlier && drawingOf(earlier.doc);
    if (!earlier) resumeDocument(store);
    else if (!drawing || !openDrawing(store, drawing)) store.open(earlier.doc);
    applySettings(element, earlier?.settings ?? EDITING);
  }

  // This also fires when a link is pasted into the address bar.
  addEventListener("popstate", () => {
    left.set(entry, { doc: store.state.doc, settings: currentSettings(element) });
    entry = entryName();
    show();
  });
  show();
  // A link's mode and panels do not bind the work that the visitor opens next.
  store.subscribe(({ openings, history, settings }, before) => {
    const byVisitor = openings !== before.openings && history.undo.length + history.redo.length > 0;
    if (!byVisitor || (element.mode === "edit" && !element.hasAttribute("panels"))) return;
    applySettings(element, {
      ...EDITING,
      ...(settings.algorithm && { algorithm: settings.algorithm }),
    });
  });
}
