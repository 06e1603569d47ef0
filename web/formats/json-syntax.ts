import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import {
  checkLimit,
  type Fields,
  type Limit,
  LIMITS,
  type Path,
  show,
} from "../../wasm/instance/index.ts";
import { errorAt, positionAt } from "./source.ts";

/**
 * `JSON.parse`, but it names the place of a mistake in every engine, keeps the nesting limit, and
 * refuses a repeated key, of which `JSON.parse` would silently keep the last.
 */
export function parseJson(text: string): unknown {
  checkLimit("fileBytes", text.length);
  const writtenKeys = countWrittenKeys(text);
  try {
    // Unlike JSON's white space, `trim` covers byte-order marks and no-break spaces.
    const value: unknown = JSON.parse(text.trim());
    if (countKeys(value) === writtenKeys) return value;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throwAtMistake(text);
  throw errorAt({ line: 1 }, "this is not valid JSON. Look for white space of an unusual kind.");
}

/** Reads NaN as null, which is what data frames mean by it, and Infinity as a number too large. */
export function parsePythonJson(text: string): unknown {
  const words: Record<string, string | undefined> = { NaN: "null", Infinity: "1e999999" };
  return parseJson(
    text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|NaN|Infinity/g, (word) => words[word] ?? word),
  );
}

/** Where the value at `path` begins, or the nearest value around it. */
export function pathOffset(text: string, path: Path): number {
  let found = 0;
  const onValue = (offset: number, at: () => Path): void => {
    if (at().every((step, i) => step === path[i])) found = offset;
  };
  walk(text, {
    onObjectBegin: (offset, _length, _line, _column, at) => onValue(offset, at),
    onArrayBegin: (offset, _length, _line, _column, at) => onValue(offset, at),
    onLiteralValue: (_value, offset, _length, _line, _column, at) => onValue(offset, at),
  });
  return found;
}

/** The offset past the string that opens at `start`, or past the text if it never closes. */
function stringEnd(text: string, start: number): number {
  let offset = start + 1;
  while (offset < text.length && text[offset] !== '"') offset += text[offset] === "\\" ? 2 : 1;
  return offset + 1;
}

/** The limited lists of an instance and of node-link JSON, by their keys as written. */
const LIST_LIMITS = new Map<string, Limit>([
  ['"vertices"', "vertices"],
  ['"nodes"', "vertices"],
  ['"edges"', "edges"],
  ['"links"', "edges"],
  ['"features"', "edges"],
  ['"demands"', "demands"],
  ['"rules"', "rules"],
]);

/** Also keeps the limits, before anything is allocated. */
function countWrittenKeys(text: string): number {
  let keys = 0;
  let depth = 0;
  let values = 0;
  let limit: Limit | undefined;
  let items = 1;
  /** Cytoscape has its lists one level down, under "elements". */
  let listDepth = 1;
  for (let offset = 0; offset < text.length; offset++) {
    const character = text[offset];
    if (character === '"') {
      const end = stringEnd(text, offset);
      if (depth === 1) listDepth = text.startsWith('"elements"', offset) ? 2 : 1;
      if (depth <= listDepth) [limit, items] = [LIST_LIMITS.get(text.slice(offset, end)), 1];
      offset = end - 1;
    } else if (character === ":") keys++;
    else if (character === "}" || character === "]") depth--;
    else if (character === ",") {
      values++;
      if (depth === listDepth + 1 && limit && ++items > LIMITS[limit]) {
        checkLimit(limit, items, positionAt(text, offset));
      }
    } else if (character === "{" || character === "[") {
      values++;
      if (++depth > LIMITS.nesting) checkLimit("nesting", depth, positionAt(text, offset));
    }
  }
  checkLimit("jsonValues", values);
  return keys;
}

function countKeys(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  let keys = 0;
  if (Array.isArray(value)) for (const item of value) keys += countKeys(item);
  else for (const key in value) keys += 1 + countKeys((value as Fields)[key]);
  return keys;
}

/** Slow, and so only for errors. Leading marks become spaces, which keeps the offsets. */
function walk(text: string, visitor: JSONVisitor): void {
  visit(text.trimStart().padStart(text.length).trimEnd(), visitor, { disallowComments: true });
}

const EXPECTED: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  ValueExpected: "a value",
  PropertyNameExpected: "a name in straight double quotes",
  ColonExpected: '":"',
  CommaExpected: '"," or a closing bracket',
  CloseBraceExpected: '"," or "}"',
  CloseBracketExpected: '"," or "]"',
  EndOfFileExpected: "the end of the JSON",
};

function throwAtMistake(text: string): void {
  const keys: Set<string>[] = [];
  function fail(offset: number, problem: string): never {
    throw errorAt(positionAt(text, offset), problem);
  }
  walk(text, {
    onObjectBegin: () => void keys.push(new Set()),
    onObjectEnd: () => keys.pop(),
    onObjectProperty: (key, offset, length) => {
      if (keys.at(-1)?.has(key)) fail(offset + length, `the key ${show(key)} is given twice.`);
      keys.at(-1)?.add(key);
    },
    onError: (code, offset) => {
      const wanted = EXPECTED[printParseErrorCode(code)];
      if (!wanted && text[offset] === '"') {
        fail(
          offset,
          "this text is not closed on its line, or has a stray backslash or control code.",
        );
      }
      const next = /^(?:\w+|\S)/u.exec(text.slice(offset, offset + 40))?.[0];
      const found = next ? `found ${show(next)}` : "the JSON is cut short";
      fail(
        offset,
        `expected ${wanted ?? "a JSON value or a name in straight double quotes"}, but ${found}.`,
      );
    },
  });
}
