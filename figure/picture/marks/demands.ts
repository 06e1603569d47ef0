import {
  demandRoutes,
  isUnmet,
  isUnreached,
  linkedDemands,
  outerRadius,
  rolesOf,
} from "../roles.ts";
import { routePath } from "../routes.ts";
import { circlePath, path } from "../shape.ts";
import { mark } from "../types.ts";

/** A met demand is a dotted arc, and an unmet one a dashed arc. */
export const LINKS = mark("links", "demands", (frame) => {
  const linked = linkedDemands(frame);
  const links = (unmet: boolean): string[] =>
    linked
      .filter((d) => isUnmet(frame, d) === unmet)
      .flatMap((d) => demandRoutes(frame, d).map(routePath));
  const { demand, unmet } = frame.palette;
  return [
    ...path(links(false), { stroke: demand, "stroke-width": 2, "stroke-dasharray": "0.1 5.5" }),
    ...path(links(true), { stroke: unmet, "stroke-width": 1.5, "stroke-dasharray": "6 5" }),
  ];
});

/** A prize is a disc around its vertex. What is given up has a dashed ring instead. */
export const PRIZES = mark("prizes", "edges", (frame) => {
  const { x, y, radius, palette } = frame;
  const { prizes, terminals } = rolesOf(frame.scene.instance);
  const discs: string[] = [];
  const rings: string[] = [];
  for (const v of frame.vertices) {
    const demands = terminals.get(v);
    if (!demands) continue;
    const outer = Math.max(outerRadius(frame, v), 1.6 * radius);
    if (prizes.has(v) && !isUnreached(frame, v)) discs.push(circlePath(x[v], y[v], outer));
    else if (demands.some((d) => isUnmet(frame, d))) rings.push(circlePath(x[v], y[v], outer));
  }
  const fine = radius < 3;
  return [
    ...path(discs, {
      fill: palette.prize,
      "fill-opacity": 0.5,
      stroke: fine ? undefined : palette.prize,
    }),
    ...path(rings, {
      stroke: palette.unmet,
      "stroke-width": fine ? 0.5 : 1.4,
      "stroke-opacity": radius < 2 ? 0.12 : undefined,
      "stroke-dasharray": fine ? undefined : "3 3.5",
    }),
  ];
});
