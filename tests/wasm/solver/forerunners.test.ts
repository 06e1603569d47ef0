// The forerunners against brute force, and against versions written from their definitions.
import { describe, expect, test } from "vitest";
import { seeded } from "../../../web/examples/random.ts";
import { solve, verify } from "../../../web/library/index.ts";

const range = (count) => [...Array(count).keys()];
const sum = (values) => values.reduce((a, b) => a + b, 0);
const sorted = (edges) => edges.toSorted((a, b) => a - b);

/** A connected graph on 0 to 7, in which no two events tie. */
function randomGraph(random) {
  const below = (count) => Math.floor(random() * count);
  const ends = range(11).map((e) => (e < 7 ? [e + 1, below(e + 1)] : [below(8), below(8)]));
  const edges = ends.map(([source, target]) => ({ source, target, cost: 1 + 9 * random() }));
  return { version: 1, vertices: range(8).map((id) => ({ id })), edges };
}

/** For each vertex, a label of its component. */
function components({ edges }, built) {
  let labels = range(8);
  for (const { source, target } of built.map((e) => edges[e]))
    labels = labels.map((label, _, old) => (label === old[source] ? old[target] : label));
  return labels;
}

const costOf = ({ edges }, built) => sum(built.map((e) => edges[e].cost));

function optimum(graph, penaltyOf) {
  const subsets = range(2 ** 11).map((mask) => range(11).filter((e) => (mask >> e) & 1));
  return Math.min(
    ...subsets.map((built) => costOf(graph, built) + penaltyOf(components(graph, built))),
  );
}

function distances({ edges }) {
  const d = range(8).map((u) => range(8).map((v) => (u === v ? 0 : Infinity)));
  for (const { source: u, target: v, cost } of edges) d[u][v] = d[v][u] = Math.min(d[u][v], cost);
  for (const k of range(8))
    for (const u of range(8))
      for (const v of range(8)) d[u][v] = Math.min(d[u][v], d[u][k] + d[k][v]);
  return d;
}

/** Grows each component that has `budget(members)` left. Gives the edges, and the sets that ran out. */
function grow(graph, budget) {
  const [built, dead, paint] = [[], [], range(8).map(() => 0)];
  let moats = range(8).map((v) => ({ members: [v], spent: 0 }));
  for (;;) {
    const left = ({ members, spent }) => budget(members) - spent;
    const active = moats.filter((moat) => left(moat) > 1e-9);
    if (active.length === 0) return { built, dead };
    const around = (v) => moats.find(({ members }) => members.includes(v));
    const fills = graph.edges.map(({ source: u, target: v, cost }) => {
      const rate = [u, v].filter((end) => active.includes(around(end))).length;
      return around(u) === around(v) || rate === 0 ? Infinity : (cost - paint[u] - paint[v]) / rate;
    });
    const step = Math.min(...fills, ...active.map(left));
    for (const moat of active) {
      moat.spent += step;
      for (const v of moat.members) paint[v] += step;
      if (left(moat) <= 1e-9) dead.push(moat.members);
    }
    if (!fills.includes(step)) continue;
    const { source, target } = graph.edges[built[built.push(fills.indexOf(step)) - 1]];
    const [a, b] = [around(source), around(target)];
    const merged = { members: [...a.members, ...b.members], spent: a.spent + b.spent };
    moats = [...moats.filter((moat) => moat !== a && moat !== b), merged];
  }
}

/** Goemans and Williamson's tree for the root 0, with the vertices that never ran out. */
function prizeTree(graph, prizes) {
  const { built, dead } = grow(graph, (set) =>
    set.includes(0) ? 0 : sum(set.map((v) => prizes[v])),
  );
  dead.push(...range(8).flatMap((v) => (v > 0 && prizes[v] === 0 ? [[v]] : [])));
  const inside = (set, e) =>
    ["source", "target"].filter((end) => set.includes(graph.edges[e][end])).length;
  let kept = built;
  for (let turn = 0; turn < built.length; turn++) {
    const hanging = dead.map((set) => kept.filter((e) => inside(set, e) === 1));
    kept = kept.filter((e) => !hanging.some((edges) => edges.length === 1 && edges[0] === e));
  }
  const labels = components(graph, kept);
  const edges = sorted(kept.filter((e) => labels[graph.edges[e].source] === labels[0]));
  return { edges, live: range(8).filter((v) => !dead.flat().includes(v)) };
}

describe("on random graphs", () => {
  const cases = range(80).map((seed) => {
    const random = seeded(seed);
    return { seed, random, graph: randomGraph(random) };
  });

  test("mst takes the shortest paths of Prim's tree on the distances", async () => {
    for (const { seed, graph } of cases) {
      const connect = range(2 + (seed % 5)).map((i) => 7 - i);
      const d = distances(graph);
      const lengths = [];
      for (const inTree = [7]; inTree.length < connect.length;) {
        const outside = connect.filter((v) => !inTree.includes(v));
        const gaps = outside.map((v) => Math.min(...inTree.map((u) => d[u][v])));
        lengths.push(Math.min(...gaps));
        inTree.push(outside[gaps.indexOf(lengths.at(-1))]);
      }
      const demands = [{ id: "all", connect, required: true }];
      const result = await solve({ ...graph, demands }, { algorithm: "mst", trace: true });
      const paths = result.trace.stages.slice(1);
      const near = sorted(lengths).map((length) => expect.closeTo(length, 9));
      expect(paths.map(({ added }) => costOf(graph, added))).toEqual(near);
      expect(paths.map(({ vertices: [u, v] }) => d[u][v])).toEqual(near);
      expect(result.edges).toEqual(sorted([...new Set(paths.flatMap(({ added }) => added))]));
      const least = optimum(graph, (labels) =>
        connect.every((v) => labels[v] === labels[7]) ? 0 : Infinity,
      );
      expect(result.cost).toBeLessThanOrEqual((2 - 2 / connect.length) * least + 1e-9);
      expect(result.lowerBound).toBeLessThanOrEqual(least + 1e-9);
    }
  });

  test("gw on pairs and on parity is the method for constrained forests", async () => {
    const pairs = [
      [1, 6],
      [2, 5],
      [3, 7],
    ];
    const odd = [1, 3, 4, 7];
    const problems = [
      {
        demands: pairs.map((connect, id) => ({ id, connect, required: true })),
        splits: (set) => pairs.some(([u, v]) => set.includes(u) !== set.includes(v)),
      },
      {
        demands: [
          {
            id: "T",
            balance: Object.fromEntries(odd.map((v) => [v, 1])),
            modulo: 2,
            required: true,
          },
        ],
        splits: (set) => odd.filter((v) => set.includes(v)).length % 2 === 1,
      },
    ];
    for (const { seed, graph } of cases) {
      const { demands, splits } = problems[seed % 2];
      const fails = (labels) =>
        labels.some((label) => splits(range(8).filter((v) => labels[v] === label)));
      const { built } = grow(graph, (set) => (splits(set) ? Infinity : 0));
      const needed = built.filter((e) =>
        fails(
          components(
            graph,
            built.filter((other) => other !== e),
          ),
        ),
      );
      const result = await solve({ ...graph, demands }, { algorithm: "gw" });
      expect(result.edges, `seed ${seed}`).toEqual(sorted(needed));
      expect(result.cost).toBeLessThanOrEqual(
        2 * optimum(graph, (labels) => (fails(labels) ? Infinity : 0)),
      );
    }
  });

  test("gw and iterative grow and prune the textbook's tree, and keep their factors", async () => {
    for (const { seed, random, graph } of cases) {
      const prizes = range(8).map((v) => (v === 0 || random() < 0.25 ? 0 : 12 * random()));
      const demands = range(8).flatMap((v) =>
        prizes[v] > 0 ? { id: v, reach: v, penalty: prizes[v] } : [],
      );
      const instance = { ...graph, root: 0, demands };
      const leftOut = (root) => (labels) =>
        sum(prizes.filter((_, v) => labels[v] !== labels[root]));
      const least = optimum(graph, leftOut(0));

      const gw = await solve(instance, { algorithm: "gw", trace: true });
      const { textbook } = gw.trace.rounds[0];
      expect(textbook.edges, `seed ${seed}`).toEqual(prizeTree(graph, prizes).edges);
      expect(gw.cost).toBeLessThanOrEqual(textbook.cost + 1e-9);
      expect(textbook.cost).toBeLessThanOrEqual(2 * least);

      const result = await solve(instance, { algorithm: "iterative", trace: true });
      const { rounds, stages } = result.trace;
      let left = prizes.map((prize) => prize / 1.252);
      for (const [i, { outcome }] of rounds.entries()) {
        const { edges, live } = prizeTree(graph, left);
        expect([outcome.edges, stages[i].vertices], `seed ${seed}`).toEqual([edges, live]);
        const next = left.map((prize, v) => (live.includes(v) ? prize : 0));
        expect(sum(next) === sum(left)).toBe(i === rounds.length - 1);
        left = next;
      }
      const candidates = [
        ...rounds.map(({ outcome }) => outcome),
        ...stages.map(({ candidate }) => candidate),
      ];
      expect(result.cost).toBeCloseTo(Math.min(...candidates.map(({ cost }) => cost)), 9);
      expect(result.guarantee).toBe(1.7994);
      expect(result.cost).toBeLessThanOrEqual(1.7994 * least);
      expect(new Set((await verify(instance, result)).duals)).toEqual(new Set(["feasible"]));

      if (seed % 5 > 0) continue;
      const free = await solve({ ...graph, demands }, { algorithm: "iterative" });
      const anyRoot = Math.min(...range(8).map((root) => optimum(graph, leftOut(root))));
      expect(free.lowerBound).toBeLessThanOrEqual(anyRoot + 1e-9);
      expect(free.cost).toBeLessThanOrEqual(1.7994 * anyRoot + 1e-9);
    }
  });
});

test("mst is for one required tree, however the demands put it", async () => {
  const graph = randomGraph(seeded(1));
  const asking = (...lists) => ({
    ...graph,
    demands: lists.map((connect, id) => ({ id, connect, required: true })),
  });
  const { edges } = await solve(asking([1, 4, 6]), { algorithm: "mst" });
  expect(await solve(asking([1, 4], [6, 4]), { algorithm: "mst" })).toMatchObject({ edges });
  await expect(solve(asking([1, 4], [6, 7]), { algorithm: "mst" })).rejects.toThrow(
    "ask for one tree",
  );
});
