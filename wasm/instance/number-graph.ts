import { isAmount, isFields, Item } from "./item.ts";
import { checkLimit } from "./limits.ts";
import type { Edge, Vertex } from "./types.ts";
import { VertexTable } from "./vertex-table.ts";
import { show } from "./wording.ts";

export interface NumberedGraph {
  vertices: Vertex[];
  edges: Edge[];
  table: VertexTable;
  ends: Uint32Array;
  costs: Float64Array;
  required: Uint32Array;
  forbidden: Uint32Array;
}

/**
 * Both loops test each item with a predicate that allocates nothing. Only an item that fails it
 * goes to a `normalise` function, which mends it in a copy of the list or says what is wrong.
 */
export function numberGraph(givenVertices: unknown[], givenEdges: unknown[]): NumberedGraph {
  checkLimit("vertices", givenVertices.length, { path: ["vertices"] });
  checkLimit("edges", givenEdges.length, { path: ["edges"] });
  const table = new VertexTable(givenVertices.length, givenEdges.length);
  const vertices = numberVertices(givenVertices, table);
  return { vertices, table, ...numberEdges(givenEdges, vertices, table) };
}

function numberVertices(given: unknown[], table: VertexTable): Vertex[] {
  let vertices = given as Vertex[];
  for (let v = 0; v < given.length; v++) {
    if (!isCleanVertex(given[v])) {
      if (vertices === given) vertices = vertices.slice();
      vertices[v] = normaliseVertex(vertexItem(given[v], v));
    }
    if (table.intern(vertices[v].id) !== v) {
      vertexItem(given[v], v).fail(["id"], "another vertex has the same name.");
    }
  }
  return vertices;
}

function numberEdges(
  given: unknown[],
  vertices: Vertex[],
  table: VertexTable,
): Omit<NumberedGraph, "vertices" | "table"> {
  let edges = given as Edge[];
  const ends = new Uint32Array(2 * given.length);
  const costs = new Float64Array(given.length);
  const required: number[] = [];
  const forbidden: number[] = [];
  for (let e = 0; e < given.length; e++) {
    if (!isCleanEdge(given[e])) {
      if (edges === given) edges = edges.slice();
      edges[e] = normaliseEdge(edgeItem(given[e], e));
      if (edges[e].required) required.push(e);
      if (edges[e].forbidden) forbidden.push(e);
    }
    const edge = edges[e];
    const source = (ends[2 * e] = table.intern(edge.source));
    const target = (ends[2 * e + 1] = table.intern(edge.target));
    costs[e] = edge.cost ?? distance(vertices[source], vertices[target]);
    if (Number.isNaN(costs[e])) {
      const end = vertices[source]?.x === undefined ? edge.source : edge.target;
      const problem = `it has no cost, and ${show(end)} has no position to measure its length from.`;
      edgeItem(edge, e).fail([], problem);
    }
  }
  return {
    edges,
    ends,
    costs,
    required: Uint32Array.from(required),
    forbidden: Uint32Array.from(forbidden),
  };
}

/** NaN where an end has no position. `Math.hypot` would round differently between engines. */
export function distance(a: Vertex | undefined, b: Vertex | undefined): number {
  const dx = (a?.x ?? NaN) - (b?.x ?? NaN);
  const dy = (a?.y ?? NaN) - (b?.y ?? NaN);
  return Math.sqrt(dx * dx + dy * dy);
}

function isCleanVertex(value: unknown): boolean {
  if (!isFields(value) || typeof value.id !== "string") return false;
  for (const field in value) if (field !== "id" && field !== "x" && field !== "y") return false;
  const { x, y } = value;
  return x === undefined ? y === undefined : Number.isFinite(x) && Number.isFinite(y);
}

function isCleanEdge(value: unknown): boolean {
  if (!isFields(value)) return false;
  for (const field in value) {
    if (field !== "source" && field !== "target" && field !== "cost") return false;
  }
  const { source, target, cost } = value;
  const hasEnds = typeof source === "string" && typeof target === "string";
  return hasEnds && (cost === undefined || isAmount(cost));
}

function vertexItem(value: unknown, index: number): Item {
  return new Item(value, ["vertices", index], () =>
    isFields(value) && value.id !== undefined ? `Vertex ${show(value.id)}` : `vertices[${index}]`,
  );
}

function edgeItem(value: unknown, index: number): Item {
  return new Item(value, ["edges", index], () =>
    isFields(value) && value.source !== undefined && value.target !== undefined
      ? `The edge from ${show(value.source)} to ${show(value.target)}`
      : `edges[${index}]`,
  );
}

function normaliseVertex(item: Item): Vertex {
  item.allowOnly(["id", "x", "y"]);
  const id = item.id("id");
  return item.has("x") || item.has("y") ? { id, x: item.finite("x"), y: item.finite("y") } : { id };
}

function normaliseEdge(item: Item): Edge {
  item.allowOnly(["source", "target", "cost", "required", "forbidden"]);
  const edge: Edge = { source: item.id("source"), target: item.id("target") };
  if (item.has("cost")) edge.cost = item.amount("cost");
  if (item.has("required") && item.flag("required")) edge.required = true;
  if (item.has("forbidden") && item.flag("forbidden")) edge.forbidden = true;
  if (edge.required && edge.forbidden)
    item.fail(["forbidden"], "it cannot be both required and forbidden.");
  return edge;
}
