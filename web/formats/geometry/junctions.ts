// Where a map's lines meet each other, and where its points lie on them.
import Flatbush from "flatbush";
import type { Point } from "../../../wasm/instance/index.ts";
import { idText } from "../attribute-names.ts";
import { gap, lengthOf, placeKey } from "../globe.ts";
import type { Graph, Places } from "../meaning/graph.ts";
import { Partition } from "../pieces.ts";
import { toleranceOf } from "./space.ts";

/** In tolerances. A point that was put on a line and then rounded lies up to a decimetre off it. */
const TOUCH = 7;
/** Ends of one name are joined within a metre, even where names and places disagree elsewhere. */
const NAMESAKE = 70;

/** Finds the points that lie near a segment, by their indices. */
function indexOf(
  points: Places,
  { space = { frame: "plot" } }: Graph,
  tolerances: number,
): {
  reach: number;
  near: (a: Point, b?: Point) => number[];
} {
  const known = [...points.keys()].filter((i) => points[i]);
  if (known.length === 0) return { reach: 0, near: () => [] };
  const index = new Flatbush(known.length);
  for (const point of points) if (point) index.add(...point);
  index.finish();
  const reach = tolerances * toleranceOf(space, [index.maxX, index.maxY]);
  const near = ([ax, ay]: Point, [bx, by]: Point = [ax, ay]): number[] => {
    const [west, east] = [Math.min(ax, bx) - reach, Math.max(ax, bx) + reach];
    const [south, north] = [Math.min(ay, by) - reach, Math.max(ay, by) + reach];
    const search = (shift: number): number[] =>
      index.search(west + shift, south, east + shift, north);
    // The meridian 180 is also -180.
    const wraps = space.frame === "degrees" && (east > 180 || west < -180);
    return (wraps ? [0, 360, -360].flatMap(search) : search(0)).map((at) => known[at]);
  };
  return { reach, near };
}

/**
 * The vertices at the ends of lines, two for each. Ends meet each other, and earlier vertices, by
 * their places and by the `names` that they may have. `isNamed` says whether those became the ids.
 */
export function joinEnds(
  lines: Point[][],
  names: unknown[],
  graph: Graph,
): { ends: number[]; isNamed: boolean } {
  const start = graph.points.length;
  const points = [...graph.points];
  for (const line of lines) points.push(line[0], line[line.length - 1]);
  const { reach, near } = indexOf(points, graph, 1);
  /** For each point, the first that lies at its place. */
  const places = new Int32Array(points.length).fill(-1);
  points.forEach((point, i) => {
    if (point && places[i] < 0)
      for (const other of near(point)) if (places[other] < 0) places[other] = i;
  });
  const areNear = (a: number, b: number): boolean =>
    gap(points[a] as Point, points[b] as Point) < NAMESAKE * reach;

  // A line may have been drawn against the order of its names, or its "from" and "to" may be no nodes.
  const nameAt = new Map<number, unknown>();
  const isNamed = names.every((name, i) => {
    if (name === undefined) return true;
    const [place, known] = [places[start + i], graph.withId(idText(name))];
    if (!nameAt.has(place)) nameAt.set(place, name);
    const isTorn = name === names[i ^ 1] && !areNear(place, start + (i ^ 1));
    return nameAt.get(place) === name && !isTorn && (!graph.points[known] || areNear(place, known));
  });
  const merged = new Partition(points.length);
  const namesakes = new Map<unknown, number>();
  names.forEach((name, i) => {
    const [place, other] = [places[start + i], namesakes.get(name)];
    if (other !== undefined && (isNamed || areNear(place, other))) merged.join(place, other);
    else if (name !== undefined) namesakes.set(name, place);
  });

  const vertices = new Map<number, number>();
  const ends = Array.from(places.subarray(start), (own) => {
    const place = merged.find(own);
    if (place >= start && !vertices.has(place))
      vertices.set(
        place,
        graph.addAt(points[place] as Point, isNamed ? nameAt.get(place) : undefined),
      );
    return vertices.get(place) ?? place;
  });
  return { ends, isNamed };
}

/**
 * Makes junctions for the edges from `first` on: where an end lies on a line, and where `streets`
 * share a position. Lines that name their ends have said where they meet, so nothing cuts them
 * between their positions. Returns the places where lines only cross.
 */
export function joinLines(
  graph: Graph,
  first: number,
  streets: Set<number>,
  isNamed: boolean,
): string[] {
  const passing = new Map<string, number>();
  const shared = new Map<string, Point>();
  for (let e = first; e < graph.edges.length; e++) {
    for (const point of graph.edges[e].course?.slice(1, -1) ?? []) {
      const key = point.join();
      if ((passing.get(key) ?? e) !== e) shared.set(key, point);
      passing.set(key, e);
    }
  }
  const taken = nearestVertices([...shared.values()], graph);
  const crossings: string[] = [];
  [...shared].forEach(([key, point], i) => {
    if (taken[i] < 0 && streets.has(passing.get(key) ?? -1)) graph.addAt(point);
    else if (taken[i] < 0) crossings.push(placeKey(point));
  });
  const fresh = new Set(first > 0 ? graph.ends.slice(2 * first) : []);
  const bends = (e: number): boolean => (graph.edges[e].course?.length ?? 0) > 2;
  const cuts = (v: number, e: number, isAtPosition: boolean): boolean =>
    e < first ? fresh.has(v) : isAtPosition || !isNamed || (first > 0 && !fresh.has(v));
  if (first > 0 || !isNamed || graph.edges.some((_, e) => bends(e)))
    cutEdges(graph, graph.points, (v, e, isAtPosition) => (cuts(v, e, isAtPosition) ? v : -1));
  return crossings;
}

/** For each point, the vertex that it lies on, or -1. Of several, the one that is `preferred`. */
export function nearestVertices(points: Places, graph: Graph, preferred: number[] = []): number[] {
  const { near } = indexOf(points.length > 0 ? graph.points : [], graph, TOUCH);
  return points.map((point, i) => {
    if (!point) return -1;
    const away = (v: number): number =>
      v === preferred[i] ? -1 : gap(graph.points[v] as Point, point);
    return near(point).sort((a, b) => away(a) - away(b) || a - b)[0] ?? -1;
  });
}

/** So many positions are searched for whether a point lies at the very end of a line. */
const TAIL = 8;

/** Notes where the points lie along the edges of a map. `vertexOf` gives the vertex to cut at, or -1. */
export function cutEdges(
  graph: Graph,
  points: Places,
  vertexOf: (point: number, e: number, isAtPosition: boolean) => number,
): void {
  const { reach, near } = indexOf(points, graph, TOUCH);
  const onGlobe = graph.space?.frame === "degrees";
  for (let e = 0; reach > 0 && e < graph.edges.length; e++) {
    const line = graph.isStreet(e) ? graph.lineOf(e) : undefined;
    for (let s = 0; line && s + 1 < line.length; s++) {
      const [a, b] = [line[s], line[s + 1]];
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      for (const i of onGlobe && Math.abs(dx) > 180 ? [] : near(a, b)) {
        const point = points[i] as Point;
        const along = ((point[0] - a[0]) * dx + (point[1] - a[1]) * dy) / (dx * dx + dy * dy);
        const share = Math.max(0, Math.min(1, along || 0));
        const foot: Point = [a[0] + share * dx, a[1] + share * dy];
        if (gap(foot, point) > reach) continue;
        // Around its ends, a line meets only what its ends meet.
        const tails = [
          [...line.slice(0, Math.min(s + 1, TAIL)), foot],
          [foot, ...line.slice(s + 1, s + TAIL)],
        ];
        if (tails.some((tail) => lengthOf(tail, false) < reach / 2)) continue;
        const vertex = vertexOf(i, e, Math.min(gap(a, point), gap(b, point)) < reach / TOUCH);
        const isOwnEnd = graph.ends.slice(2 * e, 2 * e + 2).includes(vertex);
        if (isOwnEnd && tails.some((tail) => lengthOf(tail, false) < 2 * reach)) continue;
        if (vertex >= 0) (graph.cuts[e] ??= []).push({ at: s + share, vertex, reach });
      }
    }
  }
}

/** The parts of a line between its cuts, each with the vertex that it ends at. */
export function partsOf(graph: Graph, e: number, line: Point[]): { line: Point[]; end: number }[] {
  const parts: { line: Point[]; end: number }[] = [];
  let [from, next] = [line[0], 1];
  for (const { at, vertex, reach } of graph.cuts[e]?.sort((a, b) => a.at - b.at) ?? []) {
    const point = graph.points[vertex] as Point;
    const inner = line.slice(next, Math.floor(at) + 1).filter((own) => gap(own, point) > reach);
    // The segments on both sides of a position find the same cut.
    if (vertex !== parts.at(-1)?.end || inner.length > 0)
      parts.push({ line: [from, ...inner, point], end: vertex });
    [from, next] = [point, Math.min(Math.floor(at) + 1, line.length - 1)];
  }
  return [...parts, { line: [from, ...line.slice(next)], end: graph.ends[2 * e + 1] }];
}
