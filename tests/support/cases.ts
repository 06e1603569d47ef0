import { readFileSync } from "node:fs";
import { expect } from "vitest";
import type { Instance, Result, Round } from "../../web/library/index.ts";

export interface Case {
  name: string;
  instance: Instance;
  optimum?: number;
  rounds?: Round[];
  error?: string;
  mentions?: string;
}

export function readCases(file: string): Case[] {
  const text = readFileSync(new URL(`../cases/${file}.jsonl`, import.meta.url), "utf8");
  return text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
}

const near = (value: number) => expect.closeTo(value, -Math.log10(2e-6 * value + 1e-12));

/** The result of `recursive` has the case's rounds, keeps the factor 2, and has a valid bound. */
export function expectCase({ name, optimum, rounds }: Case, result: Result) {
  if (rounds) {
    const expected = rounds.map(({ dual, cost, edges }) => ({
      dual: near(dual),
      cost: near(cost),
      edges,
    }));
    expect(result.rounds, name).toEqual(expected);
  }
  if (optimum === undefined) return;
  const rounding = 1e-7 * optimum;
  expect(result.cost, name).toBeGreaterThanOrEqual(optimum - rounding);
  expect(result.cost, name).toBeLessThanOrEqual(2 * optimum + rounding);
  expect(result.lowerBound, name).toBeLessThanOrEqual(optimum + rounding);
  if (result.optimal) expect(result.cost, name).toEqual(near(optimum));
}
