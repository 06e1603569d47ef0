// From one file's bytes to its tables or statements.
import { checkLimit, invalid, PrizeForestError, show } from "../../wasm/instance/index.ts";
import { isWkt } from "./attribute-names.ts";
import { decode, encodingOf } from "./decode.ts";
import { detectFormat, HEAD_LENGTH, markedFormat, signedFormat } from "./detect.ts";
import { parseJson, parsePythonJson } from "./json-syntax.ts";
import { type Format, FORMAT_TABLE, FORMATS } from "./list.ts";
import { textStatements } from "./own.ts";
import { naming, within } from "./source.ts";
import { readStp } from "./stp/read.ts";
import type { Table } from "./tables.ts";
import { type Guesses, type Input, LAYOUT_REMEDIES, type Loaded, type Reading } from "./types.ts";

export type Data = string | ArrayBuffer | ArrayBufferView;

export interface FileOptions extends Guesses {
  /** The file's name. Its extension counts only where the content does not tell the format. */
  name?: string;
  format?: Format;
}

export interface LoadedFile extends Loaded {
  format: Format;
  /** For a file that holds a whole instance. */
  reading?: Reading;
}

/** `among` is given for one of several inputs, which need not be whole by itself. */
export async function load(
  data: Data,
  options: FileOptions,
  among?: { label: string },
): Promise<LoadedFile> {
  const file = { label: among?.label ?? "", options, notes: [], tables: [] };
  const whole = (format: Format, reading: Reading): LoadedFile => {
    const statements = { fields: { ...reading.instance } };
    return { ...file, format, reading, statements, notes: reading.notes };
  };
  try {
    const bytes = typeof data === "string" ? undefined : toBytes(data);
    checkLimit("fileBytes", (bytes ?? (data as string)).length);
    if (bytes && isPlainStp(bytes, options)) return whole("stp", readStp(bytes, options.tp));
    if (/\.(?:dbf|shx|prj|cpg)$/i.test(options.name ?? ""))
      throw invalid(
        "This is part of a shapefile. Open it together with the .shp of the same name.",
      );
    const binary = bytes && markedFormat(bytes);
    const text = binary ? "" : unwrap(bytes ? decode(bytes, options.encoding) : (data as string));
    if (!binary && text.trim() === "") throw invalid("The file is empty.");
    const input: Input = { text, bytes, json: jsonOnce(text) };
    const format = binary ?? options.format ?? detectFormat(input, options, among !== undefined);
    const { read, readPart } = FORMAT_TABLE[format];
    if (among && readPart) return { ...file, format, statements: readPart(input) };
    const found = await read(input, options);
    if ("instance" in found) return whole(format, found);
    const { title, notes } = found;
    const tables = await Promise.all(found.tables.map((table) => withShapes(table, notes)));
    return { ...file, format, title, tables: tables.flat(), notes };
  } catch (error) {
    // On the command line, a further file has its layout under an option of its own.
    if (file.label && error instanceof PrizeForestError && error.place.remedies === LAYOUT_REMEDIES)
      error.place.remedies = ["--with-layout header", "--with-layout no-header"];
    throw within(file.label, error);
  }
}

/** A spreadsheet with a column of well-known text is a layer of a map. */
async function withShapes(table: Table, notes: string[]): Promise<Table[]> {
  const shapes = table.sheet && table.columns.find(({ cells }) => cells.slice(0, 50).some(isWkt));
  if (!shapes) return [table];
  const layer = (await import("./readers/wkt.ts")).readWkt(table, shapes);
  notes.push(...layer.notes);
  return layer.tables;
}

export function loadAddition(text: string): Loaded {
  const label = `The statement ${show(text)}`;
  return {
    label,
    options: {},
    notes: [],
    tables: [],
    statements: naming(label, () => textStatements(text)),
    isAddition: true,
  };
}

export function toBytes(input: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (ArrayBuffer.isView(input))
    return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  // Unlike `instanceof`, this knows a buffer that comes from another frame.
  if (Object.prototype.toString.call(input) === "[object ArrayBuffer]")
    return new Uint8Array(input);
  throw invalid(`Expected text or bytes to read, not ${show(input)}.`);
}

/** Such a file is scanned without ever being turned into text. */
function isPlainStp(bytes: Uint8Array, { format = "stp", encoding }: FileOptions): boolean {
  if (format !== "stp" || encodingOf(bytes, encoding) !== "utf-8" || markedFormat(bytes))
    return false;
  return signedFormat(new TextDecoder().decode(bytes.subarray(0, HEAD_LENGTH))) === "stp";
}

/** Python writes NaN into its JSON. That passes in a network's attributes, but not in an instance. */
function jsonOnce(text: string): () => unknown {
  let value: unknown;
  return () => {
    try {
      return (value ??= parseJson(text));
    } catch (error) {
      if (!/NaN|Infinity/.test(text)) throw error;
      const lenient = parsePythonJson(text);
      if (!FORMATS.some((format) => FORMAT_TABLE[format].shape?.(lenient))) throw error;
      return (value = lenient);
    }
  };
}

/** What old systems pad a file's end with: NUL and Ctrl-Z. */
const PADDING = "\0\x1a";
const FENCE = "```";

/** Without the marks that files gather, or the code fence around a text copied from Markdown. */
function unwrap(given: string): string {
  let end = given.length;
  for (let at = end - 1; at >= 0 && `${PADDING}\r\n`.includes(given[at]); at--) {
    if (PADDING.includes(given[at])) end = at;
  }
  const text = given.slice(0, end).replace(/^\ufeff+/, "");
  const isFenced = text.trimStart().startsWith(FENCE) && text.trimEnd().endsWith(`\n${FENCE}`);
  return isFenced ? text.trimEnd().slice(0, -FENCE.length).replace(/```.*/, "") : text;
}
