// For the formats that are lines of words.
import { checkLimit, type ErrorCode, type Limit, show } from "../../../wasm/instance/index.ts";
import { errorAt, forEachLine, readDecimal } from "../source.ts";

export class Words {
  constructor(
    readonly all: string[],
    readonly line: number,
  ) {}

  /** The first word, in lower case. */
  get keyword(): string {
    return this.all[0].toLowerCase();
  }

  number(index: number, what: string): number {
    const value = readDecimal(this.all[index] ?? "");
    return Number.isFinite(value) ? value : this.unexpected(index, what);
  }

  /** A declared size, which is held to its limit before anything is made for it. */
  count(index: number, limit: Limit): number {
    const count = this.number(index, "a count");
    if (!Number.isInteger(count) || count < 0) this.unexpected(index, "a count");
    checkLimit(limit, count, { line: this.line });
    return count;
  }

  vertex(index: number, count: number): number {
    const vertex = this.number(index, "a vertex number");
    if (Number.isInteger(vertex) && vertex >= 1 && vertex <= count) return vertex;
    this.fail(`there is no vertex ${vertex}: they are numbered from 1 to ${count}.`);
  }

  endAt(index: number): void {
    if (index < this.all.length) this.unexpected(index, "the end of the line");
  }

  /** A count that disagrees with its lines is the sign of a file cut short. */
  checkDeclared(declared: number, found: number, what: string): void {
    if (declared !== found) this.fail(`the file declares ${declared} ${what}, but lists ${found}.`);
  }

  unexpected(index: number, wanted: string): never {
    const found = index < this.all.length ? `found ${show(this.all[index])}` : "the line ends";
    this.fail(`expected ${wanted}, but ${found}.`);
  }

  fail(problem: string, code?: ErrorCode): never {
    throw errorAt({ line: this.line }, problem, code);
  }
}

/** Visits each line that has words and is no comment. `word` is a global pattern. */
export function forEachWords(
  text: string,
  comment: RegExp | undefined,
  visit: (words: Words, content: string) => void,
  word = /\S+/g,
): void {
  forEachLine(text, (content, line) => {
    const all = comment?.test(content) ? null : content.match(word);
    if (all) visit(new Words(all, line), content);
  });
}
