import { expect, test } from "vitest";
import { toSvg } from "../../../web/figure/export/svg.ts";
import { seeded } from "../../../web/examples/random.ts";
import { distanceToEdge } from "../../../web/figure/layout/clearance.ts";
import { drawnGraph, followLayout } from "../../../web/figure/layout/drawing.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { frameOf } from "../../../web/figure/picture/frame.ts";
import { hitTest } from "../../../web/figure/picture/hit.ts";
import { paddingOf } from "../../../web/figure/picture/label-space.ts";
import { demandRoutes } from "../../../web/figure/picture/roles.ts";
import { edgeRoute, pointOn } from "../../../web/figure/picture/routes.ts";
import { sceneOf } from "../../../web/figure/picture/scene.ts";

const joined = (pairs, rest = {}) => ({
  version: 1,
  edges: pairs.map(([source, target]) => ({ source: `${source}`, target: `${target}`, cost: 1 })),
  demands: [],
  ...rest,
});

function grid(side, rows = side) {
  const pairs = [];
  for (let v = 0; v < side * rows; v++) {
    if (v % side > 0) pairs.push([v - 1, v]);
    if (v >= side) pairs.push([v - side, v]);
  }
  return joined(pairs);
}

const drawnOf = (instance) => drawnGraph({ instance });
const apart = ({ x, y }, u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]);

test.each([6, 200])("a grid of side %i is laid out unfolded", (side) => {
  const graph = drawnOf(grid(side));
  const corners = [0, side - 1, side * side - 1, side * side - side].map((id) =>
    graph.numbers.get(`${id}`),
  );
  corners.forEach((corner, i) =>
    expect(apart(graph, corner, corners[(i + 1) % 4])).toBeGreaterThan(0.8 * (side - 1)),
  );
  expect(
    graph.costs.every((_, e) => apart(graph, graph.ends[2 * e], graph.ends[2 * e + 1]) < 3),
  ).toBe(true);
});

test("a large oblong grid is laid out evenly, with ends of one height", () => {
  const [columns, rows] = [300, 70];
  const graph = drawnOf(grid(columns, rows));
  const [left, right] = [0, columns - 1].map((top) =>
    apart(graph, graph.numbers.get(`${top}`), graph.numbers.get(`${top + columns * (rows - 1)}`)),
  );
  expect(Math.max(left, right) / Math.min(left, right)).toBeLessThan(1.25);
});

test("a network without demands is drawn strongly, and steps back once there is one", () => {
  const demands = [{ id: "d", connect: ["a", "b"], penalty: 5 }];
  const edges = (rest) =>
    /data-mark="edges">(.*?)<\/g>/.exec(toSvg(sceneOf(joined(["ab"], rest))))[1];
  expect(edges({})).toContain(LIGHT.muted);
  expect(edges({ demands })).toContain(LIGHT.edge);
});

test("an arc on one side takes no room from the vertices on the other", () => {
  const vertices = [
    { id: "a", x: 0, y: 9 },
    { id: "b", x: 9, y: 9 },
    { id: "c", x: 4, y: 0 },
  ];
  const demands = [{ id: "rim", connect: ["a", "b"], penalty: 1 }];
  const size = { width: 800, height: 400 };
  const frame = frameOf(sceneOf(joined(["ac", "bc"], { vertices, demands })), size, LIGHT);
  expect(frame.y[2]).toBeCloseTo(paddingOf(size));
});

test("the layout repeats, keeps given positions, and parts all the other vertices", () => {
  const vertices = [{ id: "a", x: 0, y: 0 }, { id: "b", x: 100, y: 0 }, { id: "alone" }];
  const instance = joined(["ab", "bc", "bd", "be", "fg", "hh"], { vertices });
  const graph = drawnOf(instance);
  expect([graph.x[0], graph.y[0], graph.x[1], graph.y[1]]).toEqual([0, 0, 100, 0]);
  expect(drawnOf(structuredClone(instance))).toEqual(graph);
  graph.ids.forEach((_, u) => {
    for (let v = 0; v < u; v++) expect(apart(graph, u, v)).toBeGreaterThan(40);
  });
});

test("the layout runs no edge through a vertex, whether a network is opened or typed", () => {
  const random = seeded(1);
  const below = (count) => Math.floor(count * random());
  /** The nearest that a vertex comes to another's edge, as a share of the median edge. */
  function clearance(drawing) {
    const graph = drawnGraph(drawing);
    const pairs = drawing.instance.edges.map((_, e) => [...graph.ends.slice(2 * e, 2 * e + 2)]);
    const lengths = pairs.map(([a, b]) => apart(graph, a, b)).sort((a, b) => a - b);
    const gaps = pairs.flatMap(([a, b]) =>
      graph.ids.flatMap((_, v) => (v === a || v === b ? [] : distanceToEdge(graph, v, a, b))),
    );
    return Math.min(...gaps) / lengths[lengths.length >> 1];
  }
  const campus = [
    [0, 1, 4],
    [1, 2, 3],
    [0, 3, 10],
    [2, 4, 9],
    [0, 2, 8],
  ];
  const others = Array.from({ length: 60 }, (_, i) => {
    const size = 3 + (i % 10);
    const tree = Array.from({ length: size - 1 }, (_, v) => [i % 2 ? v : below(v + 1), v + 1]);
    const chords = Array.from({ length: size >> 1 }, () => [below(size), below(size)]);
    return [...tree, ...chords].filter(([a, b]) => a !== b).map((pair) => [...pair, 1 + below(20)]);
  });
  for (const rows of [campus, ...others]) {
    const edges = rows.map(([a, b, cost]) => ({ source: `${a}`, target: `${b}`, cost }));
    let typed = { instance: joined([]) };
    for (const last of edges.keys()) {
      const instance = joined([], { edges: edges.slice(0, last + 1) });
      typed = { instance, layout: followLayout(typed, instance) };
    }
    expect(clearance({ instance: typed.instance })).toBeGreaterThan(0.2);
    expect(clearance(typed)).toBeGreaterThan(0.15);
  }
});

test("each parallel edge and each loop can be hit on its own", () => {
  const frame = frameOf(
    sceneOf(joined(["ab", "ba", "ab", "aa", "aa"])),
    { width: 600, height: 400 },
    LIGHT,
  );
  for (let e = 0; e < 5; e++) {
    expect(hitTest(frame, pointOn(edgeRoute(frame, e), 0.5))).toEqual({ kind: "edges", index: e });
  }
});

test("names stay text in the SVG", () => {
  const svg = toSvg(sceneOf(joined([["<b>&", '"\u0000']], { title: "</title><script>" })));
  expect(svg).toContain("&#60;b&#62;&#38;");
  for (const raw of ["<b>", "<script>", "\u0000", "NaN", "var("]) expect(svg).not.toContain(raw);
});

test("the picture says what an unmet demand costs", () => {
  const instance = joined(["ab"], { demands: [{ id: "d", connect: ["a", "b"], penalty: 5 }] });
  expect(toSvg(sceneOf(instance, { edges: [], unmet: ["d"] }))).toContain(
    `${LIGHT.unmet}">penalty 5`,
  );
  expect(toSvg(sceneOf(instance, { edges: [0], unmet: [] }))).not.toContain(LIGHT.unmet);
});

test.each([150, 320, 700])("a demand along the rim stays in a fitted view %i px high", (height) => {
  const vertices = [
    { id: "a", x: 0, y: 0 },
    { id: "b", x: 8, y: 0 },
    { id: "c", x: 4, y: 4 },
  ];
  const demands = [{ id: "rim", connect: ["a", "b"], penalty: 1 }];
  const scene = sceneOf(joined(["ac", "bc"], { vertices, demands }));
  const frame = frameOf(scene, { width: 1400, height }, LIGHT);
  const [, top] = pointOn(demandRoutes(frame, 0)[0], 0.5);
  expect(top).toBeGreaterThan(7);
  expect(top).toBeLessThan(frame.y[0] - 10);
});

test.each([
  [720, 200],
  [300, 500],
  [390, 390],
])("a fit of %i by %i holds the penalties along the rim", (width, height) => {
  const corners = { a: [0, 0], b: [width, 0], c: [width, height], d: [0, height] };
  const sides = ["ab", "bc", "cd", "da"];
  const instance = joined(sides, {
    vertices: Object.entries(corners).map(([id, [x, y]]) => ({ id, x, y })),
    demands: sides.map((id, i) => ({ id, connect: [...id], penalty: 11 + i })),
  });
  const svg = toSvg(sceneOf(instance), { width, height });
  for (const { penalty } of instance.demands) expect(svg).toContain(`penalty ${penalty}`);
});
