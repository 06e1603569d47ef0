import { without } from "../../items.ts";
import { px } from "../outline.ts";
import { edgePaths } from "../routes.ts";
import { path, type Shape } from "../shape.ts";
import type { Frame, Mark } from "../types.ts";
import { forestWidth } from "./edges.ts";

export function ghostOf(frame: Frame, edges: readonly number[]): Shape[] {
  const { built } = frame.scene;
  const { forest, paper } = frame.palette;
  const width = forestWidth(frame);
  const added = edgePaths(frame, without(edges, built));
  const dropped = edgePaths(frame, without(built, edges));
  const dashes = [px(1.6 * width), px(1.3 * width)];
  return [
    ...path(dropped, { stroke: paper, width: width + 1, opacity: 0.62 }),
    ...path(added, { stroke: forest, width: 2.8 * width, opacity: 0.14 }),
    ...path(added, { stroke: forest, width, opacity: 0.8, dashes, cap: "butt" }),
  ];
}

/** Another forest over the one on show: what it adds is dashed, and what it does without fades. */
export const GHOST: Mark = {
  name: "ghost",
  layer: "forest",
  aid: true,
  draw: (frame) => (frame.scene.ghost ? ghostOf(frame, frame.scene.ghost) : []),
};
