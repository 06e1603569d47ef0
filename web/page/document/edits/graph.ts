// Edits of vertices, edges, the root and the title.
import {
  type Edge,
  freshId,
  graphOf,
  type Instance,
  rootedAt,
} from "../../../../wasm/instance/index.ts";
import { type Drawing, withPositions } from "../../../figure/layout/drawing.ts";
import { amount, counted, listed } from "../../../figure/words.ts";
import type { Transaction } from "../document.ts";
import { checkFree, withFields } from "./checks.ts";
import { mapVertices, unchanged } from "./references.ts";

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
  checkFree("vertex", to, graphOf(instance).ids);
  return { ...mapVertices(unchanged(instance), (id) => (id === from ? to : id)), say };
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

function changeEdges(
  instance: Instance,
  chosen: readonly number[],
  fields: Partial<Edge>,
): Instance {
  const edges = [...instance.edges];
  for (const e of chosen) edges[e] = withFields(edges[e], fields);
  return { ...instance, edges };
}

function edgesInWords({ edges }: Instance, chosen: readonly number[]): string {
  if (chosen.length > 1) return `Each of ${counted(chosen.length, "edge")}`;
  return `The edge from ${edges[chosen[0]].source} to ${edges[chosen[0]].target}`;
}

/** Fixes the cost; `undefined` lets it follow the drawn length. */
export function setEdgeCost(
  drawing: Drawing,
  edges: readonly number[],
  cost: number | undefined,
): Transaction {
  const instance = cost === undefined ? withPositions(drawing) : drawing.instance;
  return {
    instance: changeEdges(instance, edges, { cost }),
    say: `${edgesInWords(instance, edges)} costs ${cost === undefined ? "its length" : amount(cost)}`,
  };
}

export type Pin = "required" | "forbidden";

/** `undefined` leaves the edges to the solver. */
export function pinEdges(
  instance: Instance,
  edges: readonly number[],
  pin: Pin | undefined,
): Transaction {
  const fields = {
    required: pin === "required" || undefined,
    forbidden: pin === "forbidden" || undefined,
  };
  return {
    instance: changeEdges(instance, edges, fields),
    say: `${edgesInWords(instance, edges)} is ${pin ?? "left to the solver"}`,
  };
}

export function setRoots(instance: Instance, roots: string[]): Transaction {
  const what = roots.length > 1 ? "are the roots" : "is the root";
  return {
    instance: withFields(instance, rootedAt(roots)),
    say: roots.length > 0 ? `${listed(roots)} ${what}` : "Cleared the root",
  };
}

export function setTitle(instance: Instance, title: string): Transaction {
  return {
    instance: withFields(instance, { title: title || undefined }),
    say: title === "" ? "Cleared the title" : `Titled it ${title}`,
  };
}

export function setDescription(instance: Instance, description: string): Transaction {
  return {
    instance: withFields(instance, { description: description || undefined }),
    say: `${description === "" ? "Cleared" : "Changed"} the description`,
  };
}
