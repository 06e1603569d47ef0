import { checkLimit, PrizeForestError } from "../../../wasm/instance/index.ts";

/** MultiPoint, MultiLineString, MultiPolygon, GeometryCollection, MultiCurve and MultiSurface. */
const COLLECTIONS = [4, 5, 6, 7, 11, 12];

/** Well-known binary, as a GeoJSON geometry without heights. Throws a RangeError if it is cut short. */
export function readWkb(bytes: Uint8Array): object {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let offset = 0;
  const skip = (size: number): number => (offset += size) - size;
  const geometry = (depth: number): object => {
    checkLimit("nesting", depth);
    const isLittle = view.getUint8(skip(1)) === 1;
    const code = view.getUint32(skip(4), isLittle);
    // The thousands say whether positions have a height, a measure, or both.
    const [type, axes] = [code % 1000, [2, 3, 3, 4][Math.floor(code / 1000)]];
    const list = <T>(item: () => T): T[] => {
      const items: T[] = [];
      for (let left = view.getUint32(skip(4), isLittle); left > 0; left--) items.push(item());
      return items;
    };
    const point = (): number[] => {
      const start = skip(8 * axes);
      return [view.getFloat64(start, isLittle), view.getFloat64(start + 8, isLittle)];
    };
    if (!axes) throw new RangeError("not a geometry");
    if (type === 1) return { type: "Point", coordinates: point() };
    if (type === 2) return { type: "LineString", coordinates: list(point) };
    if (type === 3) return { type: "Polygon", coordinates: list(() => list(point)) };
    if (COLLECTIONS.includes(type))
      return { type: "GeometryCollection", geometries: list(() => geometry(depth + 1)) };
    const advice = "Save it with straight segments, as ogr2ogr -nlt CONVERT_TO_LINEAR does.";
    throw new PrizeForestError("unsupported", `It has curved geometry. ${advice}`);
  };
  return geometry(0);
}
