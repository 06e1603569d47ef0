// Graphviz's language. The parsers on npm refuse parts of it, such as `a, b -- c` and `"a" + "b"`,
// and are several times slower.
import { checkLimit } from "../../../wasm/instance/index.ts";
import { checkCount } from "../source.ts";
import { Network, type Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { Tokens } from "./tokens.ts";

const SPACE = /\s+|\/\/.*|#.*|\/\*[^]*?(?:\*\/|$)/y;
const TOKEN =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|-[->]|-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])|[\w\u00a1-\uffff]+/iy;
const ID = /^(?:"[^]|-?\.?\d|[\w\u00a1-\uffff])/;

type Attributes = Map<string, string>;

/** A graph or a subgraph: the attributes that it gives new nodes and edges, and its nodes. */
interface Scope {
  node: Attributes;
  edge: Attributes;
  named: Set<string>;
}

const inherit = (outer?: Scope): Scope => ({
  node: new Map(outer?.node),
  edge: new Map(outer?.edge),
  named: new Set(),
});

export function read({ text }: Input): Network {
  checkCount("edges", text, /[^-]-[->][^-]/);
  return new DotReader(new Tokens(text, SPACE, TOKEN)).read();
}

class DotReader {
  private readonly network = new Network();
  private readonly rows = new Map<string, number>();
  /** In a strict graph, each pair's one edge. */
  private edgeRows?: Map<string, number>;
  /** A subgraph that is opened again has what it had. */
  private readonly subgraphs = new Map<string, Scope>();
  private depth = 0;

  constructor(private readonly tokens: Tokens) {}

  read(): Network {
    const { tokens, network } = this;
    network.edges.weighsOne = true;
    if (tokens.skip("strict")) this.edgeRows = new Map();
    network.edges.directed = tokens.skip("digraph");
    if (!network.edges.directed) tokens.expect("graph");
    if (tokens.next !== "{") network.title = this.readId() || undefined;
    this.readBlock(inherit());
    tokens.skip(";");
    if (tokens.next !== "") tokens.unexpected("the end of the file after one graph");
    return network;
  }

  /** Returns the nodes that it names. */
  private readBlock(scope: Scope): string[] {
    const { tokens } = this;
    checkLimit("nesting", ++this.depth, { line: tokens.line });
    tokens.expect("{");
    while (!tokens.skip("}")) {
      const kind = (["node", "edge", "graph"] as const).find((word) => tokens.skip(word));
      if (kind) this.readAttributes(kind === "graph" ? new Map<string, string>() : scope[kind]);
      else if (!tokens.skip(";")) this.readStatement(scope);
    }
    this.depth--;
    return [...scope.named];
  }

  private readStatement(scope: Scope): void {
    const { tokens, network } = this;
    const { line } = tokens;
    const chain = [this.readOperand(scope)];
    while (tokens.skip("--") || tokens.skip("->")) chain.push(this.readOperand(scope));
    if (this.depth > 1) for (const id of chain.flat()) scope.named.add(id);
    const own = this.readAttributes(new Map());
    if (chain.length === 1)
      for (const id of chain[0]) fill(network.vertices, this.rowOf(id, scope), own);
    for (let i = 1; i < chain.length; i++) {
      checkLimit("edges", network.edges.length + chain[i - 1].length * chain[i].length, { line });
      for (const source of chain[i - 1]) {
        for (const target of chain[i])
          fill(network.edges, this.edgeRow([source, target], scope, line), own);
      }
    }
  }

  /** A subgraph, or nodes with commas between them. `a = b` sets a graph's attribute, and has none. */
  private readOperand(scope: Scope): string[] {
    const { tokens } = this;
    if (tokens.skip("subgraph") && tokens.next !== "{") {
      const name = this.readId();
      const inner = this.subgraphs.get(name) ?? inherit(scope);
      this.subgraphs.set(name, inner);
      return this.readBlock(inner);
    }
    if (tokens.next === "{") return this.readBlock(inherit(scope));
    const ids: string[] = [];
    do {
      const id = this.readId();
      if (tokens.skip("=")) {
        this.readId();
        break;
      }
      this.rowOf(id, scope);
      ids.push(id);
      // A port only says where an edge is drawn to.
      while (tokens.skip(":")) this.readId();
    } while (tokens.skip(","));
    return ids;
  }

  private rowOf(id: string, scope: Scope): number {
    let row = this.rows.get(id);
    if (row === undefined) {
      this.rows.set(id, (row = this.network.addVertex(id, this.tokens.line)));
      fill(this.network.vertices, row, scope.node);
    }
    return row;
  }

  private edgeRow(ends: [string, string], scope: Scope, line: number): number {
    const { network, edgeRows } = this;
    const key = edgeRows ? JSON.stringify(network.edges.directed ? ends : [...ends].sort()) : "";
    let row = edgeRows?.get(key);
    if (row === undefined) {
      row = network.addEdge(...ends, line);
      edgeRows?.set(key, row);
      fill(network.edges, row, scope.edge);
    }
    return row;
  }

  private readAttributes(into: Attributes): Attributes {
    const { tokens } = this;
    while (tokens.skip("[")) {
      while (!tokens.skip("]")) {
        const name = this.readId();
        checkLimit("columns", into.set(name, tokens.skip("=") ? this.readId() : "true").size);
        if (!tokens.skip(",")) tokens.skip(";");
      }
    }
    return into;
  }

  private readId(): string {
    const { tokens } = this;
    if (tokens.next === "<")
      return tokens
        .takeNested(">")
        .slice(1, -1)
        .replace(/<[^<>]*>/g, "")
        .trim();
    let id = "";
    do {
      if (!ID.test(tokens.next)) tokens.unexpected("a name");
      const word = tokens.take();
      id += word.startsWith('"')
        ? word.slice(1, -1).replace(/\\(?:(")|(?:\r\n?|\n)|(\\))/g, "$1$2$2")
        : word;
    } while (tokens.skip("+"));
    return id;
  }
}

/** `\N` in a label stands for the node's own name, and `\n`, `\l` and `\r` break its lines. */
function fill(table: Table, row: number, attributes: Attributes): void {
  for (const [name, value] of attributes) {
    const own = (): string => String(table.columns[0].cells[row]);
    table.set(
      row,
      name,
      name === "label" ? value.replace(/\\N/g, own).replace(/\\[nlr]/g, " ") : value,
    );
  }
}
