import { invalid, PrizeForestError, show } from "../../wasm/instance/index.ts";
import { positionAt } from "./source.ts";

/** By their first bytes. */
const BYTE_ORDER_MARKS = {
  "\xff\xfe": "utf-16le",
  "\xfe\xff": "utf-16be",
  "\xef\xbb\xbf": "utf-8",
};
const OTHER_FILES = {
  "\xd0\xcf\x11\xe0": "an Excel workbook of the old kind",
  "\x1f\x8b": "a gzip archive",
  "\x89PNG": "a picture",
  "%PDF": "a PDF document",
  "\x93NUMPY": "a NumPy array",
  "PAR1\x15": "a Parquet table",
  "\x89HDF": "an HDF5 file",
  "MATLAB 5": "a MATLAB file",
};

const HEAD_BYTES = 4096;

function byStart(table: Record<string, string>, bytes: Uint8Array): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  return Object.entries(table).find(([start]) => head.startsWith(start))?.[1];
}

export const encodingOf = (bytes: Uint8Array, named = "utf-8"): string =>
  byStart(BYTE_ORDER_MARKS, bytes) ?? named;

export function decode(bytes: Uint8Array, named?: string): string {
  const encoding = encodingOf(bytes, named);
  refuseBinary(bytes, decoderFor(encoding).decode(bytes.subarray(0, HEAD_BYTES)));
  const decoder = decoderFor(encoding, { fatal: true });
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
    return decoder.decode(bytes, { stream: decoder.encoding !== "utf-8" }) + decoder.decode();
  } catch {
    const text = decoderFor(encoding).decode(bytes);
    const { line } = positionAt(text, text.indexOf("\ufffd"));
    const problem = `this is not ${encoding.toUpperCase()} text. Name the file's encoding, or save it as UTF-8.`;
    throw invalid(`Line ${line}: ${problem}`, { line, remedies: ENCODING_REMEDIES });
  }
}

export const ENCODING_REMEDIES = ["--encoding windows-1252", "--encoding NAME"];

function decoderFor(encoding: string, options?: { fatal: true }): TextDecoder {
  try {
    return new TextDecoder(encoding, options);
  } catch {
    throw new PrizeForestError("unsupported", `The encoding ${show(encoding)} is not known.`);
  }
}

/** A text may have a stray control code, or be padded with them at its end. */
function refuseBinary(bytes: Uint8Array, head: string): void {
  const codes = head.match(/\0(?!\0*$)|(?![\s\0\x7f-\x9f])\p{Cc}/gu)?.length ?? 0;
  const isBinary = codes > head.length / (head.includes("\ufffd") ? 50 : 6);
  const kind =
    byStart(OTHER_FILES, bytes) ??
    (isBinary && "binary, or text in an encoding that must be named");
  if (!kind) return;
  const advice =
    "That is not a format that Prize Forest reads. Save the data as CSV, .xlsx or GeoJSON.";
  throw new PrizeForestError("unsupported", `This file is ${kind}. ${advice}`);
}
