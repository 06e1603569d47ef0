import type { Items } from "../../items.ts";
import { circle, type Outline } from "../outline.ts";
import { demandRoutes, linkedDemands, MOST_LINKS, outerRadius } from "../roles.ts";
import { edgePaths, routePath } from "../routes.ts";
import { path } from "../shape.ts";
import { type Frame, mark } from "../types.ts";
import { forestWidth } from "./edges.ts";

function lines(frame: Frame, { edges, demands }: Items): Outline[] {
  const linked = new Set(
    demands.length > 0 && demands.length <= MOST_LINKS ? linkedDemands(frame) : [],
  );
  return [
    ...edgePaths(frame, edges),
    ...demands.filter((d) => linked.has(d)).flatMap((d) => demandRoutes(frame, d).map(routePath)),
  ];
}

function discs(frame: Frame, { vertices }: Items): Outline[] {
  return vertices.map((v) => circle(frame.x[v], frame.y[v], outerRadius(frame, v) + 6));
}

/** A soft glow behind what is pointed at, and a firmer one behind what is selected. */
export const HIGHLIGHT = mark("highlight", "edges", (frame) => {
  const { pointed, selection } = frame.scene;
  const { focus } = frame.palette;
  const glow = { stroke: focus, width: forestWidth(frame) + 8 };
  return [
    ...path(lines(frame, pointed), { ...glow, opacity: 0.16 }),
    ...path(discs(frame, pointed), { fill: focus, opacity: 0.2 }),
    ...path(lines(frame, selection), { ...glow, opacity: 0.36 }),
    ...path(discs(frame, selection), { fill: focus, fillOpacity: 0.14, stroke: focus, width: 2 }),
  ];
});
