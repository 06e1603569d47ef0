import { plainly } from "../export/plain.ts";
import { FONT, LIGHT, type Palette } from "../palette.ts";
import { frameOf } from "./frame.ts";
import { shape, type Shape, toMarkup } from "./shape.ts";
import { type Camera, type Frame, LAYERS, type Mark, type Scene, type Size } from "./types.ts";

export function bottomFirst({ marks }: Scene): Mark[] {
  return LAYERS.flatMap((layer) => marks.filter((mark) => mark.layer === layer));
}

/** The picture: one group for each mark. */
export function draw(frame: Frame): Shape {
  const groups = bottomFirst(frame.scene).map((mark) =>
    shape("g", { "data-mark": mark.name }, mark.draw(frame)),
  );
  return shape("g", { "stroke-linecap": "round", "stroke-linejoin": "round" }, groups);
}

export interface SvgOptions extends Partial<Size> {
  palette?: Palette;
  camera?: Camera;
  /** How many times its size in pixels it is shown. */
  zoom?: number;
}

/** A standalone SVG file. It needs no DOM. */
export function toSvg(scene: Scene, options: SvgOptions = {}): string {
  const { width = 960, height = 640, palette = LIGHT, camera, zoom = 1 } = options;
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width: Math.round(zoom * width),
    height: Math.round(zoom * height),
  };
  return toMarkup(
    shape("svg", { ...root, role: "img", "font-family": FONT }, [
      shape("title", {}, scene.instance.title ?? "A graph and its forest"),
      shape("rect", { width, height, fill: palette.paper }),
      plainly(draw(frameOf(scene, { width, height }, palette, camera)), { width, height }),
    ]),
  );
}
