// Edits of vertices, edges and the root. One that would break a reference throws instead.
import { graphOf } from "../../../figure/graph.ts";
import { type Drawing, withPositions } from "../../../figure/layout/drawing.ts";
import { freshId } from "../../../figure/references.ts";
import { amount, listed } from "../../../figure/words.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";
import type { Transaction } from "../document.ts";
import { checkFree, checkKnown, replaced } from "./checks.ts";
import { mapVertices } from "./references.ts";

export interface Point {
  x: number;
  y: number;
}

function nextName(ids: readonly string[]): string {
  return [..."abcdefghijklmnopqrstuvwxyz"].find((id) => !ids.includes(id)) ?? freshId("v", ids);
}

export function addVertex(drawing: Drawing, { x, y }: Point): Transaction {
  const instance = withPositions(drawing);
  const { ids } = graphOf(drawing.instance);
  const id = nextName(ids);
  return {
    instance: { ...instance, vertices: [...instance.vertices, { id, x, y }] },
    say: `Added vertex ${id}`,
    select: { vertices: [ids.length] },
  };
}

export function moveVertices(drawing: Drawing, to: ReadonlyMap<string, Point>): Transaction {
  const instance = withPositions(drawing);
  const vertices = instance.vertices.map((vertex) => {
    const point = to.get(vertex.id);
    return point ? { ...vertex, x: point.x, y: point.y } : vertex;
  });
  return { instance: { ...instance, vertices }, say: `Moved ${listed([...to.keys()])}` };
}

export function renameVertex(instance: Instance, from: string, to: string): Transaction {
  const say = `Renamed ${from} to ${to}`;
  if (from === to) return { instance, say };
  checkKnown("vertex", [from], graphOf(instance).ids);
  checkFree("vertex", to, graphOf(instance).ids);
  return { instance: mapVertices(instance, (id) => (id === from ? to : id)), say };
}

/** Joins each vertex to the next, by an edge that costs its drawn length. */
export function joinInOrder(drawing: Drawing, vertices: readonly number[]): Transaction {
  const instance = withPositions(drawing);
  const names = vertices.map((v) => instance.vertices[v].id);
  const added = names.slice(1).map((target, i) => ({ source: names[i], target }));
  return {
    instance: { ...instance, edges: [...instance.edges, ...added] },
    say: `Joined ${listed(names)}`,
  };
}

/** Pins the cost; `undefined` lets it follow the drawn length. */
export function setEdgeCost(drawing: Drawing, e: number, cost: number | undefined): Transaction {
  const instance = cost === undefined ? withPositions(drawing) : drawing.instance;
  const { source, target } = instance.edges[e];
  const edges = replaced(instance.edges, e, {
    source,
    target,
    ...(cost !== undefined && { cost }),
  });
  const price = cost === undefined ? "its length" : amount(cost);
  return {
    instance: { ...instance, edges },
    say: `The edge from ${source} to ${target} costs ${price}`,
  };
}

export function setRoot(instance: Instance, root: string | undefined): Transaction {
  const changed = { ...instance, root };
  if (root === undefined) delete changed.root;
  else checkKnown("vertex", [root], graphOf(instance).ids);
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
