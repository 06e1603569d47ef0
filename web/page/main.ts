// The entry of prize-forest.js.
import type { PrizeForestElement } from "./element/element.ts";
import { obstacle } from "./element/module.ts";

/** The site's own pages name their script with `data-page` on the script tag. */
const PAGES: Record<
  string,
  (() => Promise<{ default: (element: PrizeForestElement) => void }>) | undefined
> = {
  app: () => import("./app/app.ts"),
  deck: () => import("./platforms/deck.ts"),
  embed: () => import("./embed/embed.ts"),
  lesson: () => import("./lesson/lesson.ts"),
  marking: () => import("./marking/marking.ts"),
  scorm: () => import("./platforms/scorm.ts"),
};

// Under `npm run dev` this is a module, which has no `currentScript`.
const script = document.currentScript ?? document.querySelector<HTMLElement>("script[data-page]");
const page = obstacle ? undefined : PAGES[script?.dataset.page ?? ""];
void page?.().then(
  ({ default: start }) => start(document.querySelector("prize-forest") as PrizeForestElement),
  () => document.body.prepend("This page could not be loaded in full. Reload it to try again."),
);
