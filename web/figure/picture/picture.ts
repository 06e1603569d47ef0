import { group, type Group } from "./shape.ts";
import { type Frame, LAYERS, type Mark, type Scene } from "./types.ts";

export function bottomFirst({ marks }: Scene): Mark[] {
  return LAYERS.flatMap((layer) => marks.filter((mark) => mark.layer === layer));
}

/** The picture: one group for each mark. */
export function draw(frame: Frame): Group[] {
  return bottomFirst(frame.scene).map((mark) => ({ ...group(mark.draw(frame)), mark: mark.name }));
}
