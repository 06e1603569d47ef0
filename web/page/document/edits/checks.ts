import { invalid } from "../../../../wasm/instance/index.ts";

export const replaced = <T>(list: readonly T[], index: number, item: T): T[] =>
  list.map((old, i) => (i === index ? item : old));

/** A copy with these fields, less those that are `undefined`. */
export function withFields<T extends object>(item: T, fields: Partial<T>): T {
  const entries = Object.entries({ ...item, ...fields });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as T;
}

export function checkFree(kind: string, id: string, taken: readonly string[]): void {
  if (id === "") throw invalid(`A ${kind} needs a name.`);
  if (taken.includes(id)) throw invalid(`There is already a ${kind} named “${id}”.`);
}
