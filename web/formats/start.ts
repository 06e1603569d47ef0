// The forest that a saved file carries, so that what a long search found is not lost with the page.
import type { Instance } from "../../wasm/instance/index.ts";

const LEAD = "# Edges of the best answer found:";
const LINE = new RegExp(`^${LEAD.replaceAll(" ", "\\s")}([\\d \\xa0]*)(?:\\r?\\n|$)`, "m");

export const withStartLine = (text: string, start: readonly number[]): string =>
  `${text.replace(LINE, "").trimEnd()}\n${LEAD} ${start.join(" ")}\n`;

export function takeStartLine(text: string): { text: string; start?: number[] } {
  return { text: text.replace(LINE, ""), start: LINE.exec(text)?.[1].match(/\d+/g)?.map(Number) };
}

/** The file may have been edited since. Any edges will do to start from, so none is an error. */
export function usableStart({ edges }: Instance, start: unknown): number[] | undefined {
  if (!Array.isArray(start)) return undefined;
  const numbers = [...new Set<unknown>(start)].filter((e): e is number => Number.isInteger(e));
  return numbers.filter((e) => e in edges && !edges[e].forbidden);
}
