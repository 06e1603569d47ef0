import { show } from "../../wasm/instance/index.ts";
import { isPlaceKey } from "./globe.ts";

const MOST_NOTED = 5;

/** The same for names that no one could tell apart: by their kind of space, or how an accent is stored. */
export function spellingOf(name: string): string {
  if (/^[!-~]*$/.test(name)) return name;
  return name
    .normalize()
    .replace(/[\0\u00ad\u200b\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** The same for names that differ only in that, or in letter case, width, spacing, a last "." or a ".0". */
export function looksOf(name: string): string {
  if (/^[a-z\d_]*$/.test(name) || isPlaceKey(name)) return name;
  return spellingOf(name)
    .normalize("NFKC")
    .toLowerCase()
    .replace(/ |(?<=\d)\.0+$|\.$/g, "");
}

/** Points out names that look alike. The first `listed` were all meant, so those are not compared. */
export function noteLookalikes(names: string[], listed = 0): string[] {
  // Most large graphs have numerals as names, which need no second look.
  if (names.length === listed || names.every((name) => looksOf(name) === name)) return [];
  const seen = new Map<string, string>();
  const pairs: string[] = [];
  let count = 0;
  names.forEach((name, v) => {
    const looks = looksOf(name);
    const twin = seen.get(looks);
    if (twin === undefined) seen.set(looks, name);
    else if (v >= listed && count++ < MOST_NOTED) pairs.push(`${show(twin)} and ${show(name)}`);
  });
  const more = count > pairs.length ? `, and ${count - pairs.length} more such pairs,` : "";
  return count > 0 ? [`${pairs.join(", ")}${more} were read as different vertices.`] : [];
}
