import { type Instance, numberedForm } from "../instance/index.ts";
import { callCore, type CallOptions } from "./call.ts";
import { nameSolution } from "./naming.ts";
import { numberBuilt } from "./options.ts";
import type { Evaluation } from "./types.ts";

/** What these edges cost, with the required ones. A free root is the one that makes them cheapest. */
export async function evaluate(
  instance: Instance,
  edges: readonly number[],
  options: CallOptions = {},
): Promise<Evaluation> {
  const numbered = numberedForm(instance);
  const request = { problem: numbered.problem, edges: numberBuilt(edges, numbered.instance) };
  const { value } = await callCore(numbered, { call: "evaluate", request }, options);
  return nameSolution(value, numbered);
}
