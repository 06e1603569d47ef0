import { type Edge, isBare } from "../../../../wasm/instance/index.ts";
import { without } from "../../items.ts";
import { oncePer } from "../../remember.ts";
import { circle, dash, px } from "../outline.ts";
import { edgePaths, edgeRoute, type Pixel, pointOn } from "../routes.ts";
import { type Paint, path } from "../shape.ts";
import { type Frame, mark } from "../types.ts";

export function forestWidth({ radius }: Frame): number {
  return px(Math.max(1.6, 0.68 * radius));
}

export function edgeStyle({ edges, vertices, radius, scene, palette }: Frame): Paint {
  const crowding = Math.max(1, edges.length / (3 * vertices.length + 30));
  // With nothing asked of it, the network itself is the picture, and no backdrop to a forest.
  const bare = isBare(scene.instance);
  const width = Math.max(bare ? 1 : 0.7, radius / 5) / crowding;
  return { stroke: bare ? palette.muted : palette.edge, width: Math.max(0.4, width) };
}

export const pinsOf = oncePer((edges: Edge[]) => ({
  required: new Set(edges.flatMap(({ required }, e) => (required ? e : []))),
  forbidden: new Set(edges.flatMap(({ forbidden }, e) => (forbidden ? e : []))),
}));

function pinnedInView({ scene, edges }: Frame, pin: "required" | "forbidden"): number[] {
  const pinned = pinsOf(scene.instance.edges)[pin];
  return pinned.size > 0 ? edges.filter((e) => pinned.has(e)) : [];
}

export const EDGES = mark("edges", "edges", (frame) => {
  const barred = pinnedInView(frame, "forbidden");
  const open = barred.length > 0 ? without(frame.edges, barred) : frame.edges;
  return [
    ...path(edgePaths(frame, open), edgeStyle(frame)),
    ...path(edgePaths(frame, barred), { ...edgeStyle(frame), dashes: [2, 4] }),
  ];
});

/** Where the forbidden edges have their signs. The middle is left to the cost. */
export function noEntrySigns(frame: Frame): Pixel[] {
  return pinnedInView(frame, "forbidden").map((e) => pointOn(edgeRoute(frame, e), 0.35));
}

/** A required edge is a double line, and a forbidden one has a no-entry sign. */
export const PINS = mark("pins", "demands", (frame) => {
  const { forest, paper, unmet } = frame.palette;
  const required = edgePaths(frame, pinnedInView(frame, "required"));
  const width = forestWidth(frame);
  const [signs, size] = [noEntrySigns(frame), Math.max(3, frame.radius)];
  const discs = signs.map(([x, y]) => circle(x, y, size));
  const bars = signs.map(([x, y]) => dash(x - size / 2, y, size));
  return [
    ...path(required, { stroke: forest, width: 1.6 * width }),
    ...path(required, { stroke: paper, width: 0.5 * width }),
    ...path(discs, { fill: unmet }),
    ...path(bars, { stroke: paper, width: size / 3 }),
  ];
});

/** A band as wide as the edge's value, in tenths. */
export const FRACTIONS = mark("fractions", "edges", (frame) => {
  const { fractions } = frame.scene;
  if (!fractions) return [];
  return Array.from({ length: 10 }, (_, i) => i + 1).flatMap((tenths) => {
    const edges = frame.edges.filter((e) => Math.round(10 * fractions[e]) === tenths);
    const width = 0.4 * tenths * forestWidth(frame);
    return path(edgePaths(frame, edges), { stroke: frame.palette.demand, width, opacity: 0.3 });
  });
});

export function builtInView({ scene, edges }: Frame): number[] {
  const built = new Set(scene.built);
  return edges.filter((e) => built.has(e));
}

export function forestStyle(frame: Frame): Paint {
  return { stroke: frame.palette.forest, width: forestWidth(frame) };
}

export const FOREST = mark("forest", "forest", (frame) =>
  path(edgePaths(frame, builtInView(frame)), forestStyle(frame)),
);
