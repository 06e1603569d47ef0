import { type Instance, numberedForm, show } from "../../../wasm/instance/index.ts";
import { lossNotes } from "../notes.ts";
import { cannotHold, plainDemands, plainLosses } from "../plain-demands.ts";
import type { Written } from "../types.ts";

/** STP holds one required group, or required pairs, or prizes. Anything else is refused. */
export function writeStp(given: Instance): Written {
  const { instance, vertexIds, vertexIndex, problem } = numberedForm(given);
  const count = vertexIds.length;
  if (count === 0) throw cannotHold("STP", "a graph with no vertices");
  const areNumbers = vertexIds.every((id) => /^[1-9]\d*$/.test(id) && Number(id) <= count);
  const number = (id: string): string => (areNumbers ? id : String(vertexIndex(id) + 1));

  const title = instance.title?.replace(/[\p{Cc}\u2028\u2029]/gu, " ").replaceAll('"', "'");
  const edges = instance.edges.map(
    ({ source, target }, e) => `E ${number(source)} ${number(target)} ${problem.costs[e]}`,
  );
  const coordinates = (instance.vertices ?? []).flatMap(({ id, x, y }) =>
    y === undefined ? [] : `DD ${number(id)} ${x} ${0 - y}`,
  );
  const text = [
    "33D32945 STP File, STP Format Version 1.0\n",
    section("Comment", title ? [`Name "${title}"`] : []),
    section("Graph", [`Nodes ${count}`, `Edges ${edges.length}`].concat(edges)),
    section("Terminals", terminalLines(instance, number)),
    section("Coordinates", coordinates),
    "\nEOF\n",
  ].join("");
  const notes = lossNotes("STP", {
    ...plainLosses(instance),
    "the names of vertices, which are numbered in order": !areNumbers,
    "the names of demands": instance.demands.some(({ id }) => !/^(?:d\d+|terminals)$/.test(id)),
  });
  return { text, notes };
}

function section(name: string, lines: string[]): string {
  return lines.length === 0 ? "" : `\nSECTION ${name}\n${lines.join("\n")}\nEND\n`;
}

function terminalLines(instance: Instance, number: (id: string) => string): string[] {
  const demands = plainDemands(instance, "STP");
  const pairs = demands.filter(({ target }) => target !== undefined);
  if (pairs.length === 0) {
    const lines = demands.map(({ source, penalty }) =>
      penalty === Infinity ? `T ${number(source)}` : `TP ${number(source)} ${penalty}`,
    );
    const root = instance.root === undefined ? [] : [`RootP ${number(instance.root)}`];
    return [`Terminals ${root.length + lines.length}`].concat(root, lines);
  }

  if (pairs.length < demands.length) throw cannotHold("STP", "both connect and reach demands");
  const optional = pairs.find(({ penalty }) => penalty < Infinity);
  if (optional) throw cannotHold("STP", `a penalty on a pair, as ${show(optional.id)} has`);
  const [first] = instance.demands;
  if (instance.demands.length === 1 && "connect" in first) {
    const terminals = [...new Set(first.connect)].map((id) => `T ${number(id)}`);
    return [`Terminals ${terminals.length}`].concat(terminals);
  }
  const lines = pairs.map(
    ({ source, target = source }) => `TP ${number(source)} ${number(target)}`,
  );
  return [`Terminals ${2 * lines.length}`].concat(lines);
}
