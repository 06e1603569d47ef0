import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Instance, Result, Rule, SolveOptions } from "../../../web/library/index.ts";
import { makeInstance, seeded } from "./families.ts";
import { mean, milliseconds, percent, startTable, sum, times } from "./table.ts";
import { type Library, loadLibrary, timed } from "./timing.ts";

interface Case {
  name: string;
  kind: string;
  instance: Instance;
  /** The cheapest forest that anyone has found. */
  known?: number;
}

const SECONDS_FOR_PROOF = 60;
const MOST_VERTICES_FOR_PROOF = 225;

const readCase = (file: string): string =>
  readFileSync(new URL(`../../cases/${file}`, import.meta.url), "utf8");
const boundGap = ({ cost, lowerBound }: Result): number => 1 - lowerBound / cost;

async function readCases({ parse }: Library, files: string[]): Promise<Case[]> {
  const lines = readCase("forests.jsonl").trim().split("\n");
  const cases: Case[] = lines
    .map((line) => JSON.parse(line))
    .map((entry) => ({ ...entry, kind: entry.name.replace(/(-\d+)+$/, "") }));
  for (const file of files) {
    const { instance } = await parse(readFileSync(file), { name: file });
    cases.push({ name: basename(file), kind: "given files", instance });
  }
  return cases;
}

/** The result, with the least time of a few runs. */
async function measure(
  { solve }: Library,
  instance: Instance,
  options: SolveOptions = {},
  repeats = 3,
) {
  const runs = [];
  while (runs.length < repeats) runs.push(await timed(() => solve(instance, options)));
  return { ...runs[0][1], seconds: Math.min(...runs.map(([seconds]) => seconds)) };
}

/** Proves the smaller cases, and gives an optimum to those that came without a known cost. */
async function proofs(library: Library, cases: Case[]): Promise<void> {
  const row = startTable("exact", "Cost", "Bound below cost", "Proven", "Time");
  for (const entry of cases) {
    if ((entry.instance.vertices?.length ?? 0) > MOST_VERTICES_FOR_PROOF) continue;
    const options = { algorithm: "exact", timeLimit: SECONDS_FOR_PROOF } as const;
    const run = await measure(library, entry.instance, options, 1);
    entry.known ??= run.cost;
    const proven = run.optimal ? "yes" : "no";
    row(entry.name, run.cost.toFixed(3), percent(boundGap(run)), proven, milliseconds(run.seconds));
  }
}

async function defaults(library: Library, cases: Case[], baseline?: Library): Promise<void> {
  const runs = [];
  for (const entry of cases) {
    const ours = await measure(library, entry.instance);
    runs.push({ ...entry, ours, theirs: baseline && (await measure(baseline, entry.instance)) });
  }
  const row = startTable(
    ...["best", "Cases", "Bound below cost", "At worst", "Cost over known", "Longest"],
    ...["Time ÷ baseline's", "At worst", "Baseline's bound below cost"],
  );
  for (const kind of [...new Set(cases.map((entry) => entry.kind)), "all"]) {
    const group = runs.filter((run) => kind === "all" || run.kind === kind);
    const gaps = group.map(({ ours }) => boundGap(ours));
    const seconds = group.map(({ ours }) => ours.seconds);
    const theirs = group.flatMap((run) => run.theirs ?? []);
    row(
      ...[kind, group.length, percent(mean(gaps)), percent(Math.max(...gaps))],
      percent(mean(group.flatMap(({ ours, known }) => (known ? ours.cost / known - 1 : [])))),
      milliseconds(Math.max(...seconds)),
      baseline ? times(sum(seconds) / sum(theirs.map((run) => run.seconds))) : "",
      baseline ? times(Math.max(...theirs.map((run, i) => seconds[i] / run.seconds))) : "",
      percent(mean(theirs.map(boundGap))),
    );
  }
}

/** The same demands, each between a vertex and one a few steps of the grid away. */
function drawnNear(instance: Instance): Instance {
  const count = instance.vertices?.length ?? 0;
  const demands = instance.demands.map((pair) => {
    const [from, to] = "connect" in pair ? pair.connect.map(Number) : [];
    const step = 1 + (to % 7) + Math.sqrt(count) * (to % 11);
    return { ...pair, connect: [String(from), String(1 + ((from + step) % count))] };
  });
  return { ...instance, demands };
}

async function largeGraphs(library: Library): Promise<void> {
  const row = startTable("best, on a grid", "Met", "Bound below cost", "Gain on its start", "Time");
  const grid = { graph: "grid", edges: 2e5, demands: 10_000 } as const;
  const pairs = makeInstance({ ...grid, penalties: "pairs" });
  const instances = {
    "10⁶ edges, prizes": makeInstance({ graph: "grid", edges: 1e6, penalties: "prizes" }),
    "10⁵ vertices, 10,000 pairs": pairs,
    "Those pairs, worth 4 times as much": { ...pairs, penaltyFactor: 4 },
    "With 2,000 capped rules too": {
      ...makeInstance({ ...grid, penalties: "capped" }),
      penaltyFactor: 4,
    },
    "Pairs of near vertices": { ...drawnNear(pairs), penaltyFactor: 2 },
  };
  for (const [name, instance] of Object.entries(instances)) {
    const start = await library.solve(instance, { effort: 0 });
    const run = await measure(library, instance, {}, 1);
    row(
      name,
      percent(1 - run.unmet.length / instance.demands.length),
      percent(boundGap(run)),
      percent(1 - run.cost / start.cost),
      milliseconds(run.seconds),
    );
  }
}

/** One rule over all pairs, against the same pairs with plain penalties, lighter and heavier. */
async function largeRules(library: Library): Promise<void> {
  const pairs = makeInstance({ graph: "grid", edges: 20_000, penalties: "pairs", demands: 2000 });
  const weights = Object.fromEntries(pairs.demands.map((pair) => [pair.id, pair.penalty ?? 0]));
  const worst = (count: number): Instance => ({
    ...pairs,
    rules: [{ kind: "worst", weights, count } satisfies Rule],
  });
  const instances = {
    "A curve over 500 pairs": JSON.parse(readCase("large-curve.json")) as Instance,
    "The worst 5 of 2,000 pairs": worst(5),
    "The worst 200 of 2,000 pairs": worst(200),
  };
  const row = startTable(
    "One large rule",
    "Algorithm",
    "Time",
    "÷ no rule",
    "÷ weights as penalties",
  );
  for (const [name, instance] of Object.entries(instances)) {
    const [{ weights }] = instance.rules as { weights: Record<string, number> }[];
    const heavier = instance.demands.map((pair) => ({
      ...pair,
      penalty: (pair.penalty ?? 0) + weights[pair.id],
    }));
    for (const algorithm of ["recursive", "best"] as const) {
      const { seconds } = await measure(library, instance, { algorithm });
      const ratios = [];
      for (const demands of [instance.demands, heavier]) {
        const plain = await measure(library, { ...instance, demands, rules: [] }, { algorithm });
        ratios.push(times(seconds / plain.seconds));
      }
      row(name, algorithm, milliseconds(seconds), ...ratios);
    }
  }
}

/** The same amounts and rules, with the edges' costs shuffled and each pair moved on the grid. */
function reseeded(instance: Instance, seed: number): Instance {
  const random = seeded(seed);
  const side = Math.sqrt(MOST_VERTICES_FOR_PROOF);
  const costs = instance.edges.map(({ cost }) => cost);
  const edges = instance.edges.map((edge) => ({
    ...edge,
    cost: costs.splice(random(costs.length), 1)[0],
  }));
  const moved = ([a, b]: number[]): number[] => {
    const shift = random(side - Math.abs(a - b)) - Math.min(a, b);
    return [a + shift, b + shift];
  };
  const demands = instance.demands.map((pair) => {
    const ends = "connect" in pair ? pair.connect.map((id) => Number(id.slice(1))) : [];
    const columns = moved(ends.map((v) => v % side));
    const rows = moved(ends.map((v) => Math.floor(v / side)));
    return { ...pair, connect: rows.map((row, i) => `v${row * side + columns[i]}`) };
  });
  return { ...instance, edges, demands };
}

/** `exact` on each kind at 225 vertices and 50 pairs. Seed 1 gives the cases as they are. */
export async function benchProofs(seed: number): Promise<void> {
  const library = await loadLibrary();
  const cases = (await readCases(library, [])).filter(
    ({ instance }) => instance.vertices?.length === MOST_VERTICES_FOR_PROOF,
  );
  for (const entry of cases) if (seed !== 1) entry.instance = reseeded(entry.instance, seed);
  await proofs(library, cases);
}

/** The paper's own problem. `files` join the project's cases; `baseline` is another checkout. */
export async function benchForests(files: string[], baseline?: string): Promise<void> {
  const library = await loadLibrary();
  const cases = await readCases(library, files);
  await proofs(library, cases);
  await defaults(library, cases, baseline ? await loadLibrary(baseline) : undefined);
  await largeGraphs(library);
  await largeRules(library);
}
