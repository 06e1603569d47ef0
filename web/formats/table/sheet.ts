import { listSome } from "../notes.ts";
import { errorAt } from "../source.ts";
import { type Sheet, Table } from "../tables.ts";
import type { Guesses } from "../types.ts";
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

  if (overlong && header) {
    const firstRows = table.lines
      .slice(0, 3)
      .map((_, row) => table.columns.map(({ cells }) => cells[row]));
    if (hasRowNames(header, firstRows)) [header, overlong] = [["", ...header], undefined];
  }
  header?.forEach((cell, c) => ((table.columns[c] ?? table.addColumn("")).name = cell));
  const matrix = fromMatrix(table, options, notes);
  if (overlong && !(matrix && !header)) {
    const advice = "Put quotes around a name or number that holds the separator.";
    throw errorAt({ line: overlong }, `the row has more than ${width} cells. ${advice}`);
  }
  return matrix ?? table;
}
