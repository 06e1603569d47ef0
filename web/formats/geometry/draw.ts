// The last step of geometry: from the gathered graph to the vertices and edges of an instance.
import {
  distance,
  type Edge,
  type Instance,
  invalid,
  type Point,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import { project } from "../globe.ts";
import type { Cells } from "../meaning/cells.ts";
import { BY_LENGTH, type Graph } from "../meaning/graph.ts";
import type { Naming } from "../types.ts";
import { partsOf } from "./junctions.ts";
import { parseCourses, placeAll } from "./positions.ts";
import { metresPerLength, rulerOf } from "./space.ts";

type Measure = (line: Point[]) => number;

/** The share of a cost that each of these lines bears. */
export function sharesOf(lines: Point[][], measure: Measure): number[] {
  const lengths = lines.length > 1 ? lines.map(measure) : [1];
  const total = lengths.reduce((sum, length) => sum + length);
  return lengths.map((length) => (total > 0 ? length / total : 1 / lengths.length));
}

const shared = (cost: number, share: number): number =>
  share === 1 ? cost : Number((cost * share).toPrecision(12));

/**
 * The edges, cut at their junctions, and priced where their cost depends on their length. The first
 * `stated` keep their indices, so their further parts come last.
 */
function finishEdges(graph: Graph, measure: Measure, stated: number): Edge[] {
  const { names, cuts, tariffs } = graph;
  const [edges, later]: Edge[][] = [[], []];
  graph.edges.forEach((whole, e) => {
    const line = (cuts[e] ?? tariffs[e] ?? whole.course) ? graph.lineOf(e) : undefined;
    if (!line) return void edges.push(whole);
    const parts = partsOf(graph, e, line);
    const shares = sharesOf(
      parts.map((part) => part.line),
      measure,
    );
    // A formula may have a fixed part, which a line pays once.
    const total = tariffs[e] && tariffs[e] !== BY_LENGTH ? tariffs[e](measure(line)) : whole.cost;
    // Deleting a field would make every edge slow to read.
    const { source, target, required, forbidden, data } = whole;
    parts.forEach((part, i) => {
      const edge: Edge = {
        source: i > 0 ? names[parts[i - 1].end] : source,
        target: i + 1 < parts.length ? names[part.end] : target,
      };
      const cost =
        tariffs[e] === BY_LENGTH ? measure(part.line) : total && shared(total, shares[i]);
      if (cost !== undefined) edge.cost = cost;
      if (part.line.length > 2) edge.course = part.line;
      if (required) edge.required = true;
      if (forbidden) edge.forbidden = true;
      if (data) edge.data = data;
      (i > 0 && e < stated ? later : edges).push(edge);
    });
  });
  return edges.concat(later);
}

interface Sources {
  /** The tables whose edges are to cost their length. */
  unpriced: Cells[];
  hasLines: boolean;
  /** How many edges the first file states. */
  stated: number;
}

/** Places the vertices, and cuts and measures the edges. */
export function draw(
  graph: Graph,
  { unpriced, hasLines, stated }: Sources,
  naming: Naming,
  notes: string[],
): Pick<Instance, "map" | "vertices" | "edges"> {
  const { names, listed, ends, tariffs } = graph;
  const isMeasured = tariffs.some((tariff) => tariff !== BY_LENGTH);
  const isRedrawn = graph.isRedrawn || isMeasured || (graph.map && unpriced.length > 0);
  const tell = (words: string): void =>
    unpriced.forEach((cells) =>
      cells.note(`No ${cells.noun} looks like a cost, so every edge costs ${words}.`),
    );
  if (!graph.space || !isRedrawn) {
    if (isMeasured)
      throw invalid(
        'The cost needs a "length", but no column is called so, and there are no positions to measure it by.',
      );
    tariffs.forEach((_, e) => (graph.edges[e].cost = 1));
    tell("1");
    // The others are listed only where there is more to say of some.
    const others = [...names.keys()].filter((v) => !graph.stated[v]);
    const saysMore = others.some((v) => graph.ids[v] !== names[v] || graph.data[v]);
    const order = saysMore ? listed.concat(others) : listed;
    const vertices = order.map((v) => described(graph, v, graph.stated[v]));
    return {
      map: graph.map,
      vertices: order.length > 0 ? vertices : undefined,
      edges: graph.edges,
    };
  }

  // Edges that cost their drawn length keep that cost when a table moves their ends.
  graph.edges.forEach((edge, e) => {
    const length = edge.cost ?? distance(graph.stated[ends[2 * e]], graph.stated[ends[2 * e + 1]]);
    if (!Number.isNaN(length) && !tariffs[e]) edge.cost = length;
  });
  const { map, exact, points } = placeAll(graph, graph.space, notes, naming.geographic);
  parseCourses(graph);
  const { measure, words } = rulerOf(graph.space, points);
  tell(words);
  if (isMeasured && graph.space.frame === "degrees")
    notes.unshift("The map is in degrees, so a length is in kilometres.");
  const metres = metresPerLength(graph.space);
  if (metres && map.frame !== "degrees") {
    const [x, y] = points[0];
    map.metres = Number(
      (
        (metres *
          measure([
            [x, y],
            [x + 100, y],
          ])) /
        100
      ).toPrecision(6),
    );
  }
  // In a plain drawing, a straight edge goes on following its ends.
  if (!hasLines && map.frame !== "degrees" && !map.crs)
    tariffs.forEach(
      (tariff, e) => tariff === BY_LENGTH && !graph.edges[e].course && (tariffs[e] = undefined),
    );
  const edges = finishEdges(graph, measure, stated);
  const divided = graph.cuts.filter(Boolean).length;
  if (divided > 0)
    notes.push(
      `Lines that are met along their way became several edges, which share their cost by length: ${divided}.`,
    );

  const met = (edge: Edge): number[] => [graph.withName(edge.source), graph.withName(edge.target)];
  const isReordered = hasLines && divided > 0;
  const order = isReordered
    ? new Set([...listed, ...edges.flatMap(met), ...names.keys()])
    : names.keys();
  const vertices = Array.from(order, (v) => {
    const [x, y] = project(map, points[v]);
    return described(graph, v, { x, y, position: map.frame === "degrees" ? exact[v] : undefined });
  });
  return { map, vertices, edges };
}

function described(
  { names, ids, data }: Graph,
  v: number,
  { x, y, position }: Partial<Vertex> = {},
): Vertex {
  const vertex: Vertex = x === undefined ? { id: names[v] } : { id: names[v], x, y };
  if (position) vertex.position = position;
  if (ids[v] !== vertex.id) vertex.key = ids[v];
  if (data[v]) vertex.data = data[v];
  return vertex;
}
