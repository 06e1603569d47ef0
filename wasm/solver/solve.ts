import { type Instance, numberedForm } from "../instance/index.ts";
import { ALGORITHM_TABLE, OPTIMISERS } from "./algorithms.ts";
import { PHASES } from "./bridge/enums.ts";
import { callCore } from "./call.ts";
import { prove } from "./highs/prove.ts";
import { nameResult, toList, withStop } from "./naming.ts";
import { numberBuilt, numberOptions } from "./options.ts";
import { readTrace } from "./read-trace.ts";
import type { JobProgress } from "./runner/job.ts";
import type { Result, SolveOptions } from "./types.ts";
import { solveWithoutLimit } from "./unlimited.ts";

/** Chooses the edges to build. Rejects with a `PrizeForestError` if the instance cannot be solved. */
export async function solve(instance: Instance, options: SolveOptions = {}): Promise<Result> {
  if (options?.effort !== "unlimited") return solveOnce(instance, options);
  const bounded = { ...options, effort: 1 };
  numberOptions(bounded);
  const improves = OPTIMISERS.some((name) => name === (options.algorithm ?? "best"));
  return improves ? solveWithoutLimit(instance, options, solveOnce) : solveOnce(instance, bounded);
}

async function solveOnce(instance: Instance, options: SolveOptions): Promise<Result> {
  const settings = numberOptions(options);
  const { algorithm = "best", timeLimit, onProgress, start } = options;
  const { highs, listsRounds, ends } = ALGORITHM_TABLE[algorithm];
  const numbered = numberedForm(instance);
  const edges = start === undefined ? undefined : numberBuilt(start, numbered.instance, "start");

  const report = ({ phase, fraction, best }: JobProgress): void =>
    onProgress?.({
      phase: PHASES[phase],
      fraction,
      ...(best && { result: nameResult(algorithm, best, numbered) }),
    });
  const { problem } = numbered;
  const listener = onProgress && report;

  if (highs === "throughout") {
    const job = { call: "round", request: { problem, ...settings }, timeLimit } as const;
    const { value, timedOut } = await callCore(numbered, job, options, listener);
    const { stages } = value;
    const result: Result = {
      ...nameResult(algorithm, value, numbered),
      fractions: toList(value.fractions),
      relaxation: { value: stages[0].value, unmet: toList(value.unmetFractions) },
      ...(options.trace && { trace: readTrace({ rounds: [], winner: 0, stages }, numbered) }),
    };
    return withStop(result, timedOut ? "time-limit" : ends);
  }

  const started = performance.now();
  const trace = Boolean(options.trace);
  const request = { problem, ...settings, trace, start: edges };
  const job = { call: "solve", request, timeLimit } as const;
  const first = await callCore(numbered, job, options, listener);
  const answer = first.value;
  const secondsLeft = (timeLimit ?? Infinity) - (performance.now() - started) / 1000;
  const last: Awaited<ReturnType<typeof prove>> =
    highs === "to finish" && !answer.optimal && !first.timedOut
      ? await prove(numbered, answer, secondsLeft, options, listener)
      : first;

  const result = nameResult(algorithm, last.value, numbered);
  if (listsRounds) {
    result.rounds = answer.rounds.map(({ dual, solution }) => ({
      dual,
      cost: solution.cost,
      edges: toList(solution.edges),
    }));
  }
  if (answer.guarantee > 0) result.guarantee = answer.guarantee;
  if (trace) result.trace = readTrace(answer, numbered);
  return withStop(result, last.timedOut ? "time-limit" : last.tooLarge ? "too-large" : ends);
}
