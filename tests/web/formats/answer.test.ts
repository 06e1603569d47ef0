import { expect, test } from "vitest";
import { FORMAT_TABLE } from "../../../web/formats/list.ts";
import { parse, solve } from "../../../web/library/index.ts";
import { edgesOf, refusal, withoutColumns } from "./support.ts";

const NETWORK = JSON.stringify({
  nodes: [
    { id: 7, name: "<A & B>", lon: 8.5, lat: 50, prize: 9 },
    { id: [0, 1], lon: 8.6, lat: 50.1, prize: 9 },
    { id: "far", lon: 9, lat: 51, prize: 1 },
  ],
  links: [
    { source: 7, target: [0, 1], key: 0, length: 2, built: 1987 },
    { source: [0, 1], target: 7, key: 0, length: 3 },
    { source: 7, target: "far", key: 0, length: 5 },
  ],
});

async function answer(format: string, data: string, options = {}, edit = (instance) => instance) {
  const parsed = await parse(data, options);
  const instance = edit(parsed.instance);
  return FORMAT_TABLE[format].answer.write({
    instance,
    result: await solve(instance),
  });
}

test("node-link JSON has the user's ids, of their own type, and their attributes", async () => {
  const { multigraph, graph, nodes, links } = JSON.parse((await answer("node-link", NETWORK)).text);
  expect([multigraph, graph.total_cost, graph.optimal]).toEqual([true, 3, true]);
  expect(nodes).toEqual(
    JSON.parse(NETWORK).nodes.map((node) => ({
      ...node,
      built: node.id !== "far",
      chosen_root: node.id === 7 || undefined,
    })),
  );
  expect(links[0]).toEqual({
    source: 7,
    target: [0, 1],
    original_key: 0,
    length: 2,
    original_built: 1987,
    cost: 2,
    built: true,
  });
  expect(links.map(({ built }) => built)).toEqual([true, false, false]);
});

test("GeoJSON has the user's own degrees", async () => {
  const { text, notes } = await answer("geojson", NETWORK);
  expect(notes).toEqual([]);
  expect(JSON.parse(text).features[0]).toMatchObject({
    geometry: {
      type: "LineString",
      coordinates: [
        [8.5, 50],
        [8.6, 50.1],
      ],
    },
    properties: { source: 7, target: [0, 1], built: true },
  });
  expect((await refusal(() => answer("geojson", "edge a b 1"))).message).toContain(
    "needs positions",
  );
  expect((await answer("geojson", "vertex a 0 0\nvertex b 1 1\nedge a b")).notes[0]).toContain(
    "not known to be longitude",
  );
});

test.each(["graphml", "node-link"])("%s opens again as the same instance", async (format) => {
  const again = await parse((await answer(format, NETWORK)).text);
  expect(withoutColumns(again.instance)).toEqual(withoutColumns((await parse(NETWORK)).instance));
});

test("GeoJSON opens again with the same edges and prizes", async () => {
  const text = NETWORK.replaceAll("[0,1]", "8");
  const [first, again] = [await parse(text), await parse((await answer("geojson", text)).text)];
  expect([edgesOf(again), again.instance.demands]).toEqual([
    edgesOf(first),
    first.instance.demands,
  ]);
});

test("attributes follow their edges through an edit", async () => {
  const edit = (instance) => ({
    ...instance,
    edges: [...instance.edges.slice(1), { source: "far", target: "7", cost: 8 }],
  });
  const { nodes, links } = JSON.parse((await answer("node-link", NETWORK, {}, edit)).text);
  expect(links.map(({ length }) => length)).toEqual([3, 5, undefined]);
  expect(new Set(nodes.map(({ id }) => String(id))).size).toBe(4);
});

test("a table's columns keep their text, and become numbers only where nothing is lost", async () => {
  const table = "from,to,score,zip\n007,b,0.75,01067\n";
  const { links } = JSON.parse((await answer("node-link", table, { cost: "1 - score" })).text);
  expect(links).toEqual([
    { source: "007", target: "b", score: 0.75, zip: "01067", cost: 0.25, built: false },
  ]);
});

const withVertex = (instance, v, change) => ({
  ...instance,
  vertices: instance.vertices.with(v, { ...instance.vertices[v], ...change }),
});

test("a renamed vertex keeps its file's id and its place, and shows its new name", async () => {
  const rename = (instance) =>
    JSON.parse(JSON.stringify(instance).replace(/(?<!"name":)"<A & B>"/g, '"Mill"'));
  const { text } = await answer("node-link", NETWORK, {}, rename);
  expect(JSON.parse(text).nodes[0]).toMatchObject({
    id: 7,
    name: "<A & B>",
    label: "Mill",
    lon: 8.5,
  });
  expect((await parse(text)).instance.vertices[0].id).toBe("Mill");
});

const STREET = JSON.stringify({
  graph: { crs: "epsg:4326" },
  nodes: [
    { id: 1, x: 179.9, y: 1 },
    { id: 2, x: -179.9, y: -1 },
  ],
  links: [{ source: 1, target: 2, geometry: "LINESTRING (-179.9 -1, 179.95 0, 179.9 1)" }],
});

test("a moved or new vertex is where its x and y stand for, and its line follows", async () => {
  const edit = (instance) => {
    const moved = withVertex(instance, 1, { y: 111.19508 });
    return { ...moved, vertices: [...moved.vertices, { id: "new", x: -111.19508, y: 0 }] };
  };
  const { features } = JSON.parse((await answer("geojson", STREET, {}, edit)).text);
  const east = [expect.closeTo(-179.9, 5), 0];
  expect(features.map(({ geometry }) => geometry.coordinates)).toEqual([
    [[179.9, 1], [179.95, 0], east],
    [179.9, 1],
    east,
    [178.9, 1],
  ]);
  expect(features[2].properties).toMatchObject({ x: east[0], y: 0 });
});

test("a column may have any name", async () => {
  const { instance } = await parse("from,to,cost,__proto__,a,a\np,q,1,x,y,z");
  expect(JSON.stringify(instance.edges[0].data)).toBe('{"__proto__":"x","a":"y","a (2)":"z"}');
  expect((await parse(JSON.stringify(instance))).instance).toEqual(instance);
});

test("a file joins an instance by its keys and its positions, and takes nothing from it", async () => {
  const { instance } = await parse(NETWORK);
  for (const data of [
    "id,prize\n7,4",
    "name,lon,lat,prize\n<A & B>,8.5,50,4",
    "site,lon,lat,prize\nq,8.5,50,4",
  ]) {
    const joined = (await parse(JSON.stringify(instance), { with: [{ data }] })).instance;
    expect(joined.demands.at(-1)).toMatchObject({ reach: "<A & B>", penalty: 4 });
    expect(joined).toMatchObject({ map: instance.map, edges: instance.edges });
    expect(joined.vertices[0]).toMatchObject({ key: 7, position: [8.5, 50], data: { lon: 8.5 } });
  }
});

test.each([
  [{ vertices: [{ id: "a", data: [1] }] }, '"data" must be an object'],
  [{ vertices: [{ id: "a", data: { n: NaN } }] }, '"data" must be an object'],
  [{ vertices: [{ id: "a", position: [1] }] }, '"position" must be'],
  [{ edges: [{ source: "a", target: "b", cost: 1, course: [[0, 0]] }] }, '"course" must be'],
  [{ map: { frame: "degree" } }, 'Did you mean "degrees"'],
  [{ map: { frame: "degrees", west: 0, north: 91, parallel: 0 } }, "latitudes"],
])("%j is refused", async (fields, mention) => {
  expect((await refusal(() => solve({ edges: [], ...fields }))).message).toContain(mention);
});
