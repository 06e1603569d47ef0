import { expect, test } from "vitest";
import { parse } from "../../../web/formats/parse.ts";
import { GRAPHML, NODE_LINK } from "./samples.ts";
import { refusal, withoutColumns } from "./support.ts";

const read = (network: object, options = {}) => parse(JSON.stringify(network), options);
const DEGREE_KM = 111.195;

test("GraphML: labels, defaults, entities and prizes", async () => {
  const { format, instance, notes } = await parse(GRAPHML);
  expect(format).toBe("graphml");
  expect(withoutColumns(instance)).toEqual({
    version: 1,
    vertices: [{ id: "A & B" }, { id: "<C>" }, { id: "Köln" }],
    edges: [
      { source: "A & B", target: "<C>", cost: 2.5 },
      { source: "<C>", target: "Köln", cost: 1 },
    ],
    demands: [{ id: "d1", reach: "A & B", penalty: 4 }],
  });
  expect(notes).toContain('The attribute "weight" was read as the cost.');
});

test("GraphML from yEd has its boxes' centres and labels", async () => {
  const { instance, notes } = await parse(`<graphml><graph edgedefault="directed"><node id="n0">
    <data key="g"><y:ShapeNode><y:Geometry x="10" y="20" width="4" height="2"/>
    <y:NodeLabel>Depot</y:NodeLabel></y:ShapeNode></data></node>
    <edge source="n0" target="n0"/></graph></graphml>`);
  expect(instance.vertices).toMatchObject([{ id: "Depot", x: 12, y: 21 }]);
  expect(notes.join()).toContain("directed");
});

test("XML may have the harmless faults that scripts leave", async () => {
  const sloppy = `\n${GRAPHML.replace("&amp;", "&")}<!-- a -- b -->\0`;
  expect((await parse(sloppy)).instance).toEqual((await parse(GRAPHML)).instance);
});

test.each([
  [GRAPHML.slice(0, -25), "cut short"],
  [GRAPHML.replace("</node>", "</edge>"), "Line 8"],
  [GRAPHML.replace('target="2"', 'target="9"'), 'no node "9"'],
  [GRAPHML.replace("2.5", "2,5"), '"2,5"'],
  [GRAPHML.replace("id='2'", "id='1'"), 'Line 10: node "1": two nodes'],
  [`<!DOCTYPE g [<!ENTITY e "boom">]><graphml>&e;</graphml>`, "entity"],
  [`<graphml>${"<a>".repeat(99)}`, "nesting"],
  ["<svg></svg>", "not GraphML"],
])("bad GraphML is refused (%#)", async (text, mention) => {
  expect((await refusal(() => parse(text))).message).toContain(mention);
});

test("degrees draw north up across the date line, at great-circle costs", async () => {
  const { format, instance } = await parse(NODE_LINK);
  expect([format, instance.title]).toEqual(["node-link", "Equator"]);
  expect(instance.vertices).toMatchObject([
    { id: "west", x: 0, y: DEGREE_KM },
    { id: "east", x: 111.191, y: DEGREE_KM },
    { id: "north", x: 111.191, y: 0 },
  ]);
  expect(instance.edges.map(({ cost }) => cost)).toEqual([DEGREE_KM, DEGREE_KM]);
  expect(instance.demands).toEqual([
    { id: "terminals", connect: ["west", "north"], required: true },
  ]);
});

test("pos is in degrees only if the costs agree or the user says so", async () => {
  const nodes = [
    { id: "a", pos: [0, 0] },
    { id: "b", pos: [0, 1] },
  ];
  const height = async (dist: number, options = {}) => {
    const { instance } = await read(
      { nodes, edges: [{ source: "a", target: "b", dist }] },
      options,
    );
    const [a, b] = instance.vertices ?? [];
    return Number(a.y) - Number(b.y);
  };
  expect(await height(111)).toBe(DEGREE_KM);
  expect(await height(1)).toBe(1);
  expect(await height(1, { geographic: true })).toBe(DEGREE_KM);
});

test("nodes that share a label stay apart, and one with no position goes amid its neighbours", async () => {
  const { instance, notes } = await read({
    nodes: [
      { name: "x", id: "p", x: 0, y: 0 },
      { name: "x", id: "q" },
      { id: "x (q)", x: 4, y: 2 },
    ],
    links: [
      { source: "p", target: "q" },
      { source: { id: "q" }, target: "x (q)" },
    ],
  });
  expect(instance.vertices?.map(({ id }) => id)).toEqual(["x (p)", "x (q) (q)", "x (q)"]);
  expect(instance.vertices?.[1]).toMatchObject({ x: 2, y: 1 });
  expect(notes.join()).toMatch(/several nodes share.*amid their neighbours.*length in the drawing/);
});

test("D3's links may count the nodes, and the user may choose the cost", async () => {
  const network = {
    nodes: [{ name: "a" }, { name: "b" }],
    links: [{ source: 1, target: 0, value: 3, toll: 8 }],
  };
  expect((await read(network)).instance.edges).toEqual([
    { source: "b", target: "a", cost: 3, data: { value: 3, toll: 8 } },
  ]);
  expect((await read(network, { cost: "toll" })).instance.edges[0].cost).toBe(8);
  expect((await refusal(() => read(network, { cost: "km" }))).message).toContain('"value", "toll"');
});

test("an instance that says nodes for vertices does not lose its demands", async () => {
  const error = await refusal(() => read({ nodes: [], edges: [], demands: [] }));
  expect(error.message).toContain('unknown field "nodes"');
});
