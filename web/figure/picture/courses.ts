// Where a map's streets bend, in the drawing's coordinates. Their ends follow their vertices.
import type { Edge, Instance, MapFrame, Point } from "../../../wasm/instance/index.ts";
import { project } from "../../formats/globe.ts";
import { type Bounds, boundsOf } from "../layout/layout.ts";
import { oncePer } from "../remember.ts";

const PLOT: MapFrame = { frame: "plot" };

const projected = oncePer((edges: Edge[]) =>
  oncePer((map: MapFrame) => {
    const bends = new Map<number, Point[]>();
    edges.forEach(({ course }, e) => {
      if (course)
        bends.set(
          e,
          course.slice(1, -1).map((point) => project(map, point)),
        );
    });
    const all = [...bends.values()].flat();
    const [x, y] = [0, 1].map((axis) => Float64Array.from(all, (point) => point[axis]));
    return { bends, bounds: all.length > 0 ? boundsOf({ x, y }) : undefined };
  }),
);

/** By edge, for those that are not straight. */
export const coursesOf = ({ edges, map = PLOT }: Instance): ReadonlyMap<number, Point[]> =>
  projected(edges)(map).bends;

export const boundsOfCourses = ({ edges, map = PLOT }: Instance): Bounds | undefined =>
  projected(edges)(map).bounds;
