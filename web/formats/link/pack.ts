import {
  type Demand,
  DEMAND_KINDS,
  distance,
  type Edge,
  type Instance,
  type NumberedInstance,
  type Vertex,
} from "../../../wasm/instance/index.ts";
import type { ColumnReader, ColumnWriter } from "./columns.ts";
import { fromRuns, type NameRuns, toRuns } from "./names.ts";

/** All of a link that is not a column of numbers. Null stands for a field that is left out. */
export type Words = [
  vertexIds: NameRuns,
  demandIds: NameRuns,
  title: string | null,
  rules: Instance["rules"] | null,
  settings: Record<string, string>,
  /** Left out where it would be empty, and in version 1. */
  more?: More,
];

/** Edges are given by their indices. */
interface More extends Pick<Instance, "description" | "penaltyFactor" | "budget" | "map"> {
  required?: number[];
  forbidden?: number[];
  /** By their names. The first is the root in the columns. */
  roots?: string[];
}

const VERTEX = { unlisted: 0, listed: 1, placed: 2 };
const COST = { none: 0, given: 1, equalsLength: 2 };
const REQUIRED = [undefined, true, false];

const defined = (values: (number | undefined)[]): number[] =>
  values.filter((value) => value !== undefined);
const countOf = (values: number[], wanted: number): number =>
  values.filter((value) => value === wanted).length;

/** Hands out a column's values one by one. */
function cursor<T>(values: T[]): () => T {
  let next = 0;
  return () => values[next++];
}

export function packWords(
  { instance, vertexIds, problem }: NumberedInstance,
  settings: Record<string, string>,
): Words {
  const demandIds = instance.demands.map(({ id }) => id);
  const { title = null, rules = null, description, penaltyFactor, budget, map, roots } = instance;
  const [required, forbidden] = [problem.required, problem.forbidden].map((edges) =>
    edges.length > 0 ? [...edges] : undefined,
  );
  const more = { description, penaltyFactor, required, forbidden, map, roots, budget };
  const words: Words = [toRuns(vertexIds), toRuns(demandIds), title, rules, settings];
  if (Object.values(more).some((value) => value !== undefined)) words.push(more);
  return words;
}

export function packColumns({ instance, stated }: NumberedInstance, out: ColumnWriter): void {
  const { vertices = [], edges, demands } = instance;
  const { ends, vertexCount, root, demands: table } = stated;
  [vertexCount, edges.length, demands.length, root + 1].forEach((count) => out.count(count));
  out.count(Number(instance.vertices !== undefined));

  out.integers(
    Array.from({ length: vertexCount }, (_, v) => {
      if (v >= vertices.length) return VERTEX.unlisted;
      return vertices[v].x === undefined ? VERTEX.listed : VERTEX.placed;
    }),
  );
  out.numbers(defined(vertices.map(({ x }) => x)));
  out.numbers(defined(vertices.map(({ y }) => y)));

  const costKinds = edges.map(({ cost }, e) => {
    if (cost === undefined) return COST.none;
    const length = distance(vertices[ends[2 * e]], vertices[ends[2 * e + 1]]);
    return Object.is(cost, length) && !Number.isInteger(cost) ? COST.equalsLength : COST.given;
  });
  out.integers(edges.map((_, e) => ends[2 * e]));
  out.integers(edges.map((_, e) => ends[2 * e + 1]));
  out.integers(costKinds);
  out.numbers(
    defined(edges.map(({ cost }, e) => (costKinds[e] === COST.given ? cost : undefined))),
  );

  out.integers([...table.kinds]);
  out.integers(demands.map((_, d) => table.starts[d + 1] - table.starts[d]));
  out.integers([...table.vertices]);
  const balances = demands.filter((demand) => "balance" in demand);
  out.numbers(balances.flatMap(({ balance }) => Object.values(balance)));
  out.numbers(balances.map(({ modulo }) => modulo ?? 0));
  out.integers(demands.map(({ required }) => REQUIRED.indexOf(required)));
  out.integers(demands.map(({ penalty }) => Number(penalty !== undefined)));
  out.numbers(defined(demands.map(({ penalty }) => penalty)));

  if (!instance.map) return;
  out.integers(vertices.map(({ position }) => Number(position !== undefined)));
  for (const axis of [0, 1]) out.numbers(defined(vertices.map(({ position }) => position?.[axis])));
}

/** The result is untrusted, like the link. */
export function unpack(words: Words, input: ColumnReader): Instance {
  const [vertexRuns, demandRuns, title, rules, , more = {}] = words;
  const [vertexCount, edgeCount, demandCount, root, listsVertices] = [0, 1, 2, 3, 4].map(() =>
    input.count(),
  );
  const vertexKinds = input.integers(vertexCount);
  const ids = fromRuns(vertexRuns, vertexCount);
  const [x, y] = [0, 1].map(() => cursor(input.numbers(countOf(vertexKinds, VERTEX.placed))));
  const vertices = ids
    .map((id, v): Vertex => (vertexKinds[v] === VERTEX.placed ? { id, x: x(), y: y() } : { id }))
    .filter((_, v) => vertexKinds[v] !== VERTEX.unlisted);

  const [sources, targets, costKinds] = [0, 1, 2].map(() => input.integers(edgeCount));
  const cost = cursor(input.numbers(countOf(costKinds, COST.given)));
  const edges = costKinds.map((kind, e) => {
    const edge: Edge = { source: ids[sources[e]], target: ids[targets[e]] };
    if (kind === COST.given) edge.cost = cost();
    if (kind === COST.equalsLength)
      edge.cost = distance(vertices[sources[e]], vertices[targets[e]]);
    return edge;
  });

  const { description, penaltyFactor, budget, map, roots } = more;
  for (const pin of ["required", "forbidden"] as const) {
    for (const e of more[pin] ?? []) {
      if (!Number.isInteger(e)) throw new RangeError("not an index");
      edges[e][pin] = true;
    }
  }
  const demands = unpackDemands(input, demandCount, demandRuns, ids);
  const exact = map ? input.integers(vertices.length) : [];
  const [longitude, latitude] = [0, 1].map(() => cursor(input.numbers(countOf(exact, 1))));
  exact.forEach((flag, v) => flag === 1 && (vertices[v].position = [longitude(), latitude()]));
  return {
    version: 1,
    ...(title !== null && { title }),
    description,
    penaltyFactor,
    budget,
    map,
    ...(listsVertices > 0 && { vertices }),
    edges,
    ...(roots ? { roots } : root > 0 && { root: ids[root - 1] }),
    demands,
    ...(rules !== null && { rules }),
  };
}

function unpackDemands(
  input: ColumnReader,
  count: number,
  runs: NameRuns,
  vertexIds: string[],
): Demand[] {
  const kinds = input.integers(count).map((kind) => DEMAND_KINDS[kind]);
  const sizes = input.integers(count);
  if (sizes.some((size) => size < 0)) throw new RangeError("negative size");
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  const member = cursor(input.integers(sum(sizes)));
  const balanceSizes = sizes.filter((_, d) => kinds[d] === "balance");
  const charge = cursor(input.numbers(sum(balanceSizes)));
  const modulus = cursor(input.numbers(balanceSizes.length));
  const required = input.integers(count);
  const hasPenalty = input.integers(count);
  const penalty = cursor(input.numbers(countOf(hasPenalty, 1)));

  return fromRuns(runs, count).map((id, d) => {
    const members = Array.from({ length: sizes[d] }, () => vertexIds[member()]);
    let demand: Demand;
    if (kinds[d] === "balance") {
      const modulo = modulus();
      const balance = Object.fromEntries(members.map((vertex) => [vertex, charge()]));
      demand = { id, balance, ...(modulo > 0 && { modulo }) };
    } else {
      demand = kinds[d] === "reach" ? { id, reach: members[0] } : { id, connect: members };
    }
    if (hasPenalty[d] === 1) demand.penalty = penalty();
    if (required[d] > 0) demand.required = REQUIRED[required[d]];
    return demand;
  });
}
