import { expect, test } from "vitest";
import { FORMAT_TABLE } from "../../../web/formats/list.ts";
import { parse, solve } from "../../../web/library/index.ts";
import { edgesOf, refusal } from "./support.ts";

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
    origin: parsed.origin,
    result: await solve(instance),
  });
}

test("node-link JSON has the user's ids, of their own type, and their attributes", async () => {
  const { multigraph, graph, nodes, links } = JSON.parse((await answer("node-link", NETWORK)).text);
  expect([multigraph, graph.total_cost, graph.optimal]).toEqual([true, 3, true]);
  expect(nodes).toEqual(
    JSON.parse(NETWORK).nodes.map((node) => ({ ...node, built: node.id !== "far" })),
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
  expect(again.instance).toEqual((await parse(NETWORK)).instance);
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
