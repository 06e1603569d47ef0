import { type Instance, invalid, numberedForm, type NumberedInstance } from "../instance/index.ts";
import { VERDICTS } from "./bridge/enums.ts";
import { callCore, type CallOptions } from "./call.ts";
import { numberEdges } from "./options.ts";
import type { Moats } from "./trace.ts";
import type { Result } from "./types.ts";

/** A claim is unchecked where the result carries no proof of it, or does not make it. */
type Finding = "holds" | "fails" | "unchecked";

export interface Verification {
  /** Whether no claim fails, and no dual is overfull. */
  passed: boolean;
  /** What was found of each of the result's fields. */
  claims: Record<
    "edges" | "edgeCost" | "penalty" | "cost" | "unmet" | "lowerBound" | "optimal",
    Finding
  >;
  isForest: boolean;
  /** Of the result's edges and root, recomputed. */
  cost: number;
  /** For each round of the result's trace, whether its y are a feasible dual. */
  duals: (typeof VERDICTS)[number][];
}

/** The checker adds up in another order. */
const ROUNDING = 1e-9;

const findingOf = (claim: unknown, holds: boolean): Finding =>
  claim === undefined ? "unchecked" : holds ? "holds" : "fails";

/** Against the true cost of the forest, and the bound that the checker could prove. */
function checkBound(
  { lowerBound, optimal }: Result,
  cost: number,
  proven: number,
): Pick<Verification["claims"], "lowerBound" | "optimal"> {
  const slack = cost < Infinity ? ROUNDING * cost : 0;
  const findingAt = (bound: number): Finding =>
    bound <= proven + slack ? "holds" : bound <= cost + slack ? "unchecked" : "fails";
  const meetsCost = Math.abs(lowerBound - cost) <= slack;
  return {
    lowerBound: lowerBound === undefined ? "unchecked" : findingAt(lowerBound),
    optimal: !optimal ? "unchecked" : meetsCost ? findingAt(cost) : "fails",
  };
}

function rootIndex(
  root: string | undefined,
  { instance, problem, vertexIndex }: NumberedInstance,
): number {
  if (problem.root >= 0 || !instance.demands.some((demand) => "reach" in demand))
    return problem.root;
  const index = root === undefined ? -1 : vertexIndex(root);
  if (index >= 0) return index;
  throw invalid("The result must name one of the vertices as its root.");
}

function checkShape({ parent, y }: Moats, vertexCount: number): void {
  const nested = parent.every(
    (above, moat) => above === -1 || (above > moat && above >= vertexCount && above < y.length),
  );
  const isWhole = parent.length === y.length && y.length >= vertexCount;
  if (nested && isWhole && y.every((value) => value >= 0)) return;
  throw invalid("The trace's moats are not a laminar family on this instance.");
}

/** Checks a result with code that shares no logic with the solver. */
export async function verify(
  instance: Instance,
  result: Result,
  options: CallOptions = {},
): Promise<Verification> {
  const numbered = numberedForm(instance);
  const { problem } = numbered;
  const duals = (result.trace?.rounds ?? []).map(({ moats, outcome, spendsPrizes }) => {
    checkShape(moats, problem.vertexCount);
    const root = rootIndex(outcome.root, numbered);
    const y = moats.y.slice();
    // Where gw chose the root, its dual is made of the moats that do not hold it.
    if (spendsPrizes && problem.root < 0) {
      for (let moat = root; moat >= 0; moat = moats.parent[moat]) y[moat] = 0;
    }
    return { root, parent: moats.parent, y };
  });
  const edges = numberEdges(result.edges, problem.costs.length);
  const request = { problem, root: rootIndex(result.root, numbered), edges, duals };
  const { value } = await callCore(numbered, { call: "verify", request }, options);
  const { isForest, cost, edgeCost } = value;
  const verdicts = Array.from(value.verdicts, (verdict) => VERDICTS[verdict]);

  // One root's dual says nothing of the others.
  const isRootFree = problem.root < 0 && request.root >= 0;
  const sums = duals.map(({ y }, round) =>
    verdicts[round] === "feasible" && !isRootFree ? y.reduce((sum, each) => sum + each, 0) : 0,
  );
  const amount = (claim: number, found: number): Finding =>
    findingOf(
      claim,
      claim === found || (cost < Infinity && Math.abs(claim - found) <= ROUNDING * cost),
    );
  const unmet = numbered.instance.demands.filter((_, d) => value.unmet[d]).map(({ id }) => id);
  const claimed = new Set(result.unmet);
  const claims = {
    edges: findingOf(edges, isForest && cost < Infinity),
    edgeCost: amount(result.edgeCost, edgeCost),
    penalty: amount(result.penalty, cost - edgeCost),
    cost: amount(result.cost, cost),
    unmet: findingOf(
      result.unmet,
      claimed.size === unmet.length && unmet.every((id) => claimed.has(id)),
    ),
    ...checkBound(result, cost, value.requiredCost + Math.max(0, ...sums)),
  };
  const passed = [...Object.values(claims), ...verdicts].every(
    (finding) => finding !== "fails" && !finding.endsWith("overfull"),
  );
  return { passed, claims, isForest, cost, duals: verdicts };
}
