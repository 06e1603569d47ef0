import { OPERATIONS, parseFormula, show } from "../../../wasm/instance/index.ts";
import { naming } from "../source.ts";
import type { Loaded, Naming } from "../types.ts";

type Operation = Exclude<(typeof OPERATIONS)[number], "number" | "x">;

const APPLY: Record<Operation, (...operands: number[]) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  negate: (a) => -a,
  sqrt: Math.sqrt,
  log: Math.log,
  exp: Math.exp,
};

/** Engines differ in the last bits of a logarithm, and 1 - 0.85 should be 0.15. */
const DIGITS = 12;

/** A curve's formula, as a function that converts the values of a column. */
export function toConversion(formula: string): (x: number) => number {
  const { operations, numbers } = naming(`The formula ${show(formula)}`, () =>
    parseFormula(formula),
  );
  return (x) => {
    const stack: number[] = [];
    operations.forEach((code, i) => {
      const name = OPERATIONS[code];
      if (name === "number" || name === "x") stack.push(name === "x" ? x : numbers[i]);
      else stack.push(APPLY[name](...stack.splice(-APPLY[name].length)));
    });
    return Number(stack[0].toPrecision(DIGITS)) + 0;
  };
}

/** Takes `cost: "1 - score"` apart into a column and a formula of it, and `penalty` likewise. */
export function splitFormulas(files: Loaded[], given: Naming): Naming {
  const names = files.flatMap(({ tables }) =>
    tables.flatMap(({ columns }) => columns.map(({ name }) => name)),
  );
  const split = { ...given };
  for (const role of ["cost", "penalty"] as const) {
    const typed = given[role];
    if (typed === undefined || names.includes(typed) || given[`${role}Formula`] !== undefined)
      continue;
    const words: string[] =
      typed.match(/(?<![\d.])[\p{L}_][\p{L}\p{N}_]*(?![\p{L}\p{N}_]|\s*\()/gu) ?? [];
    const [word] = words;
    const isFormula =
      /[-+*/^(]/.test(typed) && new Set(words).size === 1 && (word === "x" || names.includes(word));
    if (!isFormula) continue;
    split[role] = word === "x" ? undefined : word;
    split[`${role}Formula`] = typed.replace(
      new RegExp(`(?<![\\p{L}\\d.])${word}(?![\\p{L}(])`, "gu"),
      "x",
    );
  }
  return split;
}
