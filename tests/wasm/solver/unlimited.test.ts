import { expect, test } from "vitest";
import { evaluate, type Result, solve } from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";
import { gridOfPairs } from "../../support/linear-instances.ts";

const effort = "unlimited";
const BEYOND_PROOF = gridOfPairs(60, 300);

test("goes on to the proof where the default leaves a gap", async () => {
  const instance = gridOfPairs(10, 20);
  const quick = await solve(instance, { effort: 0 });
  expect(quick.optimal).toBe(false);
  const { cost } = await solve(instance, { algorithm: "exact" });
  const result = await solve(instance, { effort, trace: true });
  expect(result).toMatchObject({ algorithm: "best", cost, lowerBound: cost, optimal: true });
  expect(result.timedOut).toBeUndefined();
  expect(result.trace).toEqual((await solve(instance, { trace: true })).trace);
});

test("reports only gains, each a true result, until the signal", async () => {
  const control = new AbortController();
  const results: Result[] = [];
  const solving = solve(BEYOND_PROOF, {
    effort,
    signal: control.signal,
    onProgress: ({ result }) => {
      if (result && results.push(result) === 6) control.abort("enough");
    },
  });
  await expect(solving).rejects.toBe("enough");
  for (const [i, result] of results.entries()) {
    expect((await evaluate(BEYOND_PROOF, result.edges)).cost).toBe(result.cost);
    if (i === 0) continue;
    const before = results[i - 1];
    expect(result.cost).toBeLessThanOrEqual(before.cost);
    expect(result.lowerBound).toBeGreaterThanOrEqual(before.lowerBound);
    expect(result.cost - result.lowerBound).toBeLessThan(before.cost - before.lowerBound);
  }
});

test("returns what it has at the time limit", async () => {
  const result = await solve(BEYOND_PROOF, { effort, timeLimit: 0.5 });
  expect(result).toMatchObject({ optimal: false, timedOut: true });
});

test("changes nothing for an algorithm that does not search", async () => {
  const [{ instance }] = readCases("lessons");
  const options = { algorithm: "recursive" } as const;
  expect(await solve(instance, { ...options, effort })).toEqual(await solve(instance, options));
});

test("checks the other options and the instance", async () => {
  await expect(solve(BEYOND_PROOF, { effort, timeLimit: -1 })).rejects.toThrow(/timeLimit/);
  await expect(solve(null, { effort })).rejects.toMatchObject({ code: "invalid" });
  await expect(solve(BEYOND_PROOF, { effort: "endless" })).rejects.toThrow(/"unlimited"/);
});
