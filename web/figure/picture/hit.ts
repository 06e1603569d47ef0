import { LABELS, placedLabels } from "./marks/labels.ts";
import { demandRoutes, linkedDemands, outerRadius } from "./roles.ts";
import { distanceToRoute, edgeRoute, type Pixel } from "./routes.ts";
import { covers, platesOf } from "./rule-places.ts";
import type { Frame } from "./types.ts";

export interface Hit {
  readonly kind: "vertices" | "edges" | "demands" | "rules";
  readonly index: number;
}

/** Past this many edges in view, no single one can be aimed at. */
const MOST_EDGES = 5000;

/** What lies within `slack` pixels of a point. It goes by geometry, so any renderer will do. */
export function hitTest(frame: Frame, point: Pixel, slack = 7): Hit | undefined {
  const nearest = (
    kind: Hit["kind"],
    list: readonly number[],
    away: (i: number) => number,
  ): Hit | undefined => {
    let [best, least]: [Hit | undefined, number] = [undefined, slack];
    for (const index of list) {
      const distance = away(index);
      if (distance < least) [best, least] = [{ kind, index }, distance];
    }
    return best;
  };
  const plate = platesOf(frame).find((each) => covers(each, point));
  const labels = frame.scene.marks.includes(LABELS) ? placedLabels(frame) : [];
  return (
    nearest(
      "vertices",
      frame.vertices,
      (v) => Math.hypot(frame.x[v] - point[0], frame.y[v] - point[1]) - outerRadius(frame, v),
    ) ??
    (plate && { kind: "rules", index: plate.rule }) ??
    labels.find((label) => label.of && covers(label, point, slack / 2))?.of ??
    nearest("edges", frame.edges.length > MOST_EDGES ? [] : frame.edges, (e) =>
      distanceToRoute(point, edgeRoute(frame, e)),
    ) ??
    nearest("demands", linkedDemands(frame), (d) =>
      Math.min(...demandRoutes(frame, d).map((route) => distanceToRoute(point, route))),
    )
  );
}
