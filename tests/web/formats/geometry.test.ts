import { expect, test } from "vitest";
import { parse, solve } from "../../../web/library/index.ts";
import { edgesOf, refusal } from "./support.ts";

/** "0 0, 4 0" is a line, and "4 0" a point. */
function feature(shape: string, properties = {}) {
  const points = shape.split(", ").map((point) => point.split(" ").map(Number));
  const geometry =
    points.length > 1
      ? { type: "LineString", coordinates: points }
      : { type: "Point", coordinates: points[0] };
  return { type: "Feature", properties, geometry };
}

const layer = (name: string | undefined, ...features: object[]) =>
  JSON.stringify({ type: "FeatureCollection", crs: name && { properties: { name } }, features });
const UTM = "EPSG:32632";
const join = (network: string, data: string, options = {}) =>
  parse(network, { ...options, with: [{ data }] });

// prettier-ignore
test.each([
  ["an end on a line, after rounding", [feature("0 0, 30 0"), feature("10 0.04, 10 5.04")], "0/0-10/0.04 10, 10/0.04-30/0 20, 10/0.04-10/5.04 5"],
  ["an end a metre short", [feature("0 0, 30 0"), feature("10 1, 10 5")], "0/0-30/0 30, 10/1-10/5 4"],
  ["ends a hair apart", [feature("0 0, 5.00000004 0"), feature("5.00000006 0, 9 0")], "0/0-5/0 5, 5/0-9/0 4"],
  ["a line that ends on itself", [feature("0 0, 8 0, 8 3, 4 3, 4 0")], "0/0-4/0 4, 4/0-4/0 14"],
  ["a position given twice", [feature("0 0, 0 0, 4 0, 4 0, 9 0"), feature("4 0, 4 2")], "0/0-4/0 4, 4/0-9/0 5, 4/0-4/2 2"],
  ["ends of one name", [feature("0 0, 9 0", { u: 1, v: 2, cost: 1 }), feature("12 0, 20 0", { u: 2, v: 3, cost: 1 })], "1-2 1, 2-3 1"],
  ["a line drawn against its names", [feature("0 0, 9 0", { u: 1, v: 2 }), feature("20 0, 9 0", { u: 2, v: 3 })], "0/0-9/0 9, 20/0-9/0 11"],
  ["names that are not yet set", [feature("0 0, 9 0", { u: 0, v: 0 }), feature("50 0, 59 0", { u: 0, v: 0 })], "0/0-9/0 9, 50/0-59/0 9"],
  ["points with ids", [feature("0 0, 9 0"), feature("0 0", { id: 7 }), feature("4 0", { id: 8 })], "7-8 4, 8-9/0 5"],
])("junctions: %s", async (_, features, expected) => {
  const edges = edgesOf(await parse(layer(UTM, ...features), { geographic: false }));
  expect(edges.join(", ").replace(/ [\d.]+(?=,|$)/g, (cost) => ` ${Math.round(+cost)}`)).toBe(expected);
});

const ROAD = layer(UTM, feature("500000 5000000, 500100 5000000", { cost: 10 }));

test.each([
  ["a table", "x,y,prize\n500030,5000000,4"],
  ["a layer in the same system", layer(UTM, feature("500030 5000000", { prize: 4 }))],
  ["a table in degrees", "lon,lat,prize\n9.00038166,45.15347718,4"],
  ["a layer of lines", layer(UTM, feature("500030 5000000, 500030 5000009", { cost: 1 }))],
])("%s cuts a line, whether from its file or from an instance", async (_, data) => {
  for (const network of [ROAD, JSON.stringify((await parse(ROAD)).instance)]) {
    const costs = (await join(network, data)).instance.edges.map(({ cost }) => +cost.toFixed(2));
    expect([costs[0], costs.includes(7)]).toEqual([3, true]);
  }
});

test("ids that only count the rows yield to positions, and are doubted without them", async () => {
  const network = layer(UTM, feature("500000 5000000, 500100 5000000", { u: 1, v: 2 }));
  const reached = async (x: number, options = {}) =>
    (await join(network, `id,x,y,prize\n1,${x},5000000,4`, options)).instance.demands[0].reach;
  expect(await reached(500100)).toBe("2");
  expect((await refusal(() => reached(500200))).place.remedies).toEqual([
    "--vertex id",
    "--x NAME --y NAME",
  ]);
  expect(await reached(500200, { vertex: "id" })).toBe("1");
});

test.each([
  ["x,y,terminal\n500000,5000000,1\n500000,5009000,1", 'required vertex "500000, 5009000"'],
  ["x,y,prize\n500000,5000000,1\n,5000000,1", "Line 3: the row has no position"],
  ["x,y,homes\n500000,5000000,1", "Name the penalty"],
  ["x,y,prize\n500000,5009000,1", "must lie at or near the network"],
])("the points %j are refused", async (data, mention) => {
  expect((await refusal(() => join(ROAD, data))).message).toContain(mention);
});

// At 60 degrees north, a degree of longitude is 55.597 km.
test.each([
  ["urn:ogc:def:crs:OGC:1.3:CRS84", "0 60, 1 60", 55.597],
  ["EPSG:4612", "0 60, 1 60", 55.597],
  ["http://www.opengis.net/def/crs/EPSG/0/4171", "0 60, 1 60", 55.597],
  [
    'GEOGCS["x",DATUM["d",SPHEROID["s",6378137,298.257]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433]]',
    "0 60, 1 60",
    55.597,
  ],
  ["ESRI:102100", "0 8399737.89, 111319.49 8399737.89", 55597],
  [
    "+proj=eqc +a=6378137 +b=6378137 +lat_ts=0 +units=m",
    "0 6679169.45, 111319.49 6679169.45",
    55597,
  ],
  ["EPSG:27700", "400000 300000, 403000 304000", 5000],
  ["urn:ogc:def:crs:EPSG:6.6:2263", "990000 200000, 993000 204000", 5000],
])("in %s, the line %s costs %d", async (crs, line, cost) => {
  expect((await parse(layer(crs, feature(line)))).instance.edges[0].cost / cost).toBeCloseTo(1, 4);
});

test("an unknown reference system is asked about", async () => {
  const map = layer("EPSG:999999", feature("0 60, 1 60"));
  expect((await refusal(() => parse(map))).message).toContain("EPSG:999999");
  const cost = async (options) => (await parse(map, options)).instance.edges[0].cost;
  expect([await cost({ geographic: false }), await cost({ crs: "EPSG:4258" })]).toEqual([
    1, 55.597,
  ]);
});

test("pieces that cut a demand off are told", async () => {
  const ends = [
    feature("0 0", { name: "Mill", root: true }),
    feature("3 0", { name: "Isle", prize: 5 }),
  ];
  const { instance, notes } = await parse(
    layer(undefined, feature("0 0, 1 0"), feature("2 0, 3 0"), ...ends),
  );
  expect(notes.join()).toContain('cut off 1 demand: no edges lead from "Mill" to "Isle"');
  expect((await solve(instance)).cost).toBe(5);
});
