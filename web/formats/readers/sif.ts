import { checkLineCount, forEachLine } from "../source.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { Words } from "./words.ts";

/** Cytoscape's simple interactions: a vertex, then maybe a kind of interaction and its partners. */
export function read({ text }: Input): Network {
  checkLineCount("edges", text, /\S+[ \t]+\S+[ \t]+\S/);
  const network = new Network();
  network.edges.weighsOne = true;
  const listed = new Set<string>();
  // Only a file with tabs may have spaces in its names.
  const separator = /\S *\t\s*\S/.test(text) ? "\t" : /\s+/;
  forEachLine(text, (content, line) => {
    const all = content
      .split(separator)
      .map((word) => word.trim())
      .filter(Boolean);
    if (all.length === 2)
      new Words(all, line).unexpected(2, "a partner after the kind of interaction");
    all.forEach((name, index) => {
      if (index === 1) return;
      if (!listed.has(name)) network.addVertex(name, line);
      listed.add(name);
      if (index > 1) network.edges.set(network.addEdge(all[0], name, line), "interaction", all[1]);
    });
  });
  return network;
}
