import { type Instance, invalid, numberedForm } from "../instance/index.ts";
import { callCore, type CallOptions } from "./call.ts";
import { nameSolution } from "./naming.ts";
import { numberEdges } from "./options.ts";
import type { Evaluation } from "./types.ts";

/** What these edges cost, with the required ones. A free root is the one that makes them cheapest. */
export async function evaluate(
  instance: Instance,
  edges: readonly number[],
  options: CallOptions = {},
): Promise<Evaluation> {
  const numbered = numberedForm(instance);
  const { problem } = numbered;
  const request = { problem, edges: numberEdges(edges, problem.costs.length) };
  const barred = edges.find((e) => numbered.instance.edges[e].forbidden);
  if (barred !== undefined) throw invalid(`Edge ${barred} is forbidden, so it cannot be built.`);
  const { value } = await callCore(numbered, { call: "evaluate", request }, options);
  return nameSolution(value, numbered);
}
