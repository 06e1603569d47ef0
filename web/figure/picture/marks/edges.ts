import { type Edge, isBare } from "../../../../wasm/instance/index.ts";
import { without } from "../../items.ts";
import { oncePer } from "../../remember.ts";
import { edgePaths, edgeRoute, type Pixel, pointOn } from "../routes.ts";
import { type Attributes, circlePath, path, px } from "../shape.ts";
import { type Frame, mark } from "../types.ts";

export function forestWidth({ radius }: Frame): number {
  return px(Math.max(1.6, 0.68 * radius));
}

export function edgeStyle({ edges, vertices, radius, scene, palette }: Frame): Attributes {
  const crowding = Math.max(1, edges.length / (3 * vertices.length + 30));
  // With nothing asked of it, the network itself is the picture, and no backdrop to a forest.
  const bare = isBare(scene.instance);
  const width = Math.max(bare ? 1 : 0.7, radius / 5) / crowding;
  return { stroke: bare ? palette.muted : palette.edge, "stroke-width": px(Math.max(0.4, width)) };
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
    ...path(edgePaths(frame, barred), { ...edgeStyle(frame), "stroke-dasharray": "2 4" }),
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
  return [
    ...path(required, { stroke: forest, "stroke-width": px(1.6 * width) }),
    ...path(required, { stroke: paper, "stroke-width": px(0.5 * width) }),
    ...path(
      signs.map(([x, y]) => circlePath(x, y, size)),
      { fill: unmet },
    ),
    ...path(
      signs.map(([x, y]) => `M${px(x - size / 2)} ${px(y)}h${px(size)}`),
      { stroke: paper, "stroke-width": px(size / 3) },
    ),
  ];
});

/** A band as wide as the edge's value, in tenths. */
export const FRACTIONS = mark("fractions", "edges", (frame) => {
  const { fractions } = frame.scene;
  if (!fractions) return [];
  return Array.from({ length: 10 }, (_, i) => i + 1).flatMap((tenths) => {
    const edges = frame.edges.filter((e) => Math.round(10 * fractions[e]) === tenths);
    const band = { stroke: frame.palette.demand, opacity: 0.3 };
    const width = px(0.4 * tenths * forestWidth(frame));
    return path(edgePaths(frame, edges), { ...band, "stroke-width": width });
  });
});

export function builtInView({ scene, edges }: Frame): number[] {
  const built = new Set(scene.built);
  return edges.filter((e) => built.has(e));
}

export const FOREST = mark("forest", "forest", (frame) =>
  path(edgePaths(frame, builtInView(frame)), {
    stroke: frame.palette.forest,
    "stroke-width": forestWidth(frame),
  }),
);
