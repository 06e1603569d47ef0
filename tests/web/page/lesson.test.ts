// What the lesson says in words. Its numbers are checked in tests/browser/lesson.spec.ts.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { proveFactor } from "../../../wasm/solver/factor-proof.ts";
import { longWayRound, missedHub, SIZES } from "../../../web/examples/worst-cases.ts";
import { graphOf } from "../../../wasm/instance/index.ts";
import { familyOf, holds } from "../../../web/figure/steps/family.ts";
import { moatName } from "../../../web/figure/steps/names.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { evaluate, solve } from "../../../web/library/index.ts";

function instanceIn(page: string, title: string) {
  const html = readFileSync(new URL(`../../../web/site/${page}.html`, import.meta.url), "utf8");
  return readText(new RegExp(`title ${title}\n[^<]*`).exec(html)[0]);
}

async function firstRound(instance) {
  const result = await solve(instance, { algorithm: "ssw", trace: true });
  const family = familyOf(result.trace.rounds[0]);
  return { result, family, name: (moat) => moatName(instance, family, moat) };
}

test("two edges leave each of a to f on the ring, and none leaves another tight set", async () => {
  const instance = instanceIn("learn", "The long way round");
  const { result, family, name } = await firstRound(instance);
  const { ends } = graphOf(instance);
  const tight = [...family.y.keys()].filter(
    (moat) => family.y[moat] > 0 && family.tightAt[moat] < Infinity,
  );
  const leaving = (moat) =>
    result.edges.filter(
      (e) => holds(family, moat, ends[2 * e]) !== holds(family, moat, ends[2 * e + 1]),
    ).length;
  expect(tight.filter(leaving).map((moat) => [name(moat), leaving(moat)])).toEqual(
    [..."abcdef"].map((id) => [`{${id}}`, 2]),
  );
});

test.each([
  ["learn", "One tight set of each kind"],
  ["proof", "The running example"],
])("%s has one tight set of each kind", async (page, title) => {
  const instance = instanceIn(page, title);
  const { sets } = await proveFactor(instance, await solve(instance, { algorithm: "exact" }));
  const { name } = await firstRound(instance);
  expect(
    sets.map(({ moat, standing, cutEdges }) => [name(moat), standing, cutEdges.length]),
  ).toEqual([
    ["{c}", "multiple", 2],
    ["{d}", "paid", 0],
    ["{h}", "single", 1],
  ]);
});

test.each(SIZES)("the worst cases of size %i cost what the proof page says", async (n) => {
  const [ring, hub] = [longWayRound(n), missedHub(n)];
  const { rounds } = await solve(ring.instance, { algorithm: "recursive" });
  expect(rounds.map(({ cost }) => cost)).toEqual([
    expect.closeTo(2 * (n + 1) + n + 1.2),
    expect.closeTo(2.1 + n + 1.2),
  ]);
  expect((await solve(hub.instance, { algorithm: "recursive" })).rounds).toMatchObject([
    { cost: 2 * (n - 1) },
  ]);
  for (const { instance, cheapest } of [ring, hub]) {
    const optimum = await solve(instance, { algorithm: n <= 25 ? "exact" : "best" });
    expect((await evaluate(instance, cheapest)).cost).toBeLessThanOrEqual(optimum.cost + 1e-9);
  }
});
