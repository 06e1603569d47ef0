import { circle, type Outline, type Pixel, polyline } from "../outline.ts";
import {
  demandRoutes,
  isUnmet,
  isUnreached,
  linkedDemands,
  outerRadius,
  rolesOf,
  shownShare,
} from "../roles.ts";
import { routePath } from "../routes.ts";
import { path } from "../shape.ts";
import { mark } from "../types.ts";

/** A met demand is a dotted arc, and an unmet one a dashed arc. */
export const LINKS = mark("links", "demands", (frame) => {
  const linked = linkedDemands(frame);
  const links = (unmet: boolean): Outline[] =>
    linked
      .filter((d) => isUnmet(frame, d) === unmet)
      .flatMap((d) => demandRoutes(frame, d).map(routePath));
  const { demand, unmet } = frame.palette;
  return [
    ...path(links(false), { stroke: demand, width: 2, dashes: [0.1, 5.5] }),
    ...path(links(true), { stroke: unmet, width: 1.5, dashes: [6, 5] }),
  ];
});

/** Clockwise from the top, in shares of a turn. */
function turnPath(x: number, y: number, radius: number, from: number, to: number): Outline {
  const pieces = Math.ceil(24 * (to - from));
  const points = Array.from({ length: pieces + 1 }, (_, i): Pixel => {
    const angle = 2 * Math.PI * (from + (i / pieces) * (to - from));
    return [x + radius * Math.sin(angle), y - radius * Math.cos(angle)];
  });
  return polyline(points);
}

/** Around a vertex with many demands, a ring that is solid as far as they are served. */
export const SHARES = mark("shares", "vertices", (frame) => {
  const { x, y, radius, palette } = frame;
  const [served, lost]: Outline[][] = [[], []];
  for (const v of frame.vertices) {
    const share = shownShare(frame, v);
    if (share === undefined) continue;
    if (share > 0) served.push(turnPath(x[v], y[v], 1.75 * radius, 0, share));
    if (share < 1) lost.push(turnPath(x[v], y[v], 1.75 * radius, share, 1));
  }
  return [
    ...path(served, { stroke: palette.demand, width: 0.7 * radius, cap: "butt" }),
    ...path(lost, { stroke: palette.unmet, width: 0.2 * radius, cap: "butt", dashes: [3, 2.5] }),
  ];
});

/** A prize is a disc around its vertex. What is given up has a dashed ring instead. */
export const PRIZES = mark("prizes", "edges", (frame) => {
  const { x, y, radius, palette } = frame;
  const { prizes, terminals } = rolesOf(frame.scene.instance);
  const discs: Outline[] = [];
  const rings: Outline[] = [];
  for (const v of frame.vertices) {
    const demands = terminals.get(v);
    if (!demands || shownShare(frame, v) !== undefined) continue;
    const outer = Math.max(outerRadius(frame, v), 1.6 * radius);
    if (prizes.has(v) && !isUnreached(frame, v)) discs.push(circle(x[v], y[v], outer));
    else if (demands.some((d) => isUnmet(frame, d))) rings.push(circle(x[v], y[v], outer));
  }
  const fine = radius < 3;
  return [
    ...path(discs, {
      fill: palette.prize,
      fillOpacity: 0.5,
      stroke: fine ? undefined : palette.prize,
    }),
    ...path(fine ? [] : rings, { stroke: palette.unmet, width: 1.4, dashes: [3, 3.5] }),
  ];
});
