import { checkLimit } from "../../../wasm/instance/index.ts";
import { errorAt } from "../source.ts";

export const DELIMITERS = ["\t", ";", ",", "|"] as const;
/** A space stands for any run of blanks. */
export type Delimiter = (typeof DELIMITERS)[number] | " ";

export interface Row<Cell = string> {
  line: number;
  /** Trimmed, unless they were in quotes. */
  cells: Cell[];
}

export function isComment(cells: unknown[]): boolean {
  return cells.length === 1 && /^[#%]/.test(String(cells[0]));
}

/** Cells with blanks between them. A comment ends the line. */
function* readSpacedRows(text: string): Generator<Row, void> {
  let line = 0;
  for (const [, content] of text.matchAll(/([^\r\n]*)(?:\r\n?|\n|$)/g)) {
    line++;
    const cells: string[] = [];
    for (const [word, quoted] of content.matchAll(/"([^"]*)"(?!\S)|\S+/g)) {
      if (word.startsWith("#") || (cells.length === 0 && word.startsWith("%"))) break;
      checkLimit("columns", cells.push(quoted ?? word), { line });
    }
    if (cells.length > 0) yield { line, cells };
  }
}

/** The rows that hold something, with their line numbers. A quote left open is an error. */
export function* readRows(text: string, delimiter: Delimiter): Generator<Row, void> {
  if (delimiter === " ") return yield* readSpacedRows(text);
  const plain = new RegExp(`[^${delimiter}\\r\\n]*`, "y");
  let offset = 0;
  let line = 1;

  function restOfCell(): string {
    plain.lastIndex = offset;
    plain.test(text);
    return text.slice(offset, (offset = plain.lastIndex)).trim();
  }

  function readCell(): string {
    const start = offset;
    const cell = restOfCell();
    if (!cell.startsWith('"')) return cell;
    const opening = text.indexOf('"', start);
    let closing = text.indexOf('"', opening + 1);
    while (closing >= 0 && text[closing + 1] === '"') closing = text.indexOf('"', closing + 2);
    if (closing < 0) throw errorAt({ line }, "a quote is opened and never closed.");
    offset = closing + 1;
    if (restOfCell() !== "") throw errorAt({ line }, "a cell goes on after its closing quote.");
    const quoted = text.slice(opening + 1, closing);
    line += quoted.match(/\r\n?|\n/g)?.length ?? 0;
    return quoted.trim() === "" ? "" : quoted.replaceAll('""', '"');
  }

  for (; offset < text.length; line++) {
    const place = { line };
    const row: Row = { line, cells: [readCell()] };
    while (text[offset] === delimiter) {
      offset++;
      checkLimit("columns", row.cells.push(readCell()), place);
    }
    offset += text.startsWith("\r\n", offset) ? 2 : 1;
    if (row.cells.some((cell) => cell !== "")) yield row;
  }
}
