// The camera that shows all of a scene.
import { type Bounds, boundsOf } from "../layout/layout.ts";
import { boundsOfCourses } from "./courses.ts";
import { paddingOf } from "./label-space.ts";
import { demandRoutes, rolesOf } from "./roles.ts";
import { type Pixel, pointOn } from "./routes.ts";
import type { Camera, Scene, Size } from "./types.ts";

/** In pixels, to each side of the middle of a demand's arc. */
const LABEL_ROOM = { x: 30, y: 10 };
/** In pixels, between the side of the view and anything but a vertex. */
const BORDER = 6;
/** Past this many, arcs are seldom drawn, and a fit leaves them out. */
const MOST_ARCS = 60;
/** An arc's bow is limited in pixels, so each fit finds it a little further out than the last. */
const PASSES = 3;

/** Along one axis: a stretch of the instance, and the pixels to keep free at each of its ends. */
interface Span {
  readonly from: number;
  readonly to: number;
  readonly margin: number;
}

type Extent = Record<"x" | "y", Span>;

function extentOf({ left, top, width, height }: Bounds, x: number, y = x): Extent {
  return {
    x: { from: left, to: left + width, margin: x },
    y: { from: top, to: top + height, margin: y },
  };
}

function largestScale(spans: readonly Span[], side: number): number {
  const scales = spans.flatMap((first) =>
    spans
      .filter((last) => last.to > first.from)
      .map((last) => (side - first.margin - last.margin) / (last.to - first.from)),
  );
  return Math.min(...scales);
}

function centred(spans: readonly Span[], side: number, k: number): number {
  const first = Math.min(...spans.map(({ from, margin }) => k * from - margin));
  const last = Math.max(...spans.map(({ to, margin }) => k * to + margin));
  return (side - first - last) / 2;
}

function cameraFor(extents: readonly Extent[], { width, height }: Size): Camera {
  const [across, down] = [extents.map(({ x }) => x), extents.map(({ y }) => y)];
  const tightest = Math.min(largestScale(across, width), largestScale(down, height));
  const k = tightest > 0 && tightest < Infinity ? tightest : 10;
  return { k, x: centred(across, width, k), y: centred(down, height, k) };
}

/** Where this camera shows the middles of those arcs that a fit holds. */
function arcMiddles(scene: Scene, camera: Camera, size: Size): Pixel[] {
  const { groups, members } = rolesOf(scene.instance);
  const arcs = groups.reduce((sum, d) => sum + members[d].length - 1, 0);
  if (arcs === 0 || arcs > MOST_ARCS) return [];
  const [x, y] = (["x", "y"] as const).map((axis) =>
    scene.graph[axis].map((at) => camera[axis] + camera.k * at),
  );
  return groups
    .flatMap((d) => demandRoutes({ ...size, scene, camera, x, y }, d))
    .map((route) => pointOn(route, 0.5));
}

/** How many arcs have no room for their labels in the view, below its top `headroom` pixels. */
export function arcsOutside(scene: Scene, camera: Camera, size: Size, headroom: number): number {
  return arcMiddles(scene, camera, size).filter(
    ([x, y]) =>
      Math.min(x, size.width - x) < LABEL_ROOM.x ||
      Math.min(y - headroom, size.height - y) < LABEL_ROOM.y,
  ).length;
}

/** It does not depend on the answer, so the picture stays still when that arrives. */
export function fitCamera(scene: Scene, size: Size): Camera {
  const fixed = [extentOf(boundsOf(scene.graph), paddingOf(size))];
  const bends = boundsOfCourses(scene.instance);
  if (bends) fixed.push(extentOf(bends, BORDER));
  if (scene.reach) fixed.push(extentOf(boundsOf(scene.reach), BORDER));
  const room = scene.marks.some(({ name }) => name === "labels") ? LABEL_ROOM : { x: 0, y: 0 };
  let camera = cameraFor(fixed, size);
  for (let pass = 0; pass < PASSES; pass++) {
    const middles = arcMiddles(scene, camera, size);
    if (middles.length === 0) break;
    const arcs = boundsOf({
      x: Float64Array.from(middles, ([x]) => (x - camera.x) / camera.k),
      y: Float64Array.from(middles, ([, y]) => (y - camera.y) / camera.k),
    });
    camera = cameraFor([...fixed, extentOf(arcs, BORDER + room.x, BORDER + room.y)], size);
  }
  return camera;
}
