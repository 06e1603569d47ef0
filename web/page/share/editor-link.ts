import { appLink } from "../../course/embed/snippets.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { offerText } from "../controls/deliver.ts";
import { type Configurable, currentSettings } from "../element/settings.ts";
import { faultOf } from "../solving/fault.ts";

/** Opens what the element shows in a new tab, in the app at `site`. */
export function openInEditor(element: Configurable, site: string): void {
  const { workspace } = element;
  const settings = { ...currentSettings(element), mode: "edit" };
  for (const name of ["panels", "theme"]) Reflect.deleteProperty(settings, name);
  try {
    const base = new URL(site, document.baseURI);
    if (!/^(https?|file):$/.test(base.protocol)) throw new Error(`${site} is no web address.`);
    const link = appLink({ instance: asDrawn(workspace.store.state.doc), settings }, base.href);
    // With "noopener" there would be no telling whether the tab was blocked.
    const tab = window.open(link);
    if (tab) disown(tab);
    else {
      const advice = "New tabs are blocked here. Copy this link into one.";
      offerText(workspace, "Open in the editor", advice, link);
    }
  } catch (error) {
    const lines = ["This cannot be opened in the editor.", faultOf(error).message];
    workspace.store.notify({ tone: "error", lines });
  }
}

function disown(tab: Window): void {
  try {
    tab.opener = null;
  } catch {
    // A tab opened from a sandbox is foreign from the start.
  }
}
