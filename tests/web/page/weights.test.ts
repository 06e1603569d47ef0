import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../../../wasm/solver/evaluate.ts";
import { items } from "../../../web/figure/items.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { deleteItems } from "../../../web/page/document/edits/delete.ts";
import { changeDemand, changeRule } from "../../../web/page/document/edits/penalties.ts";
import { setPenalties } from "../../../web/page/document/edits/strokes.ts";
import { penaltyOf } from "../../../web/page/document/edits/weights.ts";
import { startRule } from "../../../web/page/rules/starters.ts";

const STAR = readText(
  "edge r a 7\nedge r b 7\nedge r c 7\nroot r\nreach a penalty 15\nreach b penalty 14\nreach c penalty 9",
);
const ALL = items({ demands: [0, 1, 2] });
const add = (instance, kind, members = ALL) => startRule(instance, kind, members).instance;
const drop = (instance, r) => deleteItems({ instance }, { rules: [r] }).instance;
const shown = (instance) => instance.demands.map((demand) => penaltyOf(instance, demand));

test("a cap takes over its members' penalties, so that none is charged twice", async () => {
  const capped = add(STAR, "capped");
  expect(capped.rules).toEqual([{ kind: "capped", weights: { d1: 15, d2: 14, d3: 9 }, cap: 23 }]);
  expect((await evaluate(capped, [])).cost).toBe(23);
  const fewer = changeRule(capped, 0, { ...capped.rules[0], weights: { d2: 14 } }).instance;
  expect(fewer.demands.map(({ penalty }) => penalty)).toEqual([15, undefined, 9]);
});

test("the penalties outlast a cap, a worst, and the deletion of the cap", () => {
  const worst = drop(add(add(STAR, "capped"), "worst"), 0);
  expect(worst.rules[0].weights).toEqual({ d1: 15, d2: 14, d3: 9 });
  expect(drop(worst, 0).demands).toEqual(STAR.demands);
});

test("a cap gives back the penalty of a member that is required, or has one outside it", () => {
  let instance = add(STAR, "capped");
  instance = changeDemand(instance, 0, { ...instance.demands[0], required: true }).instance;
  instance = changeDemand(instance, 1, { ...instance.demands[1], penalty: 5 }).instance;
  expect(drop(instance, 0).demands).toMatchObject([
    { penalty: 15, required: true },
    { penalty: 19 },
    { penalty: 9 },
  ]);
});

test("whatever rules come and go, each demand shows the penalty that it was last given", () => {
  const step = fc.tuple(
    fc.constantFrom("capped", "worst", "any", "drop", "set"),
    fc.subarray([0, 1, 2], { minLength: 2 }),
    fc.nat(20),
  );
  const property = fc.property(fc.array(step, { maxLength: 12 }), (steps) => {
    let instance = STAR;
    const given = [15, 14, 9];
    for (const [act, demands, number] of steps) {
      if (act === "set") {
        instance = setPenalties(instance, items({ demands }), number).instance;
        for (const d of demands) given[d] = number;
      } else if (act !== "drop") instance = add(instance, act, items({ demands }));
      else if (instance.rules?.length) instance = drop(instance, number % instance.rules.length);
      expect(shown(instance).map((penalty) => penalty ?? 0)).toEqual(given);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
