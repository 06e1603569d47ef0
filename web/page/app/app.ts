import { Autosave } from "../autosave/autosave.ts";
import { define } from "../controls/view.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { acceptFiles } from "../import/files.ts";
import { addShareButton } from "../share/button.ts";
import { followAddress } from "./address.ts";
import { AppHeader } from "./header.ts";

/** Turns the page's `<prize-forest>` into the app. */
export default function startApp(element: PrizeForestElement): void {
  const { workspace } = element;
  const autosave = new Autosave(workspace.store);
  define("pf-app-header", AppHeader);
  element.append(Object.assign(new AppHeader(), { workspace, autosave, slot: "header" }));
  addShareButton(element);
  acceptFiles(workspace);
  workspace.store.subscribe(({ doc }, before) => {
    if (doc === before.doc) return;
    document.title = [doc.instance.title, "Prize Forest"].filter(Boolean).join(" · ");
  });
  followAddress(element, autosave);
}
