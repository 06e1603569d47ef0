import { describe, expect, test } from "vitest";
import { solve, verify } from "../../../web/library/index.ts";
import { expectCase, readCases } from "../../support/cases.ts";

describe.each(["small", "medium", "lessons", "awkward"])("the %s cases", (file) => {
  const cases = readCases(file).filter((entry) => !entry.error);

  test.each(["auto", "oracle"] as const)("hold with the %s engine", async (engine) => {
    // The minimisation takes seconds on the largest, and the benchmark covers it there.
    for (const entry of cases.filter((c) => engine === "auto" || c.instance.demands.length <= 50)) {
      const result = await solve(entry.instance, { algorithm: "recursive", engine, trace: true });
      expectCase(entry, result);
      const checked = await verify(entry.instance, result);
      expect(checked.isForest, entry.name).toBe(true);
      expect(checked.cost, entry.name).toBeCloseTo(result.cost, 6);
      expect(new Set(checked.duals), entry.name).toEqual(new Set(["feasible"]));
    }
  });
});
