// Hatching as plain lines, for office programs and TeX, which lack patterns.
import { dash, distance, type Outline, type Pixel, type Segment } from "../picture/outline.ts";
import { pointsOn } from "../picture/routes.ts";
import { type Hatch, HATCH_LINES, type Path, path } from "../picture/shape.ts";
import type { Size } from "../picture/types.ts";

type Disc = readonly [centre: Pixel, radius: number];

/** Points along the segments, about `gap` apart or closer. */
function pointsAlong(start: Pixel, segments: readonly Segment[], gap: number): Pixel[] {
  return segments.flatMap((segment, i) => {
    const controls = [segments[i - 1]?.at(-1) ?? start, ...segment];
    const length = segment.reduce((sum, at, j) => sum + distance(controls[j], at), 0);
    return pointsOn(controls, Math.ceil(length / gap) || 1);
  });
}

/** A broad band is close to a row of discs. */
function discsOf(outline: Outline, half: number): Disc[] {
  if (outline.kind === "circle") return [[outline.centre, outline.radius]];
  return pointsAlong(outline.start, outline.segments, half / 3).map((centre) => [centre, half]);
}

/** The parts of the diagonals x + y = k · period that lie within the discs. */
function diagonals(discs: readonly Disc[], { width, height }: Size): Outline[] {
  const period = HATCH_LINES.gap * Math.SQRT2;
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
    return merged.map(([from, to]) => dash(from, k * period - from, to - from, from - to));
  });
}

export function hatchLines({ outlines, colour, width: band = 0 }: Hatch, size: Size): Path[] {
  const discs = outlines.flatMap((outline) => discsOf(outline, band / 2));
  const { width, opacity } = HATCH_LINES;
  return path(diagonals(discs, size), { stroke: colour, width, opacity, cap: "butt" });
}
