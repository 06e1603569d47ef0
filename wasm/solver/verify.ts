import { type Instance, invalid, numberedForm, type NumberedInstance } from "../instance/index.ts";
import { ALGORITHM_TABLE } from "./algorithms.ts";
import { VERDICTS } from "./bridge/enums.ts";
import { callCore, type CallOptions } from "./call.ts";
import { numberEdges } from "./options.ts";
import type { Moats } from "./trace.ts";
import type { Result } from "./types.ts";

export interface Verification {
  isForest: boolean;
  /** Of the result's edges and root, recomputed. */
  cost: number;
  /** For each round of the result's trace, whether its y are a feasible dual. */
  duals: (typeof VERDICTS)[number][];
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
  const duals = (result.trace?.rounds ?? []).map(({ moats, outcome }) => {
    checkShape(moats, problem.vertexCount);
    const root = rootIndex(outcome.root, numbered);
    const y = moats.y.slice();
    // Where gw chose the root, its dual is made of the moats that do not hold it.
    if (ALGORITHM_TABLE[result.algorithm]?.moats === "gw" && problem.root < 0) {
      for (let moat = root; moat >= 0; moat = moats.parent[moat]) y[moat] = 0;
    }
    return { root, parent: moats.parent, y };
  });
  const edges = numberEdges(result.edges, problem.costs.length);
  const request = { problem, root: rootIndex(result.root, numbered), edges, duals };
  const { value } = await callCore(numbered, { call: "verify", request }, options);
  const { isForest, cost, verdicts } = value;
  return { isForest, cost, duals: Array.from(verdicts, (verdict) => VERDICTS[verdict]) };
}
