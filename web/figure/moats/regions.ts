// The ground that a moat covers: discs where the drawing is to scale, and a halo where it is not.
import type { Trace } from "../../../wasm/solver/index.ts";
import type { DrawnGraph } from "../layout/drawing.ts";
import { boundsOf } from "../layout/layout.ts";
import { paddingOf } from "../picture/label-space.ts";
import { circle, dash, type Outline, px } from "../picture/outline.ts";
import { rolesOf } from "../picture/roles.ts";
import { distanceToRoute, edgePaths, edgeRoute, type Pixel } from "../picture/routes.ts";
import { type Paint, path, type Shape } from "../picture/shape.ts";
import type { Frame, Scene } from "../picture/types.ts";
import { oncePer } from "../remember.ts";
import { edgesOf, membersOf } from "../steps/family.ts";
import { grown, type Instant } from "../steps/instant.ts";

const TOLERANCE = 0.01;

/** The drawn length of a unit of cost, if that is the same on every edge. */
export const scaleOf = oncePer(({ ends, costs, x, y }: DrawnGraph): number | undefined => {
  let [least, most] = [Infinity, 0];
  costs.forEach((cost, e) => {
    const [u, v] = [ends[2 * e], ends[2 * e + 1]];
    const ratio = Math.hypot(x[u] - x[v], y[u] - y[v]) / cost;
    if (u !== v && !Number.isNaN(ratio))
      [least, most] = [Math.min(least, ratio), Math.max(most, ratio)];
  });
  const even = least > 0 && least <= most && most < Infinity && most <= least * (1 + TOLERANCE);
  return even ? (least + most) / 2 : undefined;
});

export interface Look {
  readonly fill: string;
  /** The colour of lines over what is tight, so that it differs from the rest by more than hue. */
  readonly hatch?: string;
  readonly outline?: { readonly colour: string; readonly width: number; readonly dashed?: boolean };
}

export interface Regions {
  /** How many pixels wide a band of this y is. */
  thickness(y: number): number;
  /** Covers the moat and all that lies within it. */
  draw(moats: readonly number[], look: Look): Shape[];
  covers(moat: number, point: Pixel): boolean;
}

/** For each moat, the y of itself and of all the moats around it. */
function depths(parent: Int32Array, y: (moat: number) => number): Float64Array {
  const depth = new Float64Array(parent.length);
  for (let moat = parent.length - 1; moat >= 0; moat--)
    depth[moat] = y(moat) + (parent[moat] < 0 ? 0 : depth[parent[moat]]);
  return depth;
}

/** The first of several roots stands for them all. */
function twinsOf({ scene: { instance, graph } }: Frame, v: number): number[] {
  return instance.roots?.[0] === graph.ids[v] ? [...rolesOf(instance).roots] : [v];
}

function hatched(outlines: readonly Outline[], colour?: string, width?: number): Shape[] {
  return colour && outlines.length > 0 ? [{ kind: "hatch", outlines, colour, width }] : [];
}

/** Around each member, a disc as wide as the y of the moats from that vertex out to this one. */
function discs(frame: Frame, instant: Instant, scale: number): Regions {
  const { x, y, width, height } = frame;
  const { family } = instant;
  const depth = depths(family.parent, (moat) => grown(instant, moat));
  const radius = (moat: number, v: number): number =>
    scale * (depth[v] - depth[moat] + grown(instant, moat));
  return {
    thickness: (grownBy) => scale * grownBy,
    covers: (moat, [atX, atY]) =>
      membersOf(family, moat).some((v) => Math.hypot(x[v] - atX, y[v] - atY) <= radius(moat, v)),
    draw(moats, { fill, outline, hatch }): Shape[] {
      const outlines: Outline[] = [];
      for (const moat of moats) {
        for (const v of membersOf(family, moat)) {
          // A vertex that a moat reached before it ever grew lies within that moat's discs for good.
          if (family.y[v] === 0 && family.born[family.parent[v]] > 0) continue;
          const r = radius(moat, v);
          for (const at of twinsOf(frame, v))
            if (r > 0.2 && x[at] > -r && y[at] > -r && x[at] < width + r && y[at] < height + r)
              outlines.push(circle(x[at], y[at], r));
        }
      }
      const rim: Paint | undefined = outline && {
        stroke: outline.colour,
        width: 2 * outline.width,
        dashes: outline.dashed ? [5, 4] : undefined,
        cap: "butt",
        strokeFirst: true,
      };
      return [...path(outlines, { fill, ...rim }), ...hatched(outlines, hatch)];
    },
  };
}

/** A moat's own edges, or its one vertex, as a path to be stroked. */
export function skeleton(frame: Frame, { family }: Instant, moat: number): Outline[] {
  if (moat < family.vertexCount)
    return twinsOf(frame, moat).map((v) => dash(px(frame.x[v]), frame.y[v], 0.1));
  return edgePaths(frame, edgesOf(family, moat));
}

export function sleeve(bones: Outline[], radius: number, { fill, outline, hatch }: Look): Shape[] {
  const band = (stroke: string, half: number): Shape[] => path(bones, { stroke, width: 2 * half });
  return [
    ...(outline ? band(outline.colour, radius + outline.width) : []),
    ...band(fill, radius),
    ...hatched(bones, hatch, px(2 * radius)),
  ];
}

/** In pixels, between a halo and the side of a fitted view. */
const OUTLINE_ROOM = 8;

/** A sleeve along the moat's edges. It swells with time, but never far along an edge or out of view. */
function halos(frame: Frame, instant: Instant): Regions {
  const { family } = instant;
  const inView = paddingOf(frame) - frame.radius - OUTLINE_ROOM;
  const room = Math.max(2, Math.min(40, 0.3 * frame.spacing, inView));
  const thickness = (y: number): number => (room * y) / family.duration || 0;
  const radius = (moat: number): number =>
    frame.radius + thickness(family.born[moat] + grown(instant, moat));
  return {
    thickness,
    covers: (moat, point) =>
      moat < family.vertexCount
        ? Math.hypot(frame.x[moat] - point[0], frame.y[moat] - point[1]) <= radius(moat)
        : edgesOf(family, moat).some(
            (e) => distanceToRoute(point, edgeRoute(frame, e)) <= radius(moat),
          ),
    draw(moats, look): Shape[] {
      const byRadius = new Map<number, Outline[][]>();
      for (const moat of moats) {
        const [r, bones] = [px(radius(moat)), skeleton(frame, instant, moat)];
        if (!byRadius.get(r)?.push(bones)) byRadius.set(r, [bones]);
      }
      return [...byRadius].flatMap(([r, bones]) => sleeve(bones.flat(), r, look));
    },
  };
}

export function regionsOf(frame: Frame, instant: Instant): Regions {
  const scale = scaleOf(frame.scene.graph);
  return scale === undefined
    ? halos(frame, instant)
    : discs(frame, instant, scale * frame.camera.k);
}

/** Moats may push the view out by this share of the graph's longer side; past that they are cut off. */
const MOST_REACH = 0.8;

/** Two corners of the box that the discs of all rounds come to fill. */
export const reachOf = oncePer((trace: Trace, graph: DrawnGraph): Scene["reach"] => {
  const scale = scaleOf(graph);
  if (scale === undefined || trace.rounds.length === 0) return undefined;
  const box = boundsOf(graph);
  const most = MOST_REACH * Math.max(box.width, box.height);
  const reach = {
    x: Float64Array.of(Infinity, -Infinity),
    y: Float64Array.of(Infinity, -Infinity),
  };
  for (const { moats } of trace.rounds) {
    const depth = depths(moats.parent, (moat) => moats.y[moat]);
    for (const axis of ["x", "y"] as const) {
      graph[axis].forEach((at, v) => {
        const radius = Math.min(most, scale * depth[v]);
        reach[axis][0] = Math.min(reach[axis][0], at - radius);
        reach[axis][1] = Math.max(reach[axis][1], at + radius);
      });
    }
  }
  return reach;
});
