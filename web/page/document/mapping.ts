// How the numbers of an instance's items go on through an edit.
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { ITEM_KINDS, type Items } from "../../figure/items.ts";

export type ItemKind = keyof Items;

/**
 * For each item its new number, or -1 if it is gone. A kind that is left out keeps its numbers,
 * though its list may have grown or shrunk at the end.
 */
export type Mapping = Partial<Items>;

export const SAME_NUMBERS: Mapping = {};
export const ALL_GONE: Mapping = { vertices: [], edges: [], demands: [], rules: [] };

export function countOf(instance: Instance, kind: ItemKind): number {
  return (kind === "vertices" ? graphOf(instance).ids : (instance[kind] ?? [])).length;
}

/** The item's number in `after`, or -1. */
export function follow(mapping: Mapping, kind: ItemKind, item: number, after: Instance): number {
  const number = mapping[kind] ? (mapping[kind][item] ?? -1) : item;
  return number < countOf(after, kind) ? number : -1;
}

/** Those that are still there, under their new numbers. It is the same list if none has changed. */
export function followAll<List extends readonly number[]>(
  mapping: Mapping,
  kind: ItemKind,
  list: List,
  after: Instance,
): List | number[] {
  const [numbers, count] = [mapping[kind], list.length > 0 ? countOf(after, kind) : 0];
  const moved = numbers ? list.map((item) => numbers[item] ?? -1) : list;
  const stands = (number: number): boolean => number >= 0 && number < count;
  return moved.every((number, i) => number === list[i] && stands(number))
    ? list
    : moved.filter(stands);
}

export function followItems(mapping: Mapping, items: Items, after: Instance): Items {
  const moved = { ...items };
  for (const kind of ITEM_KINDS) moved[kind] = followAll(mapping, kind, items[kind], after);
  return ITEM_KINDS.every((kind) => moved[kind] === items[kind]) ? items : moved;
}

export function compose(first: Mapping, second: Mapping): Mapping {
  if (second === SAME_NUMBERS) return first;
  const both = { ...first };
  for (const kind of ITEM_KINDS) {
    const [one, two] = [first[kind], second[kind]];
    if (two) both[kind] = one?.map((number) => two[number] ?? -1) ?? two;
  }
  return both;
}

export function invert(mapping: Mapping): Mapping {
  const back = { ...mapping };
  for (const kind of ITEM_KINDS) {
    const numbers = mapping[kind];
    if (!numbers) continue;
    const olds = new Array<number>(numbers.reduce((a, b) => Math.max(a, b), -1) + 1).fill(-1);
    numbers.forEach((number, old) => number >= 0 && (olds[number] = old));
    back[kind] = olds;
  }
  return back;
}
