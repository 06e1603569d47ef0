import { checkLimit, invalid } from "../../../wasm/instance/index.ts";
import { checkCount, errorAt, readDecimal } from "../source.ts";
import { Network, type Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { useGraphAttributes } from "./graph-attributes.ts";
import { Tokens } from "./tokens.ts";

const SPACE = /\s+|#.*/y;
const TOKEN = /"[^"]*"|[^\s"[\]]+/y;
const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** HTML's names for the characters from U+00C0 on, by which GML writes letters with accents. */
const LATIN = (
  "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc " +
  "Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute " +
  "THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave " +
  "iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc " +
  "uuml yacute thorn yuml"
).split(" ");

function unescape(text: string): string {
  return text.replace(/&(#?\w+);/g, (reference, name: string) => {
    const point = LATIN.includes(name)
      ? 0xc0 + LATIN.indexOf(name)
      : Number(name.replace(/^#|^/, (sign) => (sign ? "0" : "?")));
    return Number.isInteger(point) && point <= 0x10ffff
      ? String.fromCodePoint(point)
      : (ENTITIES.get(name) ?? reference);
  });
}

export function read({ text }: Input): Network {
  checkCount("edges", text, /\bedge\s*\[/);
  return new GmlReader(new Tokens(text, SPACE, TOKEN)).read();
}

class GmlReader {
  private readonly network = new Network();

  constructor(private readonly tokens: Tokens) {}

  read(): Network {
    const { tokens, network } = this;
    network.vertices.idsAreSerial = true;
    let graph: Map<string, unknown> | undefined;
    while (tokens.next !== "") {
      if (!tokens.skip("graph")) this.readField(new Map(), 1);
      else if (graph) tokens.fail("a second graph. Keep one to a file.", "unsupported");
      else graph = this.readGraph();
    }
    if (!graph) throw invalid("The file holds no graph [ … ].");
    network.edges.directed = Boolean(take(graph, "directed"));
    useGraphAttributes(network, graph);
    return network;
  }

  private readGraph(): Map<string, unknown> {
    const { tokens, network } = this;
    const graph = new Map<string, unknown>();
    tokens.expect("[");
    while (!tokens.skip("]")) {
      const { line } = tokens;
      const kind = ["node", "edge"].find((word) => tokens.skip(word));
      if (!kind) {
        this.readField(graph, 2);
        continue;
      }
      const fields = this.readList(2);
      const need = (key: string): unknown => {
        const value = take(fields, key);
        if (value === undefined) throw errorAt({ line }, `this ${kind} has no ${key}.`);
        return value;
      };
      if (kind === "node") fill(network.vertices, network.addVertex(need("id"), line), fields);
      else fill(network.edges, network.addEdge(need("source"), need("target"), line), fields);
    }
    return graph;
  }

  private readList(depth: number): Map<string, unknown> {
    checkLimit("nesting", depth, { line: this.tokens.line });
    const fields = new Map<string, unknown>();
    this.tokens.expect("[");
    while (!this.tokens.skip("]")) this.readField(fields, depth + 1);
    return fields;
  }

  /** A key that comes again makes a list, which is how NetworkX writes a position. */
  private readField(fields: Map<string, unknown>, depth: number): void {
    const { tokens } = this;
    if (!/^[\p{L}_]/u.test(tokens.next)) tokens.unexpected('a key or "]"');
    const key = tokens.take();
    const value =
      tokens.next === "[" ? Object.fromEntries(this.readList(depth)) : this.readScalar();
    const earlier = fields.get(key);
    if (Array.isArray(earlier)) earlier.push(value);
    else fields.set(key, earlier === undefined ? value : [earlier, value]);
  }

  private readScalar(): unknown {
    const { tokens } = this;
    if (["", "]", '"'].includes(tokens.next)) tokens.unexpected("a value");
    const word = tokens.take();
    if (word.startsWith('"')) return unescape(word.slice(1, -1));
    if (/^[+-]?nan$/i.test(word)) return null;
    const number = readDecimal(word);
    return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : word;
  }
}

/** Removes a field, whatever its letter case, and returns its value. */
function take(fields: Map<string, unknown>, name: string): unknown {
  const key = fields.has(name)
    ? name
    : ([...fields.keys()].find((other) => other.toLowerCase() === name) ?? name);
  const value = fields.get(key);
  fields.delete(key);
  return value;
}

/** Drawing programs keep a node's position under `graphics`. */
function fill(table: Table, row: number, fields: Map<string, unknown>): void {
  const graphics = new Map(Object.entries(take(fields, "graphics") ?? {}));
  if (table.kind === "vertices")
    for (const axis of ["x", "y"]) table.set(row, axis, take(graphics, axis));
  for (const [name, value] of fields) table.set(row, name, value);
}
