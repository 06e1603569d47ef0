import type { Mode } from "../../course/embed/settings.ts";
import type { View } from "../controls/view.ts";

export interface Panel {
  /** Its name in the `panels` attribute. */
  readonly id: string;
  readonly label: string;
  /** A tab at the side, over the graph's top left, or a row at the bottom. */
  readonly place: "tab" | "tools" | "bottom";
  /** The modes that show it. A tab can also be asked for by name. */
  readonly modes: readonly Mode[];
  readonly load: () => Promise<{ default: new () => View }>;
}

function inEditor(
  id: string,
  label: string,
  load: Panel["load"],
  place: Panel["place"] = "tab",
): Panel {
  return { id, label, place, modes: ["edit"], load };
}

/** In the order shown. */
const PANELS: readonly Panel[] = [
  inEditor("drawing", "Drawing tools", () => import("../editor/drawing-tools.ts"), "tools"),
  inEditor("rules", "Rules", () => import("../rules/rules.ts")),
  inEditor("text", "Text", () => import("../text/text.ts")),
  inEditor("steps", "Steps", () => import("../steps/steps.ts")),
  inEditor("compare", "Compare", () => import("../compare/compare.ts")),
  inEditor("proof", "Proof", () => import("../proof/proof.ts")),
  {
    id: "playback",
    label: "Playback",
    place: "bottom",
    modes: ["play", "edit"],
    load: () => import("../playback/transport.ts"),
  },
];

/** `names` is the `panels` attribute. Where given, it chooses the tabs and their order. */
export function panelsFor(mode: Mode, names: string | undefined): Panel[] {
  const usual = PANELS.filter((panel) => panel.modes.includes(mode));
  if (names === undefined) return usual;
  const tabs = [...new Set(names.split(/[\s,]+/))].flatMap((id) =>
    PANELS.filter((panel) => panel.id === id && panel.place === "tab"),
  );
  return [...usual.filter((panel) => panel.place !== "tab"), ...tabs];
}

export const TABS = PANELS.filter((panel) => panel.place === "tab");
