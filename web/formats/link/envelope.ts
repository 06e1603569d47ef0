import { deflateSync, Inflate } from "fflate";
import { checkLimit } from "../../../wasm/instance/index.ts";

/* The bytes of a link: a CRC-32 of the rest, the words' deflated length, the words, the columns. */

const HEADER_BYTES = 7;

/** Deflate expands a thousandfold at most, so a piece overshoots the limit by a megabyte at most. */
const PIECE_BYTES = 1024;

export interface Contents {
  words: Uint8Array;
  columns: Uint8Array;
}

export function seal({ words, columns }: Contents): Uint8Array {
  const deflated = deflateSync(words, { level: 9 });
  const bytes = new Uint8Array(HEADER_BYTES + deflated.length + columns.length);
  const header = new DataView(bytes.buffer);
  // The length takes three bytes: the checksum then overwrites the first of these four.
  header.setUint32(3, deflated.length);
  bytes.set(deflated, HEADER_BYTES);
  bytes.set(columns, HEADER_BYTES + deflated.length);
  header.setUint32(0, crc32(bytes.subarray(4)));
  return bytes;
}

/** Undefined if the checksum fails. */
export function unseal(bytes: Uint8Array): Contents | undefined {
  const header = new DataView(bytes.buffer, bytes.byteOffset);
  if (bytes.length < HEADER_BYTES || header.getUint32(0) !== crc32(bytes.subarray(4))) return;
  const end = HEADER_BYTES + (header.getUint32(3) & 0xffffff);
  return { words: inflate(bytes.subarray(HEADER_BYTES, end)), columns: bytes.subarray(end) };
}

function inflate(deflated: Uint8Array): Uint8Array {
  const pieces: Uint8Array[] = [];
  let size = 0;
  const stream = new Inflate((piece) => {
    checkLimit("linkBytes", (size += piece.length));
    pieces.push(piece);
  });
  for (let start = 0; start < deflated.length; start += PIECE_BYTES) {
    const end = start + PIECE_BYTES;
    stream.push(deflated.subarray(start, end), end >= deflated.length);
  }
  const inflated = new Uint8Array(size);
  pieces.reduce((offset, piece) => (inflated.set(piece, offset), offset + piece.length), 0);
  return inflated;
}

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}
