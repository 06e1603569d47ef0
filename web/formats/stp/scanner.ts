import { type ErrorCode, show } from "../../../wasm/instance/index.ts";
import { errorAt, readDecimal } from "../source.ts";

const [LF, CR, SPACE, HASH, POINT, ZERO] = [..."\n\r #.0"].map((c) => c.charCodeAt(0));
const LOWER_CASE_BIT = 0x20;
const LONGEST_WORD = 400;

/** Up to 15 digits and these powers are exact, so one division rounds as `Number` would. */
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/** Reads words and numbers straight from bytes: a large file is never turned into text. */
export class ByteScanner {
  line = 1;
  private offset = 0;

  constructor(private readonly bytes: Uint8Array) {
    while (this.startsWith(0xef, 0xbb, 0xbf)) this.offset += 3;
  }

  /** Moves to the first word of the next line that has one. False at the end of the file. */
  findLine(): boolean {
    while (this.atLineEnd()) {
      if (this.offset >= this.bytes.length) return false;
      this.skipLine();
    }
    return true;
  }

  skipLine(): void {
    const { bytes } = this;
    const end = this.lineEnd();
    this.offset = end + (bytes[end] === CR && bytes[end + 1] === LF ? 2 : 1);
    this.line++;
  }

  /** Skips blanks. A comment counts as the end. */
  atLineEnd(): boolean {
    const { bytes } = this;
    for (; this.offset < bytes.length; this.offset++) {
      const byte = bytes[this.offset];
      if (byte === LF || byte === CR || byte === HASH) return true;
      if (byte === 0xc2 && bytes[this.offset + 1] === 0xa0) this.offset++;
      else if (byte > SPACE) return false;
    }
    return true;
  }

  endLine(): void {
    if (!this.atLineEnd())
      this.fail(`expected the end of the line, but found ${show(this.word())}.`);
    this.skipLine();
  }

  /** Takes the next word if it is this one lower-case letter, in either case. */
  takeLetter(letter: number): boolean {
    const { bytes, offset } = this;
    if ((bytes[offset] | LOWER_CASE_BIT) !== letter || bytes[offset + 1] > SPACE) return false;
    this.offset++;
    return true;
  }

  /** "" at the end of a line. */
  word(): string {
    let word = "";
    if (this.atLineEnd()) return word;
    while (this.bytes[this.offset] > SPACE && !this.startsWith(0xc2, 0xa0)) {
      if (word.length < LONGEST_WORD) word += String.fromCharCode(this.bytes[this.offset]);
      this.offset++;
    }
    return word;
  }

  rest(): string {
    const start = this.offset;
    this.skipRest();
    return new TextDecoder().decode(this.bytes.subarray(start, this.offset)).trim();
  }

  skipRest(): void {
    this.offset = this.lineEnd();
  }

  number(what: string): number {
    if (this.atLineEnd()) this.fail(`expected ${what}, but the line ends.`);
    const { bytes, offset: start } = this;
    let value = 0;
    let point = -1;
    let end = start;
    for (; end < bytes.length; end++) {
      const digit = bytes[end] - ZERO;
      if (digit >= 0 && digit <= 9) value = value * 10 + digit;
      else if (bytes[end] === POINT && point < 0 && end > start) point = end;
      else break;
    }
    if (end - start < POWERS_OF_TEN.length && (end === bytes.length || bytes[end] <= SPACE)) {
      this.offset = end;
      return point < 0 ? value : value / POWERS_OF_TEN[end - point - 1];
    }
    const word = this.word();
    value = word.length < LONGEST_WORD ? readDecimal(word) : NaN;
    return Number.isFinite(value) ? value : this.fail(`expected ${what}, but found ${show(word)}.`);
  }

  fail(problem: string, code?: ErrorCode): never {
    throw errorAt({ line: this.line }, problem, code);
  }

  private lineEnd(): number {
    const { bytes } = this;
    let end = this.offset;
    while (end < bytes.length && bytes[end] !== LF && bytes[end] !== CR) end++;
    return end;
  }

  private startsWith(a: number, b: number, c?: number): boolean {
    const { bytes, offset } = this;
    return bytes[offset] === a && bytes[offset + 1] === b && (!c || bytes[offset + 2] === c);
  }
}
