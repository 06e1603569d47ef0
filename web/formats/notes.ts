import { show } from "../../wasm/instance/index.ts";

const MOST_LISTED = 5;

/** A field that is left out may matter, so more of them are named. */
export const MOST_FIELDS = 40;

/** Names for a message: the first few, and how many more there are. */
export function listSome(names: string[], most = MOST_LISTED): string {
  const listed = names.slice(0, most).map(show).join(", ");
  return names.length > most ? `${listed} and ${names.length - most} more` : listed;
}

/** The note on what a format left out: the keys of `lost` whose value is true. */
export function lossNotes(format: string, lost: Record<string, boolean>): string[] {
  const parts = Object.keys(lost).filter((part) => lost[part]);
  return parts.length > 0 ? [`${format} does not keep: ${parts.join("; ")}.`] : [];
}
