// Questions that compare several optima. docs/what-if.md describes them.
import {
  type Edge,
  type Instance,
  invalid,
  isFields,
  numberedForm,
  type NumberedInstance,
  PrizeForestError,
  show,
} from "../instance/index.ts";
import { OPTIMISERS } from "./algorithms.ts";
import type { Calls, CoreSolution } from "./bridge/calls.ts";
import { callCore } from "./call.ts";
import { evaluate } from "./evaluate.ts";
import { nameResult, nameSolution } from "./naming.ts";
import { numberBuilt, numberOptions } from "./options.ts";
import { solve } from "./solve.ts";
import type { Evaluation, Result, SolveOptions } from "./types.ts";

/** `timeLimit` is for all the solves together. */
export interface WhatIfOptions extends Omit<
  SolveOptions,
  "algorithm" | "trace" | "onProgress" | "start"
> {
  algorithm?: (typeof OPTIMISERS)[number];
}

/** A demand by its id, or an edge by its index. */
export type Subject = { demand: string } | { edge: number };

export interface Explanation {
  /** The answer that is explained. */
  answer: Evaluation;
  /** Whether it meets the demand, or builds the edge. */
  chosen: boolean;
  /**
   * The own penalty above which the demand is met, or the cost below which the edge is built.
   * Null if no penalty gets the demand met, or if there is no answer without the edge.
   */
  breakEven: number | null;
  /** Proven to hold the true value. */
  range: [least: number, most: number] | null;
  /** The best result found on the other side of that value, with the subject neither required nor forbidden. */
  alternative: Result | null;
  /** Whether both optima were proven. Otherwise `breakEven` is an estimate. */
  proven: boolean;
  timedOut?: true;
}

/** A forest that is best from `factor` up to that of the next point. Its penalties are at factor 1. */
export interface SweepPoint extends Omit<Evaluation, "cost"> {
  factor: number;
}

export interface Sweep {
  points: SweepPoint[];
  /** Whether every optimum was proven. Otherwise better forests may be missing. */
  proven: boolean;
  timedOut?: true;
}

/** The most that the edges may cost, or the share of the penalty for building nothing to avoid. */
export type Goal = { budget: number } | { coverage: number };

/** Its penalties are at factor 1. */
export interface Plan extends Omit<Evaluation, "cost"> {
  /** No forest within the budget pays less penalty, or none with the coverage costs less in edges. */
  bound: number;
  proven: boolean;
  timedOut?: true;
}

function secondsLeft({ timeLimit = Infinity }: WhatIfOptions, started: number): number {
  return Math.max(0, timeLimit - (performance.now() - started) / 1000);
}

function checkOptions(options: WhatIfOptions): void {
  numberOptions(options);
  if (OPTIMISERS.includes(options.algorithm ?? "best")) return;
  throw invalid(`This compares optima, so it takes best or exact, not ${show(options.algorithm)}.`);
}

function ask<Name extends "breakEven" | "sweep" | "plan">(
  call: Name,
  numbered: NumberedInstance,
  own: Partial<Calls[Name]["request"]>,
  options: WhatIfOptions,
): Promise<{ value: Calls[Name]["value"]; timedOut?: true }> {
  const request = { problem: numbered.problem, ...numberOptions(options), ...own };
  const { timeLimit, algorithm } = options;
  return callCore(
    numbered,
    {
      call,
      request,
      timeLimit,
      withHighs: algorithm === "exact",
    },
    options,
  );
}

/** The list that the subject is in, and its place there. */
function placeOf({ demands, edges }: Instance, subject: Subject): ["demands" | "edges", number] {
  const { demand, edge } = (isFields(subject) ? subject : {}) as { demand?: string; edge?: number };
  if ((demand === undefined) === (edge === undefined)) {
    throw invalid("Say what to explain: either { demand: id } or { edge: index }.");
  }
  if (edge !== undefined) {
    if (Number.isInteger(edge) && edge >= 0 && edge < edges.length) return ["edges", edge];
    throw invalid(`There is no edge ${show(edge)}. The ${edges.length} edges are numbered from 0.`);
  }
  const index = demands.findIndex(({ id }) => id === String(demand));
  if (index >= 0) return ["demands", index];
  const first = demands.slice(0, 8).map(({ id }) => show(id));
  const known = first.length > 0 ? ` The ids begin ${first.join(", ")}.` : "";
  throw invalid(`There is no demand ${show(demand)}.${known}`);
}

/** With the subject neither required nor forbidden. */
function withoutPin(instance: Instance, list: "demands" | "edges", item: number): Instance {
  const { required, forbidden, ...loose } = instance[list][item] as Partial<Edge>;
  if (!required && !forbidden) return instance;
  return { ...instance, [list]: instance[list].map((old, i) => (i === item ? loose : old)) };
}

/**
 * Why a demand is met or an edge is built, or why not, and what would change that.
 * `options.edges` is the answer to explain. Without it, the instance is solved first.
 */
export async function explain(
  instance: Instance,
  subject: Subject,
  options: WhatIfOptions & { edges?: readonly number[] } = {},
): Promise<Explanation> {
  const started = performance.now();
  checkOptions(options);
  const whole = numberedForm(instance);
  const [list, item] = placeOf(whole.instance, subject);
  const lifted = withoutPin(whole.instance, list, item);

  // Two more solves follow, and share the time.
  const first = { ...options, timeLimit: (options.timeLimit ?? Infinity) / 3 };
  const answer = options.edges
    ? await evaluate(instance, options.edges, options)
    : await solve(instance, first).catch((error: unknown) => {
        // The subject itself may be what leaves the instance without an answer.
        if (error instanceof PrizeForestError && error.code === "infeasible")
          return solve(lifted, first);
        throw error;
      });

  const numbered = numberedForm(lifted);
  const request = { isEdge: list === "edges", item, answer: Uint32Array.from(answer.edges) };
  const timeLimit = secondsLeft(options, started);
  const { value, timedOut } = await ask("breakEven", numbered, request, { ...options, timeLimit });
  const { chosen, proven, alternative } = value;
  const exists = value.value < Infinity;
  return {
    answer,
    chosen,
    breakEven: exists ? value.value : null,
    range: exists ? [value.least, value.most] : null,
    alternative: alternative
      ? nameResult(options.algorithm ?? "best", alternative, numbered)
      : null,
    proven,
    ...(timedOut && !proven && { timedOut }),
  };
}

/** Edge cost and penalty may be in different units here, so their sum means nothing. */
function withoutTotal(
  solution: CoreSolution,
  numbered: NumberedInstance,
): Omit<Evaluation, "cost"> {
  const { edgeCost, penalty, edges, unmet, ruleCharges, root } = nameSolution(solution, numbered);
  return { edgeCost, penalty, edges, unmet, ruleCharges, ...(root !== undefined && { root }) };
}

/** Each forest that is best over some range of `penaltyFactor`. The instance's own plays no part. */
export async function sweep(given: Instance, options: WhatIfOptions = {}): Promise<Sweep> {
  checkOptions(options);
  const numbered = numberedForm(given);
  const problem = { ...numbered.problem, penaltyFactor: 1 };
  const { value, timedOut } = await ask("sweep", numbered, { problem }, options);
  const points = value.points.map(({ factor, solution }): SweepPoint => ({
    factor,
    ...withoutTotal(solution, numbered),
  }));
  return { points, proven: value.proven, ...(timedOut && !value.proven && { timedOut }) };
}

function limitOf(goal: Goal): { isBudget: boolean; limit: number } {
  const { budget, coverage } = (isFields(goal) ? goal : {}) as Record<string, unknown>;
  const isBudget = budget !== undefined;
  if (isBudget === (coverage !== undefined))
    throw invalid("Say what to plan for: either { budget: amount } or { coverage: share }.");
  const [limit, most] = isBudget ? [budget, Number.MAX_VALUE / 2] : [coverage, 1];
  if (typeof limit === "number" && limit >= 0 && limit <= most) return { isBudget, limit };
  const expected = isBudget ? "budget must be an amount from 0 up" : "coverage must be from 0 to 1";
  throw invalid(`The ${expected}, but it is ${show(limit)}.`);
}

/** The best forest within a budget, or the cheapest with a coverage. `penaltyFactor` plays no part. */
export async function plan(
  given: Instance,
  goal: Goal,
  options: WhatIfOptions & Pick<SolveOptions, "start"> = {},
): Promise<Plan> {
  checkOptions(options);
  const numbered = numberedForm(given);
  const start = numberBuilt(options.start ?? [], numbered.instance, "start");
  const request = { problem: { ...numbered.problem, penaltyFactor: 1 }, ...limitOf(goal), start };
  const { value, timedOut } = await ask("plan", numbered, request, options);
  const { solution, bound, proven } = value;
  return {
    ...withoutTotal(solution, numbered),
    bound,
    proven,
    ...(timedOut && !proven && { timedOut }),
  };
}

/**
 * A plan in the form of a result, with its amounts at the instance's own penalty factor. With
 * unlimited effort it reports each turn, and goes on until the proof or the signal.
 */
export async function solveWithin(
  instance: Instance,
  budget: number,
  { effort = 1, start, signal, timeLimit, onProgress }: SolveOptions,
): Promise<Result> {
  for (let seed = 0, highest = 0; ; seed++) {
    const turn = effort === "unlimited" ? { seed: seed + 1, effort: 2 + seed } : { effort };
    const found = await plan(instance, { budget }, { ...turn, start, signal, timeLimit });
    const { edges, penalty, proven } = found;
    [start, highest] = [edges, Math.max(highest, found.bound)];
    const result: Result = {
      algorithm: "best",
      ...(await evaluate(instance, edges)),
      lowerBound: 0,
      optimal: false,
      stopped: proven ? "finished" : "effort",
      plan: { budget, penalty, bound: highest, proven },
    };
    if (proven || effort !== "unlimited") return result;
    onProgress?.({ phase: "improving", fraction: 0, result });
    // Where workers are blocked, this is when the page can hear of a stop.
    await new Promise((resolve) => setTimeout(resolve));
  }
}
