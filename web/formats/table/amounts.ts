import { show } from "../../../wasm/instance/index.ts";
import { readDecimal } from "../source.ts";

type Mark = "." | ",";

const CURRENCY = /^\p{Sc}\s?|\s?\p{Sc}$/u;

const DATE =
  /^(?:\d{1,4}([-/.])\d\d?\1\d{1,4}(?:[T ]\d.*)?|\d\d?[-. ]+\p{L}{3}|\p{L}{3}[- ]\d\d)$/u;

/** One thousand and more, or one and a bit. */
const AMBIGUOUS = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** Whole parts in groups of three, or in India's groups of two and three. */
const GROUPED: Record<Mark, RegExp> = {
  ".": /^[+-]?[1-9]\d{0,2}(?:[,\s'’]\d{2,3}){0,8}[,\s'’]\d{3}(?=\.|$)/,
  ",": /^[+-]?[1-9]\d{0,2}(?:[.\s'’]\d{3}){1,9}(?=,|$)/,
};

/** NaN if the cell is not a number under that decimal mark. */
function readWithMark(cell: string, mark: Mark): number {
  const plain = cell.replace(GROUPED[mark], (whole) => whole.replace(/[^\d+-]/g, ""));
  if (mark === ".") return readDecimal(plain);
  return plain.includes(".") ? NaN : readDecimal(plain.replace(",", "."));
}

/** Without its currency, and with full-width digits as plain ones. */
function bare(cell: string): string {
  const plain = cell.replace(/[\uff0b-\uff19]/g, (sign) => sign.normalize("NFKC"));
  return plain.trim().replace(CURRENCY, "");
}

export function looksNumeric(cell: unknown): boolean {
  if (typeof cell !== "string") return typeof cell === "number";
  return (
    !Number.isNaN(readWithMark(bare(cell), ".")) || !Number.isNaN(readWithMark(bare(cell), ","))
  );
}

/** Reads a table's numbers, all under one decimal mark and in one currency. */
export class AmountReader {
  /** Whether a comma was taken for the decimal mark. */
  usedComma = false;
  private readonly mark?: Mark;
  private currency?: string;

  /** `columns` hold all that will be read: one cell may settle what the others mean. */
  constructor(
    columns: unknown[][],
    private readonly delimiter: string,
    overrule?: Mark,
  ) {
    this.mark = overrule ?? provenMark(columns);
  }

  read(cell: string, what: string, fail: (problem: string) => never): number {
    if (/^\d+$/.test(cell)) return Number(cell);
    const text = bare(cell);
    const mark = this.mark ?? (this.delimiter === ";" ? "," : ".");
    if (!this.mark && AMBIGUOUS.test(text) && !text.includes(mark)) {
      const readings = `${text.replace(/[.,]/, "")} or ${text.replace(",", ".")}`;
      const advice = "Name the decimal mark, or save the numbers without thousands separators.";
      fail(`the ${what} ${show(cell)} could mean ${readings}. ${advice}`);
    }
    const value = readWithMark(text, mark);
    if (Number.isNaN(value)) {
      if (DATE.test(text))
        fail(`the ${what} ${show(cell)} is a date. A spreadsheet may have made it of a number.`);
      const hint = looksNumeric(cell) ? ` with "${mark}" as its decimal mark, like the others` : "";
      fail(`the ${what} ${show(cell)} is not a number${hint}.`);
    }
    const currency = /\p{Sc}/u.exec(cell)?.[0];
    if (currency && (this.currency ??= currency) !== currency) {
      fail(`the ${what} is in ${currency}, but others are in ${this.currency}.`);
    }
    this.usedComma ||= mark === "," && text.includes(",");
    return value;
  }
}

/** The mark of the first cell that is a number under only one of the two. */
function provenMark(columns: unknown[][]): Mark | undefined {
  const rows = Math.max(0, ...columns.map(({ length }) => length));
  for (let row = 0; row < rows; row++) {
    for (const { [row]: cell } of columns) {
      if (typeof cell !== "string" || !/[.,]/.test(cell)) continue;
      const fitting = ([".", ","] as const).filter(
        (mark) => !Number.isNaN(readWithMark(bare(cell), mark)),
      );
      if (fitting.length === 1) return fitting[0];
    }
  }
  return undefined;
}
