import { toText } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import { errorAt } from "../source.ts";
import { type Sheet, Table } from "../tables.ts";
import { type Guesses, LAYOUT_REMEDIES } from "../types.ts";
import { looksNumeric } from "./amounts.ts";
import { hasRowNames } from "./layout.ts";
import { fromMatrix } from "./matrix.ts";
import { isComment, type Row } from "./rows.ts";

/** Without a header, a row may have these many cells: source, target, cost and penalty. */
const STANDARD_WIDTH = 4;

export function noteTitle(lines: string[], notes: string[]): void {
  const title = lines.filter(
    (line) => /[\p{L}\p{N}]/u.test(line) && !/^(?:sep=|\s*[#%])/i.test(line),
  );
  if (title.length > 0) notes.push(`Skipped above the table: ${listSome(title)}.`);
}

/** Turns the rows of a spreadsheet into columns, and a matrix into a row for each entry. */
export function toTable(
  name: string,
  rows: Iterable<Row<string | number>>,
  sheet: Sheet,
  options: Guesses,
  notes: string[],
): Table {
  const table = Object.assign(new Table(name), { sheet });
  let header: string[] | undefined;
  let width = 0;
  let overlong: number | undefined;
  for (const { cells, line } of rows) {
    if (sheet.hasHeader && !header) {
      header = cells.map(String);
      width = header.length;
      continue;
    }
    // Tables that were joined end to end repeat their header.
    if (isComment(cells) || header?.every((cell, column) => cell === cells[column])) continue;
    width ||= Math.max(cells.length, STANDARD_WIDTH);
    while (cells.at(-1) === "") cells.pop();
    while (table.columns.length < cells.length)
      table.addColumn(`column ${table.columns.length + 1}`);
    if (cells.length > width) overlong ??= line;
    table.addRow(cells, line);
  }

  const firstRows = table.lines
    .slice(0, 3)
    .map((_, row) => table.columns.map(({ cells }) => cells[row]));
  if (overlong && header && hasRowNames(header, firstRows))
    [header, overlong] = [["", ...header], undefined];
  header?.forEach((cell, c) => ((table.columns[c] ?? table.addColumn("")).name = cell));
  const matrix = fromMatrix(table, options, notes);
  if (matrix && !(overlong && header)) return matrix;
  if (overlong && !(header && mendOverlong(table, width, options))) {
    const advice = "Put quotes around a name or number that holds the separator.";
    throw errorAt({ line: overlong }, `the row has more than ${width} cells. ${advice}`);
  }
  // Data frames number the columns that have no names, so such a header says no more than their order.
  const names = header?.filter(Boolean);
  if (names && (countsColumns(names) || names.every((name, c) => name === `V${c + 1}`)))
    sheet.hasHeader = false;
  if (!header && !options.layout) checkFirstRow(firstRows, sheet);
  return table;
}

const countsColumns = (cells: unknown[]): boolean =>
  cells.length > 1 && cells.every((cell, c) => String(cell) === String(c));

/** pandas writes commas. With other separators, or two columns, the rows below must look different. */
function checkFirstRow([first = [], second]: unknown[][], { line, delimiter }: Sheet): void {
  if (!second || !countsColumns(first)) return;
  if (!(delimiter === "," && first.length > 2) && /^\d+$/.test(String(second[0]))) return;
  const problem = `${first.join(", ")} could be a header that numbers the columns, or the first row.`;
  throw errorAt({ line, remedies: LAYOUT_REMEDIES }, problem);
}

/** A header may name only the ends, above a third column of numbers. Or its last column may be a list. */
function mendOverlong({ columns, lines, sheet }: Table, width: number, options: Guesses): boolean {
  if (width === 2 && columns.length === 3) {
    Object.assign(columns[2], { name: "value", isDerived: true });
    return lines.every((_, row) => looksNumeric(columns[2].cells[row]));
  }
  // No tab strays into a value. Other separators do, so the user must have said where the cost is.
  if (width < STANDARD_WIDTH || (sheet?.delimiter !== "\t" && options.cost === undefined))
    return false;
  const list = [columns[width - 1], ...columns.splice(width)];
  list[0].cells = lines.map((_, row) =>
    list.flatMap(({ cells }) => toText(cells[row]) ?? []).join("; "),
  );
  return true;
}
