// SVG without patterns and `paint-order`, which office programs lack.
import { FONT, LIGHT, type Palette } from "../palette.ts";
import { frameOf } from "../picture/frame.ts";
import { textWidth } from "../picture/label-space.ts";
import { draw } from "../picture/picture.ts";
import { inLayers, type Shape, type Text } from "../picture/shape.ts";
import { pathTag, ROUND, tag, type Tag, textTag } from "../picture/svg.ts";
import type { Camera, Scene, Size } from "../picture/types.ts";
import { hatchLines } from "./hatching.ts";

export interface SvgOptions extends Partial<Size> {
  palette?: Palette;
  camera?: Camera;
  /** How many times its size in pixels it is shown. */
  zoom?: number;
}

/** LibreOffice centres each run by itself, so a text of several is placed by its start. */
function anchored(text: Text): Text {
  const { centred, runs, at, size } = text;
  if (!centred || runs.length < 2) return text;
  const width = textWidth(runs.map(([words]) => words).join(""), size);
  return { ...text, centred: false, at: [at[0] - width / 2, at[1]] };
}

/** A halo is a stroked copy of its text. */
function haloOf(shape: Shape): Tag[] {
  if (shape.kind !== "text" || !shape.halo) return [];
  const { colour: stroke, width } = shape.halo;
  return [textTag(anchored(shape), { stroke, "stroke-width": width, "aria-hidden": "true" })];
}

function tagsOf(shape: Shape, size: Size): Tag[] {
  switch (shape.kind) {
    case "path":
      return inLayers(shape).map(pathTag);
    case "hatch":
      return hatchLines(shape, size).map(pathTag);
    case "text":
      return [textTag(anchored(shape))];
    case "group": {
      const { mark, opacity, shapes } = shape;
      const inside = shapes.flatMap((inner) => tagsOf(inner, size));
      return [tag("g", { "data-mark": mark, opacity }, [...shapes.flatMap(haloOf), ...inside])];
    }
  }
}

export function escape(text: string): string {
  return text
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd")
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Well-formed XML, whatever the text holds. */
export function toMarkup({ name, attributes, content }: Tag): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => (value === undefined ? "" : ` ${key}="${escape(String(value))}"`))
    .join("");
  const inside = typeof content === "string" ? escape(content) : content.map(toMarkup).join("");
  return inside ? `<${name}${written}>${inside}</${name}>` : `<${name}${written}/>`;
}

/** A standalone SVG file. It needs no DOM. */
export function toSvg(scene: Scene, options: SvgOptions = {}): string {
  const { width = 960, height = 640, palette = LIGHT, camera, zoom = 1 } = options;
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width: Math.round(zoom * width),
    height: Math.round(zoom * height),
    // Or LibreOffice drops the space that a run begins with.
    "xml:space": "preserve",
  };
  const frame = frameOf(scene, { width, height }, palette, camera);
  const marks = draw(frame).flatMap((shape) => tagsOf(shape, frame));
  return toMarkup(
    tag("svg", { ...root, role: "img", "font-family": FONT }, [
      tag("title", {}, scene.instance.title ?? "A graph and its forest"),
      ...(scene.instance.description ? [tag("desc", {}, scene.instance.description)] : []),
      tag("rect", { width, height, fill: palette.paper }),
      tag("g", ROUND, marks),
    ]),
  );
}
