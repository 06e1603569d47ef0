import { type Instance, numberedForm } from "../instance/index.ts";
import type { CoreProof } from "./bridge/calls.ts";
import { STANDINGS } from "./bridge/enums.ts";
import { callCore, type CallOptions } from "./call.ts";
import { toList } from "./naming.ts";
import { numberEdges } from "./options.ts";
import type { Evaluation } from "./types.ts";

export { STANDINGS };
export type Standing = (typeof STANDINGS)[number];

export interface TightSet {
  /** As in the trace of the first round, grown from the optimum's root. */
  moat: number;
  y: number;
  standing: Standing;
  cutEdges: number[];
}

export type FactorProof = Omit<CoreProof, "sets"> & { sets: TightSet[] };

/** The quantities of the paper's proof of the factor 2. They hold only if `optimum` is one. */
export async function proveFactor(
  instance: Instance,
  optimum: Evaluation,
  options: CallOptions = {},
): Promise<FactorProof> {
  const numbered = numberedForm(instance);
  const { problem, vertexIndex } = numbered;
  const request = {
    problem,
    root: optimum.root === undefined ? -1 : vertexIndex(optimum.root),
    edges: numberEdges(optimum.edges, problem.costs.length),
  };
  const { value } = await callCore(numbered, { call: "proof", request }, options);
  const sets = value.sets.map((set) => ({
    ...set,
    standing: STANDINGS[set.standing],
    cutEdges: toList(set.cutEdges),
  }));
  return { ...value, sets };
}
