import type { NumberedInstance } from "../instance/index.ts";
import type { CoreBoundedSolution, CoreSolution } from "./bridge/calls.ts";
import type { Algorithm, Evaluation, Result, Stop } from "./types.ts";

/** Several times quicker than `Array.from`, which goes through an iterator. */
export function toList(numbers: ArrayLike<number>): number[] {
  const list = new Array<number>(numbers.length);
  for (let i = 0; i < list.length; i++) list[i] = numbers[i];
  return list;
}

export function nameSolution(
  solution: CoreSolution,
  { instance, vertexIds }: NumberedInstance,
): Evaluation {
  const { edgeCost, penalty, cost, root } = solution;
  return {
    edges: toList(solution.edges),
    edgeCost,
    penalty,
    cost,
    unmet: toList(solution.unmet).map((demand) => instance.demands[demand].id),
    ruleCharges: toList(solution.ruleCharges),
    ...(root >= 0 && { root: vertexIds[root] }),
  };
}

export function nameResult(
  algorithm: Algorithm,
  best: CoreBoundedSolution,
  numbered: NumberedInstance,
): Result {
  const { lowerBound, optimal } = best;
  return { algorithm, ...nameSolution(best, numbered), lowerBound, optimal };
}

/** The result with why the work ended: this reason, unless it is proven. */
export function withStop(result: Result, reason: Stop): Result {
  const stopped = result.optimal ? "optimal" : reason;
  return { ...result, stopped, ...(stopped === "time-limit" && { timedOut: true }) };
}
