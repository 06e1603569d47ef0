// The JSON of NetworkX, D3, rustworkx, graphology, TopoHub and Cytoscape: lists of nodes and links.
import { type Fields, invalid, isFields, show } from "../../../wasm/instance/index.ts";
import { Network, type Table } from "../tables.ts";
import type { Guesses, Input } from "../types.ts";
import { useGraphAttributes } from "./graph-attributes.ts";

/** Where programs keep an item's own attributes. */
const NESTS = ["data", "attributes", "attrs", "properties", "metadata"];
const ENDS = ["source", "target", "from", "to"];
const PARTS = ["nodes", "links", "edges", "elements", "graph", "options", ...NESTS];

/** The item with its nested attributes lifted up. Its own win. */
function flatten(item: Fields, nests = NESTS): Fields {
  let flat = item;
  for (const nest of nests) {
    if (!isFields(item[nest])) continue;
    const { [nest]: inner, ...outer } = flat;
    if (isFields(inner)) flat = { ...inner, ...outer };
  }
  return flat;
}

function objects(list: unknown, field: string): Fields[] {
  if (!Array.isArray(list)) throw invalid(`"${field}" must be a list, but it is ${show(list)}.`);
  return list.map((item, index) => {
    if (isFields(item)) return flatten(item);
    throw invalid(`${field}[${index}] must be an object, not ${show(item)}.`);
  });
}

export function readNodeLink({ json }: Input, options: Guesses): Network {
  const value = json();
  if (!isFields(value)) throw invalid('Node-link JSON is an object with "nodes" and "links".');
  if ("links" in value && "edges" in value) {
    throw invalid('The network has both "links" and "edges". Keep one of them.');
  }
  const field = "links" in value ? "links" : "edges";
  const [nodes, links] = [objects(value.nodes, "nodes"), objects(value[field], field)];
  const idField = ["id", "key", "name"].find((name) => nodes.every((node) => name in node));
  const ids = nodes.map((node, index) => (idField ? node[idField] : index));
  const ends = links.flatMap((link) =>
    [link.source ?? link.from, link.target ?? link.to].map((end) =>
      // A D3 simulation replaces each end by its node.
      isFields(end) ? end[idField ?? "index"] : end,
    ),
  );
  const network = new Network();
  const arePlaces = options.ends ? options.ends === "places" : endsArePlaces(value, ids, ends);
  const idOf = (end: unknown): unknown =>
    arePlaces && typeof end === "number" ? (ids[end] ?? `at place ${end}`) : end;
  nodes.forEach((node, v) =>
    fill(network.vertices, network.addVertex(ids[v]), node, [idField === "key" ? "key" : "id"]),
  );
  links.forEach((link, e) =>
    fill(network.edges, network.addEdge(idOf(ends[2 * e]), idOf(ends[2 * e + 1])), link, ENDS),
  );
  const type = isFields(value.options) ? value.options.type : "undirected";
  network.edges.directed =
    value.directed === true ||
    type === "directed" ||
    (type === "mixed" && links.some((link) => !link.undirected));
  return finish(network, value);
}

/** Cytoscape lists its elements by group, or all together. */
export function readCytoscape({ json }: Input): Network {
  const value = json();
  const elements = isFields(value) ? value.elements : value;
  const all = isFields(elements)
    ? ["nodes", "edges"].flatMap((group) =>
        objects(elements[group] ?? [], group).map((item) => ({ ...item, group })),
      )
    : objects(elements, "elements");
  const network = new Network();
  for (const item of all as Fields[]) {
    if (item.group ? item.group === "edges" : "source" in item && "target" in item) {
      fill(network.edges, network.addEdge(item.source, item.target), item, [
        "group",
        "source",
        "target",
      ]);
    } else {
      fill(network.vertices, network.addVertex(item.id), flatten(item, ["position"]), [
        "group",
        "id",
      ]);
    }
  }
  network.edges.directed = isFields(value) && value.directed === true;
  return finish(network, isFields(value) ? value : {});
}

function fill(table: Table, row: number, item: Fields, structural: string[]): void {
  for (const name in item) if (!structural.includes(name)) table.set(row, name, item[name]);
}

/** D3 by default, and NetworkX 1, name a link's ends by their places among the nodes. */
function endsArePlaces(value: Fields, ids: unknown[], ends: unknown[]): boolean {
  if (!ends.every((end) => typeof end === "number" && end in ids)) return false;
  const places = new Map(ids.map((id, place) => [String(id), place]));
  const asIds = ends.map((end) => places.get(String(end)));
  if (asIds.includes(undefined)) return true;
  if (asIds.every((place, i) => place === ends[i])) return false;

  // NetworkX 1 mostly has a list as its graph. Every version writes links in the order of their sources.
  const rises = (list: unknown[]): boolean =>
    list.every((end, i) => i < 2 || i % 2 === 1 || Number(list[i - 2]) <= Number(end));
  if (Array.isArray(value.graph)) return true;
  if ("multigraph" in value ? rises(asIds) || !rises(ends) : !Array.isArray(value.links))
    return false;
  throw invalid(
    "The ends of links could be their nodes' ids, or their places in the list of nodes.",
    {
      remedies: ["--ends ids", "--ends places"],
    },
  );
}

/** Reads what the file says of the graph as a whole. TopoHub keeps its traffic there. */
function finish(network: Network, value: Fields): Network {
  const attributes = new Map(Object.entries(value).filter(([name]) => !PARTS.includes(name)));
  for (const part of [value.graph, ...NESTS.map((nest) => value[nest])]) {
    const entries: unknown[] = Array.isArray(part)
      ? part
      : Object.entries(isFields(part) ? part : {});
    for (const entry of entries)
      if (Array.isArray(entry)) attributes.set(String(entry[0]), entry[1]);
  }
  const demands = attributes.get("demands");
  if (isFields(demands) && Object.values(demands).every(isFields)) {
    attributes.delete("demands");
    for (const [source, amounts] of Object.entries(demands)) {
      for (const [target, amount] of Object.entries(amounts as Fields))
        network.addPair(source, target, amount);
    }
  }
  useGraphAttributes(network, attributes);
  return network;
}
