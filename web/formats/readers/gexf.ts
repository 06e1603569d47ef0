import { show } from "../../../wasm/instance/index.ts";
import { checkCount } from "../source.ts";
import { Network, type Table } from "../tables.ts";
import type { Input } from "../types.ts";
import { columnType, needAttribute, readXml, type XmlElement } from "../xml.ts";

/** Gephi's format. Attributes are declared by class, and then named by their ids. */
export function read({ text }: Input): Network {
  checkCount("edges", text, /<edge\s/);
  const network = new Network();
  const { vertices, edges } = network;
  edges.weighsOne = true;
  vertices.frame = "plot";
  const titles = new Map<string, string>();
  const defaults: [table: Table, title: string, value: string][] = [];
  /** The node or edge that is open. Nodes may lie within nodes. */
  const items: [table: Table, row: number][] = [];
  const tableOf = (declaration?: XmlElement): Table =>
    declaration?.parent?.attributes.get("class")?.toLowerCase() === "edge" ? edges : vertices;
  const titleOf = (table: Table, id: string): string => titles.get(`${table.name} ${id}`) ?? id;
  let changes = false;

  function open(element: XmlElement): void {
    const { name, attributes, parent, line, fail } = element;
    const need = (attribute: string): string => needAttribute(element, attribute);
    if (!parent && name !== "gexf") fail(`this XML is ${show(name)}, not GEXF.`, "unsupported");
    changes ||=
      name === "spell" || ["start", "end", "timestamp"].some((key) => attributes.has(key));
    edges.directed ||= /^directed$/i.test(
      attributes.get(name === "graph" ? "defaultedgetype" : "type") ?? "",
    );
    const [table, row] = items.at(-1) ?? [];
    if (name === "graph") {
      network.title = attributes.get("name") || undefined;
    } else if (name === "attribute") {
      const title = attributes.get("title") ?? need("id");
      titles.set(`${tableOf(element).name} ${need("id")}`, title);
      tableOf(element).attribute(title).type = columnType(attributes.get("type"));
    } else if (name === "node" || name === "edge") {
      const own = name === "node" ? vertices : edges;
      const added =
        name === "node"
          ? network.addVertex(need("id"), line)
          : network.addEdge(need("source"), need("target"), line);
      items.push([own, added]);
      const fixed = name === "node" ? ["id"] : ["source", "target", "type"];
      for (const [key, value] of attributes) if (!fixed.includes(key)) own.set(added, key, value);
    } else if (table && row !== undefined && name === "attvalue") {
      table.set(row, titleOf(table, attributes.get("for") ?? need("id")), need("value"));
    } else if (table && row !== undefined && name === "position") {
      for (const axis of ["x", "y"]) table.set(row, axis, attributes.get(axis));
    }
  }

  function close({ name, parent, text }: XmlElement): void {
    if (name === "node" || name === "edge") items.pop();
    if (name !== "default" || !parent || text.trim() === "") return;
    defaults.push([
      tableOf(parent),
      titleOf(tableOf(parent), needAttribute(parent, "id")),
      text.trim(),
    ]);
  }

  readXml(text, { open, close });
  for (const [table, title, value] of defaults) table.fill(title, value);
  if (changes) {
    network.notes.push(
      "The network changes over time. All that is ever in it was read, with its last values.",
    );
  }
  return network;
}
