import { invalid } from "../../../wasm/instance/index.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, type Words } from "./words.ts";

/** Beasley's Steiner files: the two counts, the edges, the number of terminals, the terminals. */
export function read({ text }: Input): Network {
  const network = new Network();
  const { vertices, edges } = network;
  let sizes: Words | undefined;
  let declared: Words | undefined;
  let edgeCount = 0;
  let terminalCount = 0;
  forEachWords(text, /^\s*#/, (words) => {
    const vertex = (index: number): number => words.vertex(index, vertices.length);
    if (!sizes) {
      sizes = words;
      edgeCount = words.count(1, "edges");
      words.endAt(2);
      network.numberVertices(words.count(0, "vertices"), words.line);
    } else if (!declared && words.all.length > 1) {
      const row = network.addEdge(vertex(0), vertex(1), words.line);
      edges.set(row, "cost", words.number(2, "the edge's cost"));
      words.endAt(3);
    } else if (!declared) {
      declared = words;
    } else {
      words.all.forEach((_, index) => vertices.set(vertex(index) - 1, "terminal", true));
      terminalCount += words.all.length;
    }
  });
  if (!sizes) throw invalid("An OR-Library file starts with its numbers of vertices and edges.");
  sizes.checkDeclared(edgeCount, edges.length, "edges");
  declared?.checkDeclared(declared.count(0, "members"), terminalCount, "terminals");
  network.notes.push("The first line was read as the numbers of vertices and edges.");
  return network;
}
