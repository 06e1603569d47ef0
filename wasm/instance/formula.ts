import { PrizeForestError } from "./errors.ts";
import { checkLimit } from "./limits.ts";
import { OPERATIONS, type Postfix } from "./problem.ts";
import { show, suggest } from "./wording.ts";

export const FUNCTIONS = ["sqrt", "log", "exp", "min", "max"] as const;

const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[\p{L}_][\p{L}\p{N}_]*|"[^"]*"|'[^']*'|\S/giu;
const NUMBER = /^\.?\d/;
const WORD = /^(?:[\p{L}_]|["'].)/u;

/**
 *     sum     = product {("+" | "-") product}
 *     product = signed {("*" | "/") signed}
 *     signed  = ("+" | "-") signed | atom ["^" signed]
 *     atom    = number | "x" | "(" sum ")" | function "(" sum {"," sum} ")"
 *
 * An error's `place.column` counts from 1 within the formula.
 * Given `variables`, any name may stand for x. It is added to that list as it was typed, quotes
 * included, and the number of its operation is its place there.
 */
export function parseFormula(text: string, variables?: string[]): Postfix {
  checkLimit("formulaLength", text.length);
  return new FormulaParser(text, variables).parse();
}

class FormulaParser {
  private readonly tokens: { text: string; typed?: string; column: number }[];
  private readonly operations: number[] = [];
  private readonly numbers: number[] = [];
  private position = 0;
  private depth = 0;

  constructor(
    text: string,
    private readonly variables?: string[],
  ) {
    this.tokens = Array.from(text.matchAll(TOKEN), (match) => ({
      text: match[0].toLowerCase(),
      typed: match[0],
      column: match.index + 1,
    }));
    this.tokens.push({ text: "", column: text.length + 1 });
  }

  parse(): Postfix {
    this.sum();
    if (this.next() !== "") this.unexpected("an operator such as *");
    return { operations: new Uint8Array(this.operations), numbers: new Float64Array(this.numbers) };
  }

  private sum(): void {
    this.product();
    for (let sign; (sign = this.take("+", "-"));) {
      this.product();
      this.emit(sign === "+" ? "add" : "subtract");
    }
  }

  private product(): void {
    this.signed();
    for (let sign; (sign = this.take("*", "/"));) {
      this.signed();
      this.emit(sign === "*" ? "multiply" : "divide");
    }
  }

  private signed(): void {
    checkLimit("nesting", this.depth++, { column: this.tokens[this.position].column });
    const sign = this.take("+", "-");
    if (sign) {
      this.signed();
      if (sign === "-") this.emit("negate");
    } else {
      this.atom();
      if (this.take("^")) {
        this.signed();
        this.emit("power");
      }
    }
    this.depth--;
  }

  private atom(): void {
    const token = this.next();
    const isCall =
      FUNCTIONS.some((name) => name === token) && this.tokens[this.position + 1].text === "(";
    if (this.variables && WORD.test(token) && !isCall) {
      this.emit("x", this.variables.push(this.tokens[this.position++].typed ?? token) - 1);
    } else if (this.take("x")) {
      this.emit("x");
    } else if (this.take("(")) {
      this.sum();
      this.expect(")");
    } else if (NUMBER.test(token)) {
      if (Number(token) === Infinity) this.fail(`The number ${show(token)} is too large`);
      this.position++;
      this.emit("number", Number(token));
    } else if (WORD.test(token)) {
      this.call(token);
    } else {
      this.unexpected("a number, x, a function or (");
    }
  }

  private call(word: string): void {
    const name = FUNCTIONS.find((candidate) => candidate === word);
    if (!name) this.fail(`Unknown name ${show(word)}`, suggest(word, ["x", ...FUNCTIONS]));
    this.position++;
    this.expect("(");
    this.sum();
    if (name === "min" || name === "max") {
      this.expect(",");
      do {
        this.sum();
        this.emit(name);
      } while (this.take(","));
    } else {
      this.emit(name);
    }
    this.expect(")");
  }

  private next(): string {
    return this.tokens[this.position].text;
  }

  private take(...wanted: string[]): string | undefined {
    return wanted.includes(this.next()) ? this.tokens[this.position++].text : undefined;
  }

  private expect(wanted: string): void {
    if (!this.take(wanted)) this.unexpected(`"${wanted}"`);
  }

  private emit(operation: (typeof OPERATIONS)[number], number = 0): void {
    this.operations.push(OPERATIONS.indexOf(operation));
    this.numbers.push(number);
  }

  private unexpected(wanted: string): never {
    this.fail(`Expected ${wanted} but found ${this.next() ? show(this.next()) : "the end"}`);
  }

  private fail(problem: string, advice = ""): never {
    const { column } = this.tokens[this.position];
    const message = `${problem} at character ${column}. ${advice}`.trimEnd();
    throw new PrizeForestError("invalid", message, { column });
  }
}
