import { show } from "../../instance/wording.ts";
import { checkLimit } from "../../limits.ts";
import { errorAt } from "../source.ts";
import { needAttribute, readXml, type XmlElement } from "../xml.ts";
import { attributeNames, type Attributes, nameFor, type Network, toText } from "./network.ts";

interface Key {
  name: string;
  /** node, edge, graph or all. */
  domain: string;
  fallback?: string;
}

export function readGraphml(text: string): Network {
  return new GraphmlReader().read(text);
}

class GraphmlReader {
  private readonly network: Network = { directed: false, nodes: [], links: [] };
  private readonly keys = new Map<string, Key>();
  /** For each open element, the attributes of the nearest graph, node or edge at or above it. */
  private readonly owners: Attributes[] = [];
  private graph?: Attributes;

  read(text: string): Network {
    const { owners, network } = this;
    readXml(text, {
      open: (element) => owners.push(this.open(element)),
      close: (element) => this.close(element, owners.splice(-1)[0]),
    });
    if (!this.graph) throw errorAt({ line: 1 }, "the file holds no <graph> element.");
    const defaults = [...this.keys.values()].filter(({ fallback }) => fallback);
    checkLimit("members", defaults.length * Math.max(network.nodes.length, network.links.length));
    for (const { name, domain, fallback } of defaults) {
      const nodes = domain === "node" || domain === "all" ? network.nodes : [];
      const links = domain === "edge" || domain === "all" ? network.links : [];
      for (const { attributes } of [...nodes, ...links]) {
        if (!attributes.has(name)) attributes.set(name, fallback);
      }
    }
    const label = nameFor(attributeNames([{ attributes: this.graph }]), "label");
    return { ...network, title: label && toText(this.graph.get(label)) };
  }

  /** Returns the attributes that data within the element belongs to. */
  private open(element: XmlElement): Attributes {
    const { name, attributes: given, parent, fail } = element;
    const { network } = this;
    const owner = this.owners.at(-1);
    if (!parent && name !== "graphml")
      fail(`this XML is ${show(name)}, not GraphML.`, "unsupported");
    const attributes: Attributes = new Map();
    const inGraph = parent?.name === "graph";
    if (name === "key") {
      const id = needAttribute(element, "id");
      const domain = given.get("for")?.toLowerCase() ?? "all";
      this.keys.set(id, { name: given.get("attr.name") ?? id, domain });
    } else if (name === "graph") {
      if (parent?.name === "graphml" && this.graph) {
        fail("a second graph. Keep one to a file.", "unsupported");
      }
      network.directed ||= given.get("edgedefault")?.toLowerCase() === "directed";
      this.graph ??= attributes;
      return attributes;
    } else if (name === "node" && inGraph) {
      checkLimit("vertices", network.nodes.push({ id: needAttribute(element, "id"), attributes }));
      return attributes;
    } else if (name === "edge" && inGraph) {
      const [source, target] = [needAttribute(element, "source"), needAttribute(element, "target")];
      network.directed ||= given.get("directed") === "true";
      for (const [key, value] of given) {
        if (!["id", "source", "target", "directed"].includes(key)) attributes.set(key, value);
      }
      checkLimit("edges", network.links.push({ source, target, attributes }));
      return attributes;
    } else if (name === "hyperedge") {
      fail("hyperedges cannot be read.", "unsupported");
    } else if (name === "geometry") {
      // yEd gives a node's box, by its upper left corner.
      const number = (key: string): number => Number(given.get(key) ?? 0);
      owner?.set("x", number("x") + number("width") / 2);
      owner?.set("y", number("y") + number("height") / 2);
    }
    return owner ?? attributes;
  }

  private close(element: XmlElement, owner: Attributes): void {
    const value = element.text.trim();
    if (value === "") return;
    if (element.name === "data") {
      const id = needAttribute(element, "key");
      owner.set(this.keys.get(id)?.name ?? id, value);
    } else if (element.name === "default") {
      const key = this.keys.get(element.parent?.attributes.get("id") ?? "");
      if (key) key.fallback = value;
    } else if (element.name === "nodelabel" && !owner.has("label")) {
      owner.set("label", value);
    }
  }
}
