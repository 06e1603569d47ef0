import { isAmount, isFields, Item } from "./item.ts";
import { checkLimit } from "./limits.ts";
import type { Edge, Instance, Vertex } from "./types.ts";
import { USER_FIELDS, userFields } from "./user-fields.ts";
import { VertexTable } from "./vertex-table.ts";
import { show } from "./wording.ts";

/** An instance's vertices and edges, checked, with the numbers and costs that the solver gives them. */
export interface Graph {
  readonly vertices: Vertex[];
  readonly edges: Edge[];
  /** The listed vertices, then the others as edges first name them. */
  readonly ids: string[];
  readonly numbers: VertexTable;
  /** Edge `e` joins `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: Uint32Array;
  readonly costs: Float64Array;
  readonly totalCost: number;
  readonly required: Uint32Array;
  readonly forbidden: Uint32Array;
}

const UNLISTED: Vertex[] = [];
const latestOn = new WeakMap<unknown[], { vertices: unknown[]; graph: Graph }>();

/** For lists that never change. Instances that share both lists share one graph. */
export function graphOf({
  vertices = UNLISTED,
  edges,
}: Pick<Instance, "vertices" | "edges">): Graph {
  const known = latestOn.get(edges);
  if (known?.vertices === vertices) return known.graph;
  const { ids = [], ends = [] } = known?.graph ?? {};
  // A drag only moves vertices, and must not number them again in every frame.
  const isMoved = (vertex: Vertex, v: number): boolean =>
    vertex.id === ids[v] &&
    vertex.x !== undefined &&
    (vertex === known?.graph.vertices[v] || isCleanVertex(vertex));
  if (!known || vertices.length !== ids.length || !vertices.every(isMoved))
    return numberGraph(vertices, edges);
  const costs = known.graph.costs.map(
    (_, e) => edges[e].cost ?? distance(vertices[ends[2 * e]], vertices[ends[2 * e + 1]]),
  );
  const graph = {
    ...known.graph,
    vertices,
    costs,
    totalCost: costs.reduce((sum, cost) => sum + cost, 0),
  };
  latestOn.set(edges, { vertices, graph });
  return graph;
}

/** The numbers of those ids that the graph knows. */
export function vertexNumbers(graph: Graph, ids: readonly string[]): number[] {
  return ids.flatMap((id) => graph.numbers.get(id) ?? []);
}

export const isPinned = ({ required, forbidden }: Edge): boolean => Boolean(required || forbidden);

/**
 * Both loops test each item with a predicate that allocates nothing. Only an item that fails it
 * goes to a `normalise` function, which mends it in a copy of the list or says what is wrong.
 */
export function numberGraph(givenVertices: unknown[] = UNLISTED, givenEdges: unknown[]): Graph {
  checkLimit("vertices", givenVertices.length, { path: ["vertices"] });
  checkLimit("edges", givenEdges.length, { path: ["edges"] });
  const table = new VertexTable(givenVertices.length, givenEdges.length);
  const vertices = numberVertices(givenVertices, table);
  const graph = {
    vertices,
    ids: table.ids,
    numbers: table,
    ...numberEdges(givenEdges, vertices, table),
  };
  latestOn.set(givenEdges, { vertices: givenVertices, graph });
  if (graph.edges !== givenEdges || vertices !== givenVertices)
    latestOn.set(graph.edges, { vertices, graph });
  return graph;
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
): Omit<Graph, "vertices" | "ids" | "numbers"> {
  let edges = given as Edge[];
  const ends = new Uint32Array(2 * given.length);
  const costs = new Float64Array(given.length);
  let totalCost = 0;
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
    totalCost += costs[e] = edge.cost ?? distance(vertices[source], vertices[target]);
    if (Number.isNaN(totalCost)) {
      const end = vertices[source]?.x === undefined ? edge.source : edge.target;
      const problem = `it has no cost, and ${show(end)} has no position to measure its length from.`;
      edgeItem(edge, e).fail([], problem);
    }
  }
  return {
    edges,
    ends,
    costs,
    totalCost,
    required: Uint32Array.from(required),
    forbidden: Uint32Array.from(forbidden),
  };
}

/** NaN where an end has no position. `Math.hypot` would round differently between engines. */
export function distance(a?: Partial<Vertex>, b?: Partial<Vertex>): number {
  const dx = (a?.x ?? NaN) - (b?.x ?? NaN);
  const dy = (a?.y ?? NaN) - (b?.y ?? NaN);
  return Math.sqrt(dx * dx + dy * dy);
}

function isCleanVertex(value: unknown): boolean {
  if (!isFields(value) || typeof value.id !== "string") return false;
  for (const field in value) {
    if (field === "id" || field === "x" || field === "y") continue;
    if (field !== "position" && field !== "key" && field !== "data") return false;
    if (!USER_FIELDS[field].fits(value[field])) return false;
  }
  const { x, y } = value;
  return x === undefined ? y === undefined : Number.isFinite(x) && Number.isFinite(y);
}

function isCleanEdge(value: unknown): boolean {
  if (!isFields(value)) return false;
  for (const field in value) {
    if (field === "source" || field === "target" || field === "cost") continue;
    if ((field !== "course" && field !== "data") || !USER_FIELDS[field].fits(value[field]))
      return false;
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
  item.allowOnly(["id", "x", "y", "position", "key", "data"]);
  return {
    id: item.id("id"),
    ...((item.has("x") || item.has("y")) && { x: item.finite("x"), y: item.finite("y") }),
    ...userFields(item, ["position", "key", "data"]),
  };
}

function normaliseEdge(item: Item): Edge {
  item.allowOnly(["source", "target", "cost", "required", "forbidden", "course", "data"]);
  const edge: Edge = { source: item.id("source"), target: item.id("target") };
  if (item.has("cost")) edge.cost = item.amount("cost");
  if (item.has("required") && item.flag("required")) edge.required = true;
  if (item.has("forbidden") && item.flag("forbidden")) edge.forbidden = true;
  if (edge.required && edge.forbidden)
    item.fail(["forbidden"], "it cannot be both required and forbidden.");
  return { ...edge, ...userFields(item, ["course", "data"]) };
}
