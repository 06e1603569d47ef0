// Finds a table within a file: its separator, its first row, and whether that row is a header.
import { PrizeForestError } from "../../../wasm/instance/index.ts";
import {
  cornerOf,
  findEnds,
  findName,
  findRole,
  isMissing,
  isWkt,
  means,
} from "../attribute-names.ts";
import { LINE_END } from "../source.ts";
import type { Guesses } from "../types.ts";
import { looksNumeric } from "./amounts.ts";
import { type Delimiter, isComment, readRows } from "./rows.ts";

export const SAMPLE_LINES = 50;
const SAMPLE_LENGTH = 2 ** 18;

/** The signs that a table starts somewhere, from the weakest to the surest. */
export const EVIDENCE = { oneColumn: 0, evenRows: 1, amounts: 2, header: 3 };

export interface Start {
  /** Of the first row. The lines above it are a title. */
  index: number;
  hasHeader: boolean;
  evidence: number;
}

export interface Layout extends Start {
  delimiter: Delimiter;
  /** The cells of the lines that were looked at. */
  sample: string[][];
}

/** Looks at one line at a time, so that a stray quote in a title does no harm. */
export function findLayout(
  text: string,
  options: Guesses,
  delimiters: readonly Delimiter[],
): Layout {
  const lines = text.slice(0, SAMPLE_LENGTH).split(LINE_END, 20 * SAMPLE_LINES);
  const lead = lines.findIndex((line) => /^\s*[^\s#%]/.test(line));
  return delimiters
    .map((delimiter) => {
      const sample = lines.slice(0, lead + SAMPLE_LINES).map((line) => cellsOf(line, delimiter));
      return { ...findStart(sample, options), delimiter, sample };
    })
    .reduce((best, next) =>
      (next.evidence - best.evidence || best.index - next.index) > 0 ? next : best,
    );
}

/** Whether most of the lines are rows of one width, and that of more than one cell. */
export function isEven({ sample, index, hasHeader, evidence }: Layout): boolean {
  const isRow = (cells: string[]): boolean => cells.length > 0 && !isComment(cells);
  const rows = sample.slice(index).filter(isRow);
  const body = hasHeader && rows.length > 1 ? rows.slice(1) : rows;
  const width = body[0]?.length ?? 0;
  const titleLines = sample.slice(0, index).filter(isRow).length;
  const evenLines = body.filter(({ length }) => length === width).length;
  // Above bare names, a title cannot be told from a name.
  const mostTitle = hasHeader || evidence > EVIDENCE.evenRows ? 2 * rows.length : 0;
  return width > 1 && evenLines >= 0.75 * body.length && titleLines <= mostTitle;
}

function cellsOf(line: string, delimiter: Delimiter): string[] {
  try {
    return [...readRows(line, delimiter)][0]?.cells ?? [];
  } catch (error) {
    if (error instanceof PrizeForestError && error.code === "invalid") return [];
    throw error;
  }
}

/** What may stand in place of a penalty. */
const STAKE = /^(?:required|root)$/i;

const hasAmount = (cells: string[]): boolean => cells.slice(2, 4).some(looksNumeric);
const filled = (cells: string[]): number => cells.filter(Boolean).length;

/** `lines` has no cells for a blank line. */
export function findStart(lines: string[][], options: Guesses): Start {
  const start = guessStart(lines, options);
  return options.layout ? { ...start, hasHeader: options.layout !== "no-header" } : start;
}

function guessStart(lines: string[][], options: Guesses): Start {
  const named = lines.findIndex((cells) => namesEnds(cells, options));
  // A map's first rows may lack their geometry, so its header is the fullest line above.
  const shaped = lines.findIndex((cells) =>
    cells.some((cell) => isWkt(cell) && /\)\s*$/.test(cell)),
  );
  const widths = lines.slice(0, Math.max(0, shaped)).map(filled);
  const heading = widths.findIndex((width) => width > 0 && width === Math.max(...widths));
  if (named < 0 && heading >= 0)
    return { index: heading, hasHeader: true, evidence: EVIDENCE.header };
  if (named >= 0) return { index: named, hasHeader: true, evidence: EVIDENCE.header };

  const rows = lines.filter((cells) => cells.length > 0 && !isComment(cells));
  const ofMatrix = rows.find((cells, r) => repeatsRows(cells, rows.slice(r + 1)));
  if (ofMatrix)
    return { index: lines.indexOf(ofMatrix), hasHeader: true, evidence: EVIDENCE.amounts };

  const counts: number[] = [];
  for (const { length } of rows) counts[length] = (counts[length] ?? 0) + 1;
  const usualWidth = counts.lastIndexOf(Math.max(...counts.filter(Boolean)));
  const withAmount = rows.findIndex((cells) => hasAmount(cells) || STAKE.test(cells[3]));
  let at =
    withAmount >= 0
      ? withAmount
      : rows.findIndex(
          (cells) => cells.length === usualWidth && filled(cells) >= Math.min(2, usualWidth),
        );
  if (at < 0) return { index: 0, hasHeader: false, evidence: EVIDENCE.oneColumn };

  // A title is narrower than the table. A header is not, unless R left out the corner above row names.
  const { length: width } = rows[at];
  const fits = (cells: string[]): boolean =>
    (filled(cells) >= 2 || (width === 2 && cells[0] === "")) &&
    (cells.length === width || (cells.length === width - 1 && hasRowNames(cells, rows.slice(at))));
  const heads = (): boolean => isHeader(rows[at], rows.slice(at + 1));
  while (at > 0 && !heads() && fits(rows[at - 1])) at--;
  const evidence =
    withAmount >= 0 ? EVIDENCE.amounts : width > 1 ? EVIDENCE.evenRows : EVIDENCE.oneColumn;
  return { index: lines.indexOf(rows[at]), hasHeader: heads(), evidence };
}

/** A row such as "a,b,4" names two vertices, not two columns. */
function namesEnds(cells: string[], options: Guesses): boolean {
  if (cells.length < 2 || hasAmount(cells)) return false;
  const typed = [options.source, options.target].filter((name) => name !== undefined);
  if (typed.length > 0 && typed.every((name) => /\D/.test(name) && findName(cells, name) >= 0))
    return true;
  if (!findEnds(cells)) return false;
  // Letters, and twins such as n1 and n2, could be vertices.
  const areWords = (["source", "target"] as const).every(
    (end) => cells[findRole(cells, end)]?.length > 1,
  );
  return areWords || cells.some((cell) => means(cell, "cost", "penalty"));
}

/** Whether the rows start with names that the header has no cell for: their numbers, or its own. */
export function hasRowNames(header: string[], rows: unknown[][]): boolean {
  // R counts from 1, and pandas from 0.
  const start = rows[0]?.[0] === "0" ? 0 : 1;
  const isNamed = (cells: unknown[], row: number): boolean =>
    cells.length === header.length + 1 &&
    [`${row + start}`, header[row]].includes(String(cells[0]));
  return rows.length > 1 && !header.every(looksNumeric) && rows.every(isNamed);
}

function repeatsRows(cells: string[], below: string[][]): boolean {
  return (
    cells.length > 2 &&
    below.length >= Math.min(cells.length - 1, SAMPLE_LINES / 2) &&
    !looksNumeric(cells[0]) &&
    below.every(([first], row) => first === cells[row + 1])
  );
}

/** Whether the line is a header, in the light of the rows below it. */
function isHeader(cells: string[], below: string[][]): boolean {
  if (hasRowNames(cells, below)) return true;
  // A matrix's header may be numbers. It has an empty corner, or repeats the names of the rows.
  const hasCorner = cells[0] === "" && below.length > 0 && below.every(([first]) => first !== "");
  const headsNumbers =
    cells.length > 2 &&
    cornerOf(cells[0]) &&
    below.length > 1 &&
    below.every(([first]) => looksNumeric(first));
  const headsSquare =
    new Set(cells).size === cells.length &&
    below.length >= Math.max(3, Math.min(cells.length, SAMPLE_LINES / 2)) &&
    below.every((row, r) => row.length === cells.length && Number(row[r]) === 0);
  if (hasCorner || headsNumbers || headsSquare || repeatsRows(cells, below)) return true;

  const amounts = [...cells.keys()].filter((c) => {
    const values = below.map((row) => row[c]).filter((value) => !isMissing(value));
    return values.length > 0 && values.every((value) => looksNumeric(value) || STAKE.test(value));
  });
  const isValue = (c: number): boolean =>
    isMissing(cells[c]) ||
    looksNumeric(cells[c]) ||
    /^inf$/i.test(cells[c]) ||
    (c === 3 && cells[1] === "" && STAKE.test(cells[c]));
  if (amounts.length > 0) return !amounts.some(isValue);

  // Where all is text, only a usual name makes a header, and only if it is unlike the names below.
  const shape = (cell = ""): string => cell.replace(/\d+/g, "0");
  const isLikeRows = (cell: string): boolean =>
    below.some((row) => row.slice(0, 2).some((name) => shape(name) === shape(cell)));
  if (cells.slice(0, 2).some(isLikeRows) || hasAmount(cells)) return false;
  const ends = findEnds(cells);
  return (
    (ends !== undefined && cells[ends[0]].length > 1) || cells.some((cell) => means(cell, "vertex"))
  );
}
