import { PrizeForestError, show } from "../../wasm/instance/index.ts";
import { errorAt, positionAt } from "./source.ts";

const MARKS: [encoding: string, ...mark: number[]][] = [
  ["utf-32le", 0xff, 0xfe, 0, 0],
  ["utf-32be", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
  ["utf-8", 0xef, 0xbb, 0xbf],
];

const NOT_TEXT: [advice: string, ...mark: number[]][] = [
  ["an Excel workbook of the old kind. Save it as .xlsx or CSV", 0xd0, 0xcf, 0x11, 0xe0],
  ["compressed with gzip. Unpack it first", 0x1f, 0x8b],
  ["a picture, not an instance", 0x89, 0x50, 0x4e, 0x47],
  ["a PDF document, not an instance", 0x25, 0x50, 0x44, 0x46],
];

const SAMPLE_BYTES = 1024;

function findMark(table: typeof MARKS, bytes: Uint8Array): string | undefined {
  return table.find(([, ...mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
}

/** The encoding that the bytes themselves show: by a mark, by their zeros or by a declaration. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  const marked = findMark(MARKS, bytes);
  if (marked) return marked;
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = [0, 0];
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (zeros[1] > sample.length / 8 && zeros[0] < zeros[1] / 4) return "utf-16le";
  if (zeros[0] > sample.length / 8 && zeros[1] < zeros[0] / 4) return "utf-16be";
  const declaration = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/;
  const declared = declaration.exec(String.fromCharCode(...sample))?.[1];
  // Editors save a file anew and leave its declaration, so a claim to be Unicode proves nothing.
  return declared && !/^utf/i.test(declared) ? declared : undefined;
}

/** Whether ASCII stands for itself in these bytes, so that a reader may scan them undecoded. */
export function isAsciiCompatible(bytes: Uint8Array, encoding?: string): boolean {
  return encoding === undefined && (markedEncoding(bytes) ?? "utf-8") === "utf-8";
}

export function decode(bytes: Uint8Array, notes: string[], encoding?: string): string {
  const advice = findMark(NOT_TEXT, bytes);
  if (advice) throw new PrizeForestError("unsupported", `This file is ${advice}.`);
  const known = findMark(MARKS, bytes) ?? encoding ?? markedEncoding(bytes);
  const text = decodeAs(bytes, known ?? "utf-8");
  if (text !== undefined) return text;
  if (known) throw new PrizeForestError("invalid", `This file is not valid ${known}.`);

  refuseMixture(bytes);
  const guess = decodeAs(bytes, "windows-1252") ?? "";
  const word = /[!-~]{0,20}[^\0-~][^\s,;"<]{0,20}/.exec(guess)?.[0];
  notes.push(
    `The file is not UTF-8, so it was read as Windows-1252, which gives ${show(word)}. ` +
      "If that looks wrong, name its encoding or save it as UTF-8.",
  );
  return guess;
}

/** Where most of a file is UTF-8, a code page would garble that part, and spell one name two ways. */
function refuseMixture(bytes: Uint8Array): void {
  const text = new TextDecoder().decode(bytes);
  let surplus = 0;
  for (let i = 0; i < text.length; i++) {
    if (text[i] > "\x7f") surplus += text[i] === "\ufffd" ? -1 : 1;
  }
  if (surplus < 0) return;
  const problem = "the file is partly UTF-8, but not here. Save it as UTF-8, or name its encoding.";
  throw errorAt(positionAt(text, text.indexOf("\ufffd")), problem);
}

/** Undefined if the bytes are not valid in that encoding. */
export function decodeAs(bytes: Uint8Array, encoding: string): string | undefined {
  if (encoding.startsWith("utf-32")) return decodeUtf32(bytes, encoding.endsWith("le"));
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw new PrizeForestError("unsupported", `The encoding ${show(encoding)} is not known.`);
  }
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1 and loses € and curly quotes.
    return decoder.decode(bytes, { stream: decoder.encoding !== "utf-8" }) + decoder.decode();
  } catch {
    return undefined;
  }
}

function decodeUtf32(bytes: Uint8Array, littleEndian: boolean): string | undefined {
  if (bytes.length % 4 !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = "";
  for (let offset = 0; offset < bytes.length; offset += 4) {
    const point = view.getUint32(offset, littleEndian);
    if (point > 0x10ffff) return undefined;
    text += String.fromCodePoint(point);
  }
  return text;
}
