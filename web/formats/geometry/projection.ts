// Loaded only for a map that is not in plain longitude and latitude.
import proj4 from "proj4";
import definitions from "proj4js-definitions";
import type { Point } from "../../../wasm/instance/index.ts";

export interface Projection {
  isDegrees: boolean;
  metresPerUnit: number;
  isMercator: boolean;
  toDegrees: (point: Point) => Point;
  fromDegrees: (point: Point) => Point;
}

/** Undefined for a reference system that is not known. */
export function projectionOf(crs: string): Projection | undefined {
  const code =
    /^(?:(?:\+init=|urn:.*|http.*)?(?:epsg|esri)\W+(?:[\d.]+[:/])?)?(\d+)(?: .*)?$/i.exec(
      crs.trim(),
    )?.[1];
  // Web maps have other numbers for their Mercator.
  const name = `EPSG:${code?.replace(/^(?:102100|102113|900913|3785)$/, "3857")}`;
  try {
    const system = new proj4.Proj(
      code ? (definitions.find(([known]) => known === name)?.[1] ?? name) : crs,
    );
    const { projName = "", to_meter: metresPerUnit = 1 } = system as {
      projName?: string;
      to_meter?: number;
    };
    const converter = proj4(system, proj4.WGS84);
    return {
      isDegrees: /^(?:longlat|identity)$/.test(projName),
      metresPerUnit,
      isMercator: /^(?:merc|popular)/i.test(projName),
      toDegrees: (point) => converter.forward(point),
      fromDegrees: (point) => converter.inverse(point),
    };
  } catch {
    return undefined;
  }
}
