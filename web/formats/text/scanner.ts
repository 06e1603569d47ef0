import { checkLimit, type Path, show } from "../../../wasm/instance/index.ts";
import { readDecimal } from "../source.ts";

export type TokenKind =
  | "keyword"
  | "option"
  /** A demand's own name, before its colon. */
  | "label"
  | "vertex"
  | "demand"
  | "number"
  | "title"
  | "description"
  | "formula"
  | "punctuation"
  | "comment"
  /** The rest of a line, from a mistake on. */
  | "invalid";

export interface Token {
  kind: TokenKind;
  /** Offsets into the line. */
  from: number;
  to: number;
  /** Without quotes and escapes. */
  value: string;
  /** Where the value goes within the statement's item. */
  path?: Path;
}

/** What could have come next. */
export interface Expectation {
  words: string[];
  names?: "vertex" | "demand";
}

/** A mistake at an offset into a line. */
export class LineError extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

const SPACE = /\s*/y;
const BARE = /[^\s"“”„=:,]+/y;
const QUOTE = /["“”„]/;
const COMMENT = /\s#/g;
const PRIZE = /prize\s+[\d.]/iy;

/** Takes tokens from one line, as the statement's grammar asks for them. */
export class Scanner {
  readonly tokens: Token[] = [];
  /** All that was asked for at the end of the line, for completion. */
  readonly expected: Expectation = { words: [] };
  /** Shown with every mistake, once the kind of statement is known. */
  example = "";
  offset = 0;

  constructor(
    readonly line: string,
    private readonly prizeIsName = false,
  ) {
    this.moveTo(0);
  }

  atEnd(): boolean {
    return this.offset === this.line.length || this.line[this.offset] === "#";
  }

  /** The unquoted word that comes next, or "". */
  peek(): string {
    BARE.lastIndex = this.offset;
    return this.atEnd() ? "" : (BARE.exec(this.line)?.[0] ?? "");
  }

  atWord(words: readonly string[]): boolean {
    if (this.atEnd()) this.expected.words.push(...words);
    return words.includes(this.meaning(words));
  }

  /** The next word in lower case, or `penalty` for `prize` where that is among the words. */
  private meaning(words: readonly string[]): string {
    const word = this.peek().toLowerCase();
    if (word !== "prize" || this.prizeIsName || !words.includes("penalty")) return word;
    PRIZE.lastIndex = this.offset;
    return PRIZE.test(this.line) ? "penalty" : word;
  }

  atLabel(): boolean {
    const isQuoted = QUOTE.test(this.line.charAt(this.offset));
    const end = isQuoted ? this.quoted().end : this.offset + this.peek().length;
    return end > this.offset && this.line[this.afterSpace(end)] === ":";
  }

  word<T extends string>(kind: "keyword" | "option", words: readonly T[]): T | undefined {
    if (!this.atWord(words)) return undefined;
    const word = this.meaning(words);
    this.push(kind, this.offset + this.peek().length, word, kind === "option" ? [word] : undefined);
    return word as T;
  }

  sign(sign: ":" | "="): boolean {
    if (this.line[this.offset] !== sign) return false;
    this.push("punctuation", this.offset + 1, sign);
    return true;
  }

  name(kind: "label" | "vertex" | "demand", path: Path): string {
    if (QUOTE.test(this.line.charAt(this.offset))) {
      const { end, value } = this.quoted();
      return this.push(kind, end, value, path);
    }
    if (kind !== "label") this.expectName(kind);
    const name = this.peek() || this.unexpected(`the name of a ${kind}`);
    return this.push(kind, this.offset + name.length, name, path);
  }

  expectName(kind: "vertex" | "demand"): void {
    if (this.atEnd()) this.expected.names = kind;
  }

  number(what: string, path: Path): number {
    const text = this.peek();
    const value = readDecimal(text);
    if (Number.isNaN(value)) this.unexpected(`a number for ${what}`);
    this.push("number", this.offset + text.length, text, path);
    return value;
  }

  /** One quoted text, or else all up to a comment or the end of the line. */
  rest(kind: "title" | "description" | "formula", path: Path, what: string = kind): string {
    if (this.atEnd()) this.unexpected(`the ${what}`);
    if (QUOTE.test(this.line[this.offset])) {
      const { end, value } = this.quoted();
      return this.push(kind, end, value, path);
    }
    const text = this.line.slice(this.offset, this.commentStart()).trimEnd();
    return this.push(kind, this.offset + text.length, text, path);
  }

  /** Takes what is left of the line: the comment, and before it whatever could not be read. */
  finish(): void {
    if (!this.atEnd()) {
      const end = this.commentStart();
      this.push("invalid", end, this.line.slice(this.offset, end));
    }
    const comment = this.line.slice(this.offset);
    if (comment) this.push("comment", this.line.length, comment);
  }

  unexpected(wanted: string): never {
    const next = this.peek() || this.line[this.offset];
    if (next === ",") this.fail("unexpected comma. Put spaces between items and a point in 1.5.");
    this.fail(`expected ${wanted}, but ${this.atEnd() ? "the line ends" : `found ${show(next)}`}.`);
  }

  fail(problem: string): never {
    throw new LineError(
      this.example ? `${problem} Example: ${this.example}` : problem,
      this.offset,
    );
  }

  /** JSON's string syntax. Word processors curl quotes, so curly ones pair with each other. */
  private quoted(): { end: number; value: string } {
    const { line, offset } = this;
    const closing = line[offset] === '"' ? '"' : '“”"';
    let end = offset + 1;
    while (end < line.length && !closing.includes(line[end])) end += line[end] === "\\" ? 2 : 1;
    if (end >= line.length) this.fail("this quote is never closed.");
    const body = line.slice(offset + 1, end).replaceAll("\t", "\\t");
    try {
      return { end: end + 1, value: JSON.parse(`"${body}"`) as string };
    } catch {
      this.fail(
        String.raw`between quotes, write \\ for a backslash and \u0007 for a control code.`,
      );
    }
  }

  private commentStart(): number {
    COMMENT.lastIndex = this.offset;
    return COMMENT.exec(this.line)?.index ?? this.line.length;
  }

  private push(kind: TokenKind, to: number, value: string, path?: Path): string {
    checkLimit("members", this.tokens.push({ kind, from: this.offset, to, value, path }));
    this.moveTo(to);
    return value;
  }

  private moveTo(offset: number): void {
    this.offset = this.afterSpace(offset);
  }

  private afterSpace(offset: number): number {
    SPACE.lastIndex = offset;
    SPACE.test(this.line);
    return SPACE.lastIndex;
  }
}
