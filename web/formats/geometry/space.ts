// What a file's coordinates mean: how they go into another file's, and how long a line is.
import { type FrameKind, invalid, type Point, show } from "../../../wasm/instance/index.ts";
import { greatCircleKm, lengthOf } from "../globe.ts";
import type { Projection } from "./projection.ts";

export interface Space {
  frame: FrameKind;
  crs?: string;
  /** For a map that is not in the degrees of WGS 84. */
  projection?: Projection;
}

const PLAIN_DEGREES = /^\W*wgs\W?84\W*$|epsg\W+4326\b|crs:?84h?$/i;

/** `geographic` settles the frame. Without it, a reference system must be known. */
export async function spaceOf(
  frame: FrameKind,
  crs?: string,
  geographic?: boolean,
): Promise<Space> {
  if (geographic ?? (crs && PLAIN_DEGREES.test(crs) && !/^\s*proj/i.test(crs)))
    return { frame: "degrees", crs };
  if (!crs) return { frame: geographic === false && frame === "degrees" ? "plot" : frame };
  const projection = (await import("./projection.ts")).projectionOf(crs);
  if (projection && !projection.isDegrees) return { frame: "plot", crs, projection };
  if (geographic === false) return { frame: "plot", crs };
  if (projection) return { frame: "degrees", crs, projection };
  throw invalid(`The reference system ${show(crs)} is not known, so lengths cannot be measured.`, {
    remedies: ["--crs DEFINITION", "--positions degrees", "--positions plane"],
  });
}

const same = (point: Point): Point => point;

/** Undefined where the two have nothing to do with each other. Bare x and y take on a map's system. */
export function converter(from: Space, to: Space): typeof same | undefined {
  const [isMap, ontoMap] = [from, to].map(
    ({ frame, projection }) => frame === "degrees" || projection,
  );
  const loose = [from, to].map(({ projection }) => projection?.looseDatum);
  if (isMap && ontoMap && loose[0] !== loose[1])
    throw invalid(
      `The layers cannot be lined up, since the shift of the datum ${show(loose[0] ?? loose[1])} is not known. Save them in one reference system.`,
    );
  if (isMap && ontoMap && (from.frame !== to.frame || from.crs !== to.crs))
    return (point) =>
      (to.projection?.fromDegrees ?? same)((from.projection?.toDegrees ?? same)(point));
  return from.frame === to.frame || (!isMap && to.projection) ? same : undefined;
}

/** Positions this near are one: a centimetre and a half on a map, and elsewhere a rounding error. */
export function toleranceOf({ frame, crs }: Space, [x, y]: Point): number {
  if (frame === "degrees") return 1.5e-7;
  return crs ? 0.015 : Math.max(1.5e-7, 2e-9 * Math.abs(x), 2e-9 * Math.abs(y));
}

/** Of one unit of a measured length. Unknown for a drawing. */
export const metresPerLength = ({ frame, projection }: Space): number | undefined =>
  frame === "degrees" ? 1000 : projection?.metresPerUnit;

/** Below this, a projection is as true as our round earth. */
const MOST_STRETCH = 0.01;

/** How lines are measured on a map that has these points, and the words for it. */
export function rulerOf(
  { frame, projection }: Space,
  points: Point[],
): { measure: (line: Point[]) => number; words: string } {
  if (frame === "degrees")
    return {
      measure: (line) => lengthOf(line, true),
      words: "its great-circle length in kilometres",
    };
  const flat = {
    measure: (line: Point[]) => lengthOf(line, false),
    words: "its length in the drawing",
  };
  if (!projection) return flat;
  const { toDegrees, metresPerUnit, isMercator } = projection;
  const unit =
    metresPerUnit === 1 ? "metres" : `units of ${Number(metresPerUnit.toPrecision(4))} m`;
  const measure = (line: Point[]): number =>
    Number(((1000 * greatCircleKm(line.map(toDegrees))) / metresPerUnit).toFixed(3));
  const stretches = ([x, y]: Point): boolean =>
    [
      [x + 100, y],
      [x, y + 100],
    ].some((near) => Math.abs(measure([[x, y], near as Point]) / 100 - 1) > MOST_STRETCH);
  const stride = Math.ceil(points.length / 100);
  return isMercator || points.some((point, i) => i % stride === 0 && stretches(point))
    ? { measure, words: `its length on the ground, in ${unit}` }
    : { ...flat, words: `its length on the map, in ${unit}` };
}
