// From streets and buildings to an instance. tests/gdal/ has the other side's own files.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { zipSync } from "fflate";
import { describe, expect, test } from "vitest";
import { parse, solve } from "../../../web/library/index.ts";
import { ROOT } from "../../support/command.ts";
import { edgesOf, refusal } from "./support.ts";

const file = (name: string) => ({
  name,
  data: new Uint8Array(readFileSync(join(ROOT, "tests/cases/maps", name))),
});
const costsOf = ({ instance }) => instance.edges.map(({ cost }) => Number(cost.toFixed(2)));

/** In metres. */
const wkt = (header: string, ...rows: string[]) =>
  [`WKT${header}`, ...rows.map((row) => row.replace(/^([A-Z]+ ?\(.*\))/, '"SRID=32632;$1"'))].join(
    "\n",
  );
const STREETS = wkt(
  ",price,existing",
  "LINESTRING (0 0, 100 0),7,no",
  "LINESTRING (100 0, 100 50),9,yes",
);
const BY_LENGTH = { cost: "length" };
const withHouses = (data: string, options: object = BY_LENGTH, streets = STREETS) =>
  parse(streets, { ...options, with: [{ data }] });
const HOUSE = "x,y,prize\n30,4,500";

describe("links", () => {
  // prettier-ignore
  test.each([
    ["as the streets", { cost: "2*length" }, [60, 140, 100, 8]],
    ["as the streets that are not free", { cost: "2*length*(1-existing)" }, [60, 140, 0, 8]],
    ["by a formula", { linkCost: "10+prize/100*length" }, [2.1, 4.9, 9, 30]],
    ["beside a fixed part, which a street pays once", { cost: "50+length", linkCost: "0" }, [45, 105, 100, 0]],
  ])("are priced %s", async (_, options, costs) => {
    expect(costsOf(await withHouses(HOUSE, options))).toEqual(costs);
  });

  test("ask for a price where the streets' costs do not go by length", async () => {
    expect((await refusal(() => withHouses(HOUSE, {}))).place.remedies).toContain(
      "--link-cost FORMULA",
    );
  });

  test("of a saved instance are priced by its costs, and are no streets", async () => {
    const saved = JSON.stringify((await withHouses(HOUSE, { cost: "2*length" })).instance);
    expect(costsOf(await withHouses("x,y,prize\n31,6,1", {}, saved)).sort((a, b) => a - b)).toEqual(
      [2, 8, 12, 60, 100, 138],
    );
  });

  test("are as short as any, and leave the streets their length", () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 300 }), fc.integer({ min: 0, max: 300 }));
    const lines = fc.array(
      fc.uniqueArray(point, { minLength: 2, maxLength: 4, selector: String }),
      { minLength: 1, maxLength: 12 },
    );
    const property = fc.asyncProperty(lines, point, async (streets, [x, y]) => {
      const segments = streets.flatMap((line) => line.slice(1).map((b, i) => [line[i], b]));
      const away = segments.map(([[ax, ay], [bx, by]]) => {
        const t = Math.min(
          1,
          Math.max(
            0,
            ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2),
          ),
        );
        return Math.hypot(ax + t * (bx - ax) - x, ay + t * (by - ay) - y);
      });
      const table = wkt(
        "",
        ...streets.map((line) => `LINESTRING (${line.map((at) => at.join(" "))})`),
      );
      const { edges } = (await withHouses(`x,y,prize\n${x},${y},1`, {}, table)).instance;
      const total = (isLink: boolean) =>
        edges.reduce((sum, { cost, data }) => sum + (isLink === !!data ? cost : 0), 0);
      const length = segments.reduce(
        (sum, [a, b]) => sum + Math.hypot(a[0] - b[0], a[1] - b[1]),
        0,
      );
      expect(Math.abs(total(true) - Math.min(...away))).toBeLessThan(0.11);
      expect(Math.abs(total(false) - length)).toBeLessThan(0.5);
    });
    return fc.assert(property, { seed: 1, numRuns: 150 });
  });

  test("are the shortest on the ground, where degrees east are short", async () => {
    const streets =
      'WKT\n"LINESTRING (10.0015 59.999, 10.0015 60.001)"\n"LINESTRING (9.999 60.001, 10.0015 60.001)"';
    expect(
      costsOf(await withHouses("lon,lat,prize\n10,60,1", { cost: "1000*length" }, streets)).at(-1),
    ).toBe(83);
  });

  test("name a far point, and leave out one that is off the map", async () => {
    const { instance, notes } = await withHouses(
      "name,x,y,prize\nA,30,4,1\nB,40,4,1\nC,50,4,1\nFarm,20,600,1\nTypo,90000,4,1",
    );
    expect(notes.join()).toMatch(/far from any street, up to 556 m: "Farm".*left out: "Typo"/);
    expect(instance.demands.map(({ reach }) => reach)).toEqual(["A", "B", "C", "Farm"]);
  });

  test("start at a polygon's centre of area", async () => {
    const house = wkt("", "POLYGON ((10 4, 11 4, 12 4, 14 4, 14 8, 10 8, 10 4))");
    expect(edgesOf(await withHouses(house)).at(-1)).toBe("12/0-12/6 6");
  });
});

test.each([
  ["x,y\n30,4\n60,-3", {}, [{ connect: ["30/4", "60/-3"], required: true }]],
  ["x,y,floors\n30,4,2", { penalty: "500" }, [{ penalty: 500 }]],
  ["x,y,floors\n30,4,2", { penalty: "required" }, [{ required: true }]],
])("the buildings %j with %j ask for %j", async (data, options, demands) => {
  expect((await withHouses(data, { ...BY_LENGTH, ...options })).instance.demands).toMatchObject(
    demands,
  );
});

test("layers give roots, and lines that are free", async () => {
  const { instance } = await parse(STREETS, {
    ...BY_LENGTH,
    with: [
      { data: HOUSE },
      { data: "name,x,y\nWest,-2,0", name: "maps/Sources.csv" },
      { data: "name,x,y,MW\nEast,100,55,4", as: "roots" },
      { data: wkt("", "LINESTRING (20 0, 100 0, 100 50)"), as: "existing" },
    ],
  });
  expect([instance.roots, (await solve(instance)).cost]).toEqual([["West", "East"], 9]);
});

describe("a column makes named rules", () => {
  const HOMES =
    "name,x,y,village,prize,aid\na,10,1,Ashby,1,60\nb,40,1,Ashby,2,60\nc,90,1,Brook,3,5\nd,95,1,,4,";
  const rulesOf = async (options, data = HOMES) =>
    (await withHouses(data, { ...BY_LENGTH, group: "village", add: ["root 0/0"], ...options }))
      .instance;

  test("with a grant", async () => {
    const instance = await rulesOf({ grant: "aid" });
    expect(instance.rules).toEqual([
      { name: "Ashby", kind: "any", demands: ["d1", "d2"], penalty: 60 },
      { name: "Brook", kind: "any", demands: ["d3"], penalty: 5 },
    ]);
    expect((await solve(instance)).cost).toBe(42 + 3 + 4 + 5);
  });

  test("with a cap, which takes over the penalties", async () => {
    expect((await solve(await rulesOf({ cap: "2.5" }))).cost).toBe(2.5 + 2.5 + 4);
  });

  test.each([
    [{ grant: "prize" }, 'Line 3: the grant of "Ashby" is 2 here, but 1'],
    [{}, "a grant or a cap"],
    [{ group: undefined, cap: "5" }, "whose groups have the cap"],
  ])("but not with %j", async (options, mention) => {
    expect((await refusal(() => rulesOf(options))).message).toContain(mention);
  });
});

test("a table of well-known text keeps its header above a title and a row without geometry", async () => {
  const text = 'Streets,,\nWKT,cost,\n,9,\n"LINESTRING (0 0, 3 4)",2,\n';
  expect(edgesOf(await parse(text))).toEqual(["0/0-3/4 2"]);
});

test("straight lines are offered, are priced by a formula, and have a limit", async () => {
  expect((await refusal(() => parse(HOUSE))).place.remedies).toContain("--straight");
  expect(
    edgesOf(await parse("name,x,y\na,0,0\nb,3,4", { straight: true, cost: "2*length" })),
  ).toEqual(["a-b 10"]);
  const many = `x,y\n${Array.from({ length: 2001 }, (_, i) => `${i},1`).join("\n")}`;
  expect((await refusal(() => parse(many, { straight: true }))).code).toBe("too-large");
});

test("positions in an unrelated frame do not replace a map", async () => {
  const streets = 'WKT,u,v\n"LINESTRING (8.1 50.1, 8.2 50.3, 8.3 50.1)",a,b';
  const { instance, notes } = await withHouses(
    "name,x,y,prize\na,300,200,1\nb,500,200,1",
    {},
    streets,
  );
  expect([instance.map.frame, instance.edges[0].course.length]).toEqual(["degrees", 3]);
  expect(notes.join()).toContain("no known relation");
  const lines = 'WKT\n"LINESTRING (300 200, 500 200)"';
  expect((await refusal(() => withHouses(lines, {}, streets))).place.remedies).toEqual([
    "--crs CODE",
  ]);
});

test("layers on a datum whose shift is not known are not lined up by guess", async () => {
  const crs = "+proj=utm +zone=32 +ellps=intl";
  const streets = 'WKT\n"LINESTRING (500000 5000000, 500100 5000000)"';
  const { message } = await refusal(() =>
    withHouses("lon,lat,prize\n9.0004,45.1535,4", { crs }, streets),
  );
  expect(message).toContain("cannot be lined up");
});

describe("shapefiles and GeoPackages", () => {
  const [shp, ...others] = ["shp", "dbf", "prj", "shx"].map((end) => file(`streets.${end}`));
  const zipped = (...stems: string[]) =>
    zipSync(
      Object.fromEntries(
        stems.flatMap((stem) =>
          [shp, ...others].map(({ name, data }) => [name.replace("streets", stem), data]),
        ),
      ),
    );
  const COSTS = [3, 4, 4, 5, 6, 7];

  test("are read loose or zipped", async () => {
    const readings = [
      parse(shp.data, { ...shp, with: others }),
      parse(zipped("GIS/Roads")),
      parse(file("district.gpkg").data),
    ];
    for (const parsed of await Promise.all(readings))
      expect([costsOf(parsed), parsed.instance.map.metres]).toEqual([COSTS, 1]);
  });

  test("ask which of several layers of lines to read", async () => {
    const data = zipped("rivers", "roads");
    expect((await refusal(() => parse(data))).message).toContain('"rivers", "roads"');
    expect(costsOf(await parse(data, { layers: "Roads" }))).toEqual(COSTS);
  });

  test.each([
    [shp.data, {}, "columns in a .dbf"],
    [others[0].data, others[0], "together with the .shp"],
    [shp.data.subarray(0, 400), { ...shp, data: undefined, with: others }, "cut short"],
    [file("district.gpkg").data.subarray(0, 9000), {}, "cut short"],
  ])("are refused with a part missing: %#", async (data, options, mention) => {
    expect((await refusal(() => parse(data, options))).message).toContain(mention);
  });
});

describe("OpenStreetMap", () => {
  const node = (id: number, lon: number, lat: number) =>
    `<node id="${id}" lon="${lon / 1000}" lat="${lat / 1000}"/>`;
  const way = (id: number, nodes: number[], tags: object) =>
    `<way id="${id}">${nodes.map((ref) => `<nd ref="${ref}"/>`).join("")}${Object.entries(tags)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join("")}</way>`;
  const EXTRACT = `<?xml version="1.0"?><osm version="0.6">
    ${[
      [0, 0],
      [1, 0],
      [2, 0],
      [1, 1],
      [1.4, -0.1],
      [1.6, -0.1],
      [1.6, -0.3],
      [1.4, -0.3],
    ]
      .map(([x, y], i) => node(i + 1, x, y))
      .join("")}
    ${way(11, [1, 2, 3, 99], { highway: "residential", source: "survey", length: "5" })}
    ${way(12, [2, 4], { highway: "track" })}${way(13, [1, 4], { waterway: "ditch" })}
    ${way(14, [5, 6, 7, 8, 5], { building: "yes", name: "Mill" })}</osm>`;

  test("roads are streets, which meet at their nodes, and buildings are joined to them", async () => {
    const parsed = await parse(EXTRACT, { add: ["root 1"] });
    expect(edgesOf(parsed)).toEqual([
      "1-2 0.111",
      "2-0.0015/0 0.056",
      "0.0015/0-3 0.056",
      "2-4 0.111",
      "0.0015/0-Mill 0.022",
    ]);
    expect(parsed.instance.demands).toMatchObject([{ reach: "Mill", required: true }]);
    expect(parsed.notes.join()).toContain("lacks their nodes: 1");
  });

  test("a query may give the positions with the ways, and must have finished", async () => {
    const geometry = [
      { lon: 0, lat: 0 },
      { lon: 0.001, lat: 0 },
    ];
    const elements = [{ type: "way", id: 1, nodes: [7, 8], geometry, tags: { highway: "path" } }];
    expect(edgesOf(await parse(JSON.stringify({ elements })))).toEqual(["7-8 0.111"]);
    const remark = "runtime error: Query timed out";
    expect((await refusal(() => parse(JSON.stringify({ elements, remark })))).message).toContain(
      "did not finish",
    );
  });
});
