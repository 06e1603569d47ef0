import { invalid, isFields, nearest, show, suggest } from "../instance/index.ts";
import { ALGORITHMS } from "./algorithms.ts";
import { ENGINES } from "./bridge/enums.ts";
import type { SolveOptions } from "./types.ts";

const NAMES: string[] = [
  "algorithm",
  "signal",
  "onProgress",
  "oracle",
  "timeLimit",
  "effort",
  "trace",
  "engine",
] satisfies (keyof SolveOptions)[];

export interface NumberedOptions {
  algorithm: number;
  engine: number;
  effort: number;
  trace: boolean;
}

function choice(option: string, value: string, known: readonly string[]): number {
  const index = known.indexOf(value);
  if (index >= 0) return index;
  const hint = suggest(String(value), known);
  throw invalid(`There is no ${option} ${show(value)}. ${hint}`);
}

function expect(holds: boolean, option: string, expected: string, value: unknown): void {
  if (holds) return;
  throw invalid(`${option} must be ${expected}, but it is ${show(value)}.`);
}

/** A misspelt option is refused. Other fields pass, so that a caller's own settings can be handed on. */
function checkNames(options: SolveOptions): void {
  expect(isFields(options), "options", "an object", options);
  for (const name of Object.keys(options)) {
    if (!NAMES.includes(name) && nearest(name, NAMES)) choice("option", name, NAMES);
  }
}

export function numberOptions(options: SolveOptions): NumberedOptions {
  checkNames(options);
  const { algorithm = "best", engine = "auto", effort = 1, timeLimit = Infinity, oracle } = options;
  const isFactor = typeof effort === "number" && effort >= 0 && effort < Infinity;
  expect(isFactor, "effort", 'a number from 0 up, or for solve "unlimited"', effort);
  const isSeconds = typeof timeLimit === "number" && timeLimit >= 0;
  expect(isSeconds, "timeLimit", "seconds from 0 up", timeLimit);
  expect(oracle === undefined || typeof oracle === "function", "oracle", "a function", oracle);
  const { onProgress, signal } = options;
  const isListener = onProgress === undefined || typeof onProgress === "function";
  expect(isListener, "onProgress", "a function", onProgress);
  expect(!signal || typeof signal.aborted === "boolean", "signal", "an AbortSignal", signal);
  return {
    algorithm: choice("algorithm", algorithm, ALGORITHMS),
    engine: choice("engine", engine, ENGINES),
    effort: Number(effort),
    trace: Boolean(options.trace),
  };
}

/** The edges as the core takes them. */
export function numberEdges(edges: readonly number[], edgeCount: number): Uint32Array {
  expect(typeof edges?.forEach === "function", "edges", "a list of indices", edges);
  const seen = new Set<number>();
  edges.forEach((edge, i) => {
    const known = Number.isInteger(edge) && edge >= 0 && edge < edgeCount;
    expect(known && !seen.has(edge), `edges[${i}]`, `a new index below ${edgeCount}`, edge);
    seen.add(edge);
  });
  return Uint32Array.from(edges);
}
