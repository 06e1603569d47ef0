import { isLink } from "./link/index.ts";
import { type Format, FORMAT_TABLE, FORMATS } from "./list.ts";
import { LINE_END } from "./source.ts";
import { findHeader, findHeadless } from "./table/layout.ts";
import { type Line, readLine } from "./text/statement.ts";
import type { Input } from "./types.ts";

/** The format shows within this much of a file's start. */
export const HEAD_LENGTH = 65_536;

const LINES_SEARCHED = 200;

/** The format whose signature is there. JSON and XML may quote an STP file's, which is any line. */
export function signedFormat(head: string): Format | undefined {
  const fits = (format: Format): boolean | undefined => FORMAT_TABLE[format].signature?.test(head);
  return FORMATS.find((format) => fits(format) && !(format === "stp" && /^\s*[{<]/.test(head)));
}

/** What nothing claims goes to the text reader, for its errors. */
export function detectFormat({ text, json }: Input, name = ""): Format {
  const head = text.slice(0, HEAD_LENGTH);
  const signed = signedFormat(head);
  if (signed) return signed;
  if (/^\s*(?:\{|\/[/*]|\[\s*[[{\]])/.test(head)) {
    return FORMATS.find((format) => FORMAT_TABLE[format].shape?.(json())) ?? "json";
  }
  const lines = head.split(LINE_END, LINES_SEARCHED).map((line) => readLine(line));
  const first = lines.find(({ statement, error }) => statement ?? error);
  if (isSurelyText(first)) return "text";
  if (isLink(head) && !/[,;\t]\S/.test(head.slice(head.indexOf("#") + 1))) return "link";
  if (/^\s*https?:\/\/\S*\s*$/i.test(head)) return "link";
  if (findHeader(head)) return "csv";
  if (lines.some(({ statement }) => statement)) return "text";
  if (findHeadless(head) && first?.tokens[0].kind !== "keyword") return "csv";
  const extension = name.slice(name.lastIndexOf(".") + 1).toLowerCase();
  const named = FORMATS.find((format) => FORMAT_TABLE[format].extensions.includes(extension));
  return named ?? (/^\s*</.test(head) ? "graphml" : "text");
}

/** A title above a table may happen to read as a statement, but hardly as one of these. */
function isSurelyText(line: Line | undefined): boolean {
  const part = line?.statement?.part;
  return part === "version" || line?.tokens.some(({ kind }) => kind === "number") === true;
}
