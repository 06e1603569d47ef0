import { isBare } from "../../../../wasm/instance/index.ts";
import { circle, diamond, type Outline, px } from "../outline.ts";
import { isUnmet, rolesOf } from "../roles.ts";
import { path } from "../shape.ts";
import { mark } from "../types.ts";

/** Closer than this, the vertices that no demand names are left to their edges. */
const LEAST_SPACING = 14;

/** Terminals are solid, other vertices small and hollow, and the root is a diamond: hollow if the solver chose it. */
export const VERTICES = mark("vertices", "vertices", (frame) => {
  const { x, y, radius, scene } = frame;
  const { paper, ink, muted, forest, unmet } = frame.palette;
  const { terminals } = rolesOf(scene.instance);
  const root = scene.root === undefined ? undefined : scene.graph.numbers.get(scene.root);
  const inForest = new Uint8Array(x.length);
  for (const e of scene.built)
    inForest[scene.graph.ends[2 * e]] = inForest[scene.graph.ends[2 * e + 1]] = 1;

  const [plain, used, served, unserved]: Outline[][] = [[], [], [], []];
  for (const v of frame.vertices) {
    const demands = terminals.get(v);
    if (v === root) continue;
    if (demands) {
      const lost = demands.length > 0 && demands.every((d) => isUnmet(frame, d));
      (lost ? unserved : served).push(circle(x[v], y[v], (lost ? 0.8 : 1) * radius));
    } else if (frame.spacing >= LEAST_SPACING) {
      (inForest[v] ? used : plain).push(circle(x[v], y[v], 0.62 * radius));
    }
  }
  const line = px(radius / 4);
  const outline = isBare(scene.instance)
    ? { stroke: ink, width: Math.max(1.1, line) }
    : { stroke: muted, width: 0.7 * line };
  const roots = root === undefined ? [] : [diamond(x[root], y[root], Math.max(6, 1.8 * radius))];
  return [
    ...path(plain, { fill: paper, ...outline }),
    ...path(used, { fill: paper, stroke: forest, width: 1.3 * line }),
    ...path(unserved, {
      fill: paper,
      stroke: unmet,
      width: 1.3 * line,
      opacity: radius < 2 ? 0.4 : undefined,
    }),
    ...path(served, { fill: ink, stroke: paper, width: line }),
    ...path(
      roots,
      scene.instance.root === undefined
        ? { fill: paper, stroke: ink, width: Math.max(1.5, 1.4 * line) }
        : { fill: ink, stroke: paper, width: line },
    ),
  ];
});
