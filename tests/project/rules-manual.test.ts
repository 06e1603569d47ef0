import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { readText } from "../../web/formats/text/read.ts";
import { evaluate, solve } from "../../web/library/index.ts";

const MANUAL = readFileSync(new URL("../../docs/rules.md", import.meta.url), "utf8");
const STAR = "edge a b 1\nedge a c 1\nedge a d 1\nconnect a b\nconnect a c\nconnect a d\nroot d\n";

/** The first and the last cell of each row in the section's table. */
function rows(heading) {
  const section = MANUAL.split("\n## ").find((part) => part.startsWith(heading));
  const found = [...section.matchAll(/^\| `(.+?)` .*\| (.+?) +\|$/gm)];
  expect(found.length).toBeGreaterThan(3);
  return found.map(([, statement, last]) => [readText(STAR + statement), last]);
}

test("the manual's demands can be solved", async () => {
  for (const [instance] of rows("Demands")) expect((await solve(instance)).cost).toBeGreaterThan(0);
});

test("the manual's rules charge what it says", async () => {
  for (const [instance, charge] of rows("Rules")) {
    expect((await evaluate(instance, [2])).penalty).toBe(Number(charge));
  }
  const entropy = readText(STAR + /`(entropy .+?)`/.exec(MANUAL)[1]);
  const charges = [[0, 1], [0], []].map(async (edges) => (await evaluate(entropy, edges)).penalty);
  expect(await Promise.all(charges)).toEqual([0, 10, 15]);
});

test("the manual's counterexamples are the solver's", async () => {
  for (const [instance, words] of rows("The axioms")) {
    await expect(solve(instance)).rejects.toThrow(words);
  }
});
