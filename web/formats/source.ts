import {
  checkLimit,
  type ErrorCode,
  type Limit,
  type Place,
  LIMITS,
  PrizeForestError,
} from "../../wasm/instance/index.ts";

/** Both counted from 1. */
export interface Position {
  line: number;
  column?: number;
}

export const LINE_END = /\r\n?|\n/;

export function errorAt(
  position: Position & Place,
  problem: string,
  code: ErrorCode = "invalid",
): PrizeForestError {
  const { line, column } = position;
  const where = column === undefined ? `Line ${line}` : `Line ${line}, column ${column}`;
  return new PrizeForestError(code, `${where}: ${problem}`, position);
}

/** The same error, told at a position in the text that the instance came from. */
export function moveError(error: PrizeForestError, position?: Position): PrizeForestError {
  if (!position) return error;
  const { message } = errorAt(position, error.message);
  return new PrizeForestError(error.code, message, { ...error.place, ...position });
}

/** Runs a check on an instance, and gives its errors the position that `find` has for them. */
export function withPositions<T>(
  check: () => T,
  find: (path: (string | number)[], column?: number) => Position | undefined,
): T {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof PrizeForestError) || !error.place.path) throw error;
    throw moveError(error, find(error.place.path, error.place.column));
  }
}

/** Says in which file or sheet an error lies, where there are several. */
export function within(name: string, error: unknown): unknown {
  if (!name || !(error instanceof PrizeForestError)) return error;
  return new PrizeForestError(error.code, `${name}: ${error.message}`, {
    ...error.place,
    file: name,
  });
}

export function naming<T>(name: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw within(name, error);
  }
}

/** One at a time: splitting a file of nothing but line ends would exhaust the memory. */
export function forEachLine(text: string, visit: (content: string, line: number) => void): void {
  let start = 0;
  let line = 1;
  for (let end = 0; end <= text.length; end++) {
    const character = text[end] ?? "\n";
    if (character !== "\n" && character !== "\r") continue;
    visit(text.slice(start, end), line++);
    if (character === "\r" && text[end + 1] === "\n") end++;
    start = end + 1;
  }
}

/** Keeps a limit by counting the lines that begin with `start`, before any of them is read. */
export function checkLineCount(limit: Limit, text: string, start: RegExp): void {
  checkCount(limit, text, new RegExp(`^[ \\t]*${start.source}`));
}

/** Keeps a limit by counting the marks of its items, which is far quicker than reading them. */
export function checkCount(limit: Limit, text: string, mark: RegExp): void {
  // Each item takes two characters at the least.
  if (text.length < 2 * LIMITS[limit]) return;
  const next = new RegExp(mark.source, "gim");
  let count = 0;
  while (next.test(text)) count++;
  checkLimit(limit, count);
}

export function positionAt(text: string, offset: number): Required<Position> {
  const position = { line: 1, column: 1 };
  forEachLine(text.slice(0, offset), (content, line) => {
    position.line = line;
    position.column = content.length + 1;
  });
  return position;
}

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** NaN unless the text is a plain decimal: `Number` alone reads "" as 0 and "0x10" as 16. */
export function readDecimal(text: string): number {
  // Between such a start and such an end, `Number` accepts nothing but a decimal.
  const last = text[text.length - 1];
  if (text[0] >= "1" && text[0] <= "9" && last >= "0" && last <= "9") return Number(text);
  const plain = text.replace("\u2212", "-");
  return DECIMAL.test(plain) ? Number(plain) : NaN;
}
