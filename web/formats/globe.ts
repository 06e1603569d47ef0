import type { DegreeFrame, MapFrame, Point, Vertex } from "../../wasm/instance/index.ts";

const EARTH_RADIUS_KM = 6371.0088;
const RADIANS = Math.PI / 180;

/** Engines differ in the last bits of sines. Rounding to a metre gives them all one instance. */
const toMetre = (kilometres: number): number => Math.round(kilometres * 1000) / 1000 + 0;

export function isOnGlobe([longitude, latitude]: Point): boolean {
  return longitude >= -180 && longitude <= 360 && Math.abs(latitude) <= 90;
}

function exactKm([lonA, latA]: Point, [lonB, latB]: Point): number {
  const haversine = (degrees: number): number => Math.sin((degrees * RADIANS) / 2) ** 2;
  const parallels = Math.cos(latA * RADIANS) * Math.cos(latB * RADIANS);
  const chord = Math.sqrt(haversine(latB - latA) + parallels * haversine(lonB - lonA));
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord));
}

export const gap = (a: Point, b: Point): number =>
  Math.sqrt((a[0] - b[0]) * (a[0] - b[0]) + (a[1] - b[1]) * (a[1] - b[1]));

const along = (line: Point[], between: typeof gap): number =>
  line.reduce((sum, point, i) => (i === 0 ? 0 : sum + between(line[i - 1], point)), 0);

export const greatCircleKm = (line: Point[]): number => along(line, exactKm);

/** In kilometres along great circles, or in the plane. */
export const lengthOf = (line: Point[], onGlobe: boolean): number =>
  onGlobe ? toMetre(greatCircleKm(line)) : along(line, gap);

/** A name for a place. Seven decimals of a degree are about a centimetre. */
export const placeKey = ([x, y]: Point): string => `${rounded(x, 7)}/${rounded(y, 7)}`;

/** Whether a vertex has no name but its place. */
export const isPlaceKey = (name: string): boolean => /^-?[\d.]+\/-?[\d.]+$/.test(name);

export const rounded = (value: number, decimals: number): number =>
  Math.round(value * 10 ** decimals) / 10 ** decimals + 0;

/** Cuts the globe open at the widest gap between longitudes, so a Pacific network stays whole. */
export function unwrap(points: (Point | undefined)[]): (Point | undefined)[] {
  const longitudes = Float64Array.from(points.flatMap((point) => point?.[0] ?? [])).sort();
  let west = longitudes[0];
  let widest = west + 360 - longitudes[longitudes.length - 1];
  for (let i = 1; i < longitudes.length; i++) {
    const width = longitudes[i] - longitudes[i - 1];
    if (width > widest) [widest, west] = [width, longitudes[i]];
  }
  return points.map((point) => point && [point[0] + (point[0] < west ? 360 : 0), point[1]]);
}

export const DEGREE_KM = EARTH_RADIUS_KM * RADIANS;

/** For points that are unwrapped: equirectangular, and true at their middle latitude. */
export function frameAround(points: Point[]): DegreeFrame {
  const west = points.reduce((least, [longitude]) => Math.min(least, longitude), Infinity);
  const north = points.reduce((most, [, latitude]) => Math.max(most, latitude), -Infinity);
  const south = points.reduce((least, [, latitude]) => Math.min(least, latitude), Infinity);
  return { frame: "degrees", west, north, parallel: (north + south) / 2 };
}

/** Where the drawing has a point of the map. */
export function project(map: MapFrame, [x, y]: Point): Point {
  if (map.frame !== "degrees") return [x, map.frame === "screen" ? y : 0 - y];
  const east = x + (x < map.west ? 360 : 0) - map.west;
  return [
    toMetre(east * DEGREE_KM * Math.cos(map.parallel * RADIANS)),
    toMetre((map.north - y) * DEGREE_KM),
  ];
}

/** On the ground, of one unit of the drawing. Unknown unless it is a map. */
export const metresPerUnit = (map?: MapFrame): number | undefined =>
  map?.frame === "degrees" ? 1000 : map?.metres;

/** Engines may round a projection to different metres. */
const UNMOVED_KM = 0.0015;

/** The point of the map that a vertex stands on. A drawing without a map counts as a plot. */
export function placeOf(
  map: MapFrame | undefined,
  { x, y, position }: Partial<Vertex>,
): Point | undefined {
  if (x === undefined || y === undefined) return undefined;
  if (map?.frame !== "degrees") return [x, map?.frame === "screen" ? y : 0 - y];
  if (position && gap(project(map, position), [x, y]) < UNMOVED_KM) return position;
  const longitude = map.west + x / (DEGREE_KM * Math.cos(map.parallel * RADIANS));
  const latitude = Math.max(-90, Math.min(90, map.north - y / DEGREE_KM));
  return [rounded(longitude - 360 * Math.round(longitude / 360), 7), rounded(latitude, 7)];
}
