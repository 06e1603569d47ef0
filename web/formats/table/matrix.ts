import { checkLimit, LIMITS } from "../../../wasm/instance/index.ts";
import { cornerOf, findEnds, isMissing, simplify, toText } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import { errorAt } from "../source.ts";
import { type Column, Table } from "../tables.ts";
import type { Guesses } from "../types.ts";
import { looksNumeric } from "./amounts.ts";

/** A square of numbers with no names. Up to this size it could as well be a list of edges. */
const WIDEST_LIST = 4;

const isBlank = (cell: unknown): boolean =>
  isMissing(cell) || /^(?:[+-]?0*[.,]?0+(?:e[+-]?\d+)?|inf|infinity|∞)$/i.test(toText(cell) ?? "");
const isEntry = (cell: unknown): boolean => isBlank(cell) || looksNumeric(cell);

/** The names of a matrix's rows and columns, and the columns of its entries. */
interface Matrix {
  rows: unknown[];
  names: unknown[];
  body: Column[];
}

/** If the table is a matrix: a table with a row for each entry, which may be an edge or a pair. */
export function fromMatrix(table: Table, options: Guesses, notes: string[]): Table | undefined {
  if (options.layout && options.layout !== "matrix") return undefined;
  const matrix = labelled(table, options.layout === "matrix") ?? square(table);
  if (!matrix) {
    if (options.layout) throw errorAt({ line: table.sheet?.line ?? 1 }, "this table is no matrix.");
    return undefined;
  }
  const { rows, names, body } = withoutTotals(matrix, notes);
  // Two entries may make one edge.
  const countIn = ({ cells }: Column): number => cells.filter((cell) => !isBlank(cell)).length;
  if (rows.length * names.length > 2 * LIMITS.edges)
    checkLimit("edges", Math.floor(body.reduce((sum, column) => sum + countIn(column), 0) / 2));
  noteOneSided(rows, names, notes);
  const entries = new Table(table.name, undefined, { source: "row", target: "column" });
  entries.addColumn("value").isDerived = true;
  Object.assign(entries, { sheet: { ...table.sheet, hasHeader: true }, directed: true });
  const linked = new Set<string>();
  rows.forEach((source, r) => {
    body.forEach(({ cells }, c) => {
      if (isBlank(cells[r]) || String(source) === String(names[c])) return;
      entries.addRow([source, names[c], cells[r]], table.lines[r]);
      linked.add(String(source)).add(String(names[c]));
    });
  });
  rows.forEach((name, r) => linked.has(String(name)) || entries.addRow([name], table.lines[r]));
  const numbered =
    table.sheet?.hasHeader || body !== table.columns ? "" : ", with its vertices numbered from 1";
  notes.push(
    `The table was read as a matrix${numbered}. Its diagonal, its zeros and its empty cells stand for nothing.`,
  );
  return entries;
}

/** A spreadsheet's margins: the sums in its last row and its last column. */
function withoutTotals({ rows, names, body }: Matrix, notes: string[]): Matrix {
  const totals = new Set<string>();
  const trim = (list: unknown[]): unknown[] => {
    const last = String(list.at(-1));
    if (!/^(?:(?:grand|row|column)?totals?|sum|summe|gesamt|all)$/.test(simplify(last)))
      return list;
    totals.add(last);
    return list.slice(0, -1);
  };
  const kept = { rows: trim(rows), names: trim(names) };
  if (totals.size > 0) notes.push(`The matrix's totals were left out: ${listSome([...totals])}.`);
  return { ...kept, body: body.slice(0, kept.names.length) };
}

/** In a matrix that is nearly square, such a name may be a slip, or a row of something else. */
function noteOneSided(rows: unknown[], names: unknown[], notes: string[]): void {
  const [side, top] = [rows, names].map((list) => new Set(list.map(String)));
  const odd = [...side, ...top].filter((name) => side.has(name) !== top.has(name));
  if (odd.length > 0 && odd.length < side.size)
    notes.push(`Names that the matrix has on one axis only: ${listSome(odd)}.`);
}

/** With names down its first column, which the header repeats. */
function labelled({ columns, sheet, length }: Table, isMeant: boolean): Matrix | undefined {
  const [first, ...body] = columns;
  if (!first || length < 2 || !sheet?.hasHeader) return undefined;
  const rows = first.cells;
  const names = body.map(({ name }) => name);
  // R mends a header such as "1" or "New York" to "X1" and "New.York".
  const repeats = (name: string, c: number): boolean =>
    [name, name.replace(/^X/, "")].map(simplify).includes(simplify(String(rows[c])));
  if (names.length === length && names.every(repeats)) return { rows, names: rows, body };
  if (isMeant) return columns.length === length ? undefined : { rows, names, body };
  if (body.length < 2 || !body.every(({ cells }) => cells.every(isEntry))) return undefined;
  const known = new Set(rows.map(String));
  const shared = names.filter((name) => known.has(name)).length;
  const isMatrix = 2 * shared > Math.min(names.length, length) || cornerOf(first.name) === "both";
  return isMatrix && known.size === length ? { rows, names, body } : undefined;
}

/** A square whose rows have no names, or whose columns have none. */
function square({ columns, sheet, length }: Table): Matrix | undefined {
  const hasRowNames = !sheet?.hasHeader && !columns[0]?.cells.some(isEntry);
  const body = hasRowNames ? columns.slice(1) : columns;
  if (length < 3 || body.length !== length) return undefined;
  if (!body.every(({ cells }) => cells.every(isEntry))) return undefined;
  const hasBlankDiagonal = body.every(({ cells }, c) => isBlank(cells[c]));
  const isSymmetric = body.every(({ cells }, c) =>
    cells.every((cell, r) => cell === body[r].cells[c]),
  );
  if (!hasBlankDiagonal && !(isSymmetric && length > WIDEST_LIST)) return undefined;
  if (sheet?.hasHeader && findEnds(body.map(({ name }) => name)) && !isSymmetric) return undefined;
  const names = hasRowNames
    ? columns[0].cells
    : body.map(({ name }, c) => (sheet?.hasHeader ? name : c + 1));
  return { rows: names, names, body };
}
