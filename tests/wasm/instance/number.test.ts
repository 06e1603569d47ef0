import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../wasm/instance/limits.ts";
import { checkInstance, numberedForm } from "../../../wasm/instance/number.ts";
import { refusal } from "../../web/formats/support.ts";

const edges = [{ source: "a", target: "b", cost: 2 }];
const demands = [{ id: "d1", connect: ["a", "b"] }];
const withDemand = (demand: object) => ({ edges, demands: [demand] });
const withRule = (rule: object) => ({ edges, demands, rules: [rule] });

test("numbers listed vertices first, reads numbers as text and leaves the input alone", () => {
  const input = {
    version: 1,
    vertices: [
      { id: 7, x: 0, y: 0 },
      { id: "b", x: 3, y: 4 },
    ],
    edges: [
      { source: "b", target: 7 },
      { source: "07", target: "7", cost: 0 },
    ],
    root: 7,
    demands: [{ reach: "07" }, { id: "d1", balance: { b: 3, 7: -1 }, modulo: 2, required: true }],
    rules: [{ kind: "worst", weights: { d1: 4, d1_2: 5 } }],
  };
  const before = structuredClone(input);
  const { instance, vertexIds, vertexIndex, problem } = numberedForm(input);
  expect(input).toEqual(before);
  expect(vertexIds).toEqual(["7", "b", "07"]);
  expect(["07", "0", "c"].map(vertexIndex)).toEqual([2, -1, -1]);
  expect(instance.demands.map(({ id }) => id)).toEqual(["d1_2", "d1"]);
  expect([...problem.ends]).toEqual([1, 0, 2, 0]);
  expect([...problem.costs]).toEqual([5, 0]);
  expect(problem.root).toBe(0);
  expect(Object.values(problem.demands).map((column) => [...column])).toEqual([
    [1, 2],
    [0, 1, 3],
    [0, 2],
    [0, Infinity],
    [2, 0, 1],
    [0, -1, 3],
  ]);
  const [{ members, weights, amount }] = problem.rules;
  expect([[...members], [...weights], amount]).toEqual([[1, 0], [4, 5], 1]);
});

describe("names the item, the value and the path", () => {
  test.each([
    [null, "expected an object", []],
    [{ version: 99, future: 1 }, "99", ["version"]],
    [{ edges, demand: [] }, 'Did you mean "demands"', ["demand"]],
    [{ demands }, '"edges" must be a list', ["edges"]],
    [{ edges: [{ source: "a", target: "b", weight: 1 }] }, '"weight"', ["edges", 0, "weight"]],
    [{ edges: [{ source: "a", target: "b", cost: -1 }] }, "-1", ["edges", 0, "cost"]],
    [{ edges: [{ source: "a", target: "b", cost: "4" }] }, '"4"', ["edges", 0, "cost"]],
    [{ edges: [{ source: "a", target: "b", cost: NaN }] }, "NaN", ["edges", 0, "cost"]],
    [{ edges: [{ source: "a", target: "b" }] }, '"a" has no position', ["edges", 0]],
    [{ edges: [{ source: 2 ** 53, target: "b", cost: 1 }] }, "in quotes", ["edges", 0, "source"]],
    [{ edges: [{ source: "a", target: "b", cost: 1e308 }] }, "add up", ["edges", 0]],
    [{ edges, vertices: [{ id: "a", x: 1 }] }, '"y"', ["vertices", 0, "y"]],
    [{ edges, vertices: [{ id: 1 }, { id: "1" }] }, "same name", ["vertices", 1, "id"]],
    [{ edges, root: "zed" }, "zed", ["root"]],
    [{ edges, demands: [...demands, ...demands] }, "same name", ["demands", 1, "id"]],
    [withDemand({ connect: ["a", "zed"] }), "zed", ["demands", 0, "connect", 1]],
    [withDemand({ connect: ["a"], reach: "b" }), "exactly one", ["demands", 0]],
    [withDemand({ reach: "a", penalty: -4 }), "-4", ["demands", 0, "penalty"]],
    [withDemand({ reach: "a", required: "no" }), "true or false", ["demands", 0, "required"]],
    [withDemand({ reach: "a", modulo: 2 }), "only a balance", ["demands", 0, "modulo"]],
    [withDemand({ id: "grid", balance: { a: 2, b: -1 } }), "grid", ["demands", 0, "balance"]],
    [withDemand({ balance: { a: 0.5, b: -0.5 } }), "whole", ["demands", 0, "balance", "a"]],
    [withDemand({ balance: { a: 2 ** 52, b: -(2 ** 52) } }), "2^53", ["demands", 0, "balance"]],
    [withDemand({ balance: new Map([["a", 1]]) }), "object of", ["demands", 0, "balance"]],
    [withRule({ kind: "caped" }), 'Did you mean "capped"', ["rules", 0, "kind"]],
    [withRule({ kind: "any", demands: ["d9"] }), "d9", ["rules", 0, "demands", 0]],
    [withRule({ kind: "any", demands: ["d1", "d1"] }), "twice", ["rules", 0, "demands", 1]],
    [withRule({ kind: "capped", weights: { d1: 1 } }), "missing", ["rules", 0, "cap"]],
    [withRule({ kind: "worst", weights: {}, count: 0 }), "at least 1", ["rules", 0, "count"]],
    [withRule({ kind: "tiered", demands: [], steps: [] }), "one step", ["rules", 0, "steps"]],
    [withRule({ kind: "curve", weights: {}, formula: "2x" }), "2x", ["rules", 0, "formula"]],
  ])("%j", async (input, mention, path) => {
    const error = await refusal(() => checkInstance(input));
    expect(error).toMatchObject({ code: "invalid", place: { path } });
    expect(error.message).toContain(mention);
  });
});

test.each(["vertices", "edges", "demands", "rules"] as const)(
  "too many %s are refused before any is looked at",
  async (list) => {
    const error = await refusal(() => checkInstance({ edges, [list]: Array(LIMITS[list] + 1) }));
    expect(error.code).toBe("too-large");
    expect(error.message).toContain(list);
  },
);

test("too many vertices to connect are refused before any is looked at", async () => {
  const connect = Array(LIMITS.members + 1);
  expect((await refusal(() => checkInstance(withDemand({ connect })))).code).toBe("too-large");
});
