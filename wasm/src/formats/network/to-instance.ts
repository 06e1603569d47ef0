import { invalid } from "../../errors.ts";
import { defaultDemandId } from "../../instance/demand-ids.ts";
import { numberInstance } from "../../instance/number.ts";
import type { Demand, Edge, Vertex } from "../../instance/types.ts";
import { show } from "../../instance/wording.ts";
import { findName, readYesNo } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import type { Guesses, Reading } from "../types.ts";
import {
  attributeNames,
  type Link,
  nameFor,
  type Network,
  type NetworkNode,
  toNumber,
  toText,
} from "./network.ts";
import { type Ends, findPositions } from "./positions.ts";

/** Decides which attributes are the names, costs, positions and prizes, and says so in the notes. */
export function networkToInstance(network: Network, options: Guesses): Reading {
  const { title, nodes, links } = network;
  const notes: string[] = [];
  if (network.directed)
    notes.push("The network is directed. Each arc was read as an undirected edge.");
  const ends = findEnds(network);
  const names = chooseNames(nodes, notes);
  const costs = readCosts(links, notes, options.cost);
  const positions = findPositions({ nodes, names, ends, costs }, notes, options.geographic);

  if (!costs && links.length > 0) {
    const plain = positions ? "its length in the drawing" : "1";
    const measure = positions?.kilometres ? "its great-circle length in kilometres" : plain;
    const others = attributeNames(links);
    const offer = others.length > 0 ? ` The edges' attributes are ${listSome(others)}.` : "";
    notes.push(`No attribute looks like a cost, so each edge costs ${measure}.${offer}`);
  }
  const vertices = names.map((id, v): Vertex => {
    return positions ? { id, x: positions.points[v][0], y: positions.points[v][1] } : { id };
  });
  const edges = ends.map(([source, target], e): Edge => {
    const cost = costs?.[e] ?? (positions ? positions.kilometres?.([source, target]) : 1);
    return { source: names[source], target: names[target], ...(cost !== undefined && { cost }) };
  });
  const demands = readDemands(nodes, names, notes);
  return { instance: numberInstance({ title, vertices, edges, ...demands }).instance, notes };
}

function findEnds({ nodes, links }: Network): Ends[] {
  const indexById = new Map<string, number>();
  nodes.forEach(({ id }, index) => {
    if (indexById.has(id)) throw invalid(`Two nodes have the id ${show(id)}.`);
    indexById.set(id, index);
  });
  return links.map((link) => {
    const [source, target] = [link.source, link.target].map((id) => {
      const index = indexById.get(id);
      if (index === undefined) throw invalid(`${describe(link)}: there is no node ${show(id)}.`);
      return index;
    });
    return [source, target];
  });
}

function describe({ source, target }: Link): string {
  return `The edge from ${show(source)} to ${show(target)}`;
}

/** Labels where there are any, since ids are mostly bare numbers. */
function chooseNames(nodes: NetworkNode[], notes: string[]): string[] {
  const attribute = nameFor(attributeNames(nodes), "label");
  if (attribute === undefined) return nodes.map(({ id }) => id);
  const labels = nodes.map(({ id, attributes }) => toText(attributes.get(attribute))?.trim() || id);
  if (labels.every((label, v) => label === nodes[v].id)) return labels;
  notes.push(`Vertices are named by the attribute ${show(attribute)}.`);

  const taken = new Set<string>();
  const repeated = new Set<string>();
  for (const label of labels) (taken.has(label) ? repeated : taken).add(label);
  if (repeated.size > 0) {
    notes.push(
      `Names that several nodes share got the node's id added: ${listSome([...repeated])}.`,
    );
  }
  return labels.map((label, v) => {
    let name = label;
    while (name === label ? repeated.has(name) : taken.has(name)) name += ` (${nodes[v].id})`;
    taken.add(name);
    return name;
  });
}

function readCosts(links: Link[], notes: string[], chosen?: string): number[] | undefined {
  const names = attributeNames(links);
  const attribute = chosen === undefined ? nameFor(names, "cost") : names[findName(names, chosen)];
  if (attribute === undefined) {
    if (chosen === undefined) return undefined;
    throw invalid(
      `No edge has the attribute ${show(chosen)}. They have: ${listSome(names) || "none"}.`,
    );
  }
  notes.push(`The attribute ${show(attribute)} was read as the cost.`);
  return links.map((link) => {
    const value = link.attributes.get(attribute);
    if (!Number.isNaN(toNumber(value))) return toNumber(value);
    throw invalid(
      `${describe(link)}: ${show(attribute)} must be a number, but it is ${show(value)}.`,
    );
  });
}

function readDemands(
  nodes: NetworkNode[],
  names: string[],
  notes: string[],
): { demands: Demand[]; root?: string } {
  const attributes = attributeNames(nodes);
  const marked = (attribute: string | undefined, meaning: string): string[] => {
    if (attribute === undefined) return [];
    const found = names.filter((name, v) => {
      const value = nodes[v].attributes.get(attribute) ?? "";
      const isMarked = readYesNo(toText(value)?.trim() ?? "?");
      if (isMarked !== undefined) return isMarked;
      throw invalid(
        `Node ${show(name)}: ${show(attribute)} must be true or false, not ${show(value)}.`,
      );
    });
    if (found.length > 0) notes.push(`The attribute ${show(attribute)} marks ${meaning}.`);
    return found;
  };
  const terminals = marked(nameFor(attributes, "required"), "the vertices that must be joined");
  const roots = marked(attributes[findName(attributes, "root")], "the root");
  if (roots.length > 1) throw invalid(`More than one node is the root: ${listSome(roots)}.`);

  const demands: Demand[] = [];
  const id = (): string => defaultDemandId(demands.length);
  const prize = nameFor(attributes, "penalty");
  if (prize === undefined && roots.length === 0) {
    if (terminals.length > 0) demands.push({ id: "terminals", connect: terminals, required: true });
    return { demands };
  }
  for (const reach of terminals) demands.push({ id: id(), reach, required: true });
  if (prize !== undefined) {
    notes.push(`The attribute ${show(prize)} was read as a prize for reaching the vertex.`);
    names.forEach((reach, v) => {
      const value = nodes[v].attributes.get(prize) ?? 0;
      const penalty = toNumber(value);
      if (!(penalty >= 0)) {
        const problem = `${show(prize)} must be a number, not negative, but it is ${show(value)}`;
        throw invalid(`Node ${show(reach)}: ${problem}.`);
      }
      if (penalty > 0) demands.push({ id: id(), reach, penalty });
    });
  }
  return { demands, root: roots[0] };
}
