import { isBare } from "../../../wasm/src/entries/instance.ts";
import type { Frame } from "../frame.ts";
import { edgePath } from "../routes.ts";
import type { Mark } from "../scene.ts";
import { type Attributes, path, px } from "../shape.ts";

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

export const EDGES: Mark = {
  name: "edges",
  layer: "edges",
  draw: (frame) =>
    path(
      frame.edges.map((e) => edgePath(frame, e)),
      edgeStyle(frame),
    ),
};

/** A band as wide as the edge's value, in tenths. */
export const FRACTIONS: Mark = {
  name: "fractions",
  layer: "edges",
  draw: (frame) => {
    const { fractions } = frame.scene;
    if (!fractions) return [];
    return Array.from({ length: 10 }, (_, i) => i + 1).flatMap((tenths) =>
      path(
        frame.edges
          .filter((e) => Math.round(10 * fractions[e]) === tenths)
          .map((e) => edgePath(frame, e)),
        {
          stroke: frame.palette.demand,
          "stroke-width": px(0.4 * tenths * forestWidth(frame)),
          opacity: 0.3,
        },
      ),
    );
  },
};

export const FOREST: Mark = {
  name: "forest",
  layer: "forest",
  draw: (frame) => {
    const built = new Set(frame.scene.built);
    return path(
      frame.edges.filter((e) => built.has(e)).map((e) => edgePath(frame, e)),
      { stroke: frame.palette.forest, "stroke-width": forestWidth(frame) },
    );
  },
};
