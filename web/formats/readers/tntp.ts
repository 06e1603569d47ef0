import { show } from "../../../wasm/instance/index.ts";
import { readDecimal } from "../source.ts";
import { Network } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, Words } from "./words.ts";

/** After a link's two ends, unless a header says otherwise. */
const LINK_FIELDS = "capacity length free_flow_time b power speed toll link_type".split(" ");

/** The Transportation Networks test problems: a file of links, of trips or of node positions. */
export function read({ text }: Input): Network {
  const network = new Network();
  const { vertices, edges, notes } = network;
  edges.directed = true;
  vertices.frame = "plot";
  let fields = LINK_FIELDS;
  let declared: Words | undefined;
  let origin: number | undefined;
  let listsNodes = false;

  function readLine(words: Words, content: string): void {
    const { all, keyword, line } = words;
    if (keyword.startsWith("<")) {
      const [, tag = "", value = ""] = /<([^>]*)>\s*(\S*)/.exec(content) ?? [];
      if (/^number of links$/i.test(tag)) (declared = new Words([value], line)).count(0, "edges");
      if (/^first thru node$/i.test(tag) && readDecimal(value) > 1) {
        notes.push(
          `${show(`<${tag}>`)} was left out: paths may pass through the zones below ${value}.`,
        );
      }
    } else if (keyword.startsWith("~")) {
      const header = content.replace(/[~;]/g, "").trim();
      const names = header.split(/\t| {2}/.test(header) ? /\s*(?:\t| {2})\s*/ : " ");
      if (edges.length === 0 && /^(?:init|from|tail)/i.test(header)) fields = names.slice(2);
    } else if (keyword === "origin") {
      origin = words.number(1, "the origin's number");
      words.endAt(2);
    } else if (origin !== undefined) {
      for (let i = 0; i < all.length; i += 2) {
        const destination = words.number(i, "a destination");
        network.addPair(origin, destination, words.number(i + 1, "a number of trips"), line);
      }
    } else if (/^node/.test(keyword)) {
      listsNodes = true;
    } else if (listsNodes) {
      const row = network.addVertex(words.number(0, "a node's number"), line);
      ["x", "y"].forEach((axis, i) => vertices.set(row, axis, words.number(i + 1, axis)));
    } else {
      const row = network.addEdge(
        words.number(0, "a node's number"),
        words.number(1, "a node's number"),
        line,
      );
      all.slice(2).forEach((word, i) => {
        const value = readDecimal(word);
        edges.set(row, fields[i] ?? `column ${i + 3}`, Number.isNaN(value) ? word : value);
      });
    }
  }

  forEachWords(text, undefined, readLine, /[^\s;:]+/g);
  declared?.checkDeclared(declared.count(0, "edges"), edges.length, "links");
  return network;
}
