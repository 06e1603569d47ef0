import fc from "fast-check";
import { expect, test } from "vitest";
import { graphOf, rootsOf, vertexNumbers } from "../../../wasm/instance/index.ts";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { items } from "../../../web/figure/items.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import {
  addVertex,
  joinInOrder,
  moveVertices,
  pinEdges,
  renameVertex,
  setEdgeCost,
  setRoots,
} from "../../../web/page/document/edits/graph.ts";
import { addDemand, addRule, renameDemand } from "../../../web/page/document/edits/penalties.ts";
import { setPenalties } from "../../../web/page/document/edits/strokes.ts";
import { follow } from "../../../web/page/document/mapping.ts";
import { startRule } from "../../../web/page/rules/starters.ts";

const vertexIds = (instance) => graphOf(instance).ids;

const START = {
  version: 1,
  edges: ["ab", "bc", "cd", "de"].map(([source, target]) => ({ source, target, cost: 2 })),
  root: "a",
  demands: [
    { id: "group", connect: ["a", "c", "e"], penalty: 4 },
    { id: "prize", reach: "d", penalty: 1 },
    { id: "flow", balance: { b: 1, d: -1 } },
  ],
  rules: [
    { kind: "any", demands: ["prize"], penalty: 2 },
    { kind: "capped", weights: { group: 1, flow: 2 }, cap: 2 },
    { kind: "entropy", vertices: { a: 1, d: 2 }, scale: 1 },
  ],
};

test("deleting a vertex takes what cannot stand without it, and says so", () => {
  const { instance, say } = deleteItems({ instance: START }, { vertices: [3] });
  expect(say).toBe("Deleted d, 2 edges, 2 demands and 1 rule");
  expect(vertexIds(instance)).toEqual(["a", "b", "c", "e"]);
  expect(instance.rules).toEqual([
    { kind: "capped", weights: { group: 1 }, cap: 2 },
    { kind: "entropy", vertices: { a: 1 }, scale: 1 },
  ]);
});

test("a name that is taken is refused", () => {
  expect(() => renameVertex(START, "a", "b")).toThrow("already a vertex named “b”");
  expect(() => renameDemand(START, 0, "flow")).toThrow("already a demand named “flow”");
});

test("any run of edits leaves a valid instance, its input unchanged, and a true mapping", () => {
  const edits = [
    (now, { i }) => addVertex({ instance: now }, { x: i, y: 1 }),
    (now, { u, i }) => moveVertices({ instance: now }, new Map([[u, { x: 0, y: i }]])),
    (now, { u, name }) => renameVertex(now, u, name),
    (now, { u, v }) => joinInOrder({ instance: now }, vertexNumbers(graphOf(now), [u, v])),
    (now, { u }) => setRoots(now, [u]),
    (now, { u }) => setRoots(now, [...new Set([...rootsOf(now), u])]),
    (now, { u, v }) => addDemand(now, { connect: [u, v], penalty: 1 }),
    (now, { i }) => now.edges[i] && setEdgeCost({ instance: now }, [i], undefined),
    (now, { i }) => now.edges[i] && pinEdges(now, [i], i % 2 ? "required" : "forbidden"),
    (now, { u, v }) =>
      setPenalties(now, items({ vertices: vertexNumbers(graphOf(now), [u, v]) }), 3),
    (now) => (now.demands.length > 0 && startRule(now, "capped", items())) || undefined,
    (now, { i, name }) => now.demands[i] && renameDemand(now, i, name),
    (now, { i }) => now.demands[i] && addRule(now, { kind: "any", demands: [now.demands[i].id] }),
    ...["vertices", "edges", "demands", "rules"].map(
      (kind) =>
        (now, { i }) =>
          deleteItems({ instance: now }, { [kind]: [i] }),
    ),
  ];
  const step = fc.tuple(fc.constantFrom(...edits), fc.nat(4), fc.nat(4));
  const property = fc.property(fc.array(step, { maxLength: 25, size: "max" }), (steps) => {
    let now = START;
    steps.forEach(([edit, i, j], count) => {
      const ids = vertexIds(now);
      if (ids.length === 0) return;
      const name = JSON.stringify(now).includes("__proto__") ? `new ${count}` : "__proto__";
      // Each item is marked with its number, which it takes along wherever it goes.
      const kinds = ["vertices", "edges", "demands"].filter((kind) => now[kind]);
      now = { ...now };
      for (const kind of kinds)
        now[kind] = now[kind].map((item, was) => ({ ...item, data: { was } }));
      const before = JSON.stringify(now);
      const next = edit(now, { i, name, u: ids[i % ids.length], v: ids[j % ids.length] });
      expect(JSON.stringify(now)).toBe(before);
      const after = next?.instance ?? now;
      for (const kind of kinds) {
        expect(now[kind].map((_, was) => follow(next?.mapping ?? {}, kind, was, after))).toEqual(
          now[kind].map((_, was) => after[kind].findIndex(({ data }) => data?.was === was)),
        );
      }
      now = after;
      // A copy is numbered afresh, where the edited instance may reuse an earlier numbering.
      const { vertexIds: fresh, stated } = numberedForm(structuredClone(now));
      expect(graphOf(now)).toMatchObject({ ids: fresh, ends: stated.ends, costs: stated.costs });
    });
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});
