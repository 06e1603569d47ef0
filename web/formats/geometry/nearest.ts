// The nearest place on a street, for each of many points.
import Flatbush from "flatbush";
import type { Point } from "../../../wasm/instance/index.ts";
import { DEGREE_KM } from "../globe.ts";
import type { Graph, Places } from "../meaning/graph.ts";
import { type Space, toleranceOf } from "./space.ts";

export interface Foot {
  edge: number;
  /** Counts the segments of the edge's line. */
  at: number;
  point: Point;
  /** From the point that it was sought for: in metres, or in the drawing's unit. */
  distance: number;
}

/** Smaller than for searching a box, since every entry of a node goes through the queue. */
const NODE_SIZE = 6;

/** A point is off the map if it is this far from every street, and further than the map is wide. */
const OFF_MAP_METRES = 2000;

const norm = (x: number, y: number): number => Math.sqrt(x * x + y * y);
const outside = (value: number, a: number, b: number): number =>
  Math.max(0, Math.min(a, b) - value, value - Math.max(a, b));

/** Nothing for a point that is off the map. */
export function findFeet(graph: Graph, space: Space, points: Places): (Foot | undefined)[] {
  const onGlobe = space.frame === "degrees";
  const lines = graph.edges.map((edge, e) =>
    graph.isStreet(e) && !edge.forbidden ? graph.lineOf(e) : undefined,
  );
  const [edges, starts]: number[][] = [[], []];
  lines.forEach((line, e) => {
    for (let s = 0; line && s + 1 < line.length; s++) {
      if (onGlobe && Math.abs(line[s][0] - line[s + 1][0]) > 180) continue;
      edges.push(e);
      starts.push(s);
    }
  });
  if (edges.length === 0) return [];
  const endOf = (segment: number, end: 0 | 1): Point =>
    (lines[edges[segment]] as Point[])[starts[segment] + end];

  // In this plane a step east is as long as a step north. Rounded, it is the same plane in all engines.
  const east = onGlobe ? Number(Math.cos((endOf(0, 0)[1] * Math.PI) / 180).toFixed(5)) : 1;
  const metres = onGlobe ? 1000 * DEGREE_KM : space.projection?.metresPerUnit;
  const index = new Flatbush(edges.length, NODE_SIZE);
  for (let segment = 0; segment < edges.length; segment++) {
    const [[ax, ay], [bx, by]] = [endOf(segment, 0), endOf(segment, 1)];
    index.add(east * Math.min(ax, bx), Math.min(ay, by), east * Math.max(ax, bx), Math.max(ay, by));
  }
  index.finish();
  const furthest = Math.max(
    norm(index.maxX - index.minX, index.maxY - index.minY),
    metres ? OFF_MAP_METRES / metres : 0,
  );
  const slack = toleranceOf(space, endOf(0, 0));

  const footOf = ([x, y]: Point): Foot | undefined => {
    // Segments come in the order of their boxes, so the search ends at a box beyond the best foot.
    for (let count = 4; ; count *= 4) {
      const segments = index.neighbors(east * x, y, count, furthest);
      let foot: Foot | undefined;
      let least = furthest;
      for (const segment of segments) {
        const a = endOf(segment, 0);
        const b = endOf(segment, 1);
        const toBox = norm(east * outside(x, a[0], b[0]), outside(y, a[1], b[1]));
        if (toBox > least + slack) return foot;
        const dx = b[0] - a[0];
        const dy = b[1] - a[1];
        const along =
          (east * east * (x - a[0]) * dx + (y - a[1]) * dy) / (east * east * dx * dx + dy * dy);
        const share = Math.max(0, Math.min(1, along || 0));
        const point: Point = [a[0] + share * dx, a[1] + share * dy];
        const distance = norm(east * (point[0] - x), point[1] - y);
        // Where a free line runs along a street, it is the one to join.
        const edge = edges[segment];
        const rank = graph.edges[edge].cost === 0 ? distance - slack : distance;
        if (rank >= least) continue;
        foot = { edge, at: starts[segment] + share, point, distance: distance * (metres ?? 1) };
        least = rank;
      }
      if (segments.length < count) return foot;
    }
  };
  return points.map((point) => point && footOf(point));
}
