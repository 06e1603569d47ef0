// The network with its answer, in the terms of the files that it came from.
import {
  type Instance,
  numberedForm,
  type Point,
  rootsOf,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import { findRole, idText, type Meaning, toNumber, toText } from "../attribute-names.ts";
import { placeOf } from "../globe.ts";

export type Attributes = Map<string, unknown>;

export interface Answer {
  instance: Instance;
  result: Evaluation | Result;
}

export interface Annotated {
  graph: Attributes;
  nodes: { id: unknown; point?: Point; attributes: Attributes }[];
  /** The ends are indices into `nodes`. */
  links: { source: number; target: number; course?: Point[]; attributes: Attributes }[];
}

/** These mean something else in what is written, so a user's own get "original_" in front. */
const RESERVED = { nodes: ["id", "built"], links: ["source", "target", "key", "built"] };

export function annotate({ instance: given, result }: Answer): Annotated {
  const { instance, vertexIds, stated: problem } = numberedForm(given);
  const built = new Set(result.edges);
  const touched = new Set(
    result.edges.flatMap((e) => [problem.ends[2 * e], problem.ends[2 * e + 1]]),
  );
  const vertices = vertexIds.map((id, v): Vertex => instance.vertices?.[v] ?? { id });
  const ids = distinctIds(vertices);
  const roots = new Set(rootsOf(instance));
  const setPlace = placeWriter(instance);

  const nodes = vertices.map((vertex, v) => {
    const attributes = attributesOf(vertex, RESERVED.nodes);
    const point = placeOf(instance.map, vertex);
    if (point) setPlace(attributes, vertex, point);
    showName(attributes, vertex.id, idText(ids[v]));
    const isRoot = roots.has(vertex.id);
    if (isRoot || attributes.has("root")) attributes.set("root", isRoot);
    if (!isRoot && vertex.id === result.root) attributes.set("chosen_root", true);
    return { id: ids[v], point, attributes: attributes.set("built", touched.has(v)) };
  });

  const links = instance.edges.map((edge, e) => {
    const attributes = attributesOf(edge, RESERVED.links);
    const own = attributes.get("cost");
    if (own !== undefined && toNumber(own) !== problem.costs[e])
      attributes.set("original_cost", own);
    for (const pin of ["required", "forbidden"] as const)
      if (edge[pin] ?? attributes.has(pin)) attributes.set(pin, Boolean(edge[pin]));
    attributes.set("cost", problem.costs[e]).set("built", built.has(e));
    const [source, target] = [problem.ends[2 * e], problem.ends[2 * e + 1]];
    const [from, to] = [nodes[source].point, nodes[target].point];
    // Either end may have been moved since the line was read.
    const course = from && to && [from, ...(edge.course?.slice(1, -1) ?? []), to];
    return { source, target, course, attributes };
  });

  const { cost, edgeCost, penalty, lowerBound, optimal, plan } = result as Partial<Result>;
  const summary = {
    name: instance.title,
    crs: instance.map?.crs,
    total_cost: cost,
    edge_cost: edgeCost,
    penalty_paid: penalty,
    ...(plan ? { budget: plan.budget } : { lower_bound: lowerBound, optimal }),
  };
  return {
    graph: new Map(Object.entries(summary).filter(([, value]) => value !== undefined)),
    nodes,
    links,
  };
}

function attributesOf({ data = {} }: Pick<Vertex, "data">, reserved: string[]): Attributes {
  const renamed = (name: string): string => (reserved.includes(name) ? `original_${name}` : name);
  return new Map(Object.entries(data).map(([name, value]) => [renamed(name), value]));
}

/** The files' own ids come first. A name that one of them has taken gets a prime. */
function distinctIds(vertices: Vertex[]): unknown[] {
  const taken = new Set<string>();
  const claim = (wanted: unknown): unknown => {
    let id = wanted;
    while (taken.has(idText(id))) id = `${idText(id)}'`;
    taken.add(idText(id));
    return id;
  };
  const keys = vertices.map(({ key }) => (key === undefined ? key : claim(key)));
  return vertices.map(({ id }, v) => keys[v] ?? claim(id));
}

/** A name that neither the id nor a label shows, as after renaming, becomes the label. */
function showName(attributes: Attributes, name: string, id: string): void {
  const names = [...attributes.keys()];
  const label = toText(attributes.get(names[findRole(names, "label")]))?.trim() || id;
  if (name === label || name === `${label} (${id})`) return;
  if (attributes.has("label")) attributes.set("original_label", attributes.get("label"));
  attributes.set("label", name);
}

/** Writes where a vertex is now, under the names that the user's positions had. */
function placeWriter({
  map,
  vertices = [],
}: Instance): (attributes: Attributes, vertex: Vertex, point: Point) => void {
  const names = [...new Set(vertices.flatMap(({ data = {} }) => Object.keys(data)))];
  const own = (meaning: Meaning): string | undefined => names[findRole(names, meaning)];
  const usual = map?.frame === "degrees" && !map.crs ? ["longitude", "latitude"] : ["x", "y"];
  const [first, second] =
    [
      map?.frame === "degrees" ? [own("longitude"), own("latitude")] : [],
      [own("x"), own("y")],
      [own("position")],
    ].find((axes) => map && axes.length > 0 && axes.every(Boolean)) ?? usual;
  return (attributes, { x, y }, point) => {
    const values = map ? point : [x, y];
    if (second) attributes.set(first as string, values[0]).set(second, values[1]);
    else attributes.set(first as string, values);
  };
}

/** GraphML and node-link JSON have a line's course as text, as OSMnx does. */
export function withCourses(annotated: Annotated): Annotated {
  for (const { course = [], attributes } of annotated.links) {
    if (course.length > 2)
      attributes.set(
        "geometry",
        `LINESTRING (${course.map((point) => point.join(" ")).join(", ")})`,
      );
  }
  return annotated;
}
