import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { readGauges } from "../../../wasm/solver/gauges.ts";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { generate } from "../../../web/examples/generators.ts";
import { toSvg } from "../../../web/figure/export/svg.ts";
import { graphOf } from "../../../wasm/instance/index.ts";
import { coloursOf } from "../../../web/figure/moats/colours.ts";
import { moatAt } from "../../../web/figure/moats/moats.ts";
import { stretchesOf } from "../../../web/figure/moats/paint.ts";
import { scaleOf } from "../../../web/figure/moats/regions.ts";
import { sceneAt } from "../../../web/figure/moats/scene.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { frameOf } from "../../../web/figure/picture/frame.ts";
import type { Pixel } from "../../../web/figure/picture/routes.ts";
import { sceneOf } from "../../../web/figure/picture/scene.ts";
import { countSteps } from "../../../web/figure/steps/cursor.ts";
import { splitBy } from "../../../web/figure/steps/family.ts";
import { GaugeBook } from "../../../web/figure/steps/gauges.ts";
import { instantAt, phaseOf, totalGrown } from "../../../web/figure/steps/instant.ts";
import { sentenceAt } from "../../../web/figure/steps/sentences.ts";
import { stepsOf } from "../../../web/figure/steps/steps.ts";
import { evaluate, solve } from "../../../web/library/index.ts";
import { Store } from "../../../web/page/document/store.ts";
import { paceOf } from "../../../web/page/playback/pace.ts";
import { Player } from "../../../web/page/playback/player.ts";
import { readCases } from "../../support/cases.ts";

const SIZE = { width: 1200, height: 900 };

const example = (id) => EXAMPLES.find((known) => known.id === id).instance;
const traced = (instance, algorithm?) => solve(instance, { trace: true, algorithm });
const shown = (instance, result, cursor?) => sceneAt(sceneOf(instance, result), result, cursor);
const kinds = (result) => stepsOf(result).map(({ kind }) => kind);
const sum = (values) => values.reduce((a, b) => a + b, 0);

/** Every step, and an instant between it and the next. */
const cursorsOf = (result) =>
  stepsOf(result).flatMap((_, step) => [0, 0.6].map((fraction) => ({ step, fraction })));

/** Each moat as a plain set with its y so far, straight from the trace. */
function setsAt({ round, time }, vertexCount) {
  const sets = Array.from({ length: vertexCount }, (_, v) => new Set([v]));
  for (const { kind, parts } of round.events)
    if (kind === "merge") sets.push(new Set([...sets[parts[0]], ...sets[parts[1]]]));
  const { born, y } = round.moats;
  return sets.map((set, i) => ({ set, y: Math.min(y[i], Math.max(0, time - born[i])) }));
}

function cutting(sets, { ends }, e) {
  return sum(sets.map(({ set, y }) => (set.has(ends[2 * e]) !== set.has(ends[2 * e + 1]) ? y : 0)));
}

/** The total length of the straight strokes that a mark draws. */
function drawnLength(frame, name) {
  const shapes = frame.scene.marks.find((mark) => mark.name === name).draw(frame);
  const strokes = shapes.flatMap(({ outlines }) => outlines);
  const lengths = strokes.map((stroke) => {
    const [[ax, ay], [[[bx, by]]]] = [stroke.start, stroke.segments];
    return Math.hypot(bx - ax, by - ay);
  });
  return { length: sum(lengths), strokes: strokes.length };
}

const CASES = [
  ...EXAMPLES.map(({ id, instance }) => [id, instance, undefined]),
  ["vertex-prizes by gw", example("vertex-prizes"), "gw"],
  [
    "a grid full of ties",
    generate({ graph: "grid", vertices: 20, wanted: "pairs", count: 4, seed: 3 }),
    "ssw",
  ],
];

describe.each(CASES)("%s", async (_, instance, algorithm) => {
  const result = await traced(instance, algorithm);
  const graph = graphOf(instance);
  // The solver's own costs, not the page's.
  const { costs } = numberedForm(instance).problem;
  const growing = cursorsOf(result)
    .map((cursor) => ({ cursor, instant: instantAt(result, cursor) }))
    .filter(({ instant }) => ["start", "merge", "tight"].includes(instant?.step.kind));

  test("an edge's paint is the y of the sets that cut it, and a built edge is full", () => {
    for (const { cursor, instant } of growing) {
      const sets = setsAt(instant, graph.ids.length);
      const frame = frameOf(shown(instance, result, cursor), SIZE, LIGHT);
      let expected = 0;
      costs.forEach((cost, e) => {
        const stretches = stretchesOf(graph, instant, coloursOf(instant.family, frame.scene), e);
        const share = cutting(sets, graph, e) / cost;
        expect(sum(stretches.map(({ from, to }) => Math.abs(to - from)))).toBeCloseTo(share, 9);
        const [u, v] = [graph.ends[2 * e], graph.ends[2 * e + 1]];
        if (frame.scene.built.includes(e)) expect(share).toBeCloseTo(1, 7);
        else expected += share * Math.hypot(frame.x[u] - frame.x[v], frame.y[u] - frame.y[v]);
      });
      const { length, strokes } = drawnLength(frame, "paint");
      // Pixels are rounded to a tenth.
      expect(Math.abs(length - expected)).toBeLessThanOrEqual(0.15 * strokes);
    }
  });

  test("just the moats shown as growing grow, and Σy ends at the round's dual", () => {
    for (const { instant } of growing.filter(({ instant }) => instant.time > instant.step.time)) {
      const [before, now] = [instant.step.time, instant.time].map((time) =>
        setsAt({ ...instant, time }, graph.ids.length),
      );
      const moats = [...now.keys()];
      expect(moats.filter((moat) => phaseOf(instant, moat) === "growing")).toEqual(
        moats.filter((moat) => now[moat].y > before[moat].y),
      );
    }
    stepsOf(result).forEach(({ kind }, step) => {
      const instant = instantAt(result, { step, fraction: 0 });
      if (kind === "outcome") expect(totalGrown(instant)).toBeCloseTo(instant.round.dual, 7);
    });
  });

  test("a pruned edge is the only one to leave its tight set, and pruning ends in the round's forest", () => {
    stepsOf(result).forEach(({ kind, event, round }, step) => {
      if (kind !== "prune" && kind !== "outcome") return;
      const before = shown(instance, result, { step: step - 1, fraction: 0 }).built;
      if (kind === "outcome")
        return expect(before.toSorted((a, b) => a - b)).toEqual(
          result.trace.rounds[round].outcome.edges,
        );
      if (event.moat < 0) return;
      const instant = instantAt(result, { step, fraction: 0 });
      const { set } = setsAt(instant, graph.ids.length)[event.moat];
      expect(before.filter((e) => cutting([{ set, y: 1 }], graph, e))).toEqual([event.edge]);
      expect(phaseOf(instant, event.moat)).toBe("tight");
    });
  });

  test("going back gives the same pictures as going forward", () => {
    const picture = (from) => (cursor) => toSvg(shown(instance, from, cursor));
    const forward = cursorsOf(result).map(picture(result));
    // A copy shares nothing that the way forward has worked out.
    const back = cursorsOf(result)
      .toReversed()
      .map(picture(structuredClone(result)));
    expect(back.toReversed()).toEqual(forward);
    expect(forward.join("")).not.toMatch(/NaN|Infinity|undefined|var\(|color-mix/);
  });

  test("the last step is the result, and the winner is the algorithm's own", () => {
    const last = shown(instance, result, { step: countSteps(result) - 1, fraction: 0 });
    expect([last.built, [...last.unmet]]).toEqual([result.edges, result.unmet]);
    const { rounds, winner } = result.trace;
    const step = kinds(result).indexOf("winner");
    expect(shown(instance, result, { step, fraction: 0 }).built).toEqual(
      rounds[winner].outcome.edges,
    );
  });
});

test("every small and awkward case can be told and drawn at every step", async () => {
  const cases = ["small", "awkward"].flatMap((name) =>
    readFileSync(new URL(`../../cases/${name}.jsonl`, import.meta.url), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
  const chosen = cases.filter(({ error, rounds }, i) => !error && (!rounds || i % 8 === 0));
  expect(chosen.length).toBeGreaterThan(20);
  for (const { name, instance: given } of chosen) {
    const { instance } = numberedForm(given);
    if (instance.edges.length > 40) continue;
    const result = await traced(instance, "recursive");
    stepsOf(result).forEach((_, step) => {
      const told =
        sentenceAt(instance, result, step) +
        toSvg(shown(instance, result, { step, fraction: 0.5 }));
      expect(told, `${name}, step ${step}`).not.toMatch(/NaN|Infinity|undefined/);
    });
  }
});

/** a –2– b –2– c –6– d, and e hangs on b by 0.5. Nothing names e. */
const PATH = {
  version: 1,
  vertices: Object.entries({ a: [0, 0], b: [2, 0], c: [4, 0], d: [10, 0], e: [2, 0.5] }).map(
    ([id, [x, y]]) => ({ id, x, y }),
  ),
  edges: ["ab", "bc", "cd", "be"].map(([source, target]) => ({ source, target })),
  demands: [
    { id: "near", connect: ["a", "b", "c"], required: true },
    { id: "far", connect: ["c", "d"], penalty: 3 },
  ],
};

test("steps keep their numbers: ties share one, and a free stop has none", async () => {
  const result = await traced(PATH, "recursive");
  expect(stepsOf(result).map(({ kind, time }) => [kind, time].join(" ").trim())).toEqual([
    ...["start 0", "merge 0.5", "merge 1", "tight 2", "prune 2", "outcome 2"],
    ...["start 0", "merge 0.5", "merge 1", "prune 1", "outcome 1", "winner"],
  ]);
  expect([1, 2, 3, 4].map((step) => sentenceAt(PATH, result, step))).toEqual([
    "Moat {b} reaches e, so edge b–e (0.5) is paid for and built.",
    "Edges a–b and b–c are paid for at the same instant, and built.",
    "Moats {d} and {a, b, c, e} together have grown by 3, the whole penalty for giving up c–d, so they go tight and stop.",
    "Edge b–e (0.5) is the only one that leaves the tight set {e}, so it is pruned.",
  ]);
});

test("an improvement is one more step, and moves no other", async () => {
  const [plain, best] = await Promise.all(
    ["recursive", "exact"].map((algorithm) => traced(example("two-is-tight"), algorithm)),
  );
  expect(kinds(best)).toEqual([...kinds(plain), "answer"]);
  expect(stepsOf(best).at(-1)).toMatchObject({ dropped: plain.edges, added: best.edges });
  expect(kinds(await solve(PATH))).toEqual(["answer"]);
});

test("discs are to scale just where costs are distances, and touch as their edge fills", async () => {
  expect(scaleOf(sceneOf(PATH).graph)).toBe(1);
  expect(
    scaleOf(sceneOf({ ...PATH, edges: PATH.edges.map((edge) => ({ ...edge, cost: 2 })) }).graph),
  ).toBeUndefined();
  const result = await traced(PATH);
  const under = (cursor, x) => {
    const frame = frameOf(shown(PATH, result, cursor), SIZE, LIGHT);
    return moatAt(frame, instantAt(result, cursor), [
      frame.camera.x + frame.camera.k * x,
      frame.y[0],
    ]);
  };
  expect([0.74, 0.76, 1.24, 1.26].map((x) => under({ step: 1, fraction: 0.5 }, x))).toEqual([
    0,
    undefined,
    undefined,
    5,
  ]);
  expect([0.99, 1.01].map((x) => under({ step: 2, fraction: 0 }, x))).toEqual([0, 5]);
});

test("a tight family splits the demands that the trace says it gives up", async () => {
  let events = 0;
  for (const { instance } of EXAMPLES) {
    const result = await traced(instance, "ssw");
    const split = new Set();
    stepsOf(result).forEach(({ kind, event }, step) => {
      if (kind !== "tight") return;
      const { family } = instantAt(result, { step, fraction: 0 });
      const fresh = event.moats
        .flatMap((moat) => splitBy(family, moat))
        .filter((d) => !split.has(d) && split.add(d));
      expect(fresh.toSorted((a, b) => a - b)).toEqual(event.demands);
      events++;
    });
  }
  expect(events).toBeGreaterThan(5);
});

test("a moat splits just the demands that its vertices, cut off from the rest, leave unmet", async () => {
  let moats = 0;
  for (const { name, instance: given } of readCases("small").filter((_, i) => i % 6 === 0)) {
    const { instance } = numberedForm(given);
    const instant = instantAt(await traced(instance, "ssw"), { step: 0, fraction: 0 });
    const { ids } = graphOf(instance);
    for (const [moat, { set }] of setsAt(instant, ids.length).entries()) {
      const sides = [true, false].map((inside) => ids.filter((_, v) => set.has(v) === inside));
      const edges = sides.flatMap((side) =>
        side.map((target) => ({ source: side[0], target, cost: 1 })),
      );
      const cut = { ...instance, root: instant.round.outcome.root, edges };
      const { unmet } = await evaluate(cut, [...edges.keys()]);
      expect(
        splitBy(instant.family, moat).map((d) => instance.demands[d].id),
        name,
      ).toEqual(unmet);
      moats++;
    }
  }
  expect(moats).toBeGreaterThan(300);
});

test("a gauge fills between steps from two readings, and is used up at the tight step", async () => {
  const result = await traced(PATH);
  const asked = [];
  const ask = (...question) => asked.push(question[2].time) && readGauges(...question);
  const book = new GaugeBook(PATH, result.trace, ask, () => undefined);
  const far = (cursor) => book.during(instantAt(result, cursor), 2)?.demands[1];
  await expect
    .poll(() => far({ step: 2, fraction: 0.5 }))
    .toMatchObject({ y: 2, penalty: 3, usedUp: false });
  expect(far({ step: 2, fraction: 0.75 }).y).toBe(2.5);
  expect(far({ step: 3, fraction: 0 }).usedUp).toBe(true);
  expect(asked).toEqual([1, 2]);
});

test("the player runs through every step to the end, and yields to any other move", async () => {
  const store = new Store(solve);
  store.wantSteps();
  store.open({ instance: PATH });
  await expect.poll(() => store.state.solver.status).toBe("solved");
  const player = new Player(store, () => undefined);
  player.connect();
  const seen = new Set();
  for (player.play(); player.playing; player.advance(50)) seen.add(player.step);
  expect([...seen, player.step]).toEqual([...stepsOf(store.state.solver.result).keys()]);
  player.play();
  store.seek({ step: 3, fraction: 0 });
  expect(player.playing).toBe(false);
});

test("a round of many steps plays in under a minute", async () => {
  const result = await traced(
    generate({ graph: "geometric", vertices: 1000, wanted: "pairs", count: 200, seed: 1 }),
    "ssw",
  );
  expect(countSteps(result)).toBeGreaterThan(500);
  expect(sum(paceOf(stepsOf(result)).map(({ rest, growth }) => rest + growth))).toBeLessThan(
    60_000,
  );
});

test.each(EXAMPLES)("a fitted view holds the moats of $id", async ({ instance }) => {
  const result = await traced(instance, "recursive");
  const cursor = { step: kinds(result).indexOf("outcome"), fraction: 0 };
  const instant = instantAt(result, cursor);
  for (const [width, height] of [
    [430, 400],
    [820, 300],
  ]) {
    const frame = frameOf(shown(instance, result, cursor), { width, height }, LIGHT);
    const rim = Array.from({ length: 25 }, (_, i) => i / 24).flatMap((t): Pixel[] => [
      [t * width, 0],
      [t * width, height],
      [0, t * height],
      [width, t * height],
    ]);
    expect(rim.filter((point) => moatAt(frame, instant, point) !== undefined)).toEqual([]);
  }
});

test("a moat keeps one colour through merges in quick succession", async () => {
  const instance = example("one-round-is-not-enough");
  const { family } = instantAt(await traced(instance), { step: 0, fraction: 0 });
  const colours = coloursOf(family, sceneOf(instance)).slice(family.vertexCount);
  expect(colours.filter((colour, i) => colour !== colours[i - 1]).length).toBeLessThan(5);
});
