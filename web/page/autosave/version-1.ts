// Reads the drawings that version 1 kept in localStorage.
import { checkInstance, invalid } from "../../../wasm/instance/index.ts";
import type { UserDocument, UserText } from "../document/document.ts";
import { toPositions } from "./record.ts";

export const VERSION_1_PREFIX = "prize-forest:drawing:";

interface Stored {
  version: 1;
  savedAt: number;
  instance: unknown;
  name?: string;
  /** It has an `instance` of its own where the drawing was edited after the text. */
  text?: { source: string; state: "current" | "behind" | "broken"; instance?: unknown };
  layout?: { x: number[]; y: number[] };
}

function textOf({ source, state, instance }: NonNullable<Stored["text"]>): UserText {
  if (state !== "broken") return state === "behind" ? { source, behind: true } : { source };
  if (!instance) return { source, mistake: "It was left unfinished." };
  // The two have parted. The drawing counts, and all that was typed stays as comments.
  return { source: source.replace(/^(?=.)/gm, "# "), behind: true };
}

/** Throws if the record is damaged. */
export function readVersion1(record: string): { doc: UserDocument; editedAt: number } {
  const { version, savedAt, instance, name, text, layout } = JSON.parse(record) as Stored;
  const words = [name ?? "", text ? text.source : ""];
  if (version !== 1 || !Number.isFinite(savedAt) || words.some((each) => typeof each !== "string"))
    throw invalid("This is no drawing of version 1.");
  const doc = {
    instance: checkInstance(instance),
    name,
    text: text && textOf(text),
    layout: layout && toPositions(layout),
  };
  return { doc, editedAt: savedAt };
}
