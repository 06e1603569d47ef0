import { type Instance, numberedForm } from "../../../wasm/instance/index.ts";
import { spellingOf } from "../lookalikes.ts";
import { lossNotes } from "../notes.ts";
import { cannotHold, plainDemands, plainLosses } from "../plain-demands.ts";
import type { Written } from "../types.ts";
import { joinRows, nameToCell } from "./cells.ts";

/** A table holds edges, pairs, prizes and a root. Anything else is refused. */
export function writeCsv(given: Instance): Written {
  const { instance, vertexIds, problem } = numberedForm(given);
  const demands = plainDemands(instance, "A table");
  if (new Set(vertexIds.map(spellingOf)).size < vertexIds.length)
    throw cannotHold("A table", "names that differ only in their spaces");
  const hasEdge = new Uint8Array(vertexIds.length);
  for (const end of problem.ends) hasEdge[end] = 1;

  const row = (source: string, target: string | undefined, ...amounts: string[]): string[] => [
    nameToCell(source),
    target === undefined ? "" : nameToCell(target),
    ...amounts,
  ];
  const text = joinRows([
    ["source", "target", "cost", "penalty"],
    ...instance.edges.map(({ source, target }, e) =>
      row(source, target, `${problem.costs[e]}`, ""),
    ),
    ...vertexIds.filter((_, v) => !hasEdge[v]).map((id) => row(id, undefined, "", "")),
    ...(instance.root === undefined ? [] : [row(instance.root, undefined, "", "root")]),
    ...demands.map(({ source, target, penalty }) =>
      row(source, target, "", penalty === Infinity ? "required" : `${penalty}`),
    ),
  ]);
  const notes = lossNotes("A table", {
    "the title": instance.title !== undefined,
    ...plainLosses(instance),
    positions: instance.vertices?.some(({ x }) => x !== undefined) ?? false,
    "the names of demands": instance.demands.some(({ id }) => !/^d\d+$/.test(id)),
    "groups, which are written as pairs": demands.length > instance.demands.length,
  });
  return { text, notes };
}
