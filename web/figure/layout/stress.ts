// Lays out a connected graph so that distances follow its paths: pivot MDS (Brandes and Pich) for
// the rough shape, then stress majorisation against the same pivots. The work is bounded by counts
// and uses only exactly rounded arithmetic, so every machine draws the same picture.
import { type Adjacency, search } from "./adjacency.ts";

export interface Positions {
  x: Float64Array;
  y: Float64Array;
}

interface Pivot {
  vertex: number;
  hops: Float32Array;
}

/** The distance terms that one stage may visit. */
const WORK = 6e6;
/** This many pivots give an even rough shape. Fewer skew it, and crease it where they pull. */
const ENOUGH_PIVOTS = 30;

const clamp = (value: number, low: number, high: number): number =>
  Math.max(low, Math.min(high, Math.floor(value)));

/** A fixed scatter in [-0.5, 0.5), to part vertices that the graph cannot tell apart. */
function scatter(seed: number): number {
  const mixed = Math.imul(seed + 1, 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) / 2 ** 32;
}

/** Each pivot is the vertex farthest from those before it. */
function choosePivots(graph: Adjacency, count: number): Pivot[] {
  const size = graph.starts.length - 1;
  const nearest = new Float32Array(size).fill(Infinity);
  const pivots: Pivot[] = [];
  for (let vertex = 0; pivots.length < count;) {
    const hops = new Float32Array(size).fill(Infinity);
    search(graph, vertex, hops);
    pivots.push({ vertex, hops });
    for (let v = 0; v < size; v++) nearest[v] = Math.min(nearest[v], hops[v]);
    for (let v = 0; v < size; v++) if (nearest[v] > nearest[vertex]) vertex = v;
  }
  return pivots;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function addScaled(to: Float64Array, factor: number, from: Float64Array): void {
  for (let i = 0; i < to.length; i++) to[i] += factor * from[i];
}

function pivotMds(pivots: Pivot[], size: number): Positions {
  const means = new Float64Array(size);
  const columns = pivots.map(({ hops }) => {
    const column = new Float64Array(size);
    let mean = 0;
    for (let v = 0; v < size; v++) mean += (column[v] = hops[v] * hops[v]) / size;
    for (let v = 0; v < size; v++) means[v] += (column[v] -= mean) / pivots.length;
    return column;
  });
  for (const column of columns) addScaled(column, -1, means);
  const gram = columns.map((a) => Float64Array.from(columns, (b) => dot(a, b)));

  const axes: Float64Array[] = [];
  const [x, y] = [0, 1].map((dimension) => {
    let axis = Float64Array.from(columns, (_, i) => scatter(2 * i + dimension));
    for (let round = 0; round < 60; round++) {
      const next = Float64Array.from(gram, (row) => dot(row, axis));
      for (const earlier of axes) addScaled(next, -dot(next, earlier), earlier);
      const norm = Math.sqrt(dot(next, next)) || 1;
      axis = next.map((value) => value / norm);
    }
    axes.push(axis);
    const coordinates = new Float64Array(size);
    columns.forEach((column, i) => addScaled(coordinates, axis[i], column));
    const spread = Math.sqrt(Math.sqrt(dot(coordinates, coordinates))) || 1;
    return coordinates.map((value) => value / spread);
  });
  return { x, y };
}

function distance({ x, y }: Positions, u: number, v: number): number {
  const [dx, dy] = [x[u] - x[v], y[u] - y[v]];
  return Math.sqrt(dx * dx + dy * dy);
}

/** The mean length of a hop, over the vertices that have a position; 0 if there is no telling. */
function hopLength({ vertex, hops }: Pivot, at: Positions): number {
  let [length, count] = [0, 0];
  for (let v = 0; v < hops.length; v++) {
    if (Number.isNaN(at.x[v])) continue;
    length += distance(at, vertex, v);
    count += hops[v];
  }
  return count > 0 ? length / count : 0;
}

function majorise(
  { starts, neighbours, lengths }: Adjacency,
  pivots: Pivot[],
  { x, y }: Positions,
  free: number[],
  unit: number,
): void {
  const sweeps = clamp(
    WORK / (x.length * (pivots.length || ENOUGH_PIVOTS) + neighbours.length),
    2,
    150,
  );
  // A pivot stands for the vertices around it.
  const pivotWeight = Math.sqrt(x.length / pivots.length);
  const sum = new Float64Array(3);
  const pull = (v: number, other: number, hops: number, weight: number): void => {
    const dx = x[v] - x[other];
    const dy = y[v] - y[other];
    const stretch = (hops * unit) / (Math.sqrt(dx * dx + dy * dy) || 1);
    sum[0] += weight * (x[other] + dx * stretch);
    sum[1] += weight * (y[other] + dy * stretch);
    sum[2] += weight;
  };
  for (let sweep = 0; sweep < sweeps; sweep++) {
    for (const v of free) {
      sum[0] = sum[1] = sum[2] = 0;
      for (let i = starts[v]; i < starts[v + 1]; i++) {
        if (neighbours[i] !== v) pull(v, neighbours[i], lengths[i], 1 / (lengths[i] * lengths[i]));
      }
      for (const { vertex, hops } of pivots) {
        if (hops[v] > 1) pull(v, vertex, hops[v], pivotWeight / (hops[v] * hops[v]));
      }
      if (sum[2] === 0) continue;
      x[v] = sum[0] / sum[2];
      y[v] = sum[1] / sum[2];
    }
  }
}

/** Fills in the NaNs of `at`. An edge gets about `unit` long, unless given positions set a scale. */
export function placeComponent(
  graph: Adjacency,
  at: Positions,
  unit: number,
  start?: Positions,
): void {
  const size = at.x.length;
  const free = [...at.x.keys()].filter((v) => Number.isNaN(at.x[v]));
  const searchable = WORK / (size + graph.neighbours.length);
  const pulling = 200_000 / size;
  // Where too few could pull in each sweep, they give the rough shape and the edges do the rest.
  const edgesOnly = pulling < ENOUGH_PIVOTS && free.length === size && !start;
  const affordable = Math.min(searchable, edgesOnly ? ENOUGH_PIVOTS : pulling);
  const pivots = choosePivots(graph, Math.min(size, clamp(affordable, 8, 300)));
  const rough = pivotMds(pivots.slice(0, ENOUGH_PIVOTS), size);

  const anchor = at.x.findIndex((value) => !Number.isNaN(value));
  let [shiftX, shiftY, origin] = [0, 0, 0];
  if (anchor >= 0) {
    const hops = new Float32Array(size).fill(Infinity);
    search(graph, anchor, hops);
    unit = hopLength({ vertex: anchor, hops }, at) || unit;
    [shiftX, shiftY, origin] = [at.x[anchor], at.y[anchor], anchor];
  }
  const scale = unit / (hopLength(pivots[0], rough) || 1);
  for (const v of free) {
    at.x[v] = shiftX + (rough.x[v] - rough.x[origin]) * scale + 0.4 * unit * scatter(2 * v);
    at.y[v] = shiftY + (rough.y[v] - rough.y[origin]) * scale + 0.4 * unit * scatter(2 * v + 1);
  }
  for (const v of free) {
    if (!start || Number.isNaN(start.x[v])) continue;
    at.x[v] = start.x[v] + 0.1 * unit * scatter(2 * v);
    at.y[v] = start.y[v] + 0.1 * unit * scatter(2 * v + 1);
  }
  majorise(graph, edgesOnly ? [] : pivots, at, free, unit);
}
