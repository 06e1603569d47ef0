import { graphOf } from "../../figure/graph.ts";
import type { Demand, Instance } from "../../wasm/src/entries/instance.ts";
import type { Result } from "../../wasm/src/entries/solver.ts";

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

function asksTheSame(a: Demand, b: Demand): boolean {
  const question = (demand: Demand): string => JSON.stringify({ ...demand, penalty: 0 });
  return a === b || question(a) === question(b);
}

/** Whether an earlier forest is still there, and still meets and misses the same demands. */
function stillStands({ instance: then, result }: Answered, now: Instance): boolean {
  return (
    then.root === now.root &&
    then.rules === now.rules &&
    then.demands.length === now.demands.length &&
    then.demands.every((demand, d) => asksTheSame(demand, now.demands[d])) &&
    (result.root === undefined || graphOf(now).numbers.has(result.root)) &&
    result.edges.every(
      (e) =>
        then.edges[e].source === now.edges.at(e)?.source &&
        then.edges[e].target === now.edges[e].target,
    )
  );
}

/**
 * The cheaper of a first answer and the earlier forest at today's prices. Without this, an improved
 * forest would fall back to a rough one at every edit, and the picture would flicker.
 */
export function betterOf(first: Result, earlier: Answered | undefined, now: Instance): Result {
  if (!earlier || first.optimal || !stillStands(earlier, now)) return first;
  const { edges, unmet, ruleCharges, root } = earlier.result;
  const { costs } = graphOf(now);
  const missed = new Set(unmet);
  const edgeCost = edges.reduce((sum, e) => sum + costs[e], 0);
  const penalty = now.demands.reduce(
    (sum, demand) => sum + (missed.has(demand.id) ? (demand.penalty ?? 0) : 0),
    ruleCharges.reduce((sum, charge) => sum + charge, 0),
  );
  const cost = edgeCost + penalty;
  if (cost > first.cost) return first;
  return { ...first, edges, unmet, ruleCharges, root, edgeCost, penalty, cost };
}
