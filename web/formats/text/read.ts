import {
  checkInstance,
  checkLimit,
  type Fields,
  type Instance,
  type Path,
  type PrizeForestError,
} from "../../../wasm/instance/index.ts";
import {
  checkLineCount,
  errorAt,
  forEachLine,
  moveError,
  type Position,
  withPositions,
} from "../source.ts";
import { isListPart } from "./grammar.ts";
import type { Token } from "./scanner.ts";
import { readLine } from "./statement.ts";

export interface Span extends Required<Position> {
  /** The first column past it. */
  endColumn: number;
}

/** Reads and checks the text format. Every error has a line and a column. */
export function readText(text: string): Instance {
  const fields = readStatements(text);
  return withPositions(
    () => checkInstance(fields),
    (path, column) => locate(text, path, column),
  );
}

/** Whether a vertex or a demand is called "prize", so that the word must stay a name. */
export function namesPrize(text: string): boolean {
  const lines = /prize/i.test(text) ? text.match(/^.*prize.*$/gim) : undefined;
  return (lines ?? []).some((line) => {
    const { statement, tokens } = readLine(line);
    const defines =
      statement?.part === "vertices" || statement?.part === "edges" ? "vertex" : "label";
    return tokens.some(({ kind, value }) => kind === defines && value.toLowerCase() === "prize");
  });
}

/** What the statements say, before any check of the whole. */
export function readStatements(text: string): Fields {
  checkLimit("fileBytes", text.length);
  checkLineCount("vertices", text, /vertex\s/);
  checkLineCount("edges", text, /edge\s/);
  const fields: Fields = { edges: [] };
  const prizeIsName = namesPrize(text);
  forEachLine(text, (content, line) => {
    if (content === "") return;
    const { statement, error, tokens } = readLine(content, prizeIsName);
    if (error) throw errorAt({ line, column: error.offset + 1 }, error.message);
    if (!statement) return;
    const { part, value } = statement;
    const position = { line, column: tokens[0].from + 1 };
    if (isListPart(part)) {
      checkLimit(part, ((fields[part] ??= []) as unknown[]).push(value), position);
    } else if (part in fields) {
      const what = part === "penaltyFactor" ? "factor" : part === "roots" ? "list of roots" : part;
      throw errorAt(position, `the ${what} is given twice.`);
    } else if (part === "version" && value !== 1) {
      throw errorAt(position, `this is version ${String(value)}; only version 1 can be read.`);
    } else {
      fields[part] = value;
    }
  });
  return fields;
}

/**
 * Where the text says what `path` points to, or failing that, the statement around it.
 * `formulaColumn` counts from 1 within a formula.
 */
export function locate(text: string, path: Path, formulaColumn?: number): Span | undefined {
  const [part, wanted = 0, ...within] = path[0] === "roots" ? ["roots", 0, ...path.slice(1)] : path;
  let seen = 0;
  let found: Span | undefined;
  forEachLine(text, (content, line) => {
    if (found || content === "") return;
    const { statement, tokens } = readLine(content);
    if (statement?.part !== part || seen++ !== wanted) return;
    const span = tokensAt(tokens, within);
    const [first, last] = [span[0], span[span.length - 1]];
    let column = first.from + 1;
    if (formulaColumn !== undefined && last.kind === "formula") {
      const quotes = last.to - last.from > last.value.length ? 1 : 0;
      column = last.from + quotes + formulaColumn;
    }
    found = { line, column, endColumn: Math.max(column, last.to + 1) };
  });
  return found;
}

/** Gives an error that names a path, such as the solver's, its line and column in the text. */
export function locateError(text: string, error: PrizeForestError): PrizeForestError {
  const { path, line, column } = error.place;
  return path && line === undefined ? moveError(error, locate(text, path, column)) : error;
}

function tokensAt(tokens: Token[], path: Path): Token[] {
  if (path.length === 0) return tokens.filter(({ kind }) => kind !== "comment");
  const found = tokens.filter(
    (token) => token.kind !== "option" && path.every((step, i) => token.path?.[i] === step),
  );
  return found.length > 0 ? found : tokensAt(tokens, path.slice(0, -1));
}
