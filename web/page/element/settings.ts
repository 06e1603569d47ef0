import { checkSettings, type Settings, SETTINGS } from "../../course/embed/settings.ts";
import type { PrizeForestElement } from "../../library/element.ts";
import type { Workspace } from "../controls/view.ts";

export type Configurable = PrizeForestElement & { readonly workspace: Workspace };

/** Makes these checked settings the element's only ones. Open the instance first: that ends a step. */
export function applySettings(element: Configurable, settings: Settings): void {
  for (const name of Object.keys(SETTINGS)) {
    if (!(name in settings)) element.removeAttribute(name);
    else element.setAttribute(name, settings[name]);
  }
}

/** The settings that would show what the element shows now. */
export function currentSettings(element: Configurable): Settings {
  const { doc, cursor } = element.workspace.store.state;
  const attributes = Object.keys(SETTINGS).map((name) => [
    name,
    element.getAttribute(name) ?? undefined,
  ]);
  return checkSettings({
    ...(Object.fromEntries(attributes) as object),
    algorithm: doc.algorithm,
    step: cursor && element.step < element.stepCount - 1 ? cursor.step : undefined,
  }).settings;
}
