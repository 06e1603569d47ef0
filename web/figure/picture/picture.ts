import { shape, type Shape } from "./shape.ts";
import { type Frame, LAYERS, type Mark, type Scene } from "./types.ts";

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
