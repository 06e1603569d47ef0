import { expect, test } from "vitest";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { VALLEY } from "../../../web/examples/valley.ts";
import { graphOf } from "../../../wasm/instance/index.ts";
import { roundCoordinate } from "../../../web/figure/layout/layout.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { demandConnection, setPrize, tidy } from "../../../web/page/document/edits/strokes.ts";

test("tidying moves the vertices to short coordinates, and changes no cost", () => {
  const { instance, pinned } = tidy(VALLEY);
  expect(pinned).toBe(VALLEY.edges.length);
  expect(numberedForm(instance).problem.costs).toEqual(numberedForm(VALLEY).problem.costs);
  expect(instance.vertices).not.toEqual(VALLEY.vertices);
  expect(JSON.stringify(instance.vertices)).not.toMatch(/\.\d{3}/);
  expect(tidy(instance).pinned).toBe(0);
});

test("tidying pins an edge at the length that the solver gave it, to the last digit", () => {
  const instance = readText("vertex a at 0 0\nvertex b at 20 99\nedge a b");
  expect(tidy(instance).instance.edges[0].cost).toBe(101);
});

test("a prize changes the vertex's own demand, and taking it away frees the rules", () => {
  const elm = graphOf(VALLEY).numbers.get("Elm");
  const ruled = { ...VALLEY, rules: [{ kind: "any", demands: ["Elm", "Fir"], penalty: 1 }] };
  const { demands } = setPrize(ruled, elm, 5).instance;
  expect(demands.filter(({ reach }) => reach === "Elm")).toEqual([
    { id: "Elm", reach: "Elm", penalty: 5 },
  ]);
  expect(setPrize(ruled, elm, undefined).instance.rules[0].demands).toEqual(["Fir"]);
});

test("a new demand is worth twice the direct way, in the scale of the costs", () => {
  const instance = {
    version: 1,
    vertices: [
      { id: "a", x: 0, y: 0 },
      { id: "b", x: 3, y: 4 },
    ],
    edges: [{ source: "a", target: "b", cost: 700 }],
    demands: [],
  };
  expect(demandConnection({ instance }, [0, 1]).instance.demands[0].penalty).toBe(1400);
});

test("only a very small drawing gets more than two decimals", () => {
  expect(roundCoordinate(0.123456, 1)).toBe(0.12);
  expect(roundCoordinate(0.00123456, 0.01)).toBe(0.0012);
});
