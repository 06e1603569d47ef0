// Loaded only for a map that is not in plain longitude and latitude.
import proj4 from "proj4";
import definitions from "proj4js-definitions";
import type { Point } from "../../../wasm/instance/index.ts";

export interface Projection {
  isDegrees: boolean;
  isWgs84: boolean;
  metresPerUnit: number;
  isMercator: boolean;
  /** Its datum, if that is an old one whose shift from WGS 84 is not known. */
  looseDatum?: string;
  toDegrees: (point: Point) => Point;
  fromDegrees: (point: Point) => Point;
}

const definitionOf = (code: string | number): string | undefined =>
  definitions.find(([known]) => known === `EPSG:${code}`)?.[1];

/** A .prj only names its datum. proj4 lacks these names, or has a wrong shift for them. */
// prettier-ignore
const ESRI_DATUMS = new Map(Object.entries({
  Australian_1966: 4202, Australian_1984: 4203, Belge_1972: 4313, Datum_73: 4274,
  Deutsches_Hauptdreiecksnetz: 4314, European_1950: 4230, GGRS_1987: 4121, Hungarian_1972: 4237,
  KKJ: 4123, Luxembourg_1930: 4181, Luxembourg_Reference_Frame: 4181, Monte_Mario: 4265, NTF: 4275,
  Pulkovo_1942: 4284, RT_1990: 4124, Tokyo: 4301,
}));

const withShift = (wkt: string): string =>
  wkt.replace(/DATUM\["D_(\w+)",\s*SPHEROID\[[^\]]*\](?=\])/, (start, name: string) => {
    const shift = /towgs84=(\S+)/.exec(definitionOf(ESRI_DATUMS.get(name) ?? "") ?? "")?.[1];
    return shift ? `${start},TOWGS84[${shift}]` : start;
  });

const WGS84_RADIUS = 6378137;

/** Undefined for a reference system that is not known. */
export function projectionOf(crs: string): Projection | undefined {
  const code =
    /^(?:(?:\+init=|urn:.*|http.*)?(?:epsg|esri)\W+(?:[\d.]+[:/])?)?(\d+)(?: .*)?$/i.exec(
      crs.trim(),
    )?.[1];
  // Web maps have other numbers for their Mercator.
  const number = code?.replace(/^(?:102100|102113|900913|3785)$/, "3857");
  try {
    const system = new proj4.Proj(
      number ? (definitionOf(number) ?? `EPSG:${number}`) : withShift(crs),
    );
    const {
      projName = "",
      to_meter: metresPerUnit = 1,
      a,
      b,
      datumCode = "unnamed",
      datum_params: shift,
    } = system as {
      a?: number;
      b?: number;
      datumCode?: string;
      datum_params?: unknown;
      projName?: string;
      to_meter?: number;
    };
    if (!Number.isFinite(metresPerUnit) || metresPerUnit <= 0) return undefined;
    const converter = proj4(system, proj4.WGS84);
    const isDegrees = /^(?:longlat|identity)$/.test(projName);
    return {
      isDegrees,
      isWgs84: isDegrees && /WGS.?(?:19)?84/.test(crs.slice(0, 30)),
      metresPerUnit,
      isMercator: /^(?:merc|popular)/i.test(projName),
      looseDatum: shift || a === WGS84_RADIUS || a === b ? undefined : datumCode,
      toDegrees: (point) => converter.forward(point),
      fromDegrees: (point) => converter.inverse(point),
    };
  } catch {
    return undefined;
  }
}
