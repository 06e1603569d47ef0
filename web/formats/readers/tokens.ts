// For the formats whose line breaks mean nothing.
import { type ErrorCode, show } from "../../../wasm/instance/index.ts";
import { errorAt } from "../source.ts";

export class Tokens {
  /** The next token, as written. "" at the end. */
  next = "";
  line = 1;
  private offset = 0;

  /** Both patterns are sticky. `space` takes one run of blanks or one comment. */
  constructor(
    private readonly text: string,
    private readonly space: RegExp,
    private readonly token: RegExp,
  ) {
    this.take();
  }

  take(): string {
    const taken = this.next;
    this.moveTo(this.offset + taken.length);
    for (let blank; (blank = this.match(this.space));) this.moveTo(this.offset + blank.length);
    this.next = this.match(this.token) ?? this.text.charAt(this.offset);
    return taken;
  }

  /** Takes the next token if it is this one, in any letter case. */
  skip(wanted: string): boolean {
    return (
      this.next.length === wanted.length && this.next.toLowerCase() === wanted && this.take() !== ""
    );
  }

  expect(wanted: string): void {
    if (!this.skip(wanted)) this.unexpected(`"${wanted}"`);
  }

  /** Takes all from the next token, an opening sign, to the closing sign that matches it. */
  takeNested(closing: string): string {
    const { text, offset, next: opening } = this;
    let end = offset + 1;
    for (let depth = 1; depth > 0; end++) {
      if (end >= text.length) this.fail(`this "${opening}" is never closed.`);
      depth += Number(text[end] === opening) - Number(text[end] === closing);
    }
    this.next = text.slice(offset, end);
    return this.take();
  }

  unexpected(wanted: string): never {
    if (this.next === '"') this.fail("this quote is never closed.");
    this.fail(
      `expected ${wanted}, but ${this.next ? `found ${show(this.next)}` : "the file is cut short"}.`,
    );
  }

  fail(problem: string, code?: ErrorCode): never {
    throw errorAt({ line: this.line }, problem, code);
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    return pattern.test(this.text) ? this.text.slice(this.offset, pattern.lastIndex) : undefined;
  }

  private moveTo(end: number): void {
    for (const { text } = this; this.offset < end; this.offset++) {
      const character = text[this.offset];
      if (character === "\n" || (character === "\r" && text[this.offset + 1] !== "\n")) this.line++;
    }
  }
}
