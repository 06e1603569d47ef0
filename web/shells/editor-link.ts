import { appLink } from "../../wasm/src/entries/embedding.ts";
import { asDrawn } from "../state/edits/graph.ts";
import { faultOf } from "../state/solver.ts";
import { offerText } from "../views/controls/deliver.ts";
import type { PrizeForestElement } from "./element.ts";
import { currentSettings } from "./settings.ts";

/** Opens what the element shows in a new tab, in the app at `site`. */
export function openInEditor(element: PrizeForestElement, site: string): void {
  const { instance, workspace } = element;
  const settings = { ...currentSettings(element), mode: "edit" };
  for (const name of ["panels", "theme"]) Reflect.deleteProperty(settings, name);
  try {
    const base = new URL(site, document.baseURI);
    if (!/^(https?|file):$/.test(base.protocol)) throw new Error(`${site} is no web address.`);
    const link = appLink({ instance: asDrawn(instance), settings }, base.href);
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
