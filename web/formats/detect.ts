import { nearest } from "../../wasm/instance/index.ts";
import { isLink } from "./link/index.ts";
import { type Format, FORMAT_TABLE, FORMATS } from "./list.ts";
import { LINE_END } from "./source.ts";
import { EVIDENCE, findLayout, isEven } from "./table/layout.ts";
import { DELIMITERS } from "./table/rows.ts";
import { KEYWORDS } from "./text/grammar.ts";
import { type Line, readLine } from "./text/statement.ts";
import type { Guesses, Input } from "./types.ts";

/** The format shows within this much of a file's start. */
export const HEAD_LENGTH = 65_536;

const TAIL_LENGTH = 8192;
const LINES_SEARCHED = 200;

/** Of a file that is not text. */
export function markedFormat(bytes: Uint8Array): Format | undefined {
  const ends = String.fromCharCode(
    ...bytes.subarray(0, 16),
    ...bytes.subarray(16).subarray(-TAIL_LENGTH),
  );
  return FORMATS.find((format) => FORMAT_TABLE[format].mark?.test(ends));
}

/** Signatures are sought past leading comments. JSON and XML may quote STP's, which is any line. */
export function signedFormat(head: string): Format | undefined {
  const body = head
    .replaceAll("\u00a0", " ")
    .replace(
      /^(?:\s+|#.*|\/\/.*|%(?!%?\s*matrixmarket).*|\/\*[^]*?\*\/|<\?[^]*?\?>|<!--[^]*?-->|<!doctype[^>]*>)*/i,
      "",
    );
  const fits = (format: Format): boolean | undefined => FORMAT_TABLE[format].signature?.test(body);
  return FORMATS.find((format) => fits(format) && !(format === "stp" && /^\s*[{<]/.test(head)));
}

/** What nothing claims goes to the text reader, for its errors. A part may be a bare list of names. */
export function detectFormat(
  { text, json }: Input,
  options: Guesses & { name?: string },
  isPart: boolean,
): Format {
  const head = text.slice(0, HEAD_LENGTH);
  const signed = signedFormat(head);
  if (signed) return signed;
  if (/^\s*(?:\{|\/[/*]|\[\s*[[{\]])/.test(head)) {
    return FORMATS.find((format) => FORMAT_TABLE[format].shape?.(json())) ?? "json";
  }
  if (/^\s*<[?!]/.test(head)) return "graphml";
  const extension = /\.(\w+)$/.exec(options.name ?? "")?.[1].toLowerCase() ?? "";
  const named = FORMATS.find((format) => FORMAT_TABLE[format].extensions.includes(extension));
  const lines = head
    .split(LINE_END, LINES_SEARCHED)
    .map((line) => readLine(line))
    .filter(({ statement, error }) => statement ?? error);
  const [first] = lines;
  if (isSurelyText(first)) return "text";
  if (isLink(head) && !/[,;\t]\S/.test(head.slice(head.indexOf("#") + 1))) return "link";
  if (/^\s*https?:\/\/\S*\s*$/i.test(head)) return "link";
  if (named && FORMAT_TABLE[named].passesForTable) return named;

  const table = findLayout(text, options, DELIMITERS);
  if (table.evidence === EVIDENCE.header) return "csv";
  const spaced = findLayout(text, options, [" "]);
  const [isTable, isSpaced] = [isEven(table), isEven(spaced)];
  // A list of edges may have a vertex called "root", but not on most of its lines.
  const stated = lines.filter(({ statement }) => statement).length;
  if (stated > 0 && (2 * stated >= lines.length || !(isTable || isSpaced))) return "text";
  const isHeaded = isTable && table.hasHeader;
  if (first?.tokens[0].kind === "keyword" && lines.length < 3 && !isHeaded) return named ?? "text";
  if (isSpaced && spaced.evidence === EVIDENCE.header && table.index > spaced.index)
    return "edge-list";
  if (isTable || (table.evidence === EVIDENCE.amounts && !isSpaced)) return "csv";
  const opening = spaced.sample[spaced.index] ?? [];
  const isMisspelt =
    (first?.tokens[0].kind === "keyword" && opening[0] !== "root" && opening.length > 1) ||
    isSlip(opening);
  // Any two words would pass for one edge.
  const isTelling = isPart || lines.length > 1 || /\d\s*$/.test(head);
  if (isSpaced && isTelling && !isMisspelt) return "edge-list";
  if (named && named !== "text") return named;
  if (/^\s*</.test(head)) return "graphml";
  return isPart && !isMisspelt ? "csv" : "text";
}

/** A title above a table may happen to read as a statement, but hardly as one of these. */
function isSurelyText(line: Line | undefined): boolean {
  const part = line?.statement?.part;
  return part === "version" || line?.tokens.some(({ kind }) => kind === "number") === true;
}

/** Such as "egde a b 4", where a list of edges would have a number third. */
function isSlip([word, ...rest]: string[]): boolean {
  return (
    rest.length > 1 &&
    word.length > 3 &&
    (word.endsWith(":") || nearest(word, KEYWORDS) !== undefined) &&
    /^\D/.test(rest[1])
  );
}
