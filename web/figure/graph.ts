import {
  distance,
  type Edge,
  type Instance,
  numberGraph,
  type Vertex,
} from "../../wasm/instance/index.ts";

/** An instance's vertices and edges, with the numbers and the costs that the solver gives them. */
export interface Graph {
  readonly ids: readonly string[];
  readonly numbers: ReadonlyMap<string, number>;
  /** Edge `e` joins `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: Uint32Array;
  readonly costs: Float64Array;
}

const latestOn = new WeakMap<Edge[], { vertices?: Vertex[]; graph: Graph }>();

function numbered(vertices: Vertex[], edges: Edge[]): Graph {
  const { table, ends, costs } = numberGraph(vertices, edges);
  return { ids: table.ids, numbers: new Map(table.ids.map((id, v) => [id, v])), ends, costs };
}

/** Instances that share their vertex and edge lists share one graph. */
export function graphOf({ vertices, edges }: Instance): Graph {
  const known = latestOn.get(edges);
  if (known && known.vertices === vertices) return known.graph;
  let graph = known?.graph;
  // A drag only moves vertices, and must not number them again in every frame.
  if (
    graph &&
    vertices?.length === graph.ids.length &&
    vertices.every(({ id }, v) => id === graph?.ids[v])
  ) {
    const { ends } = graph;
    const length = (e: number): number =>
      distance(vertices[ends[2 * e]], vertices[ends[2 * e + 1]]);
    graph = { ...graph, costs: graph.costs.map((_, e) => edges[e].cost ?? length(e)) };
  } else graph = numbered(vertices ?? [], edges);
  latestOn.set(edges, { vertices, graph });
  return graph;
}

/** The numbers of those ids that the graph knows. */
export function vertexNumbers(graph: Graph, ids: readonly string[]): number[] {
  return ids.flatMap((id) => graph.numbers.get(id) ?? []);
}

export const isPinned = ({ required, forbidden }: Edge): boolean => Boolean(required || forbidden);
