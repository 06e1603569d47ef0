import { without } from "../../items.ts";
import { edgePaths } from "../routes.ts";
import { path, px } from "../shape.ts";
import type { Mark } from "../types.ts";
import { forestWidth } from "./edges.ts";

/** Another forest over the one on show: what it adds is dashed, and what it does without fades. */
export const GHOST: Mark = {
  name: "ghost",
  layer: "forest",
  aid: true,
  draw(frame) {
    const { built, ghost: edges } = frame.scene;
    if (!edges) return [];
    const { forest, paper } = frame.palette;
    const width = forestWidth(frame);
    const added = edgePaths(frame, without(edges, built));
    const dropped = edgePaths(frame, without(built, edges));
    const dashes = {
      "stroke-dasharray": `${px(1.6 * width)} ${px(1.3 * width)}`,
      "stroke-linecap": "butt",
    };
    return [
      ...path(dropped, { stroke: paper, "stroke-width": px(width + 1), opacity: 0.62 }),
      ...path(added, { stroke: forest, "stroke-width": px(2.8 * width), opacity: 0.14 }),
      ...path(added, { stroke: forest, "stroke-width": width, opacity: 0.8, ...dashes }),
    ];
  },
};
