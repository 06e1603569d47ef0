import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { ROOT } from "../../../scripts/shell.js";
import { solve } from "../../../web/library/index.ts";
import { runDriver, writeNumbers } from "../../bench/solver/driver.ts";
import { makeInstance } from "../../bench/solver/families.ts";
import { readCases } from "../../support/cases.ts";

// `npm run test:core` builds it.
const DRIVER = [join(ROOT, "build/sanitized/driver")];

const folder = mkdtempSync(join(tmpdir(), "prizeforest-"));
afterAll(() => rmSync(folder, { recursive: true }));

const instances = [
  ...readCases("small")
    .filter((_, i) => i % 5 === 0)
    .map((entry) => entry.instance),
  ...readCases("medium")
    .slice(0, 2)
    .map((entry) => entry.instance),
  ...(["prizes", "unrooted", "capped"] as const).map((penalties) =>
    makeInstance({ graph: "unit", edges: 300, penalties, demands: 20 }),
  ),
];

test.each(["recursive", "best"] as const)(
  "the native and WASM builds agree on %s",
  async (algorithm) => {
    for (const [i, instance] of instances.entries()) {
      const file = join(folder, "numbers");
      writeNumbers(file, instance);
      const native = runDriver(DRIVER, file, { algorithm });
      const wasm = await solve(instance, { algorithm });
      expect(wasm.edges, `instance ${i}`).toEqual(native.edges);
      expect(wasm.cost, `instance ${i}`).toBeCloseTo(native.cost, 9);
      expect(wasm.lowerBound, `instance ${i}`).toBeCloseTo(native.lowerBound, 9);
    }
  },
);
