import type { Instance } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";

export interface Answered {
  readonly instance: Instance;
  readonly result: Result;
}

/** Those edges of an earlier forest that are still there under the same numbers. */
export function standingEdges({ instance: then, result }: Answered, now: Instance): number[] {
  return result.edges.filter(
    (e) =>
      then.edges[e].source === now.edges.at(e)?.source &&
      then.edges[e].target === now.edges[e].target,
  );
}

/**
 * The cheaper of a first answer and another forest. Without this, an improved forest would fall
 * back to a rough one at every edit, and the picture would flicker.
 */
export function betterOf(first: Result, other: Evaluation | undefined): Result {
  if (!other || first.optimal || other.cost > first.cost) return first;
  const { edges, unmet, ruleCharges, root, edgeCost, penalty, cost } = other;
  return { ...first, edges, unmet, ruleCharges, root, edgeCost, penalty, cost };
}
