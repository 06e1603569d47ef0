// Paints shapes on a canvas.
import type { Outline } from "../../../figure/picture/outline.ts";
import type { Path, Shape, Text } from "../../../figure/picture/shape.ts";

type Context = CanvasRenderingContext2D;

/** A path takes much longer than its pieces do, so a long one is painted this many at a time. */
const CHUNK = 400;

function trace(context: Context, outline: Outline): void {
  switch (outline.kind) {
    case "circle": {
      const [x, y] = outline.centre;
      context.moveTo(x + outline.radius, y);
      return context.arc(x, y, outline.radius, 0, 2 * Math.PI);
    }
    case "chain":
      context.moveTo(...outline.start);
      for (const points of outline.segments) {
        if (points.length === 1) context.lineTo(...points[0]);
        else context.bezierCurveTo(...points[0], ...points[1], ...points[2]);
      }
      return outline.closed ? context.closePath() : undefined;
    default:
      return outline satisfies never;
  }
}

function* paintPath(context: Context, path: Path, opacity: number): Generator<void> {
  const parts = path.strokeFirst ? (["stroke", "fill"] as const) : (["fill", "stroke"] as const);
  context.lineWidth = path.width;
  context.lineCap = path.cap ?? "round";
  context.setLineDash(path.dashes ?? []);
  for (let from = 0; from < path.outlines.length; from += CHUNK) {
    context.beginPath();
    for (const outline of path.outlines.slice(from, from + CHUNK)) trace(context, outline);
    for (const part of parts) {
      const colour = path[part];
      if (!colour) continue;
      context.globalAlpha = opacity * (path.opacity ?? 1) * (path[`${part}Opacity`] ?? 1);
      context[`${part}Style`] = colour;
      context[part]();
    }
    yield;
  }
}

function paintText(context: Context, text: Text, opacity: number, font: string): void {
  const { at, runs, halo } = text;
  context.globalAlpha = opacity;
  context.font = `${text.italic ? "italic" : ""} ${text.weight ?? ""} ${text.size}px ${font}`;
  const widths = runs.map(([words]) => context.measureText(words).width);
  const before = (run: number): number => widths.slice(0, run).reduce((a, b) => a + b, 0);
  const left = at[0] - (text.centred ? before(runs.length) / 2 : 0);
  // All halos go first, or one run's would eat into the run before it.
  if (halo) {
    [context.strokeStyle, context.lineWidth] = [halo.colour, halo.width];
    context.setLineDash([]);
    runs.forEach(([words], i) => context.strokeText(words, left + before(i), at[1]));
  }
  runs.forEach(([words, colour, struck], i) => {
    context.fillStyle = colour;
    context.fillText(words, left + before(i), at[1]);
    if (struck) context.fillRect(left + before(i), at[1] - 4.5, widths[i], 1);
  });
}

/** Yields after each small piece of work, so that the caller can spread it over several frames. */
export function* paint(context: Context, shape: Shape, font: string, opacity = 1): Generator<void> {
  context.lineJoin = "round";
  switch (shape.kind) {
    case "path":
      yield* paintPath(context, shape, opacity);
      return;
    case "hatch":
      // A graph that needs a canvas is too fine for it.
      return;
    case "text":
      return paintText(context, shape, opacity, font);
    case "group":
      for (const inner of shape.shapes)
        yield* paint(context, inner, font, opacity * (shape.opacity ?? 1));
      return;
    default:
      return shape satisfies never;
  }
}
