import { html } from "lit";
import { withPart } from "../controls/parts.ts";
import { EMPTY_INSTANCE } from "../document/document.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { applySettings } from "../element/settings.ts";
import { ownText } from "../element/sources.ts";
import { answerOpenEdx } from "../platforms/open-edx.ts";
import { readFragment } from "../share/links.ts";
import { askForRoom } from "./frame-size.ts";
import { listenToParent } from "./messages.ts";
import { followDeck } from "./slide.ts";

function followLink(element: PrizeForestElement): void {
  const { store } = element.workspace;
  const { shared, notice } = readFragment(location.hash);
  // The last link's instance must not pass for that of a damaged one.
  if (shared || store.state.openings > 0)
    store.open({ instance: shared?.instance ?? EMPTY_INSTANCE });
  applySettings(element, shared?.settings ?? { mode: "view" });
  store.notify(notice);
}

/** A single file is all that its reader has, so it must be able to pass their edits on. */
function offerCopy(element: PrizeForestElement): void {
  const share = (): void =>
    void withPart(
      element.workspace.store,
      () => import("../share/share-dialog.ts"),
      ({ showShareDialog }) => showShareDialog(element, "file"),
    );
  element.pageActions = html`<button @click=${share}>Save a copy</button>`;
}

/** A page of its own needs a heading. In a frame, its landmark must differ from the host's. */
function nameForScreenReaders(element: PrizeForestElement): void {
  const heading = document.createElement("h1");
  heading.style.cssText = "position: fixed; margin: 0; clip-path: inset(50%)";
  if (element.standalone) element.before(heading);
  const name = (): void => {
    heading.textContent = document.title;
    element.closest("main")?.setAttribute("aria-label", document.title);
  };
  name();
  element.addEventListener("change", name);
}

/** Runs embed.html, which shows the link in its fragment, and a single file, which holds its own. */
export default function startEmbed(element: PrizeForestElement): void {
  if (ownText(element) === "") {
    element.addEventListener("change", () => {
      document.title = element.instance.title ?? "Prize Forest";
    });
    addEventListener("hashchange", () => followLink(element));
    if (location.hash) followLink(element);
  } else if (element.mode === "edit" || element.panels) offerCopy(element);
  element.standalone = parent === window;
  nameForScreenReaders(element);
  if (element.standalone) return;
  // The exercise keeps its attempt in the browser only on a page of our own.
  element.dataset.ownPage = "";
  askForRoom(element);
  listenToParent(element);
  followDeck(element);
  if (element.mode === "exercise") answerOpenEdx(element);
}
