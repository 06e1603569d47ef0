import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../../web/formats/link/index.ts";
import { writeText } from "../../../web/formats/text/write.ts";
import { parse, solve } from "../../../web/library/index.ts";
import { refusal } from "../../web/formats/support.ts";

const vertex = fc.constantFrom(..."abcdef");
const amount = fc.integer({ min: 0, max: 9 });
const some = fc.uniqueArray(vertex, { minLength: 2, maxLength: 3 });
const demand = fc.oneof(
  vertex.map((reach) => ({ reach })),
  some.map((connect) => ({ connect })),
  some.map((names) => ({
    balance: Object.fromEntries(names.map((name, i) => [name, i ? 1 : 1 - names.length])),
  })),
);
const rooted = fc.record({
  vertices: fc.constant([..."abcdef"].map((id) => ({ id }))),
  edges: fc.array(fc.record({ source: vertex, target: vertex, cost: amount }), { maxLength: 8 }),
  roots: some,
  demands: fc.array(
    fc.tuple(demand, amount).map(([asked, penalty]) => ({ ...asked, penalty })),
    { maxLength: 4 },
  ),
  rules: fc.array(
    some.map((names) => ({
      name: "Spread out",
      kind: "entropy",
      vertices: Object.fromEntries(names.map((name, i) => [name, i + 1])),
      scale: 3,
    })),
    { maxLength: 1 },
  ),
});

test("several roots are as one root with free edges to the others, in every form", () => {
  const property = fc.asyncProperty(rooted, async (given) => {
    const { instance } = await parse(JSON.stringify(given));
    const [root, ...others] = given.roots;
    const ties = others.map((target) => ({ source: root, target, cost: 0 }));
    const tied = { ...instance, roots: undefined, root, edges: [...instance.edges, ...ties] };
    const [found, expected] = await Promise.all(
      [instance, tied].map((one) => solve(one, { algorithm: "exact" })),
    );
    expect(found.cost).toBeCloseTo(expected.cost, 9);
    expect((await solve(instance, { algorithm: "recursive" })).cost).toBeLessThanOrEqual(
      2 * expected.cost + 1e-9,
    );
    const linked = readLink(writeLink({ instance, settings: {} }, "")).instance;
    for (const copy of [linked, (await parse(writeText(instance))).instance])
      expect({ rules: [], ...copy }).toEqual(instance);
  });
  return fc.assert(property, { seed: 1, numRuns: 80 });
});

test("an oracle sees the roots together", async () => {
  const { instance } = await parse("edge a b 9\nedge c d 1\nroots a c");
  const splits = (sets) => sets.some((set) => set.includes("a") !== set.includes("d"));
  expect((await solve(instance, { oracle: (sets) => (splits(sets) ? 5 : 0) })).edges).toEqual([1]);
});

test.each([
  ["edge a b 1\nroots a z", "Line 2, column 9"],
  ["edge a b 1\nroot a\nroots a b", "both a root and roots"],
  ["edge a b 1\nreach a\nAshby: any d9", 'Rule "Ashby" (any)'],
])("%j is refused", async (text, mention) => {
  expect((await refusal(() => parse(text))).message).toContain(mention);
});
