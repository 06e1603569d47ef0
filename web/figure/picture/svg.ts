// Shapes as SVG elements, for a browser.
import { type Outline, type Pixel, px } from "./outline.ts";
import { type Hatch, HATCH_LINES, type Path, type Shape, type Text } from "./shape.ts";

/** An element as plain data. Colours are attributes, never `style`, which a strict CSP blocks. */
export interface Tag {
  readonly name: string;
  readonly attributes: Record<string, string | number | undefined>;
  readonly content: readonly Tag[] | string;
}

export function tag(name: string, attributes: Tag["attributes"], content?: Tag["content"]): Tag {
  return { name, attributes, content: content ?? [] };
}

export const ROUND = { "stroke-linecap": "round", "stroke-linejoin": "round" };
const HATCH = "pf-hatch";

const point = (at: Pixel): string => `${px(at[0])} ${px(at[1])}`;

export function pathData(outline: Outline): string {
  switch (outline.kind) {
    case "circle": {
      const [[x, y], r] = [outline.centre, px(outline.radius)];
      return `M${px(x - r)} ${px(y)}a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
    }
    case "chain": {
      let d = `M${point(outline.start)}`;
      for (const points of outline.segments)
        d += points.length === 1 ? `L${point(points[0])}` : `C${points.map(point).join(" ")}`;
      return outline.closed ? `${d}Z` : d;
    }
  }
}

export function pathTag(path: Path): Tag {
  return tag("path", {
    d: path.outlines.map(pathData).join(""),
    fill: path.fill ?? "none",
    "fill-opacity": path.fillOpacity,
    stroke: path.stroke,
    "stroke-opacity": path.strokeOpacity,
    "stroke-width": path.stroke && path.width,
    "stroke-dasharray": path.dashes?.join(" "),
    "stroke-linecap": path.cap,
    "paint-order": path.strokeFirst ? "stroke" : undefined,
    opacity: path.opacity,
  });
}

/** Without its halo, unless `more` gives it one. */
export function textTag(text: Text, more?: Tag["attributes"]): Tag {
  const attributes = {
    x: px(text.at[0]),
    y: px(text.at[1]),
    "font-size": text.size,
    "font-weight": text.weight,
    "font-style": text.italic ? "italic" : undefined,
    "text-anchor": text.centred ? "middle" : undefined,
  };
  const spans = text.runs.map(([words, fill, struck]) =>
    tag("tspan", { fill, "text-decoration": struck && !more ? "line-through" : undefined }, words),
  );
  return tag("text", { ...attributes, ...more }, spans);
}

function tagsOf(shape: Shape): Tag | Tag[] {
  switch (shape.kind) {
    case "path":
      return pathTag(shape);
    case "hatch": {
      const { outlines, width = 0 } = shape;
      const paint = { [width ? "stroke" : "fill"]: `url(#${HATCH})` };
      return pathTag({ ...paint, kind: "path", outlines, width });
    }
    case "text": {
      if (!shape.halo) return textTag(shape);
      const { colour: stroke, width } = shape.halo;
      const haloed = textTag(shape, { stroke, "stroke-width": width, "paint-order": "stroke" });
      // A line through the label would get a halo too and blot it out, so it goes on a bare copy.
      const lines = shape.runs.map((run) => (run[2] ? run : ([run[0], "none"] as const)));
      return shape.runs.some(([, , struck]) => struck)
        ? [haloed, textTag({ ...shape, runs: lines })]
        : haloed;
    }
    case "group": {
      const { mark, opacity, shapes } = shape;
      return tag("g", { "data-mark": mark, opacity }, shapes.flatMap(tagsOf));
    }
  }
}

function hatchesIn(shape: Shape): Hatch[] {
  if (shape.kind === "group") return shape.shapes.flatMap(hatchesIn);
  return shape.kind === "hatch" ? [shape] : [];
}

function pattern({ colour: stroke }: Hatch): Tag {
  const { gap, width, opacity } = HATCH_LINES;
  const tile = { id: HATCH, width: gap, height: gap, patternUnits: "userSpaceOnUse" };
  const line = tag("path", { d: `M${gap / 2} 0v${gap}`, stroke, "stroke-width": width, opacity });
  return tag("pattern", { ...tile, patternTransform: "rotate(45)" }, [line]);
}

/** All the hatching of a picture shares one pattern. */
export function pictureTags(shapes: readonly Shape[]): Tag[] {
  const patterns = shapes.flatMap(hatchesIn).slice(0, 1).map(pattern);
  return [tag("g", ROUND, shapes.flatMap(tagsOf)), ...patterns];
}
