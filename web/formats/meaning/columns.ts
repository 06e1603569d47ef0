// What can be told of a column by its name, or by a sample of its values.
import {
  findRole,
  isMissing,
  type Meaning,
  readYesNo,
  simplify,
  toNumber,
  toText,
} from "../attribute-names.ts";
import { looksNumeric } from "../table/amounts.ts";
import type { Column, Roles, Table } from "../tables.ts";

/** Whether the network has a vertex of that id or name. */
export type Knows = (name: string) => boolean;

const SAMPLE_SIZE = 1000;

/** Its first values that are not missing. */
export function sampleOf({ cells }: Column): string[] {
  const sample: string[] = [];
  for (let row = 0; row < cells.length && sample.length < SAMPLE_SIZE; row++) {
    if (!isMissing(cells[row])) sample.push(toText(cells[row]) ?? "?");
  }
  return sample;
}

export function mostly(column: Column, test: (value: string) => boolean): boolean {
  const sample = sampleOf(column);
  return 2 * sample.filter(test).length > sample.length;
}

export const isFilled = ({ cells }: Column): boolean => cells.some((cell) => !isMissing(cell));

/** A slip in a column of numbers must be found as a slip, so most of them suffice. */
export const isNumeric = (column: Column): boolean =>
  mostly(column, (value) => looksNumeric(value) || /^(?:required|root|inf)$/i.test(value));

export const hasFractions = (column: Column): boolean =>
  isNumeric(column) &&
  sampleOf(column).some(
    (value) => /[.,]\d*[1-9]/.test(value) && !Number.isInteger(toNumber(value)),
  );

export const isYesNo = (column: Column): boolean =>
  sampleOf(column).every((word) => readYesNo(word.trim()) !== undefined);

export function isDistinct(column: Column): boolean {
  const sample = sampleOf(column);
  return new Set(sample).size === sample.length;
}

/** Most of its values are unlike the others. */
export function isVaried(column: Column): boolean {
  const sample = sampleOf(column);
  return 2 * new Set(sample).size > sample.length;
}

export function overlap(a: Column, b: Column): boolean {
  const values = new Set(sampleOf(a));
  return sampleOf(b).some((value) => values.has(value));
}

export const countsRows = ({ cells }: Column): boolean =>
  cells.every((cell, row) => toNumber(cell) === toNumber(cells[0]) + row);

export const isRowId = ({ name }: Column): boolean =>
  /^(?:|id|index|key|no|row|edgeid|unnamed0|[gf]id|osmid|linkid|objectid)$/.test(simplify(name));

export const isCoordinate = ({ name }: Column): boolean =>
  /^(?:from|to|start|end)?(?:[xyz]|lon|lng|lat|longitude|latitude)(?:[12]|from|to)?$/.test(
    simplify(name),
  );

export function named(columns: Column[], meaning: Meaning): Column | undefined {
  const names = columns.map(({ name }) => name);
  return columns[findRole(names, meaning)];
}

/** Those that have no role yet. */
export function freeColumns({ columns }: Table, roles: Roles): Column[] {
  const taken = Object.values(roles);
  return columns.filter((column) => !taken.includes(column));
}
