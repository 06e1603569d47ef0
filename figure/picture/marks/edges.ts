import { isBare } from "../../../wasm/src/entries/instance.ts";
import { edgePaths } from "../routes.ts";
import { type Attributes, path, px } from "../shape.ts";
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

export const EDGES = mark("edges", "edges", (frame) =>
  path(edgePaths(frame, frame.edges), edgeStyle(frame)),
);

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
