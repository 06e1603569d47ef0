import { LIVE } from "../../figure/palette.ts";
import { frameOf } from "../../figure/picture/frame.ts";
import { LABELS } from "../../figure/picture/marks/labels.ts";
import type { Scene, Size } from "../../figure/picture/types.ts";
import { svgRenderer } from "./svg-renderer.ts";

/** A small copy without labels, to put in a template. It scales to the width that it is given. */
export function thumbnail(scene: Scene, size: Size): Element {
  const renderer = svgRenderer();
  const marks = scene.marks.filter((mark) => mark !== LABELS);
  const frame = frameOf({ ...scene, marks }, size, LIVE);
  renderer.draw({ ...frame, radius: Math.max(1.2, 0.75 * frame.radius) });
  return renderer.element;
}
