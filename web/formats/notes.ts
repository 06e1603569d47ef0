import { type Instance, show } from "../../wasm/instance/index.ts";

const MOST_LISTED = 5;

/** A field that is left out may matter, so more of them are named. */
export const MOST_FIELDS = 40;

/** Names for a message: the first few, and how many more there are. */
export function listSome(names: string[], most = MOST_LISTED): string {
  const listed = names.slice(0, most).map(show).join(", ");
  return names.length > most ? `${listed} and ${names.length - most} more` : listed;
}

/** For `lossNotes`: what only JSON holds. */
export function userLosses({ vertices = [], edges, demands }: Instance): Record<string, boolean> {
  const columns = new Set<string>();
  for (const items of [vertices, edges, demands]) {
    for (const { data } of items) for (const name in data) columns.add(name);
  }
  return {
    [`the columns ${listSome([...columns])}`]: columns.size > 0,
    "the ids that the file gave its vertices": vertices.some(({ key }) => key !== undefined),
    "the courses of lines": edges.some(({ course }) => course),
  };
}

/** The note, if one is due, for text, a link, and every way of sharing that is built on them. */
export function leftOutOfText(instance: Instance): string[] {
  return lossNotes("This copy", userLosses(instance)).map(
    (note) => `${note} JSON keeps everything.`,
  );
}

/** The note on what a format left out: the keys of `lost` whose value is true. */
export function lossNotes(format: string, lost: Record<string, boolean>): string[] {
  const parts = Object.keys(lost).filter((part) => lost[part]);
  return parts.length > 0 ? [`${format} does not keep: ${parts.join("; ")}.`] : [];
}
