import { invalid, show } from "../../../wasm/instance/index.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, type Words } from "./words.ts";

/** The shortest-path challenge gives positions in millionths of a degree. */
const DEGREE = 1e6;

/** DIMACS graphs: `p sp` with its arcs, `p edge` with its edges, and `p aux sp co` with positions. */
export function read({ text }: Input): Network {
  const network = new Network();
  const { vertices, edges } = network;
  let problem: Words | undefined;
  let size = 0;
  forEachWords(text, /^\s*[c#%]/i, (words) => {
    const { keyword, line } = words;
    if (keyword === "p" && !problem) {
      problem = words;
      const kind = words.all.slice(1).filter((word) => /^\D/.test(word));
      if (!/^(?:sp|edges?|col|aux sp co)$/i.test(kind.join(" "))) {
        words.fail(
          `the DIMACS problem ${show(kind.join(" "))} cannot be read, only sp and edge.`,
          "unsupported",
        );
      }
      size = words.count(kind.length + 1, "vertices");
      if (kind.length > 1) return;
      words.count(3, "edges");
      network.numberVertices(size, line);
    } else if (!problem) {
      words.unexpected(0, "a line such as p sp 6 16");
    } else if (keyword === "a" || keyword === "e") {
      edges.directed = edges.weighsOne = true;
      const row = network.addEdge(words.vertex(1, size), words.vertex(2, size), line);
      if (keyword === "a" || words.all.length > 3)
        edges.set(row, "length", words.number(3, "a length"));
      words.endAt(4);
    } else if (keyword === "v") {
      const row = network.addVertex(words.vertex(1, size), line);
      vertices.set(row, "longitude", words.number(2, "a longitude") / DEGREE);
      vertices.set(row, "latitude", words.number(3, "a latitude") / DEGREE);
    } else {
      words.unexpected(0, "a line that starts with a, e, v or c");
    }
  });
  if (!problem) throw invalid("A DIMACS file needs a line such as p sp 6 16.");
  if (problem.all.length === 4)
    problem.checkDeclared(problem.count(3, "edges"), edges.length, "edges");
  problem.checkDeclared(size, vertices.length, "vertices");
  return network;
}
