// What the tools show while they work: the grid, a line being drawn, the box, the keyboard's cursor.
import { path, type Shape } from "../../figure/picture/shape.ts";
import { circle, dash, polyline } from "../../figure/picture/outline.ts";
import { type Pixel, routePath } from "../../figure/picture/routes.ts";
import type { Frame, Mark } from "../../figure/picture/types.ts";
import type { Point } from "../document/edits/graph.ts";
import type { Tool } from "./tools.ts";

export interface Sketch {
  readonly tool: Tool;
  readonly snap: boolean;
  /** The vertex that an edge or a demand starts from, and where its loose end is. */
  readonly from?: number;
  readonly tip?: Point;
  readonly box?: readonly [Pixel, Pixel];
  readonly cursor?: Point;
}

const LEAST_GRID_PIXELS = 24;

/** 1, 2 or 5 times a power of ten, in the instance's own units. */
export function gridStep(scale: number): number {
  const least = LEAST_GRID_PIXELS / scale;
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function pixelAt({ camera }: Frame, { x, y }: Point): Pixel {
  return [camera.x + camera.k * x, camera.y + camera.k * y];
}

/** Each row is one line, dashed into dots. */
function grid({ camera, width, height, palette }: Frame): Shape[] {
  const gap = camera.k * gridStep(camera.k);
  const rows = [];
  for (let y = camera.y % gap; y < height; y += gap) {
    rows.push(dash(camera.x % gap, y, width - (camera.x % gap)));
  }
  return path(rows, { stroke: palette.edge, width: 2, dashes: [0.01, gap - 0.01] });
}

function strokes(frame: Frame, { tool, from, tip, box, cursor }: Sketch): Shape[] {
  const { focus, demand } = frame.palette;
  const shapes: Shape[] = [];
  const end = cursor ?? tip;
  if (from !== undefined && end) {
    const line = routePath([[frame.x[from], frame.y[from]], pixelAt(frame, end)]);
    const style = tool === "demand" ? { stroke: demand, dashes: [0.1, 5.5] } : { stroke: focus };
    shapes.push(...path([line], { ...style, width: 2 }));
  }
  if (box) {
    const [[ax, ay], [bx, by]] = box;
    const outline = polyline([box[0], [bx, ay], box[1], [ax, by]], true);
    shapes.push(...path([outline], { stroke: focus, fill: focus, fillOpacity: 0.08 }));
  }
  if (cursor) {
    const [x, y] = pixelAt(frame, cursor);
    const ticks = [-18, 11].flatMap((off) => [dash(x + off, y, 7), dash(x, y + off, 0, 7)]);
    shapes.push(...path([circle(x, y, 11), ...ticks], { stroke: focus, width: 2 }));
  }
  return shapes;
}

export function sketchMarks(sketch: Sketch): Mark[] {
  return [
    { name: "grid", layer: "ground", aid: true, draw: (frame) => (sketch.snap ? grid(frame) : []) },
    { name: "sketch", layer: "top", aid: true, draw: (frame) => strokes(frame, sketch) },
  ];
}
