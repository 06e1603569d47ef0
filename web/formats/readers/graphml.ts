import { show } from "../../../wasm/instance/index.ts";
import { checkCount, errorAt } from "../source.ts";
import { Network, type Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { columnType, needAttribute, readXml, type XmlElement } from "../xml.ts";
import { useGraphAttributes } from "./graph-attributes.ts";

interface Key {
  name: string;
  /** node, edge, graph or all. */
  domain: string;
  type?: string;
  fallback?: string;
}

/** The graph, node or edge that data belongs to. */
type Owner = Pick<Map<string, unknown>, "get"> & { set: (name: string, value: unknown) => void };

const rowOf = (table: Table, row: number): Owner => ({
  get: (name) => table.get(row, name),
  set: (name, value) => table.set(row, name, value),
});

export function read({ text }: Input): Network {
  checkCount("edges", text, /<edge\s/);
  return new GraphmlReader().read(text);
}

class GraphmlReader {
  private readonly network = new Network();
  private readonly keys = new Map<string, Key>();
  /** For each open element, the nearest owner at or above it. */
  private readonly owners: Owner[] = [];
  private graph?: Map<string, unknown>;

  read(text: string): Network {
    const { owners, network } = this;
    readXml(text, {
      open: (element) => owners.push(this.open(element)),
      close: (element) => this.close(element, owners.splice(-1)[0]),
    });
    if (!this.graph) throw errorAt({ line: 1 }, "the file holds no <graph> element.");
    this.applyKeys(network.vertices, "node");
    this.applyKeys(network.edges, "edge");
    useGraphAttributes(network, this.graph);
    return network;
  }

  private applyKeys(table: Table, item: string): void {
    const keys = [...this.keys.values()].filter(
      ({ domain }) => domain === item || domain === "all",
    );
    for (const { name, fallback } of keys) if (fallback) table.fill(name, fallback);
    const types = new Map(keys.map(({ name, type }) => [name, columnType(type)]));
    for (const column of table.columns) column.type = types.get(column.name);
  }

  private open(element: XmlElement): Owner {
    const { name, attributes: given, parent, line, fail } = element;
    const { network } = this;
    const owner = this.owners.at(-1) ?? new Map<string, unknown>();
    if (!parent && name !== "graphml")
      fail(`this XML is ${show(name)}, not GraphML.`, "unsupported");
    const inGraph = parent?.name === "graph";
    if (name === "key") {
      const id = needAttribute(element, "id");
      const domain = given.get("for")?.toLowerCase() ?? "all";
      this.keys.set(id, {
        name: given.get("attr.name") ?? id,
        domain,
        type: given.get("attr.type"),
      });
    } else if (name === "graph") {
      if (parent?.name === "graphml" && this.graph)
        fail("a second graph. Keep one to a file.", "unsupported");
      network.edges.directed ||= given.get("edgedefault")?.toLowerCase() === "directed";
      return this.graph ? new Map() : (this.graph = new Map());
    } else if (name === "node" && inGraph) {
      return rowOf(network.vertices, network.addVertex(needAttribute(element, "id"), line));
    } else if (name === "edge" && inGraph) {
      const row = network.addEdge(
        needAttribute(element, "source"),
        needAttribute(element, "target"),
        line,
      );
      network.edges.directed ||= given.get("directed") === "true";
      for (const [key, value] of given) {
        if (!["source", "target", "directed"].includes(key)) network.edges.set(row, key, value);
      }
      return rowOf(network.edges, row);
    } else if (name === "hyperedge") {
      fail("hyperedges cannot be read.", "unsupported");
    } else if (name === "geometry") {
      // yEd gives a node's box, by its upper left corner.
      const number = (key: string): number => Number(given.get(key) ?? 0);
      owner.set("x", number("x") + number("width") / 2);
      owner.set("y", number("y") + number("height") / 2);
    }
    return owner;
  }

  private close(element: XmlElement, owner: Owner): void {
    const { name, attributes, parent } = element;
    // yEd's desktop program has a label's text within the element, and yEd Live in an attribute.
    const value = element.text.trim() || (name === "label" && attributes.get("text")?.trim());
    if (!value) return;
    if (name === "data") {
      const id = needAttribute(element, "key");
      owner.set(this.keys.get(id)?.name ?? id, value);
    } else if (name === "default") {
      const key = this.keys.get(parent?.attributes.get("id") ?? "");
      if (key) key.fallback = value;
    } else if (
      /^(?:nodelabel|edgelabel|label|label\.text)$/.test(name) &&
      owner.get("label") === undefined
    ) {
      owner.set("label", value);
    }
  }
}
