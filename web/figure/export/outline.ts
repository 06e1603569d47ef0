// Reads back the paths that marks write, for formats that do not speak SVG.
import type { Pixel } from "../picture/routes.ts";

/** A line is one point, and a curve is two control points and its end. */
export type Segment = readonly Pixel[];

export type Outline =
  | { readonly centre: Pixel; readonly radius: number }
  | { readonly start: Pixel; readonly segments: Segment[]; closed?: true };

const NUMBER = /-?[\d.]+(?:e[-+]?\d+)?/g;
/** What `circlePath` writes, or else any one command. */
const COMMAND = /M[^a-zA-Z]+a[^a]+a[^Z]+Z|[a-df-zA-Z][^a-df-zA-Z]*/g;

const towards = (a: Pixel, b: Pixel, t: number): Pixel => [
  a[0] + t * (b[0] - a[0]),
  a[1] + t * (b[1] - a[1]),
];

export function outlinesOf(d: string): Outline[] {
  const outlines: Outline[] = [];
  let open = { start: [0, 0] as Pixel, segments: [] as Segment[] };
  let at = open.start;
  for (const command of d.match(COMMAND) ?? []) {
    const numbers = (command.match(NUMBER) ?? []).map(Number);
    const letter = command[0].toUpperCase();
    const relative = command[0] !== letter;
    const point = (i: number): Pixel => [
      numbers[i] + (relative ? at[0] : 0),
      numbers[i + 1] + (relative ? at[1] : 0),
    ];
    const add = (...segment: Pixel[]): void => {
      open.segments.push(segment);
      at = segment[segment.length - 1];
    };
    if (letter === "M" && command.endsWith("Z"))
      outlines.push({ centre: [numbers[0] + numbers[2], numbers[1]], radius: numbers[2] });
    else if (letter === "M" || letter === "L") {
      if (letter === "M") outlines.push((open = { start: (at = point(0)), segments: [] }));
      for (let i = letter === "M" ? 2 : 0; i < numbers.length; i += 2) add(point(i));
    } else if (letter === "H") add([point(0)[0], at[1]]);
    else if (letter === "V") add([at[0], numbers[0] + (relative ? at[1] : 0)]);
    else if (letter === "C") add(point(0), point(2), point(4));
    else if (letter === "Q")
      add(towards(at, point(0), 2 / 3), towards(point(2), point(0), 2 / 3), point(2));
    else if (letter === "Z") Object.assign(open, { closed: true });
    else throw new Error(`The path command ${command[0]} cannot be exported.`);
  }
  return outlines;
}

function pointOn(controls: readonly Pixel[], t: number): Pixel {
  if (controls.length === 1) return controls[0];
  return pointOn(
    controls.slice(1).map((next, i) => towards(controls[i], next, t)),
    t,
  );
}

/** Points along the segments, about `gap` apart or closer. */
export function pointsAlong(start: Pixel, segments: readonly Segment[], gap: number): Pixel[] {
  return segments.flatMap((segment, i) => {
    const controls = [segments[i - 1]?.at(-1) ?? start, ...segment];
    const length = segment.reduce(
      (sum, [x, y], j) => sum + Math.hypot(x - controls[j][0], y - controls[j][1]),
      0,
    );
    const count = Math.ceil(length / gap) || 1;
    return Array.from({ length: count + 1 }, (_, j) => pointOn(controls, j / count));
  });
}
