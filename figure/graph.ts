import type { Instance } from "../wasm/src/entries/instance.ts";
import type { Items } from "./items.ts";
import { layOut, type Positions } from "./layout/layout.ts";
import { demandVertices, ruleDemands, vertexIds } from "./references.ts";

/** An instance's vertices and edges, numbered as in a trace, with a position for every vertex. */
export interface Graph {
  readonly ids: readonly string[];
  readonly numbers: ReadonlyMap<string, number>;
  /** Edge `e` joins `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: Uint32Array;
  readonly costs: Float64Array;
  readonly x: Float64Array;
  readonly y: Float64Array;
  /** Whether some position comes from the automatic layout. */
  readonly automatic: boolean;
  /** Whether that layout went on from an earlier one, so that laying out afresh would differ. */
  readonly inherited: boolean;
}

const graphs = new WeakMap<Instance["edges"], { vertices: Instance["vertices"]; graph: Graph }>();

/** Instances that share their vertex and edge lists share one graph, so it is laid out once. */
export function graphOf(instance: Instance): Graph {
  const known = graphs.get(instance.edges);
  if (known && known.vertices === instance.vertices) return known.graph;
  return remember(instance, buildGraph(instance));
}

function remember(instance: Instance, graph: Graph): Graph {
  graphs.set(instance.edges, { vertices: instance.vertices, graph });
  return graph;
}

/** Makes the vertices that have no coordinates stay where they were drawn before an edit. */
export function inheritLayout(before: Instance, after: Instance): void {
  if (before.edges === after.edges && before.vertices === after.vertices) return;
  const earlier = graphOf(before);
  const onlyMoved =
    before.edges === after.edges &&
    after.vertices?.length === earlier.ids.length &&
    after.vertices.every(({ id }, v) => id === earlier.ids[v]);
  remember(after, buildGraph(after, earlier, onlyMoved ? earlier : undefined));
}

/** Draws the instance as it was drawn when it was stored. Places that do not suit it are ignored. */
export function restoreLayout(instance: Instance, { x, y }: { x: unknown; y: unknown }): void {
  const ids = vertexIds(instance);
  const suits = (places: unknown): places is number[] =>
    Array.isArray(places) && places.length === ids.length && places.every(Number.isFinite);
  if (!suits(x) || !suits(y)) return;
  const placed = buildGraph({
    ...instance,
    vertices: ids.map((id, v) => ({ id, x: x[v], y: y[v] })),
  });
  remember(instance, { ...placed, automatic: true, inherited: true });
}

function degrees({ ids, ends }: Graph): Uint32Array {
  const counts = new Uint32Array(ids.length);
  for (const v of ends) counts[v]++;
  return counts;
}

/**
 * Fills in positions from the earlier graph. A loose end that gains an edge is only given a place
 * to start from, or a graph typed line by line would lie on one line. Returns those places.
 */
function inherit(graph: Graph, earlier: Graph): Positions | undefined {
  const { ids, numbers, x, y } = graph;
  if (2 * ids.filter((id) => earlier.numbers.has(id)).length < ids.length) return undefined;
  const [now, then] = [degrees(graph), degrees(earlier)];
  const start = { x: x.slice(), y: y.slice() };
  ids.forEach((id, v) => {
    const renamed = ids.length === earlier.ids.length && !numbers.has(earlier.ids[v]);
    const old = earlier.numbers.get(id) ?? (renamed ? v : undefined);
    if (old === undefined || !Number.isNaN(x[v])) return;
    const into = then[old] <= 1 && now[v] > then[old] ? start : graph;
    [into.x[v], into.y[v]] = [earlier.x[old], earlier.y[old]];
  });
  return start;
}

function numberGraph(instance: Instance): Pick<Graph, "ids" | "numbers" | "ends"> {
  const ids = vertexIds(instance);
  const numbers = new Map(ids.map((id, v) => [id, v]));
  const ends = new Uint32Array(2 * instance.edges.length);
  instance.edges.forEach(({ source, target }, e) => {
    ends[2 * e] = numbers.get(source) ?? 0;
    ends[2 * e + 1] = numbers.get(target) ?? 0;
  });
  return { ids, numbers, ends };
}

/** `moved` is a graph that differs only in its positions. */
function buildGraph(instance: Instance, earlier?: Graph, moved?: Graph): Graph {
  const { ids, numbers, ends } = moved ?? numberGraph(instance);
  const x = new Float64Array(ids.length).fill(NaN);
  const y = x.slice();
  for (const vertex of instance.vertices ?? []) {
    if (vertex.x === undefined || vertex.y === undefined) continue;
    const v = numbers.get(vertex.id) ?? 0;
    [x[v], y[v]] = [vertex.x, vertex.y];
  }
  const costs = new Float64Array(instance.edges.length);
  instance.edges.forEach(({ cost }, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    costs[e] = cost ?? Math.hypot(x[u] - x[v], y[u] - y[v]);
  });
  const automatic = x.some(Number.isNaN);
  const graph = { ids, numbers, ends, costs, x, y, automatic, inherited: false };
  if (!automatic) return graph;
  const start = earlier && inherit(graph, earlier);
  layOut(ends, costs, graph, start);
  return { ...graph, inherited: start !== undefined };
}

/** The numbers of those ids that the graph knows. */
export function vertexNumbers(graph: Graph, ids: readonly string[]): number[] {
  return ids.flatMap((id) => graph.numbers.get(id) ?? []);
}

/** The items and all they are tied to: a rule's demands and their vertices, and the other way. */
export function withRelated(instance: Instance, start: Items): Items {
  if (start.vertices.length + start.demands.length + start.rules.length === 0) return start;
  const graph = graphOf(instance);
  const startVertices = new Set(start.vertices.map((v) => graph.ids[v]));
  const startRules = start.rules.flatMap((r) => instance.rules?.[r] ?? []);
  const ruled = new Set(startRules.flatMap(ruleDemands));
  const chosen = new Set(start.demands);
  const vertices = new Set(start.vertices);
  const light = (ids: string[]): void => vertexNumbers(graph, ids).forEach((v) => vertices.add(v));

  const demands = new Set(start.demands);
  const touched = new Set<string>();
  instance.demands.forEach((demand, d) => {
    const own = demandVertices(demand);
    const direct = chosen.has(d) || own.some((id) => startVertices.has(id));
    if (direct) touched.add(demand.id);
    if (direct || ruled.has(demand.id)) demands.add(d);
    if (chosen.has(d) || ruled.has(demand.id)) light(own);
  });

  const rules = new Set(start.rules);
  instance.rules?.forEach((rule, r) => {
    const own = rule.kind === "entropy" ? Object.keys(rule.vertices) : [];
    if (rules.has(r)) light(own);
    if (own.some((id) => startVertices.has(id))) rules.add(r);
    if (ruleDemands(rule).some((id) => touched.has(id))) rules.add(r);
  });
  return { vertices: [...vertices], edges: start.edges, demands: [...demands], rules: [...rules] };
}
