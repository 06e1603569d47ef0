import { expect, test } from "vitest";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { chargeCurve } from "../../../wasm/solver/charge-curve.ts";
import { readGauges } from "../../../wasm/solver/gauges.ts";
import {
  evaluate,
  type Instance,
  type Progress,
  solve,
  verify,
} from "../../../web/library/index.ts";
import { makeInstance } from "../../bench/solver/families.ts";
import { readCases } from "../../support/cases.ts";

const PATH: Instance = {
  version: 1,
  edges: [
    { source: "a", target: "b", cost: 2 },
    { source: "b", target: "c", cost: 30 },
  ],
  demands: [
    { id: "near", connect: ["a", "b"], penalty: 5 },
    { id: "far", connect: ["a", "c"], penalty: 6 },
  ],
};

/** Charges 100 if some set separates b from c. */
const keepBWithC = (sets: string[][]) =>
  sets.some((set) => set.includes("b") !== set.includes("c")) ? 100 : 0;

test("the result has the contract's fields", async () => {
  expect(await solve(PATH, { algorithm: "recursive" })).toEqual({
    algorithm: "recursive",
    edges: [0],
    edgeCost: 2,
    penalty: 6,
    cost: 8,
    unmet: ["far"],
    ruleCharges: [],
    lowerBound: 8,
    optimal: true,
    stopped: "optimal",
    rounds: [
      { dual: 8, cost: 8, edges: [0] },
      { dual: 2, cost: 8, edges: [0] },
    ],
  });
});

test.each(readCases("awkward").filter((entry) => entry.error))(
  "$name is refused, and the next solve works",
  async ({ instance, error, mentions }) => {
    const expected = { code: error, message: expect.stringContaining(mentions ?? "") };
    await expect(solve(instance)).rejects.toMatchObject(expected);
    expect((await solve(PATH)).cost).toBe(8);
  },
);

test("a refusal gives its place and its counterexample", async () => {
  const rules: Instance["rules"] = [
    { kind: "curve", weights: { near: 1, far: 3 }, formula: "x^2" },
  ];
  await expect(solve({ ...PATH, rules })).rejects.toMatchObject({
    message: expect.stringContaining("f(2) = 4 lies below the line from f(0) = 0 to f(4) = 16"),
    place: { path: ["rules", 0, "formula"] },
  });
  const demands = [{ id: "all", connect: ["a", "z", "c"], required: true }];
  await expect(solve({ ...PATH, vertices: [{ id: "z" }], demands })).rejects.toMatchObject({
    code: "infeasible",
    place: { path: ["demands", 0], pieces: [["z"], ["a", "c"]] },
  });
});

test.each([
  [{ algorithm: "recursiv" }, "invalid", 'Did you mean "recursive"?'],
  [{ timelimit: 5 }, "invalid", 'There is no option "timelimit". Did you mean "timeLimit"?'],
  [null, "invalid", "options must be an object, but it is null."],
  [{ signal: "stop" }, "invalid", "signal must be an AbortSignal"],
  [{ onProgress: true }, "invalid", "onProgress must be a function"],
  [{ effort: -1 }, "invalid", "effort"],
  [{ timeLimit: NaN }, "invalid", "timeLimit"],
  [{ algorithm: "gw" }, "unsupported", "reach demands"],
  [{ engine: "flow", oracle: keepBWithC }, "unsupported", "oracle"],
])("the options %j are refused", async (options, code, words) => {
  const expected = { code, message: expect.stringContaining(words) };
  await expect(solve(PATH, options as object)).rejects.toMatchObject(expected);
});

test.each(["ssw", "recursive", "best", "exact"] as const)(
  "%s adds a caller's oracle",
  async (algorithm) => {
    expect(await solve(PATH, { algorithm, oracle: keepBWithC })).toMatchObject({
      edges: [0, 1],
      cost: 32,
    });
  },
);

test("an oracle grows the same moats as the rule that it imitates", async () => {
  for (const { name, instance, rounds } of readCases("small").filter((c) =>
    /^pairs-\d/.test(c.name),
  )) {
    const oracle = (sets: string[][]) =>
      instance.demands.reduce((sum, demand) => {
        const [s, t] = "connect" in demand ? demand.connect : [];
        return (
          sum +
          (sets.some((set) => set.includes(s) !== set.includes(t)) ? (demand.penalty ?? 0) : 0)
        );
      }, 0);
    const result = await solve({ ...instance, demands: [] }, { algorithm: "recursive", oracle });
    expect(
      result.rounds?.map((round) => round.edges),
      name,
    ).toEqual(rounds?.map((round) => round.edges));
  }
});

test("an oracle that breaks an axiom is refused with the sets that show it", async () => {
  await expect(solve(PATH, { oracle: (sets) => sets.length })).rejects.toMatchObject({
    code: "invalid",
    message: expect.stringMatching(/complement.*1 for \[\{\}\], 2 for \[\{\}, \{"a", "b", "c"\}\]/),
  });
});

test("the general engine refuses more than 1,000 vertices with a penalty", async () => {
  const edges = Array.from({ length: 1000 }, (_, v) => ({
    source: "hub",
    target: `${v}`,
    cost: 1,
  }));
  const demands = edges.map(({ target }) => ({ id: target, reach: target, penalty: 2 }));
  const star: Instance = { version: 1, edges, root: "hub", demands };
  await expect(solve(star, { engine: "oracle" })).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringContaining("at most 1000 vertices may carry a penalty, but 1001 do"),
  });
});

test("evaluate prices any edges, and refuses those that are not the instance's", async () => {
  expect(await evaluate(PATH, [1])).toMatchObject({
    edgeCost: 30,
    penalty: 11,
    unmet: ["near", "far"],
  });
  await expect(evaluate(PATH, [2])).rejects.toMatchObject({ code: "invalid" });
  await expect(evaluate(PATH, [0, 0])).rejects.toMatchObject({ code: "invalid" });
});

test("verify says which claims it checked", async () => {
  const result = await solve(PATH, { trace: true });
  expect(new Set(Object.values((await verify(PATH, result)).claims))).toEqual(new Set(["holds"]));
  expect(await verify(PATH, { ...result, trace: undefined })).toMatchObject({
    passed: true,
    claims: { cost: "holds", lowerBound: "unchecked", optimal: "unchecked" },
  });
});

test.each([
  ["lowerBound", { lowerBound: 9 }],
  ["lowerBound", { lowerBound: NaN }],
  ["optimal", { lowerBound: 7 }],
  ["cost", { cost: 7 }],
  ["edgeCost", { edgeCost: 1 }],
  ["penalty", { penalty: 0 }],
  ["unmet", { unmet: ["near"] }],
])("verify catches a false %s, as in %j", async (claim, forged) => {
  const found = await verify(PATH, { ...(await solve(PATH)), ...forged });
  expect(found).toMatchObject({ passed: false, claims: { [claim]: "fails" } });
});

test.each([
  [{ algorithm: "recursive" }, "finished"],
  [{ effort: 0.01 }, "effort"],
  [{ timeLimit: 0 }, "time-limit"],
  [{ algorithm: "exact", timeLimit: 0 }, "time-limit"],
])("with %j the result says why it stopped", async (options, stopped) => {
  const instance = makeInstance({ graph: "grid", edges: 400, penalties: "pairs", demands: 40 });
  expect(await solve(instance, options)).toMatchObject({ optimal: false, stopped });
});

test("verify notices a dual that was tampered with", async () => {
  const result = await solve(PATH, { algorithm: "ssw", trace: true });
  expect(await verify(PATH, result)).toMatchObject({ passed: true, cost: 8, duals: ["feasible"] });
  const y = result.trace?.rounds[0].moats.y ?? [];
  y[2] += 1;
  expect(await verify(PATH, result)).toMatchObject({ passed: false, duals: ["family-overfull"] });
  y[0] += 1;
  expect((await verify(PATH, result)).duals).toEqual(["edge-overfull"]);
});

test("the trace tells each event, and the gauges follow it", async () => {
  const { trace } = await solve(PATH, { algorithm: "recursive", trace: true });
  if (!trace) throw new Error("no trace");
  expect(trace.rounds[0].events).toEqual([
    { kind: "merge", time: 1, edge: 0, moat: 3, parts: [0, 1] },
    { kind: "tight", time: 3.5, moats: [2, 3], demands: [1] },
  ]);
  expect(trace.rounds[1]).toMatchObject({ paid: [1], paidPenalty: 6 });
  const gauges = await readGauges(PATH, trace, { round: 0, time: 2 });
  expect(gauges.demands[1]).toEqual({ moats: [2, 3], y: 3, penalty: 6 });
});

test("a rule's charge can be plotted even if it breaks the axioms", async () => {
  const rules = [{ kind: "tiered", demands: ["near", "far"], steps: [1, 5] }];
  const points = await chargeCurve(numberedForm({ ...PATH, rules }), 0);
  expect(points.map((point) => point.charge)).toEqual([0, 1, 6]);
});

test("best reports its first answer at once, and each later one is no worse", async () => {
  const instance = makeInstance({ graph: "grid", edges: 2000, penalties: "pairs", demands: 40 });
  const reports: Progress[] = [];
  const result = await solve(instance, { onProgress: (progress) => reports.push(progress) });
  const costs = [...reports.flatMap((report) => report.result?.cost ?? []), result.cost];
  expect(costs[0]).toBe((await solve(instance, { algorithm: "recursive" })).cost);
  expect(costs).toEqual([...costs].sort((a, b) => b - a));
  expect(result.cost).toBeLessThan(costs[0]);
});
