import { seeded } from "../../web/examples/random.ts";

type Place = (east: number, north: number) => number[];

const BLOCK = 100;
const HOUSES_A_STREET = 5;

/** Metres east and north of a longitude and a latitude. */
export const around =
  (longitude: number, latitude: number): Place =>
  (east, north) =>
    [
      longitude + east / (111_195 * Math.cos((latitude * Math.PI) / 180)),
      latitude + north / 111_195,
    ].map((degrees) => Number(degrees.toFixed(8)));

const inUtm: Place = (east, north) =>
  [450_000 + east, 5_500_000 + north].map((at) => Number(at.toFixed(2)));

/** Three GeoJSON layers: a grid of bent streets, houses beside them in four villages, and two sources. */
export function village(houseCount: number, place = inUtm) {
  const random = seeded(1);
  const side = Math.ceil(Math.sqrt(houseCount / HOUSES_A_STREET / 2));
  const size = side * BLOCK;
  const layer = (features: [type: string, coordinates: unknown, properties: object][]) =>
    JSON.stringify({
      type: "FeatureCollection",
      crs: place === inUtm ? { type: "name", properties: { name: "EPSG:25832" } } : undefined,
      features: features.map(([type, coordinates, properties]) => ({
        type: "Feature",
        properties,
        geometry: { type, coordinates },
      })),
    });
  const streets = [];
  for (let i = 0; i <= size; i += BLOCK) {
    for (let j = 0; j < size; j += BLOCK) {
      for (const at of [place, (a, b) => place(b, a)]) {
        const course = [at(i, j), at(i + 24 * (random() - 0.5), j + BLOCK / 2), at(i, j + BLOCK)];
        streets.push(["LineString", course, { street: `Straße ${streets.length}` }]);
      }
    }
  }
  const houses = Array.from({ length: houseCount }, (_, h) => {
    const [x, y] = [size * random(), size * random()];
    const corners = [
      [-4, -4],
      [4, -4],
      [4, 4],
      [-4, 4],
      [-4, -4],
    ].map(([dx, dy]) => place(x + dx, y + dy));
    const name = `${y > size / 2 ? "North" : "South"} ${x > size / 2 ? "Ashby" : "Brook"}`;
    return [
      "Polygon",
      [corners],
      { house: `H${h}`, village: name, revenue: Math.round(6000 * random()) },
    ];
  });
  const sources = [place(-20, 30), place(size + 20, size - 30)].map((at, s) => [
    "Point",
    at,
    { name: `Plant ${s + 1}` },
  ]);
  return { streets: layer(streets), houses: layer(houses), sources: layer(sources) };
}
