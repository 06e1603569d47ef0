import { invalid } from "../../../wasm/instance/index.ts";
import { checkLineCount, LINE_END } from "../source.ts";
import type { Contents } from "../tables.ts";
import type { Guesses, Input } from "../types.ts";
import { EVIDENCE, findLayout, isEven } from "./layout.ts";
import { type Delimiter, DELIMITERS, readRows } from "./rows.ts";
import { noteTitle, toTable } from "./sheet.ts";

/** Reads CSV and TSV, and cells pasted from a spreadsheet. */
export function readCsv({ text }: Input, options: Guesses): Contents {
  return readTable(text, options, DELIMITERS);
}

/** Two names and a number above 0. If such rows are no edges, their limit is lower still. */
function edgeRow(delimiter: Delimiter): RegExp {
  const [cell, gap] =
    delimiter === " " ? ["\\S", "[ \\t]+"] : [`[^${delimiter}\\r\\n]`, `[${delimiter}]`];
  return new RegExp(`[^\\s#%]${cell}*${gap}${cell}+${gap}[0.]*[1-9]`);
}

export function readTable(
  text: string,
  options: Guesses,
  delimiters: readonly Delimiter[],
): Contents {
  checkLineCount("tableLines", text, /\S/);
  const layout = findLayout(text, options, delimiters);
  const { index, hasHeader, delimiter, evidence } = layout;
  if (evidence === EVIDENCE.evenRows && !hasHeader && !isEven(layout)) {
    throw invalid(
      "The rows differ in length, so the table needs a header such as source,target,cost.",
    );
  }
  checkLineCount("edges", text, edgeRow(delimiter));
  const notes: string[] = [];
  noteTitle(text.split(LINE_END, index), notes);
  // Blanking the title keeps the line numbers.
  const title = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\r|\\n)){${index}}`);
  const rows = readRows(text.replace(title, "\n".repeat(index)), delimiter);
  return {
    tables: [toTable("", rows, { line: index + 1, hasHeader, delimiter }, options, notes)],
    notes,
  };
}
