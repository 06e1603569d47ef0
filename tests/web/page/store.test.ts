import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { PrizeForestError } from "../../../wasm/instance/errors.ts";
import { solve } from "../../../wasm/solver/solve.ts";
import { VALLEY } from "../../../web/examples/valley.ts";
import { drawnGraph } from "../../../web/figure/layout/drawing.ts";
import { verdict } from "../../../web/figure/words.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import {
  addVertex,
  moveVertices,
  renameVertex,
  setEdgeCost,
  setTitle,
} from "../../../web/page/document/edits/graph.ts";
import { Store } from "../../../web/page/document/store.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());
const pass = (ms = 0) => vi.advanceTimersByTimeAsync(ms);

/** A store whose solves the test ends by hand. */
async function opened() {
  const calls = [];
  const store = new Store(
    (instance, options) =>
      new Promise((resolve, reject) => {
        calls.push({ instance, ...options, resolve, reject });
        options.signal.addEventListener("abort", () => reject(options.signal.reason));
      }),
  );
  store.open({ instance: VALLEY });
  await pass();
  return { store, calls };
}

const answer = (edges, cost, more = {}) => ({
  algorithm: "best",
  edges,
  cost,
  unmet: [],
  ruleCharges: [],
  lowerBound: 1,
  optimal: false,
  ...more,
});
const reprice = (store, cost) => store.edit(setEdgeCost(store.state.doc, [0], cost));

test("a drag undoes as one edit, and the next drag as another", async () => {
  const { store } = await opened();
  for (const drag of [
    [1, 2, 3],
    [4, 5],
  ]) {
    for (const x of drag) {
      store.edit({
        ...moveVertices(store.state.doc, new Map([["Dam", { x, y: 0 }]])),
        gesture: "drag",
      });
    }
    store.endGesture();
  }
  store.undo();
  expect(store.instance.vertices[0].x).toBe(3);
  store.undo();
  expect(store.instance).toBe(VALLEY);
  expect(store.state.spoken.text).toBe("Undone: Moved Dam");
  store.redo();
  store.redo();
  expect(store.instance.vertices[0].x).toBe(5);
});

test("a late answer is only ever stale, follows the edits, and only the latest is solved next", async () => {
  const { store, calls } = await opened();
  store.edit(deleteItems(store.state.doc, { edges: [1] }));
  reprice(store, 2);
  calls[0].resolve(answer([0, 1, 2, 5], 3));
  await pass();
  expect(store.state.solver).toEqual({
    status: "solving",
    stale: { instance: VALLEY, result: answer([0, 1, 4], 3) },
  });
  expect(calls.map(({ instance }) => instance)).toEqual([VALLEY, store.instance]);
  calls[1].resolve(answer([], 2));
  await pass();
  expect(store.state.solver).toEqual({ status: "solved", result: answer([], 2) });
});

test("an outdated solve that drags on is cancelled, and the current one is not", async () => {
  const { store, calls } = await opened();
  reprice(store, 1);
  await pass(5000);
  expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, false]);
});

test("the answer improves in place, and stopping keeps the best so far", async () => {
  const { store, calls } = await opened();
  calls[0].onProgress({ phase: "improving", fraction: 0, result: answer([], 9) });
  calls[0].onProgress({ phase: "improving", fraction: 0.5 });
  expect(store.state.solver).toMatchObject({ result: { cost: 9 }, progress: { fraction: 0.5 } });
  store.stopSolving();
  await pass();
  expect(store.state.solver).toEqual({ status: "stopped", result: answer([], 9) });
  expect(calls).toHaveLength(1);
});

test("an error keeps its place, and the next edit solves again", async () => {
  const { store, calls } = await opened();
  calls[0].reject(new PrizeForestError("invalid", "Steps rise.", { path: ["rules", 0] }));
  await pass();
  expect(store.state.solver.fault).toEqual({
    code: "invalid",
    message: "Steps rise.",
    place: { path: ["rules", 0] },
  });
  reprice(store, 1);
  await pass();
  expect(calls).toHaveLength(2);
});

test("the selection follows its items through edits and their undoing", async () => {
  const { store } = await opened();
  store.select({ edges: [0, 5] });
  store.edit(deleteItems(store.state.doc, { edges: [0] }));
  expect(store.state.selection.edges).toEqual([4]);
  store.undo();
  expect(store.state.selection.edges).toEqual([5]);
  store.edit(addVertex(store.state.doc, { x: 1, y: 1 }));
  store.undo();
  expect(store.state.selection.vertices).toEqual([]);
});

test("the gap is rounded up, so that the claim holds", () => {
  expect(verdict({ optimal: false, cost: 103.01, lowerBound: 100 })).toBe(
    "at most 3.1% above the optimum",
  );
  expect(verdict({ optimal: false, cost: 103, lowerBound: 100 })).toBe(
    "at most 3% above the optimum",
  );
});

const drag = (store, x) =>
  store.edit({
    ...moveVertices(store.state.doc, new Map([["Dam", { x, y: 19 }]])),
    gesture: "drag",
  });

test("a stale answer becomes overdue only when no newer one keeps coming", async () => {
  const { store, calls } = await opened();
  for (let x = 0; x < 10; x++) {
    drag(store, x);
    calls.at(-1).resolve(answer([], 0));
    await pass(40);
    expect(store.state.solver.stale.overdue).toBeUndefined();
  }
  await pass(100);
  expect(store.state.solver.stale.overdue).toBe(true);
});

test("a slow instance is dragged on first answers, from its last forest, and solved in full at rest", async () => {
  const { store, calls } = await opened();
  await pass(50);
  calls[0].resolve(answer([0], 9));
  await pass();
  drag(store, 18);
  await pass();
  expect(calls[1]).toMatchObject({ effort: 0, start: [0] });
  calls[1].resolve(answer([0], 10));
  await pass();
  expect(store.state.solver).toMatchObject({
    status: "solving",
    hurried: true,
    result: { cost: 10 },
  });
  await pass(200);
  expect([calls[2].effort, calls[2].start]).toEqual([undefined, undefined]);
  calls[2].resolve(answer([2], 11, { lowerBound: 7 }));
  await pass();
  expect(store.state.solver).toMatchObject({
    status: "solved",
    result: { edges: [0], cost: 10, lowerBound: 7 },
  });
});

test("vertices without coordinates stay where they were through an edit of the text", async () => {
  const { store } = await opened();
  const edges = VALLEY.edges.map((edge) => ({ ...edge, cost: 1 }));
  store.open({ instance: { version: 1, edges, demands: [] } });
  const before = drawnGraph(store.state.doc);
  const more = [
    ...edges,
    { source: "Elm", target: "Fir", cost: 1 },
    { source: "a", target: "new", cost: 1 },
  ];
  store.edit({ instance: { version: 1, edges: more, demands: [] }, say: "Typed" });
  expect(drawnGraph(store.state.doc).x.slice(0, -1)).toEqual(before.x);
  expect(drawnGraph(store.state.doc).x.at(-1)).not.toBeNaN();
});

test("a triangle typed line by line is drawn with its costs as lengths", async () => {
  const { store } = await opened();
  const edges = ["ab3", "bc4", "ca5"].map(([source, target, cost]) => ({
    source,
    target,
    cost: +cost,
  }));
  for (const lines of [1, 2, 3]) {
    store.edit({
      instance: { version: 1, edges: edges.slice(0, lines), demands: [] },
      say: "Typed",
    });
  }
  const { x, y } = drawnGraph(store.state.doc);
  const side = (u, v) => Math.hypot(x[u] - x[v], y[u] - y[v]);
  expect(side(1, 2) / side(0, 1)).toBeCloseTo(4 / 3, 1);
  expect(side(2, 0) / side(0, 1)).toBeCloseTo(5 / 3, 1);
});

const ANSWER = {
  algorithm: "best",
  cost: 10,
  lowerBound: 6,
  unmet: [],
  optimal: false,
  edges: [0],
  trace: {},
};

async function searching() {
  const { store, calls } = await opened();
  calls[0].resolve(ANSWER);
  await pass();
  store.keepSearching();
  await pass();
  const report = (changes) =>
    calls[1].onProgress({ result: { ...ANSWER, trace: undefined, ...changes } });
  return { store, calls, report };
}

test("a search that keeps going never shows a worse forest or bound, and keeps the trace", async () => {
  const { store, calls, report } = await searching();
  expect(calls[1]).toMatchObject({ effort: "unlimited", start: [0] });
  report({ cost: 12, lowerBound: 4, edges: [1] });
  expect(store.state.solver.result).toEqual(ANSWER);
  report({ cost: 11, lowerBound: 7, edges: [2] });
  expect(store.state.solver.result).toMatchObject({ cost: 10, lowerBound: 7, edges: [0] });
  calls[1].resolve({
    ...ANSWER,
    cost: 8,
    lowerBound: 8,
    optimal: true,
    edges: [3],
    trace: undefined,
  });
  await pass();
  const { status, result, course } = store.state.solver;
  expect([status, result.edges, result.optimal]).toEqual(["solved", [3], true]);
  expect(result.trace).toBe(ANSWER.trace);
  expect(course.map(({ cost, lowerBound }) => cost - lowerBound)).toEqual([4, 4, 3, 0]);
});

test("a title leaves that search running, and an edit ends it but starts from what it found", async () => {
  const { store, calls, report } = await searching();
  store.edit(setTitle(store.instance, "one"));
  report({ cost: 7, edges: [1, 2] });
  expect(store.state.solver).toMatchObject({ status: "solving", result: { cost: 7 } });
  store.edit(deleteItems(store.state.doc, { edges: [0] }));
  await pass(100);
  expect([calls[1].signal.aborted, calls[2].start]).toEqual([true, [0, 1]]);
  expect(store.state.doc.best).toMatchObject({ lowerBound: 0, optimal: false });
});

test("a proof outlasts a renaming and a change of method, but no change of the problem", async () => {
  const store = new Store(solve);
  const solved = () =>
    vi.waitFor(() => expect(store.state.solver.status).toBe("solved"), { timeout: 20_000 });
  const instance = readText(
    "edge a b 4\nedge b c 8\nconnect a b penalty 9\nconnect a c penalty 3\nany d1 d2 penalty 1",
  );
  store.open({
    instance,
    algorithm: "ssw",
    best: { edges: [0], cost: 8, lowerBound: 8, optimal: true },
  });
  store.edit(renameVertex(store.instance, "a", "A"));
  await solved();
  expect(store.state.solver.result).toMatchObject({ algorithm: "ssw", cost: 8, optimal: true });
  store.chooseAlgorithm("recursive");
  expect(store.state.doc.best.optimal).toBe(true);
  reprice(store, 3);
  expect(store.state.doc.best).toEqual({
    edges: [0],
    cost: Infinity,
    lowerBound: 0,
    optimal: false,
  });
  store.undo();
  expect(store.state.doc).toMatchObject({ algorithm: "recursive", best: { optimal: true } });
});

test("that search stops by itself only if it holds the page's own thread", async () => {
  const { store, report } = await searching();
  report({});
  await pass(60_000);
  report({});
  expect(store.state.solver.status).toBe("solving");
  vi.advanceTimersByTime(6000);
  report({ cost: 9 });
  expect(store.state.solver).toMatchObject({ status: "stopped", result: { cost: 9 } });
});
