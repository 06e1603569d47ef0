// The geometry of shapes, in pixels.

export type Pixel = readonly [x: number, y: number];

/** Goes on from the point before: straight, or along a cubic Bézier curve. */
export type Segment = readonly [end: Pixel] | readonly [first: Pixel, second: Pixel, end: Pixel];

export type Outline =
  | { kind: "circle"; centre: Pixel; radius: number }
  | { kind: "chain"; start: Pixel; segments: readonly Segment[]; closed: boolean };

/** Rounds a length on the screen. */
export const px = (value: number): number => Math.round(value * 10) / 10;

export const distance = ([ax, ay]: Pixel, [bx, by]: Pixel): number => Math.hypot(ax - bx, ay - by);

export function towards([ax, ay]: Pixel, [bx, by]: Pixel, share: number): Pixel {
  return [ax + share * (bx - ax), ay + share * (by - ay)];
}

export function circle(x: number, y: number, radius: number): Outline {
  return { kind: "circle", centre: [x, y], radius };
}

export function chain(start: Pixel, segments: readonly Segment[], closed = false): Outline {
  return { kind: "chain", start, segments, closed };
}

export function polyline([start, ...rest]: readonly Pixel[], closed = false): Outline {
  const segments = rest.map((end): Segment => [end]);
  return chain(start, segments, closed);
}

/** A straight line, by how far it goes to the right and down. */
export function dash(x: number, y: number, right: number, down = 0): Outline {
  return chain([x, y], [[[x + right, y + down]]]);
}

export function diamond(x: number, y: number, radius: number): Outline {
  return chain([x - radius, y], [[[x, y - radius]], [[x + radius, y]], [[x, y + radius]]], true);
}

/** Its corners are rounded by `bend`. */
export function box(left: number, top: number, width: number, height: number, bend = 0): Outline {
  const corners = [0, 1, 2, 3].map((i): Pixel => [
    left + (i < 2 ? width : 0),
    top + (i % 3 > 0 ? height : 0),
  ]);
  const segments = corners.flatMap((corner, i): Segment[] => {
    const [before, after] = i % 2 === 0 ? [width, height] : [height, width];
    const from = towards(corner, corners[(i + 3) % 4], bend / before || 0);
    const to = towards(corner, corners[(i + 1) % 4], bend / after || 0);
    return [[from], [towards(from, corner, 2 / 3), towards(to, corner, 2 / 3), to]];
  });
  return chain([left + bend, top], segments, true);
}
