import { invalid, show } from "../../../wasm/instance/index.ts";
import { listSome } from "../notes.ts";
import { checkLineCount, readDecimal } from "../source.ts";
import { Network, type Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { forEachWords, type Words } from "./words.ts";

const WORD = /"[^"]*"|\S+/g;
const SHAPE = /^(?:ellipse|box|diamond|triangle|cross|empty|house|man|woman)$/i;
const LINKS = /^\*(?:edges|arcs|edgeslist|arcslist|matrix)$/;

const unquote = (word: string): string =>
  word.length > 1 && word[0] === '"' && word.endsWith('"') ? word.slice(1, -1) : word;
const isNumber = (word = ""): boolean => !Number.isNaN(readDecimal(word));

export function read({ text }: Input): Network {
  checkLineCount("edges", text.slice(text.search(/\*(?:edges|arcs)/i)), /\d+[ \t]+\d/);
  const network = new Network();
  const { vertices, edges } = network;
  vertices.idsAreSerial = edges.weighsOne = true;
  const skipped: string[] = [];
  let section = "";
  /** In a two-mode network, the vertices up to this one are a matrix's rows and the rest its columns. */
  let firstMode = 0;
  let entry = 0;
  let matrix: Words | undefined;
  const endMatrix = (): void => {
    const cells = firstMode ? firstMode * (vertices.length - firstMode) : vertices.length ** 2;
    matrix?.checkDeclared(cells, entry, "entries");
    [matrix, entry] = [undefined, 0];
  };

  function startSection(words: Words, content: string): void {
    const { keyword } = words;
    endMatrix();
    // A partition or a vector has a count of vertices of its own.
    if (keyword === "*vertices" && section === "skipped") return;
    section = keyword;
    if (/^\*(?:network|vertices)$/.test(keyword) && vertices.length > 0) {
      words.fail("a second network. Keep one to a file.", "unsupported");
    } else if (keyword === "*network") {
      network.title = unquote(content.trim().slice(keyword.length).trim()) || undefined;
    } else if (keyword === "*vertices") {
      network.numberVertices(words.count(1, "vertices"), words.line);
      if (words.all.length > 2) firstMode = words.vertex(2, vertices.length);
    } else if (LINKS.test(keyword)) {
      edges.directed ||= !keyword.startsWith("*edges");
      if (keyword === "*matrix") matrix = words;
    } else if (/^\*(?:partition|vector|permutation|cluster|hierarchy)$/.test(keyword)) {
      skipped.push(content.trim());
      section = "skipped";
    } else {
      words.fail(`the section ${show(words.all[0])} is not known.`);
    }
  }

  function readLine(words: Words, content: string): void {
    const { all, line } = words;
    const vertex = (index: number): number => words.vertex(index, vertices.length);
    if (all[0].startsWith("*")) {
      startSection(words, content);
    } else if (section === "*vertices") {
      const row = vertex(0) - 1;
      vertices.set(row, "label", all[1] && unquote(all[1]));
      let next = 2;
      while (isNumber(all[next])) next++;
      if (next > 3)
        ["x", "y"].forEach((axis, i) => vertices.set(row, axis, words.number(2 + i, axis)));
      readPairs(vertices, row, all.slice(next + Number(SHAPE.test(all[next] ?? ""))));
    } else if (section.endsWith("list")) {
      for (let index = 1; index < all.length; index++)
        network.addEdge(vertex(0), vertex(index), line);
    } else if (section === "*matrix") {
      const width = vertices.length - firstMode;
      for (let index = 0; index < all.length; index++, entry++) {
        const weight = words.number(index, "a weight");
        const [source, target] = [Math.floor(entry / width) + 1, firstMode + (entry % width) + 1];
        if (weight !== 0) edges.set(network.addEdge(source, target, line), "weight", weight);
      }
    } else if (LINKS.test(section)) {
      // A leading "2:" numbers the relation.
      const at = Number(all[0].endsWith(":"));
      const row = network.addEdge(vertex(at), vertex(at + 1), line);
      const hasWeight = /^[-+.\d]/.test(all[at + 2] ?? "");
      if (hasWeight) edges.set(row, "weight", words.number(at + 2, "a weight"));
      readPairs(edges, row, all.slice(at + 2 + Number(hasWeight)));
    } else if (section !== "skipped") {
      skipped.push(content.trim());
    }
  }

  forEachWords(text, /^\s*%/, readLine, WORD);
  endMatrix();
  if (vertices.length === 0) throw invalid("A Pajek file needs a line such as *Vertices 6.");
  if (skipped.length > 0) network.notes.push(`Left out: ${listSome(skipped)}.`);
  dropIdlePositions(vertices);
  return network;
}

/** What follows the fixed fields is names and values by turns. `w` is a line's width, not its weight. */
function readPairs(table: Table, row: number, words: string[]): void {
  for (let i = 0; i < words.length; i += 2) {
    const name = unquote(words[i]);
    table.set(row, name === "w" ? "width" : name, unquote(words[i + 1] ?? ""));
  }
}

/** NetworkX puts every vertex of a network without positions at 0, 0. */
function dropIdlePositions({ columns }: Table): void {
  const axes = columns.filter(({ name }) => name === "x" || name === "y");
  if (!axes.every(({ cells }) => cells.every((cell) => cell === 0))) return;
  for (const axis of axes) columns.splice(columns.indexOf(axis), 1);
}
