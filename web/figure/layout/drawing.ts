import { type Graph, graphOf, type Instance, type Vertex } from "../../../wasm/instance/index.ts";
import { oncePer } from "../remember.ts";
import { clearEdges, TOUCHING } from "./clearance.ts";
import { layOut } from "./layout.ts";
import type { Positions } from "./stress.ts";

/** An instance, and where its vertices are drawn if that does not follow from the instance alone. */
export interface Drawing {
  readonly instance: Instance;
  /** By vertex number. Edits hand it on, so that vertices without coordinates stay put. */
  readonly layout?: Positions;
}

export type DrawnGraph = Graph & Positions;

/** NaN where a vertex has no coordinates. */
function givenPositions({ ids }: Graph, { vertices = [] }: Instance): Positions {
  const x = new Float64Array(ids.length).fill(NaN);
  const y = x.slice();
  vertices.forEach((vertex, v) => ([x[v], y[v]] = [vertex.x ?? NaN, vertex.y ?? NaN]));
  return { x, y };
}

const laidOutAfresh = oncePer((graph: Graph, instance: Instance): DrawnGraph => {
  const at = givenPositions(graph, instance);
  if (at.x.some(Number.isNaN)) {
    const fixed = at.x.slice();
    layOut(graph.ends, graph.costs, at);
    clearEdges(graph.ends, at, fixed);
  }
  return { ...graph, ...at };
});

const placed = oncePer((graph: Graph) => oncePer((at: Positions) => ({ ...graph, ...at })));

/** The graph with a position for every vertex. A layout of another size is ignored. */
export function drawnGraph({ instance, layout }: Drawing): DrawnGraph {
  const graph = graphOf(instance);
  return layout?.x.length === graph.ids.length
    ? placed(graph)(layout)
    : laidOutAfresh(graph, instance);
}

function degrees({ ids, ends }: Graph): Uint32Array {
  const counts = new Uint32Array(ids.length);
  for (const v of ends) counts[v]++;
  return counts;
}

/**
 * The layout after an edit, unless most vertices are new. A loose end that gains an edge is only
 * given a place to start from, or a graph typed line by line would lie on one line.
 * `origins` has each vertex's old number, unless they all keep theirs.
 */
export function followLayout(
  before: Drawing,
  after: Instance,
  origins?: readonly number[],
): Positions | undefined {
  const { vertices, edges } = before.instance;
  if (edges === after.edges && vertices === after.vertices) return before.layout;
  const graph = graphOf(after);
  const at = givenPositions(graph, after);
  if (!at.x.some(Number.isNaN)) return undefined;
  const earlier = drawnGraph(before);
  const olds = origins ?? [...earlier.ids.keys()];
  if (2 * olds.filter((old) => old >= 0).length < graph.ids.length) return undefined;
  const [now, then] = [degrees(graph), degrees(earlier)];
  const start = givenPositions(graph, after);
  olds.forEach((old, v) => {
    if (old < 0 || !Number.isNaN(at.x[v])) return;
    const into = then[old] <= 1 && now[v] > then[old] ? start : at;
    [into.x[v], into.y[v]] = [earlier.x[old], earlier.y[old]];
  });
  layOut(graph.ends, graph.costs, at, start);
  // A new edge may pass through a vertex that was placed before it.
  if (now.some((degree, v) => degree > (then[olds[v]] ?? 0)))
    clearEdges(graph.ends, at, givenPositions(graph, after).x, TOUCHING);
  return at;
}

/** Lists every vertex where it is drawn now, so that an edit neither moves nor loses the others. */
export function withPositions(drawing: Drawing): Instance & { vertices: Vertex[] } {
  const { ids, x, y } = drawnGraph(drawing);
  const { vertices = [] } = drawing.instance;
  const whole =
    vertices.length === ids.length && vertices.every((vertex) => vertex.x !== undefined);
  return {
    ...drawing.instance,
    vertices: whole ? vertices : ids.map((id, v) => ({ ...vertices[v], id, x: x[v], y: y[v] })),
  };
}

/** An instance that is drawn elsewhere as it is here. It gains positions only if it must. */
export function asDrawn(drawing: Drawing): Instance {
  return drawing.layout ? withPositions(drawing) : drawing.instance;
}
