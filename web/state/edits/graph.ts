// Edits of vertices, edges and the root. One that would break a reference throws instead.
import { graphOf } from "../../../figure/graph.ts";
import { freshId, vertexIds } from "../../../figure/references.ts";
import { amount, listed } from "../../../figure/words.ts";
import type { Edge, Instance, Vertex } from "../../../wasm/src/entries/instance.ts";
import type { Transaction } from "../document.ts";
import { checkFree, checkKnown, refuse } from "./checks.ts";
import { mapVertices } from "./references.ts";

export interface Point {
  x: number;
  y: number;
}

/** Lists every vertex where it is drawn now, so that an edit neither moves nor loses the others. */
export function withPositions(instance: Instance): Instance & { vertices: Vertex[] } {
  const { ids, x, y, automatic } = graphOf(instance);
  const vertices =
    !automatic && instance.vertices
      ? instance.vertices
      : ids.map((id, v) => ({ id, x: x[v], y: y[v] }));
  return { ...instance, vertices };
}

/** The instance in a form that is drawn elsewhere as it is here. It gains positions only if it must. */
export function asDrawn(instance: Instance): Instance {
  return graphOf(instance).inherited ? withPositions(instance) : instance;
}

function nextName(ids: string[]): string {
  return [..."abcdefghijklmnopqrstuvwxyz"].find((id) => !ids.includes(id)) ?? freshId("v", ids);
}

export function addVertex(instance: Instance, { x, y }: Point, name?: string): Transaction {
  const ids = vertexIds(instance);
  const id = name ?? nextName(ids);
  checkFree("vertex", id, ids);
  return {
    instance: { ...instance, vertices: [...withPositions(instance).vertices, { id, x, y }] },
    say: `Added vertex ${id}`,
    select: { vertices: [ids.length] },
  };
}

export function moveVertices(instance: Instance, to: ReadonlyMap<string, Point>): Transaction {
  const vertices = withPositions(instance).vertices.map((vertex) => {
    const point = to.get(vertex.id);
    return point ? { ...vertex, x: point.x, y: point.y } : vertex;
  });
  return { instance: { ...instance, vertices }, say: `Moved ${listed([...to.keys()])}` };
}

export function renameVertex(instance: Instance, from: string, to: string): Transaction {
  const say = `Renamed ${from} to ${to}`;
  if (from === to) return { instance, say };
  checkKnown("vertex", [from], vertexIds(instance));
  checkFree("vertex", to, vertexIds(instance));
  return { instance: mapVertices(instance, (id) => (id === from ? to : id)), say };
}

/** Without a cost, the edge costs its drawn length. */
export function addEdge(instance: Instance, edge: Edge): Transaction {
  checkKnown("vertex", [edge.source, edge.target], vertexIds(instance));
  checkCost(edge.cost);
  return {
    instance: { ...withPositions(instance), edges: [...instance.edges, edge] },
    say: `Joined ${edge.source} and ${edge.target}`,
    select: { edges: [instance.edges.length] },
  };
}

function checkCost(cost = 0): void {
  if (!Number.isFinite(cost) || cost < 0) refuse("A cost must be a number, 0 or more.");
}

/** Pins the cost; `undefined` lets it follow the drawn length. */
export function setEdgeCost(instance: Instance, e: number, cost: number | undefined): Transaction {
  checkCost(cost);
  const { source, target } = instance.edges[e];
  const edges = instance.edges.with(e, { source, target, ...(cost !== undefined && { cost }) });
  const price = cost === undefined ? "its length" : amount(cost);
  return {
    instance: { ...(cost === undefined ? withPositions(instance) : instance), edges },
    say: `The edge from ${source} to ${target} costs ${price}`,
  };
}

export function setRoot(instance: Instance, root: string | undefined): Transaction {
  const changed = { ...instance, root };
  if (root === undefined) delete changed.root;
  else checkKnown("vertex", [root], vertexIds(instance));
  return {
    instance: changed,
    say: root === undefined ? "Cleared the root" : `${root} is the root`,
  };
}

export function setTitle(instance: Instance, title: string): Transaction {
  const changed: Instance = { ...instance, title };
  if (title === "") delete changed.title;
  return { instance: changed, say: title === "" ? "Cleared the title" : `Titled it ${title}` };
}
