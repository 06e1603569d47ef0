// Redraws a picture without patterns and `paint-order`, which office programs and TeX lack.
import { textWidth } from "../picture/label-space.ts";
import type { Pixel } from "../picture/routes.ts";
import { type Attributes, path, px, shape, type Shape } from "../picture/shape.ts";
import type { Size } from "../picture/types.ts";
import { outlinesOf, pointsAlong } from "./outline.ts";

type Disc = readonly [centre: Pixel, radius: number];

/** A filled shape is made of discs. A broad stroke is close to a chain of them. */
function discsOf({ d, "stroke-width": width }: Attributes): Disc[] {
  const half = Number(width) / 2;
  return outlinesOf(String(d)).flatMap((outline): Disc[] =>
    "centre" in outline
      ? [[outline.centre, outline.radius]]
      : pointsAlong(outline.start, outline.segments, half / 3).map((centre) => [centre, half]),
  );
}

/** The parts of the diagonals x + y = k · period that lie within the discs. */
function hatchLines(discs: readonly Disc[], gap: number, { width, height }: Size): string[] {
  const period = gap * Math.SQRT2;
  const chords = new Map<number, [from: number, to: number][]>();
  for (const [[x, y], radius] of discs) {
    const last = Math.min(x + y + radius * Math.SQRT2, width + height) / period;
    for (let k = Math.ceil(Math.max(0, x + y - radius * Math.SQRT2) / period); k <= last; k++) {
      const off = (k * period - x - y) / 2;
      const half = Math.sqrt(Math.max(0, radius ** 2 / 2 - off ** 2));
      const chord: [number, number] = [x + off - half, x + off + half];
      if (!chords.get(k)?.push(chord)) chords.set(k, [chord]);
    }
  }
  return [...chords].flatMap(([k, all]) => {
    const merged: number[][] = [];
    for (const [from, to] of all.sort((a, b) => a[0] - b[0])) {
      const before = merged.at(-1);
      if (before && from <= before[1]) before[1] = Math.max(before[1], to);
      else merged.push([from, to]);
    }
    return merged.map((ends) => `M${ends.map((x) => `${px(x)} ${px(k * period - x)}`).join("L")}`);
  });
}

/** LibreOffice strokes no text, so each label also gets a bar behind it, which its halo would hide. */
function backing({ tag, attributes, content }: Shape, colour: Attributes[string]): Shape[] {
  if (tag !== "text" || attributes.stroke === "none") return [];
  const text =
    typeof content === "string" ? content : content.map((run) => run.content as string).join("");
  const [x, y, size] = [attributes.x, attributes.y, attributes["font-size"]].map(Number);
  const half = Math.max(0, 0.4 * (textWidth(text, size) - size));
  return path([`M${px(x - half)} ${px(y - 0.36 * size)}h${px(2 * half + 0.1)}`], {
    stroke: colour,
    "stroke-width": size,
  });
}

/** `haloed` says that the format has a way of its own to put a halo behind text. */
export function plainly(picture: Shape, size: Size, haloed = false): Shape {
  let pattern: Shape | undefined;
  const redraw = (original: Shape): Shape[] => {
    const { tag, attributes, content } = original;
    if (tag === "pattern") {
      pattern = original;
      return [];
    }
    if (
      pattern &&
      [attributes.fill, attributes.stroke].includes(`url(#${pattern.attributes.id})`)
    ) {
      const lines = hatchLines(discsOf(attributes), Number(pattern.attributes.width), size);
      const { stroke, opacity, "stroke-width": width } = (pattern.content[0] as Shape).attributes;
      return path(lines, { stroke, opacity, "stroke-width": width, "stroke-linecap": "butt" });
    }
    const inside = typeof content === "string" ? content : content.flatMap(redraw);
    const { "paint-order": order, ...rest } = attributes;
    if (!order || (haloed && tag !== "path")) return [shape(tag, rest, inside)];
    return [
      ...(typeof inside === "string" ? [] : inside.flatMap((label) => backing(label, rest.stroke))),
      shape(tag, { ...rest, fill: "none", "aria-hidden": "true" }, inside),
      shape(tag, { ...rest, stroke: "none" }, inside),
    ];
  };
  return redraw(picture)[0];
}
