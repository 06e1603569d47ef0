// Seeded instances. They use only exactly rounded arithmetic, so a seed means the same everywhere.
import { type Demand, type Edge, type Instance, invalid, show } from "../../wasm/instance/index.ts";
import { type Random, seeded } from "./random.ts";

export interface Recipe {
  readonly graph: "grid" | "geometric";
  /** A grid has the nearest number that fills its rows. */
  readonly vertices: number;
  readonly wanted: "prizes" | "pairs" | "terminals";
  /** How many of them, as far as the vertices go. */
  readonly count: number;
  readonly seed: number;
}

export const RECIPE_RANGES = {
  vertices: [4, 10_000],
  count: [1, 10_000],
  seed: [0, 999_999_999],
} as const;

interface Network {
  points: Point[];
  links: [number, number][];
}

type Point = [x: number, y: number];

/** The usual distance between neighbours. */
const STEP = 10;
const ASPECT = 1.5;

const tenths = (value: number): number => Math.round(10 * value) / 10 + 0;

function distance([ax, ay]: Point, [bx, by]: Point): number {
  return Math.sqrt((ax - bx) * (ax - bx) + (ay - by) * (ay - by));
}

/** The crossings are shaken a little, or every edge would tie with every other. */
function grid(size: number, random: Random): Network {
  const rows = Math.max(2, Math.round(Math.sqrt(size / ASPECT)));
  const columns = Math.round(size / rows);
  const shaken = (place: number): number => tenths(STEP * (place + 0.3 * random()));
  const network: Network = { points: [], links: [] };
  for (let v = 0; v < rows * columns; v++) {
    network.points.push([shaken(v % columns), shaken(Math.floor(v / columns))]);
    if (v % columns > 0) network.links.push([v - 1, v]);
    if (v >= columns) network.links.push([v - columns, v]);
  }
  return network;
}

/** Random points, at most one to a cell and clear of its border, so that none hides another. */
function scatter(size: number, random: Random): Point[] {
  const cell = 0.7 * STEP;
  const rows = Math.ceil(Math.sqrt((2 * size) / ASPECT));
  const cells = sample(rows * Math.ceil((2 * size) / rows), size, random);
  const within = (place: number): number => tenths(cell * (place + 0.6 * random()));
  return cells.map((c) => [within(Math.floor(c / rows)), within(c % rows)]);
}

/** Joins all points within a radius. One with none to its left joins the nearest that is. */
function geometric(size: number, random: Random): Network {
  const radius = 1.45 * STEP;
  const points = scatter(size, random).sort((a, b) => a[0] - b[0]);
  const links: Network["links"] = [];
  for (let v = 1; v < size; v++) {
    let [nearest, least] = [v - 1, Infinity];
    for (let u = v - 1; u >= 0 && points[v][0] - points[u][0] <= Math.max(radius, least); u--) {
      const length = distance(points[u], points[v]);
      if (length <= radius) links.push([u, v]);
      if (length < least) [nearest, least] = [u, length];
    }
    if (least > radius) links.push([nearest, v]);
  }
  return { points, links };
}

/** `count` different numbers below `size`, or all of them, in random order. */
function sample(size: number, count: number, random: Random): number[] {
  const numbers = Array.from({ length: size }, (_, i) => i);
  for (let i = 0; i < Math.min(count, size); i++) {
    const j = i + Math.floor(random() * (size - i));
    [numbers[i], numbers[j]] = [numbers[j], numbers[i]];
  }
  return numbers.slice(0, count);
}

const nameOf = (v: number): string => `v${v + 1}`;

/** Penalties are near what a demand's share of a forest costs, so that some are met and some not. */
function demandsOn(
  points: Point[],
  { wanted, count }: Recipe,
  random: Random,
): Pick<Instance, "root" | "demands"> {
  const about = (amount: number): number =>
    Math.max(1, Math.round(amount * (0.2 + 1.6 * random())));
  const chosen = sample(points.length, wanted === "pairs" ? 2 * count : count + 1, random);
  const apart = STEP * Math.sqrt(points.length / chosen.length);
  if (wanted === "terminals") {
    const connect = chosen.slice(0, Math.max(2, count)).map(nameOf);
    return { demands: [{ id: "d1", connect, required: true }] };
  }
  if (wanted === "prizes") {
    const [root, ...others] = chosen.map(nameOf);
    const demands = others.map((reach, i) => ({ id: `d${i + 1}`, reach, penalty: about(apart) }));
    return { root, demands };
  }
  const demands: Demand[] = [];
  for (let i = 0; i + 1 < chosen.length; i += 2) {
    const [u, v] = [chosen[i], chosen[i + 1]];
    const penalty = about(Math.min(distance(points[u], points[v]), 2 * apart));
    demands.push({ id: `d${demands.length + 1}`, connect: [nameOf(u), nameOf(v)], penalty });
  }
  return { demands };
}

export function checkRange(name: string, value: number, [least, most]: readonly number[]): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw invalid(`${name} must be a whole number from ${least} to ${most}, not ${show(value)}.`);
}

/** A connected graph whose edges cost their lengths. */
export function generate(recipe: Recipe): Instance {
  for (const [name, range] of Object.entries(RECIPE_RANGES))
    checkRange(name, recipe[name as keyof typeof RECIPE_RANGES], range);
  if (
    !["grid", "geometric"].includes(recipe.graph) ||
    !["prizes", "pairs", "terminals"].includes(recipe.wanted)
  )
    throw invalid("graph must be grid or geometric, and wanted prizes, pairs or terminals.");
  const random = seeded(recipe.seed);
  const { points, links } = { grid, geometric }[recipe.graph](recipe.vertices, random);
  return {
    version: 1,
    title: `${recipe.graph === "grid" ? "Grid" : "Random geometric graph"}, seed ${recipe.seed}`,
    vertices: points.map(([x, y], v) => ({ id: nameOf(v), x, y })),
    edges: links.map(([u, v]): Edge => ({ source: nameOf(u), target: nameOf(v) })),
    ...demandsOn(points, recipe, random),
  };
}
