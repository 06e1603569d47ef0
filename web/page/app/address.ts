// Shows what the page's address says: a link's instance, or else the visitor's own work.
import type { Algorithm } from "../../../wasm/solver/index.ts";
import { checkSettings, type Settings } from "../../course/embed/settings.ts";
import { type Autosave, drawingOf } from "../autosave/autosave.ts";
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

function showLink(element: PrizeForestElement, autosave: Autosave): void {
  const { store } = element.workspace;
  const { hash } = location;
  const { shared, notice } = readFragment(hash);
  const algorithm = shared?.settings.algorithm as Algorithm | undefined;
  // Under a damaged link the page stays empty, so that nothing else can be taken for its instance.
  autosave.openLinked({ instance: shared?.instance ?? EMPTY_INSTANCE, algorithm });
  applySettings(element, shared ? { ...EDITING, ...shared.settings } : { mode: "view" });
  const action = { label: "Go on without it", run: (): void => location.assign("#") };
  store.notify(notice && (shared ? notice : { ...notice, action }));

  // Once the work differs from the link, a reload must show the work.
  const { lineage } = store.state.doc;
  const leave = store.subscribe(({ doc }) => {
    if (doc.lineage === lineage && !drawingOf(doc)) return;
    leave();
    if (location.hash === hash)
      history.replaceState(history.state, "", location.href.split("#")[0]);
  });
}

export function followAddress(element: PrizeForestElement, autosave: Autosave): void {
  const { store } = element.workspace;
  /** What each entry showed when it was left. */
  const left = new Map<number, { doc: UserDocument; settings: Settings }>();
  let entry = entryName();

  function applyOwn(settings: Settings): void {
    const { algorithm } = store.state.doc;
    applySettings(element, checkSettings({ ...settings, algorithm }).settings);
  }

  async function show(): Promise<void> {
    if (location.hash) return showLink(element, autosave);
    const earlier = left.get(entry);
    const drawing = earlier && drawingOf(earlier.doc);
    if (!earlier) await autosave.resume();
    else if (!drawing || !(await autosave.openDrawing(drawing))) store.open(earlier.doc);
    if (!location.hash) applyOwn(earlier?.settings ?? EDITING);
  }

  // This also fires when a link is pasted into the address bar.
  addEventListener("popstate", () => {
    left.set(entry, { doc: store.state.doc, settings: currentSettings(element) });
    entry = entryName();
    void show();
  });
  // What was drawn before the stored drawing arrives would be lost under it.
  element.inert = true;
  void show().finally(() => (element.inert = false));
  // A link's mode and panels do not bind the work that the visitor opens next.
  store.subscribe(({ openings, history }, before) => {
    const byVisitor = openings !== before.openings && history.undo.length + history.redo.length > 0;
    if (byVisitor && (element.mode !== "edit" || element.hasAttribute("panels"))) applyOwn(EDITING);
  });
}
