import { invalid } from "../../../../wasm/instance/index.ts";

export const replaced = <T>(list: readonly T[], index: number, item: T): T[] =>
  list.map((old, i) => (i === index ? item : old));

/** A copy with these fields, less those that are `undefined`. */
export function withFields<T extends object>(item: T, fields: Partial<T>): T {
  const entries = Object.entries({ ...item, ...fields });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function whyNotFree(kind: string, id: string, taken: boolean): string | undefined {
  if (id === "") return `A ${kind} needs a name.`;
  return taken ? `There is already a ${kind} named “${id}”.` : undefined;
}

export function checkFree(kind: string, id: string, taken: readonly string[]): void {
  const problem = whyNotFree(kind, id, taken.includes(id));
  if (problem) throw invalid(problem);
}

export function checkKnown(kind: string, ids: readonly string[], known: readonly string[]): void {
  const names = new Set(known);
  const unknown = ids.find((id) => !names.has(id));
  if (unknown !== undefined) throw invalid(`There is no ${kind} named “${unknown}”.`);
}
