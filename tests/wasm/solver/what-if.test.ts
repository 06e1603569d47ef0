// Brute force knows nothing of pins or factors: it prices every set of edges on the plain instance.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { checkInstance, numberedForm } from "../../../wasm/instance/number.ts";
import { DEMAND_KINDS, RULE_KINDS } from "../../../wasm/instance/problem.ts";
import { METHODS } from "../../../web/figure/methods.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { evaluate, explain, plan, solve, sweep, verify } from "../../../web/library/index.ts";
import { readCases } from "../../support/cases.ts";
import { gridOfPairs } from "../../support/linear-instances.ts";

const MOST_EDGES = 8;
const sum = (values) => values.reduce((a, b) => a + b, 0);
const near = (value) => expect.closeTo(value, 6);
const least = (rows, price) => Math.min(...rows.map(price));

/** Every set of edges with every root. Required demands count for nothing here. */
async function enumerate(instance) {
  const { vertexIds, problem } = numberedForm(instance);
  const free = instance.root === undefined && instance.demands.some((demand) => "reach" in demand);
  const demands = instance.demands.map((demand) => ({ ...demand, required: false, penalty: 0 }));
  const rows = [];
  for (const root of free ? vertexIds : [instance.root]) {
    for (let mask = 0; mask < 2 ** instance.edges.length; mask++) {
      const edges = [...instance.edges.keys()].filter((e) => (mask >> e) & 1);
      const { unmet, penalty: charged } = await evaluate({ ...instance, demands, root }, edges);
      rows.push({ edges, unmet, charged, root, edgeCost: sum(edges.map((e) => problem.costs[e])) });
    }
  }
  return rows;
}

/** The rows that keep the instance's pins and meet what it requires, with their penalty and cost. */
function feasible(rows, { edges, demands, penaltyFactor = 1 }) {
  return rows.flatMap((row) => {
    const lost = demands.filter(({ id }) => row.unmet.includes(id));
    const kept = edges.every(({ required, forbidden }, e) =>
      row.edges.includes(e) ? !forbidden : !required,
    );
    if (!kept || lost.some(({ required }) => required)) return [];
    const penalty = row.charged + sum(lost.map(({ penalty = 0 }) => penalty));
    return { ...row, penalty, cost: row.edgeCost + penaltyFactor * penalty };
  });
}

const changed = (instance, list, index, fields) => ({
  ...instance,
  [list]: instance[list].with(index, { ...instance[list][index], ...fields }),
});

/** Cut down, so that all sets of edges can be tried. Some then fall into pieces. */
const CASES = readCases("small")
  .filter(({ error }, i) => !error && i % 5 === 0)
  .map(({ name, instance: given }) => {
    const { instance, vertexIds } = numberedForm(given);
    const vertices = vertexIds.map((id, v) => instance.vertices?.[v] ?? { id });
    return { name, plain: { ...instance, vertices, edges: instance.edges.slice(0, MOST_EDGES) } };
  });

const CONDITIONS = fc.record({
  pins: fc.array(fc.constantFrom("", "", "", "", "", "required", "required", "forbidden"), {
    minLength: MOST_EDGES,
    maxLength: MOST_EDGES,
  }),
  penaltyFactor: fc.constantFrom(0, 0.3, 1, 1, 1.7, 4, 25),
});

test("the cases hold every kind of demand and rule", () => {
  const instances = CASES.map(({ plain }) => plain);
  const kinds = instances.flatMap(({ demands, rules = [] }) => [
    ...demands.flatMap(Object.keys),
    ...rules.map(({ kind }) => kind),
  ]);
  expect(kinds).toEqual(
    expect.arrayContaining([...DEMAND_KINDS, ...RULE_KINDS, "modulo", "required"]),
  );
});

describe.each(CASES.map((known, seed) => ({ ...known, seed })))("$name", ({ plain, seed }) => {
  let table;
  const variants = async () => {
    const rows = await (table ??= enumerate(plain));
    return fc.sample(CONDITIONS, { seed, numRuns: 3 }).map(({ pins, penaltyFactor }) => {
      const edges = plain.edges.map((edge, e) => (pins[e] ? { ...edge, [pins[e]]: true } : edge));
      const instance = { ...plain, edges, penaltyFactor };
      return { instance, rows, allowed: feasible(rows, instance) };
    });
  };

  test("every algorithm keeps the pins, its factor and a true bound", async () => {
    for (const { instance, allowed } of await variants()) {
      const optimum = least(allowed, ({ cost }) => cost);
      for (const [algorithm, { factor }] of Object.entries(METHODS)) {
        const result = await solve(instance, { algorithm, trace: true }).catch((error) => error);
        if (
          result.code === "unsupported" &&
          ["gw", "lp-rounding", "mst", "iterative"].includes(algorithm)
        )
          continue;
        expect(result.code, algorithm).toBe(optimum < Infinity ? undefined : "infeasible");
        if (result.code) continue;
        const same = allowed.find(
          ({ edges, root }) => edges.join() === result.edges.join() && root === result.root,
        );
        expect(result.cost, algorithm).toEqual(near(same.cost));
        expect(result.cost, algorithm).toBeLessThanOrEqual(factor * optimum + 1e-7);
        expect(result.lowerBound, algorithm).toBeLessThanOrEqual(optimum + 1e-7);
        if (result.optimal) expect(result.cost, algorithm).toEqual(near(optimum));
        expect(await verify(instance, result), algorithm).toMatchObject({
          isForest: true,
          cost: near(result.cost),
        });
      }
    }
  });

  test("plan finds the least penalty in a budget, and the cheapest edges for a coverage", async () => {
    for (const { instance, rows, allowed } of await variants()) {
      const optional = instance.demands.map((demand) =>
        demand.required ? { ...demand, required: false, penalty: 0 } : demand,
      );
      const nothing = feasible(rows, { edges: plain.edges, demands: optional });
      const whole = least(nothing, ({ edges, penalty }) => (edges.length > 0 ? Infinity : penalty));
      const all = Math.max(...rows.map(({ edgeCost }) => edgeCost));
      for (const share of [0, 0.3, 0.55, 1]) {
        for (const [goal, limited, most, sought] of [
          [{ budget: share * all }, "edgeCost", share * all, "penalty"],
          [{ coverage: share }, "penalty", (1 - share) * whole, "edgeCost"],
        ]) {
          const within = allowed.filter((row) => row[limited] <= most + 1e-9);
          const best = near(least(within, (row) => row[sought]));
          const found = await plan(instance, goal).catch((error) => error);
          expect(found, JSON.stringify(goal)).toMatchObject(
            within.length > 0
              ? { [sought]: best, bound: best, proven: true }
              : { code: "infeasible" },
          );
          if (found.code) continue;
          expect(within.map(({ edges }) => edges.join())).toContain(found.edges.join());
        }
      }
    }
  });

  test("explain finds each break-even value, and the forest beyond it", async () => {
    for (const { instance, rows, allowed } of await variants()) {
      if (allowed.length === 0) continue;
      const optimum = (other) => least(feasible(rows, other), ({ cost }) => cost);
      const check = async (subject, lifted, avoiding, waived, unit, avoids) => {
        const found = await explain(instance, subject);
        const gap = avoiding - waived;
        const value = gap < 1e-9 ? 0 : gap / unit;
        expect(found, JSON.stringify(subject)).toMatchObject({
          breakEven: value < Infinity ? near(value) : null,
          proven: true,
          answer: { cost: near(optimum(instance)) },
        });
        expect(found.alternative === null).toBe(avoiding === Infinity);
        if (!found.alternative || gap < 1e-9) return;
        expect(avoids(found.alternative)).toBe(!avoids(found.answer));
        const beyond = feasible(rows, lifted).filter((row) => avoids(row) !== avoids(found.answer));
        expect(found.alternative.cost).toEqual(near(least(beyond, ({ cost }) => cost)));
        expect(found.alternative.lowerBound).toEqual(near(optimum(lifted)));
      };
      for (const [d, { id }] of instance.demands.entries()) {
        const set = (fields) => changed(instance, "demands", d, { required: false, ...fields });
        await check(
          { demand: id },
          set({}),
          optimum(set({ required: true })),
          optimum(set({ penalty: 0 })),
          instance.penaltyFactor,
          ({ unmet }) => !unmet.includes(id),
        );
      }
      for (const [edge, cost] of numberedForm(instance).problem.costs.entries()) {
        const set = (fields) =>
          changed(instance, "edges", edge, { required: false, forbidden: false, ...fields });
        const avoids = ({ edges }) => !edges.includes(edge);
        const waived = least(feasible(rows, set({})), (row) => row.cost - (avoids(row) ? 0 : cost));
        await check({ edge }, set({}), optimum(set({ forbidden: true })), waived, 1, avoids);
      }
    }
  });

  test("each point of a sweep is best over its whole range, and no other is", async () => {
    for (const { instance, allowed } of await variants()) {
      if (allowed.length === 0) {
        await expect(sweep(instance)).rejects.toMatchObject({ code: "infeasible" });
        continue;
      }
      const { points, proven } = await sweep(instance);
      expect([proven, points[0].factor]).toEqual([true, 0]);
      expect(points.at(-1).penalty).toEqual(near(least(allowed, ({ penalty }) => penalty)));
      points.forEach((point, i) => {
        const [from, to] = [point.factor, points[i + 1]?.factor ?? 2 * point.factor + 1000];
        expect(to).toBeGreaterThan(from + 1e-9);
        expect(allowed).toContainEqual(
          expect.objectContaining({
            edges: point.edges,
            edgeCost: near(point.edgeCost),
            penalty: near(point.penalty),
          }),
        );
        // The optimum is concave in the factor, so a line that meets it twice is on it in between.
        for (const factor of [from, to]) {
          const at = ({ edgeCost, penalty }) => edgeCost + factor * penalty;
          expect(at(point)).toEqual(near(least(allowed, at)));
        }
      });
    }
  });
});

test("only required edges close a cycle, and a forbidden one cannot be priced", async () => {
  const instance =
    readText(`edge a b 1 required\nedge b c 2 required\nedge c a 3 required\nedge a a 4 required
    edge a b 0\nedge c d 1 forbidden\nconnect a d penalty 9\nconnect a b required`);
  expect(await solve(instance)).toMatchObject({ edges: [0, 1, 2, 3], cost: 19, optimal: true });
  expect((await evaluate(instance, [])).cost).toBe(19);
  await expect(evaluate(instance, [5])).rejects.toThrow("Edge 5 is forbidden");
});

test("the factor multiplies an oracle, and a breach is shown in the user's own numbers", async () => {
  const oracle = (sets) => (sets.some((set) => set.length === 1) ? 3 : 0);
  const pair = (factor) => readText(`edge a b 5\nfactor ${factor}`);
  expect((await solve(pair(1.5), { oracle })).cost).toBe(4.5);
  expect((await solve(pair(2), { oracle })).edges).toEqual([0]);
  const rising = readText("edge a b 1\nconnect a b\nconnect b a\ntiered d1 d2 steps 2 3\nfactor 0");
  await expect(solve(rising)).rejects.toThrow("steps rise from 2 to 3");
});

test("an estimate says so, and its range holds the value that exact proves", async () => {
  const grid = gridOfPairs(8, 20);
  const instance = changed(changed(grid, "edges", 3, { required: true }), "edges", 9, {
    forbidden: true,
  });
  const subject = { demand: checkInstance(instance).demands[0].id };
  const rough = await explain(instance, subject, { effort: 0 });
  const exact = await explain(instance, subject, { algorithm: "exact" });
  expect([rough.proven, exact.proven]).toEqual([false, true]);
  expect(exact.breakEven).toBeGreaterThanOrEqual(rough.range[0]);
  expect(exact.breakEven).toBeLessThanOrEqual(rough.range[1]);
  expect(exact.answer.edges).toContain(3);
  expect(await sweep(instance, { timeLimit: 0 })).toMatchObject({ proven: false, timedOut: true });
});

test.each([
  [{ demand: "nobody" }, {}, 'no demand "nobody". The ids begin "d1"'],
  [{ edge: 1 }, {}, "no edge 1"],
  [{ edge: 0, demand: "d1" }, {}, "either"],
  [undefined, {}, "either"],
  [{ edge: 0 }, { algorithm: "ssw" }, "best or exact"],
])("explaining %o with %o is refused", async (subject, options, words) => {
  await expect(explain(readText("edge a b 1\nconnect a b"), subject, options)).rejects.toThrow(
    words,
  );
});

test("a required demand that cannot be met is explained, and not refused", async () => {
  const instance = readText("edge a b 1 forbidden\nconnect a b required");
  expect(await explain(instance, { demand: "d1" })).toMatchObject({
    breakEven: null,
    chosen: false,
  });
  expect(await explain(instance, { edge: 0 })).toMatchObject({ breakEven: null, chosen: true });
});
