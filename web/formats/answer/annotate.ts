// The network with its answer, in the terms of the files that it came from.
import { type Edge, type Instance, numberedForm } from "../../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import { isMissing, readYesNo, toNumber, toText } from "../attribute-names.ts";
import type { Column, Point } from "../tables.ts";
import type { Attached, Origin } from "../types.ts";

export type Attributes = Map<string, unknown>;

export interface Answer {
  instance: Instance;
  result: Evaluation | Result;
  origin?: Origin;
}

export interface Annotated {
  graph: Attributes;
  nodes: { id: unknown; point?: Point; attributes: Attributes }[];
  /** The ends are indices into `nodes`. */
  links: { source: number; target: number; course?: Point[]; attributes: Attributes }[];
}

/** These mean something else in what is written, so a user's own get "original_" in front. */
const RESERVED = { nodes: ["id", "built"], links: ["source", "target", "key", "built"] };

export const idText = (id: unknown): string => toText(id) ?? JSON.stringify(id);

/** The instance may have been edited since it was read, so items are found again by their names. */
export function annotate({ instance: given, result, origin }: Answer): Annotated {
  const { instance, vertexIds, problem } = numberedForm(given);
  const built = new Set(result.edges);
  const touched = new Set(
    result.edges.flatMap((e) => [problem.ends[2 * e], problem.ends[2 * e + 1]]),
  );
  const places = new Map(origin?.names.map((name, v) => [name, v]));
  const taken = new Set(origin?.ids.map(idText));
  const vertexData = attributesIn(origin?.vertexData ?? [], RESERVED.nodes);

  const nodes = vertexIds.map((name, v) => {
    const at = places.get(name);
    let id = name;
    while (at === undefined && taken.has(id)) id += "'";
    const attributes = vertexData(at).set("built", touched.has(v));
    const { x, y } = instance.vertices?.[v] ?? {};
    if (origin?.points)
      return {
        id: at === undefined ? id : origin.ids[at],
        point: origin.points[at ?? -1],
        attributes,
      };
    if (x !== undefined) attributes.set("x", x).set("y", y);
    const point: Point | undefined = x === undefined || y === undefined ? undefined : [x, 0 - y];
    return { id: at === undefined ? id : origin?.ids[at], point, attributes };
  });

  const earlier = findEdges(instance.edges, origin?.edges ?? []);
  const edgeData = attributesIn(origin?.edgeData ?? [], RESERVED.links);
  const links = instance.edges.map((edge, e) => {
    const attributes = edgeData(earlier[e]);
    const own = attributes.get("cost");
    if (own !== undefined && toNumber(own) !== problem.costs[e])
      attributes.set("original_cost", own);
    for (const [field, value] of Object.entries(edge))
      if (value === true) attributes.set(field, value);
    attributes.set("cost", problem.costs[e]).set("built", built.has(e));
    return {
      source: problem.ends[2 * e],
      target: problem.ends[2 * e + 1],
      course: origin?.courses[earlier[e] ?? -1],
      attributes,
    };
  });

  const { cost, edgeCost, penalty, lowerBound, optimal } = result as Partial<Result>;
  const summary = {
    name: instance.title,
    crs: origin?.crs,
    total_cost: cost,
    edge_cost: edgeCost,
    penalty_paid: penalty,
    lower_bound: lowerBound,
    optimal,
  };
  return {
    graph: new Map(Object.entries(summary).filter(([, value]) => value !== undefined)),
    nodes,
    links,
  };
}

/** For each edge, its index among those that were read. Parallel ones pair up in order. */
function findEdges(edges: Edge[], read: Edge[]): (number | undefined)[] {
  if (edges === read) return edges.map((_, e) => e);
  const keyOf = ({ source, target }: Edge): string => JSON.stringify([source, target]);
  const same = new Map(read.map((edge, e) => [edge, e]));
  const kept = new Set(edges);
  const waiting = new Map<string, number[]>();
  for (let e = read.length - 1; e >= 0; e--) {
    if (!kept.has(read[e]) && !waiting.get(keyOf(read[e]))?.push(e))
      waiting.set(keyOf(read[e]), [e]);
  }
  return edges.map((edge) => same.get(edge) ?? waiting.get(keyOf(edge))?.pop());
}

function attributesIn(tables: Attached[], reserved: string[]): (item?: number) => Attributes {
  const fields = tables.flatMap(({ columns, rows, isSheet }) =>
    columns.map((column) => ({
      name: reserved.includes(column.name) ? `original_${column.name}` : column.name,
      valueAt: typed(column, isSheet),
      rows,
    })),
  );
  return (item) => {
    const attributes: Attributes = new Map();
    for (const { name, valueAt, rows } of fields) {
      const value = valueAt(rows[item ?? -1] ?? -1);
      if (value !== undefined) attributes.set(name, value);
    }
    return attributes;
  };
}

/** Text becomes what its file declared. Undeclared, it becomes numbers if nothing is lost by that. */
function typed({ cells, type }: Column, isSheet: boolean): (row: number) => unknown {
  const isPlainNumber = (cell: unknown): boolean =>
    /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?(?:e[+-]?\d+)?$/i.test(toText(cell) ?? "");
  const isNumbers = type
    ? type === "number"
    : isSheet && cells.every((cell) => isMissing(cell) || isPlainNumber(cell));
  return (row) => {
    const cell = cells[row];
    if (typeof cell !== "string") return cell;
    if (isNumbers)
      return isMissing(cell)
        ? undefined
        : Math.abs(toNumber(cell)) <= Number.MAX_SAFE_INTEGER
          ? toNumber(cell)
          : cell;
    if (type === "boolean") return readYesNo(cell) ?? cell;
    return isSheet && cell === "" ? undefined : cell;
  };
}
