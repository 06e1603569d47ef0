import { expect, test } from "vitest";
import { parseFormula } from "../../../wasm/instance/formula.ts";
import { OPERATIONS } from "../../../wasm/instance/problem.ts";
import { refusal } from "../../web/formats/support.ts";

test.each([
  ["1 + 2*x", "1 2 x multiply add"],
  ["1 - 2 - x", "1 2 subtract x subtract"],
  ["8 / 4 / x", "8 4 divide x divide"],
  ["2^3^x", "2 3 x power power"],
  ["-x^2", "x 2 power negate"],
  ["2^-x*3", "2 x negate power 3 multiply"],
  ["(1+x)*.5e1", "1 x add 5 multiply"],
  ["MIN(x, 1, +2)", "x 1 min 2 min"],
  ["sqrt(log(exp(x)))", "x exp log sqrt"],
])("%s is %s", (formula, postfix) => {
  const { operations, numbers } = parseFormula(formula);
  const words = [...operations].map((code, i) => (code === 0 ? numbers[i] : OPERATIONS[code]));
  expect(words.join(" ")).toBe(postfix);
});

test.each([
  ["", 1, "the end"],
  ["2x", 2, "operator"],
  ["sqr(x)", 1, 'Did you mean "sqrt"'],
  ["sqrt(x", 7, '")"'],
  ["sqrt(x, 2)", 7, '")"'],
  ["min(x)", 6, '","'],
  ["x ** 2", 4, '"*"'],
  ["1e999", 1, "too large"],
  ["constructor(x)", 1, "Unknown name"],
])("%j is refused at column %i", async (formula, column, mention) => {
  const error = await refusal(() => parseFormula(formula));
  expect(error).toMatchObject({ code: "invalid", place: { column } });
  expect(error.message).toContain(mention);
});

test("length and nesting are limited", async () => {
  const nested = (depth: number) => `${"(".repeat(depth)}x${")".repeat(depth)}`;
  expect(parseFormula(nested(64)).operations).toHaveLength(1);
  for (const formula of [nested(65), `${"-".repeat(99)}x`, `${"x+".repeat(500)}x`]) {
    expect((await refusal(() => parseFormula(formula))).code).toBe("too-large");
  }
});
