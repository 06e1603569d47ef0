import type { Mode } from "../../../wasm/src/entries/settings.ts";
import { Transport } from "../playback/transport.ts";
import type { View } from "../view.ts";

export interface Panel {
  /** Its name in the `panels` attribute. */
  readonly id: string;
  readonly label: string;
  /** A tab at the side, over the graph's top left, in the header, or a row at the bottom. */
  readonly place: "tab" | "tools" | "header" | "bottom";
  /** The modes that show it. A tab can also be asked for by name. */
  readonly modes: readonly Mode[];
  readonly load: () => Promise<{ default: new () => View }>;
}

/** In the order shown. */
const PANELS: readonly Panel[] = [
  {
    id: "drawing",
    label: "Drawing tools",
    place: "tools",
    modes: ["edit"],
    load: () => import("../graph-editor/drawing-tools.ts"),
  },
  {
    id: "rules",
    label: "Rules",
    place: "tab",
    modes: ["edit"],
    load: () => import("../rules/rules.ts"),
  },
  {
    id: "text",
    label: "Text",
    place: "tab",
    modes: ["edit"],
    load: () => import("../text/text.ts"),
  },
  {
    id: "steps",
    label: "Steps",
    place: "tab",
    modes: ["edit"],
    load: () => import("../steps/steps.ts"),
  },
  {
    id: "compare",
    label: "Compare",
    place: "tab",
    modes: ["edit"],
    load: () => import("../compare/compare.ts"),
  },
  {
    id: "proof",
    label: "Proof",
    place: "tab",
    modes: ["edit"],
    load: () => import("../proof/proof.ts"),
  },
  {
    id: "playback",
    label: "Playback",
    place: "bottom",
    modes: ["play", "edit"],
    load: () => Promise.resolve({ default: Transport }),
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
