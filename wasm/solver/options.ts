import { type Instance, invalid, isFields, nearest, show, suggest } from "../instance/index.ts";
import { ALGORITHMS } from "./algorithms.ts";
import type { CoreOptions } from "./bridge/calls.ts";
import { ENGINES } from "./bridge/enums.ts";
import type { SolveOptions } from "./types.ts";

const NAMES: string[] = [
  "algorithm",
  "signal",
  "onProgress",
  "oracle",
  "timeLimit",
  "effort",
  "start",
  "seed",
  "trace",
  "engine",
] satisfies (keyof SolveOptions)[];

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

export function numberOptions(options: SolveOptions): CoreOptions {
  checkNames(options);
  const { algorithm = "best", engine = "auto", effort = 1, timeLimit = Infinity, oracle } = options;
  const isFactor = typeof effort === "number" && effort >= 0 && effort < Infinity;
  expect(isFactor, "effort", 'a number from 0 up, or for solve "unlimited"', effort);
  const isSeconds = typeof timeLimit === "number" && timeLimit >= 0;
  expect(isSeconds, "timeLimit", "seconds from 0 up", timeLimit);
  expect(oracle === undefined || typeof oracle === "function", "oracle", "a function", oracle);
  const { onProgress, signal, seed = 0 } = options;
  expect(
    typeof seed === "number" && seed === seed >>> 0,
    "seed",
    "a whole number below 2^32",
    seed,
  );
  const isListener = onProgress === undefined || typeof onProgress === "function";
  expect(isListener, "onProgress", "a function", onProgress);
  expect(!signal || typeof signal.aborted === "boolean", "signal", "an AbortSignal", signal);
  return {
    algorithm: choice("algorithm", algorithm, ALGORITHMS),
    engine: choice("engine", engine, ENGINES),
    effort: Number(effort),
    seed,
  };
}

/** The edges as the core takes them. `name` is the caller's for the list. */
export function numberEdges(
  edges: readonly number[],
  edgeCount: number,
  name = "edges",
): Uint32Array {
  expect(Array.isArray(edges) || ArrayBuffer.isView(edges), name, "a list of indices", edges);
  const seen = new Uint8Array(edgeCount);
  return Uint32Array.from(edges, (edge, i) => {
    if (Number.isInteger(edge) && seen[edge]++ === 0) return edge;
    throw invalid(`${name}[${i}] must be a new index below ${edgeCount}, but it is ${show(edge)}.`);
  });
}

/** The same for edges that are to be built. */
export function numberBuilt(
  edges: readonly number[],
  instance: Instance,
  name?: string,
): Uint32Array {
  const numbered = numberEdges(edges, instance.edges.length, name);
  const barred = numbered.find((e) => instance.edges[e].forbidden === true);
  if (barred === undefined) return numbered;
  throw invalid(`Edge ${barred} is forbidden, so it cannot be built.`);
}
