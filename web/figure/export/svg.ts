import { FONT, LIGHT, type Palette } from "../palette.ts";
import { frameOf } from "../picture/frame.ts";
import { draw } from "../picture/picture.ts";
import { shape, toMarkup } from "../picture/shape.ts";
import type { Camera, Scene, Size } from "../picture/types.ts";
import { plainly } from "./plain.ts";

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
      ...(scene.instance.description ? [shape("desc", {}, scene.instance.description)] : []),
      shape("rect", { width, height, fill: palette.paper }),
      plainly(draw(frameOf(scene, { width, height }, palette, camera)), { width, height }),
    ]),
  );
}
