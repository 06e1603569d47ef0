// Marks that point at what a step is about.
import { forestWidth } from "../picture/marks/edges.ts";
import { circle, dash, px } from "../picture/outline.ts";
import { demandRoutes, linkedDemands, outerRadius, rolesOf } from "../picture/roles.ts";
import { edgePaths, edgeRoute, pointOn, routePath } from "../picture/routes.ts";
import { group, path, type Shape } from "../picture/shape.ts";
import { type Frame, type Mark, mark } from "../picture/types.ts";
import { exists, grown, type Instant } from "../steps/instant.ts";
import { tint } from "./colours.ts";
import { type Look, regionsOf, skeleton, sleeve } from "./regions.ts";

const MOST_LINKS = 60;
const MOST_CROSSES = 60;

export function addedEdges(edges: readonly number[]): Mark {
  return mark("added", "paint", (frame) =>
    path(edgePaths(frame, edges), {
      stroke: frame.palette.forest,
      width: 3.6 * forestWidth(frame),
      opacity: 0.28,
    }),
  );
}

export function droppedEdges(edges: readonly number[], crossAt = 0.3): Mark {
  return mark("dropped", "forest", (frame) => {
    const { unmet, paper } = frame.palette;
    const width = forestWidth(frame);
    const arm = px(Math.max(3, 0.9 * frame.radius));
    const crosses = (edges.length > MOST_CROSSES ? [] : edges).flatMap((e) => {
      // The middle is left to the cost.
      const [x, y] = pointOn(edgeRoute(frame, e), crossAt);
      return [arm, -arm].map((rise) => dash(x - arm, y - rise, 2 * arm, 2 * rise));
    });
    return [
      ...path(edgePaths(frame, edges), { stroke: unmet, width, opacity: 0.45 }),
      ...path(crosses, { stroke: paper, width: 0.6 * width + 4 }),
      ...path(crosses, { stroke: unmet, width: 0.6 * width }),
    ];
  });
}

/** The demands that a tight family gives up, even where the picture has too many to draw them all. */
export function lostDemands(demands: readonly number[]): Mark {
  return mark("lost", "demands", (frame) => {
    const { members } = rolesOf(frame.scene.instance);
    const { unmet } = frame.palette;
    const drawn = new Set(linkedDemands(frame));
    const linkCount = demands.reduce((sum, d) => sum + members[d].length - 1, 0);
    const links =
      linkCount > MOST_LINKS
        ? []
        : demands.filter((d) => !drawn.has(d)).flatMap((d) => demandRoutes(frame, d));
    const rings = [...new Set(demands.flatMap((d) => members[d]))].map((v) =>
      circle(frame.x[v], frame.y[v], Math.max(outerRadius(frame, v), 1.6 * frame.radius)),
    );
    return [
      ...path(links.map(routePath), { stroke: unmet, width: 1.8, dashes: [6, 5] }),
      ...path(rings, { stroke: unmet, width: 0.3 * frame.radius }),
    ];
  });
}

function asSet(frame: Frame, instant: Instant, moat: number, look: Look): Shape[] {
  return sleeve(skeleton(frame, instant, moat), 2.6 * frame.radius + 2, look);
}

/** The tight set that a pruned edge alone leaves. It may never have grown, so it has no band to light. */
export function witness(instant: Instant, moat: number): Mark {
  return mark("witness", "ground", (frame) => {
    const colour = frame.palette.unmet;
    const look = { fill: tint(colour, 0.16, frame.palette.paper), outline: { colour, width: 2 } };
    return [group(asSet(frame, instant, moat, look), 0.9)];
  });
}

/** The ground of some moats, picked out from the rest. One that has not grown is drawn as a set. */
export function moatOutlines(instant: Instant, moats: readonly number[]): Mark {
  return mark("inspected", "ground", (frame) => {
    const { focus, paper } = frame.palette;
    const look = { fill: tint(focus, 0.25, paper), outline: { colour: focus, width: 3 } };
    const regions = regionsOf(frame, instant);
    const shapes = moats
      .filter((moat) => exists(instant, moat))
      .sort((a, b) => b - a)
      .flatMap((moat) =>
        grown(instant, moat) > 0 ? regions.draw([moat], look) : asSet(frame, instant, moat, look),
      );
    return [group(shapes, 0.75)];
  });
}
