import { isBare, isRooted } from "../../../../wasm/instance/index.ts";
import { circle, diamond, type Outline, px } from "../outline.ts";
import { isRoot, isUnmet, rolesOf } from "../roles.ts";
import { path } from "../shape.ts";
import { mark } from "../types.ts";

/** Closer than this, the vertices that no demand names are left to their edges. */
const LEAST_SPACING = 14;
/** In a dense picture what is unmet is a solid dot, as large as covers at most this share of it. */
const UNMET_COVER = 0.06;
const LARGEST_DOT = 3.5;

/** Terminals are solid, other vertices small and hollow, and each root is a diamond: hollow if the solver chose it. */
export const VERTICES = mark("vertices", "vertices", (frame) => {
  const { x, y, radius, scene } = frame;
  const { paper, ink, muted, forest, unmet } = frame.palette;
  const { terminals } = rolesOf(scene.instance);
  const fine = radius < 3;
  const inForest = new Uint8Array(x.length);
  for (const e of scene.built)
    inForest[scene.graph.ends[2 * e]] = inForest[scene.graph.ends[2 * e + 1]] = 1;

  const [plain, used, served, roots]: Outline[][] = [[], [], [], []];
  const unserved: number[] = [];
  for (const v of frame.vertices) {
    const demands = terminals.get(v);
    if (isRoot(scene, v)) roots.push(diamond(x[v], y[v], Math.max(6, 1.8 * radius)));
    else if (demands) {
      // Where there is no room for a ring, one unmet demand marks its vertex.
      const lost = demands.filter((d) => isUnmet(frame, d)).length;
      if (lost > 0 && (lost === demands.length || fine)) unserved.push(v);
      else served.push(circle(x[v], y[v], radius));
    } else if (frame.spacing >= LEAST_SPACING) {
      (inForest[v] ? used : plain).push(circle(x[v], y[v], 0.62 * radius));
    }
  }
  const line = px(radius / 4);
  const room = Math.sqrt((UNMET_COVER * frame.width * frame.height) / unserved.length / Math.PI);
  const dot = Math.min(LARGEST_DOT, room);
  const outline = isBare(scene.instance)
    ? { stroke: ink, width: Math.max(1.1, line) }
    : { stroke: muted, width: 0.7 * line };
  return [
    ...path(plain, { fill: paper, ...outline }),
    ...path(used, { fill: paper, stroke: forest, width: 1.3 * line }),
    ...path(served, { fill: ink, stroke: paper, width: line }),
    ...path(
      unserved.map((v) => circle(x[v], y[v], fine ? dot : 0.8 * radius)),
      fine ? { fill: unmet } : { fill: paper, stroke: unmet, width: 1.3 * line },
    ),
    ...path(
      roots,
      !isRooted(scene.instance)
        ? { fill: paper, stroke: ink, width: Math.max(1.5, 1.4 * line) }
        : { fill: ink, stroke: paper, width: line },
    ),
  ];
});
