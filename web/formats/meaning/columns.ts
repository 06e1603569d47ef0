// What can be told of a column. Its values may raise a doubt, but never give it a role.
import {
  findName,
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

export const isYesNo = (column: Column): boolean =>
  isFilled(column) && sampleOf(column).every((word) => readYesNo(word.trim()) !== undefined);

export const countsRows = ({ cells }: Column): boolean =>
  cells.every((cell, row) => toNumber(cell) === toNumber(cells[0]) + row);

/** Columns of numbers, other than those that number the rows or place them. */
export const amountsIn = (columns: Column[]): Column[] =>
  columns.filter(
    (column) =>
      !/^(?:|index|key|no|row|unnamed0|(?:edge|link|object|osm|su|[gf])?id)$/.test(
        simplify(column.name),
      ) &&
      !/^(?:from|to|start|end)?(?:[xyz]|lon|lng|lat|longitude|latitude)(?:[12]|from|to)?$/.test(
        simplify(column.name),
      ) &&
      isNumeric(column),
  );

const namesOf = (columns: Column[]): string[] => columns.map(({ name }) => name);

export const named = (columns: Column[], meaning: Meaning): Column | undefined =>
  columns[findRole(namesOf(columns), meaning)];

/** The column that the user means. Without a header, its name may be its number. */
export function typedColumn({ columns }: Table, name: string | undefined): Column | undefined {
  if (name === undefined) return undefined;
  const names = namesOf(columns);
  return columns[findName(names, name)] ?? columns[names.indexOf(`column ${name}`)];
}

/** Those that have no role yet. */
export function freeColumns({ columns }: Table, roles: Roles): Column[] {
  const taken = Object.values(roles);
  return columns.filter((column) => !taken.includes(column));
}
