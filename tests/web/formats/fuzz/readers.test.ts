import { expect, test } from "vitest";
import { fuzz, TARGETS } from "./readers.ts";

test.each(Object.keys(TARGETS))("mutated input is read soundly or refused: %s", async (name) => {
  const { accepted, refused } = await fuzz(name, 600, 1);
  expect(accepted).toBeGreaterThan(0);
  // The tokenizer takes any line.
  expect(refused > 0).toBe(name !== "tokens");
});
