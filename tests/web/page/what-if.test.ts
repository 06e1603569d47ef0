import { describe, expect, test, vi } from "vitest";
import { readGauges } from "../../../wasm/solver/gauges.ts";
import { prepare } from "../../../web/course/exercise/exercise.ts";
import { LIABILITY_CAP } from "../../../web/examples/rules.ts";
import { VALLEY } from "../../../web/examples/valley.ts";
import { slideSvg } from "../../../web/figure/export/slides.ts";
import { toSvg } from "../../../web/figure/export/svg.ts";
import { items } from "../../../web/figure/items.ts";
import { sceneAt } from "../../../web/figure/moats/scene.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { frameOf } from "../../../web/figure/picture/frame.ts";
import { hitTest } from "../../../web/figure/picture/hit.ts";
import { platesOf, TAG } from "../../../web/figure/picture/rule-places.ts";
import { sceneOf } from "../../../web/figure/picture/scene.ts";
import { ruleSentence } from "../../../web/figure/rule-kinds.ts";
import { ruleStanding } from "../../../web/figure/rule-standing.ts";
import { GaugeBook } from "../../../web/figure/steps/gauges.ts";
import { forestAt, instantAt } from "../../../web/figure/steps/instant.ts";
import { sentenceAt } from "../../../web/figure/steps/sentences.ts";
import { stepsOf } from "../../../web/figure/steps/steps.ts";
import { whyInWords } from "../../../web/figure/why.ts";
import { threshold } from "../../../web/figure/words.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { evaluate, explain, solve, sweep } from "../../../web/library/index.ts";
import { pinEdges, setEdgeCost } from "../../../web/page/document/edits/graph.ts";
import { matchItems } from "../../../web/page/document/match.ts";
import { changeBetween } from "../../../web/page/editor/change.ts";
import { outcomeAt } from "../../../web/page/playback/outcome.ts";
import { startRule } from "../../../web/page/rules/starters.ts";
import { followResult } from "../../../web/page/solving/solver.ts";
import { idleDemands, mistakesIn } from "../../../web/page/text/mistakes.ts";
import { factorFor, pointAt } from "../../../web/page/trade-off/trade-off.ts";

const STAR = "edge r a 1\nedge r b 1\nedge r c 1\nroot r\nreach a\nreach b\nreach c\n";
const OVERLAPPING = [
  ...VALLEY.rules,
  { kind: "capped", weights: { Hazel: 5, Fir: 7, stone: 4 }, cap: 9 },
  { kind: "tiered", demands: ["Hazel", "stone", "Fir", "Elm"], steps: [3, 1] },
];
const textOf = (svg) => svg.replace(/<\/text>/g, "|").replace(/<[^>]*>/g, "");

describe("a rule in the picture", () => {
  test.each([
    ["any d1 d2 d3 penalty 7", "charges 7, 2 of 3 unmet", 1],
    ["capped d1=4 d2=5 d3=6 cap 8", "charges 8, 9 uncapped", 1],
    ["capped d1=4 d2=5 d3=6 cap 12\nfactor 2", "charges 18, 6 below cap", 0.75],
    ["worst d1=4 d2=5 d3=10", "charges 5, at most 10", 0.5],
    ["tiered d1 d2 d3 steps 5 2 1", "charges 7, next 1", 2 / 3],
    ["curve d1=4 d2=5 d3=6 formula 2*sqrt(x)", "charges 6 at x = 9", 0.6],
    ["entropy a=1 b=1 c=2 scale 10", "charges 15, 1.5 bits", 1],
  ])("%j says where it stands", async (rule, words, share) => {
    const instance = readText(STAR + rule);
    const scene = sceneOf(instance, await evaluate(instance, [2]));
    const { status, note, ...rest } = ruleStanding(scene, 0);
    expect([status + note, rest.share]).toEqual([words, expect.closeTo(share)]);
    expect(textOf(toSvg(scene))).toContain(words);
  });

  test.each([
    [960, 640],
    [390, 420],
  ])("three that overlap hide neither each other nor a vertex at %d by %d", (width, height) => {
    const frame = frameOf(sceneOf({ ...VALLEY, rules: OVERLAPPING }), { width, height }, LIGHT);
    const plates = platesOf(frame);
    expect(plates.map(({ tags }) => tags.length)).toEqual([3, 3, 4]);
    const boxes = [
      ...plates,
      ...plates.flatMap(({ tags }) => tags.map((centre) => ({ centre, width: TAG, height: TAG }))),
      ...frame.vertices.map((v) => ({ centre: [frame.x[v], frame.y[v]], width: 2, height: 2 })),
    ];
    const overlap = (a, b) =>
      Math.abs(a.centre[0] - b.centre[0]) < (a.width + b.width) / 2 &&
      Math.abs(a.centre[1] - b.centre[1]) < (a.height + b.height) / 2;
    expect(boxes.filter((a) => boxes.some((b) => a !== b && overlap(a, b)))).toEqual([]);
    expect(plates.map(({ centre }) => hitTest(frame, centre))).toEqual(
      [0, 1, 2].map((index) => ({ kind: "rules", index })),
    );
  });

  test("a slide is large enough for each of three to say what it charges", async () => {
    const instance = { ...VALLEY, rules: OVERLAPPING };
    const svg = slideSvg({ instance, result: await solve(instance), palette: LIGHT, note() {} });
    expect(textOf(svg)).toMatch(
      /All or nothing: 12\|charges 0.*Cap: 9\|charges.*Tiered: 3, 1\|charges/,
    );
  });

  test("fills up in the playback, and goes tight", async () => {
    const { instance } = LIABILITY_CAP;
    const result = await solve(instance, { algorithm: "ssw", trace: true });
    const standings = [];
    const book = new GaugeBook(instance, result.trace, readGauges, () => undefined);
    for (let step = 0; stepsOf(result)[step].kind !== "outcome"; step++) {
      const scene = sceneAt(sceneOf(instance, result), result, { step, fraction: 0 });
      const instant = instantAt(result, { step, fraction: 0 });
      const gauges = () => book.during(instant, instant.time)?.rules;
      await vi.waitUntil(gauges, { interval: 1, timeout: 10_000 });
      standings.push(ruleStanding({ ...scene, ruleGauges: gauges() }, 0));
    }
    const shares = standings.map(({ share }) => share);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(standings[0]).toMatchObject({ status: "moats 0", note: " of 40", share: 0 });
    expect(standings.findIndex(({ status }) => status === "tight")).toBe(
      stepsOf(result).findIndex(({ kind }) => kind === "tight"),
    );
  });

  test("names a demand without a name by its vertices", () => {
    const instance = readText(`${STAR}connect a b\nferry: connect b c\nany d1 d4 ferry penalty 2`);
    expect(ruleSentence(instance.rules[0], instance)).toContain("any of a, a–b and ferry is");
  });
});

test("a vertex of a traffic matrix shows its share served, and a chosen root says so", () => {
  const pairs = readText(
    "edge a b 1\nedge a c 1\nedge a d 9\nconnect a b penalty 2\nconnect a c penalty 4\nconnect a d penalty 2",
  );
  expect(textOf(toSvg(sceneOf(pairs, { edges: [0, 1], unmet: ["d3"] })))).toContain("a · 75%|");
  const free = readText("edge a b 1\nreach a penalty 2");
  const answer = { edges: [], unmet: [], root: "a" };
  expect(toSvg(sceneOf(free, answer))).toContain("chosen root");
  expect(toSvg(sceneOf({ ...free, root: "a" }, answer))).not.toContain("chosen root");
});

test("with nothing selected, a new rule picks none out of many demands", async () => {
  for (const kind of ["any", "capped", "worst", "tiered", "curve"]) {
    const { instance } = startRule(VALLEY, kind, items());
    expect(instance.demands).toEqual(VALLEY.demands);
    expect((await solve(instance)).cost).toBe((await solve(VALLEY)).cost);
  }
});

test("an explanation names what else would be met, and the cap that is the cause", async () => {
  const { instance } = startRule(VALLEY, "capped", items({ demands: [0, 1, 2] }));
  const subject = { demand: "Cedar" };
  const words = whyInWords(instance, subject, await explain(instance, subject)).join(" ");
  expect(words).toMatch(/^Reaching it, with Alder and Birch, would.*Rule 2 is at its cap of 36/);
});

test("an edge keeps its pin when its cost changes", () => {
  const { instance } = pinEdges(readText("edge a b 1 required"), [0], "forbidden");
  expect(setEdgeCost({ instance }, [0], 2).instance.edges).toEqual([
    { source: "a", target: "b", cost: 2, forbidden: true },
  ]);
});

test("what an edit changed is told by name, though the edges are renumbered", async () => {
  const answered = async (text) => ({
    instance: readText(text),
    result: await solve(readText(text)),
  });
  const rest = "edge a c 2\nedge c b 2\nedge b d 1\nconnect a b required\nconnect b d penalty ";
  const before = await answered(`edge a b 3\n${rest}2`);
  expect(changeBetween(before, before)).toBeUndefined();
  const after = await answered(`${rest}0.5`);
  const mapping = matchItems(before.instance, after.instance);
  expect(changeBetween(followResult(before, mapping, after.instance), after)).toEqual({
    added: [0, 1],
    dropped: [2],
    cost: "Cost +0.5",
    details: ["gives up b–d", "builds a–c and c–b", "drops b–d"],
  });
});

test("the factor for a point of the sweep gives that forest", async () => {
  const { points } = await sweep(VALLEY);
  for (const [i, { edges }] of points.entries()) {
    const penaltyFactor = factorFor(points, i);
    expect(pointAt(points, penaltyFactor)).toBe(i);
    expect((await solve({ ...VALLEY, penaltyFactor })).edges).toEqual(edges);
  }
});

test("at each step of the growth, a demand is met just if the forest so far meets it", async () => {
  const result = await solve(VALLEY, { trace: true });
  const growing = [...stepsOf(result).entries()].filter(([, { kind }]) =>
    ["start", "merge", "tight"].includes(kind),
  );
  for (const [step] of growing) {
    const { unmet: givenUp, open } = outcomeAt(VALLEY, result, step);
    const { unmet } = await evaluate(VALLEY, forestAt(instantAt(result, { step, fraction: 0 })));
    expect([...open].sort()).toEqual(unmet.filter((id) => !givenUp.has(id)).sort());
  }
});

test.each([
  ["edge a b x\nedge b c 1\nconect a c\nconnect b z\nroot y", [1, 3, 4, 5]],
  ["edge a b x\nedge b c 1\nconnect a c penalty 1", [1]],
  ["edge a b 1\nconnect a b penalty\nconnect b a\nany d1 d2 penalty 1", [2]],
  ["vertex a at 0\nvertex b at 1 1\nedge a b", [1]],
])("the mistakes of %j are all found, but not what follows from them", (text, lines) => {
  expect(
    mistakesIn(text)
      .map(({ place }) => place.line)
      .sort(),
  ).toEqual(lines);
});

test("a demand that does nothing is pointed out", () => {
  const instance = readText(
    `${STAR}connect a b required\nconnect a c penalty 1\nany d1 d3 penalty 1`,
  );
  expect(idleDemands(instance)).toMatchObject([{ place: { path: ["demands", 1] } }]);
});

describe("required and forbidden edges", () => {
  const instance = readText(
    "edge a c 1 forbidden\nedge a b 7 required\nedge a c 9\nedge b c 4\nconnect a c required",
  );

  test("get no paint in the playback, and a required one is said to be free", async () => {
    const result = await solve(instance, { algorithm: "ssw", trace: true });
    expect(sentenceAt(instance, result, 1)).toContain("a–b (7) joins them for nothing");
    const scene = sceneAt(sceneOf(instance, result), result, { step: 1, fraction: 0.5 });
    const frame = frameOf(scene, { width: 800, height: 600 }, LIGHT);
    const painted = (edges) =>
      scene.marks.find(({ name }) => name === "paint").draw({ ...frame, edges }).length > 0;
    expect([0, 1, 2, 3].map((e) => painted([e]))).toEqual([false, false, true, true]);
  });

  test("are no choice in an exercise", async () => {
    const ask = async (task) => (await prepare({ instance, task, mostQuestions: 6 })).questions[0];
    const [build, next] = [await ask("build"), await ask("predict")];
    expect(build.options.map(({ edge }) => edge)).toEqual([2, 3]);
    expect(await build.mark([0])).toMatchObject({
      verdict: "Your 16 is 5 above the optimum.",
      right: [1],
    });
    expect((await build.mark([1])).score).toBe(1);
    expect((await next.mark([0])).right.map((i) => next.options[i].edge)).toEqual([3]);
  });
});

test.each([
  [120.43, "120.5", "120.4"],
  [120.4, "120.4", "120.4"],
  [24.27, "24.3", "24.2"],
  [0.012345, "0.0124", "0.0123"],
  [131713.9, "131,714", "131,713"],
  [0, "0", "0"],
])("a threshold of %d is rounded so that advice holds", (value, up, down) => {
  expect([threshold(value, "up"), threshold(value, "down")]).toEqual([up, down]);
});
