import { invalid, PrizeForestError } from "../errors.ts";
import { isBare } from "../instance/bare.ts";
import { show, suggest } from "../instance/wording.ts";
import { checkLimit } from "../limits.ts";
import { decode, isAsciiCompatible } from "./decode.ts";
import { detectFormat, HEAD_LENGTH, signedFormat } from "./detect.ts";
import { parseJson } from "./json-syntax.ts";
import { type Format, FORMAT_TABLE, FORMATS } from "./list.ts";
import { readStp } from "./stp/read.ts";
import { type Guesses, type Reading, TP_READINGS } from "./types.ts";

export interface ParseOptions extends Guesses {
  /** The file's name. Its extension counts only where the content does not tell the format. */
  name?: string;
  format?: Format;
}

export interface Parsed extends Reading {
  format: Format;
}

/** Reads an instance in any format, which it tells from the content. The instance is checked. */
export async function parse(
  input: string | ArrayBuffer | ArrayBufferView,
  options: ParseOptions = {},
): Promise<Parsed> {
  checkChoice("format", options.format, FORMATS);
  checkChoice("tp", options.tp, TP_READINGS);
  checkChoice("decimal", options.decimal, [".", ","]);
  const parsed = await (typeof input === "string"
    ? fromText(input, options)
    : fromBytes(toBytes(input), options));
  if (isBare(parsed.instance)) {
    parsed.notes.push("There are no demands, so nothing needs to be built until you add some.");
  }
  return parsed;
}

function checkChoice(option: string, value: string | undefined, known: readonly string[]): void {
  if (value === undefined || known.includes(value)) return;
  throw invalid(
    `The option "${option}" cannot be ${show(value)}. ${suggest(String(value), known)}`,
  );
}

function toBytes(input: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(input)) {
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  }
  // Unlike `instanceof`, this knows a buffer that comes from another frame.
  if (Object.prototype.toString.call(input) === "[object ArrayBuffer]")
    return new Uint8Array(input);
  throw invalid(`Expected text or bytes to read, not ${show(input)}.`);
}

async function fromBytes(bytes: Uint8Array, options: ParseOptions): Promise<Parsed> {
  checkLimit("fileBytes", bytes.length);
  if ((options.format ?? "stp") === "stp" && isAsciiCompatible(bytes, options.encoding)) {
    const head = new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH));
    if (signedFormat(head) === "stp") return { format: "stp", ...readStp(bytes, options.tp) };
  }
  const notes: string[] = [];
  try {
    const parsed = await fromText(decode(bytes, notes, options.encoding), options);
    return { ...parsed, notes: notes.concat(parsed.notes) };
  } catch (error) {
    // A wrong guess at the encoding may be the true cause.
    if (error instanceof PrizeForestError) error.message = [error.message, ...notes].join(" ");
    throw error;
  }
}

async function fromText(given: string, options: ParseOptions): Promise<Parsed> {
  checkLimit("fileBytes", given.length);
  const text = unwrap(given);
  if (text.trim() === "") throw invalid("The file is empty.");
  let value: unknown;
  const input = { text, json: () => (value ??= parseJson(text)) };
  const format = options.format ?? detectFormat(input, options.name);
  return { format, ...(await FORMAT_TABLE[format].read(input, options)) };
}

const DOS_END_OF_FILE = "\x1a";
const FENCE = "```";

/** Without the marks that files gather, or the code fence around a text copied from Markdown. */
function unwrap(given: string): string {
  const text = (given.endsWith(DOS_END_OF_FILE) ? given.slice(0, -1) : given).replace(
    /^\ufeff+/,
    "",
  );
  const isFenced = text.trimStart().startsWith(FENCE) && text.trimEnd().endsWith(`\n${FENCE}`);
  return isFenced ? text.trimEnd().slice(0, -FENCE.length).replace(/```.*/, "") : text;
}
