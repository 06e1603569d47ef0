import { PrizeForestError } from "../../../wasm/src/entries/instance.ts";

export function refuse(message: string): never {
  throw new PrizeForestError("invalid", message);
}

export function checkFree(kind: string, id: string, taken: readonly string[]): void {
  if (id === "") refuse(`A ${kind} needs a name.`);
  if (taken.includes(id)) refuse(`There is already a ${kind} named “${id}”.`);
}

export function checkKnown(kind: string, ids: readonly string[], known: readonly string[]): void {
  const names = new Set(known);
  const unknown = ids.find((id) => !names.has(id));
  if (unknown !== undefined) refuse(`There is no ${kind} named “${unknown}”.`);
}
