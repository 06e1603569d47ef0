import type { DrawnGraph } from "../layout/drawing.ts";
import { boundsOf } from "../layout/layout.ts";
import type { Palette } from "../palette.ts";
import { coursesOf } from "./courses.ts";
import { fitCamera } from "./fit.ts";
import { isRoot, rolesOf } from "./roles.ts";
import type { Frame, Scene, Size } from "./types.ts";

const MARGIN = 60;

/** Over a sample of the edges, loops aside. */
function medianLength({ ends, x, y }: DrawnGraph, edges: readonly number[]): number {
  const lengths: number[] = [];
  for (let i = 0; i < edges.length; i += Math.ceil(edges.length / 200)) {
    const [u, v] = [ends[2 * edges[i]], ends[2 * edges[i] + 1]];
    if (u !== v) lengths.push(Math.hypot(x[u] - x[v], y[u] - y[v]));
  }
  return lengths.sort((a, b) => a - b)[lengths.length >> 1] ?? Infinity;
}

/** The built edges, and the vertices that they join or that something asks for. */
function answerAlone({ scene, vertices, edges }: Frame): Pick<Frame, "vertices" | "edges"> {
  const { ends } = scene.graph;
  const { terminals } = rolesOf(scene.instance);
  const built = new Set(scene.built);
  const joined = new Set(scene.built.flatMap((e) => [ends[2 * e], ends[2 * e + 1]]));
  return {
    vertices: vertices.filter((v) => joined.has(v) || terminals.has(v) || isRoot(scene, v)),
    edges: edges.filter((e) => built.has(e)),
  };
}

export function frameOf(
  scene: Scene,
  { width, height }: Size,
  palette: Palette,
  camera = fitCamera(scene, { width, height }),
): Frame {
  const { graph } = scene;
  const x = graph.x.map((value) => camera.x + camera.k * value);
  const y = graph.y.map((value) => camera.y + camera.k * value);
  // The sides of the view that each vertex lies beyond, as in Cohen-Sutherland clipping.
  const sidesOf = (atX: number, atY: number): number =>
    (atX < -MARGIN ? 1 : atX > width + MARGIN ? 2 : 0) |
    (atY < -MARGIN ? 4 : atY > height + MARGIN ? 8 : 0);
  const beyond = new Uint8Array(x.length);
  const vertices: number[] = [];
  for (let v = 0; v < x.length; v++) {
    beyond[v] = sidesOf(x[v], y[v]);
    if (!beyond[v]) vertices.push(v);
  }
  const edges: number[] = [];
  const courses = coursesOf(scene.instance);
  for (let e = 0; e < graph.costs.length; e++) {
    let sides = beyond[graph.ends[2 * e]] & beyond[graph.ends[2 * e + 1]];
    for (const [atX, atY] of (sides && courses.get(e)) || [])
      sides &= sidesOf(camera.x + camera.k * atX, camera.y + camera.k * atY);
    if (!sides) edges.push(e);
  }
  const box = boundsOf({ x, y });
  const side = (drawn: number, limit: number): number => Math.min(limit, drawn + MARGIN);
  const area = side(box.width, width) * side(box.height, height);
  const even = Math.sqrt(area / Math.max(1, vertices.length));
  // Vertices bunch, and short edges show it.
  const spacing = Math.max(even / 2, Math.min(even, 1.1 * camera.k * medianLength(graph, edges)));
  const radius = Math.max(1.2, Math.min(7, 0.58 * Math.sqrt(spacing)));
  const frame = { scene, camera, palette, width, height, x, y, vertices, edges, spacing, radius };
  return scene.answerOnly ? { ...frame, ...answerAlone(frame) } : frame;
}
