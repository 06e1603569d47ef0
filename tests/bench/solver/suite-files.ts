import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { tsvParse } from "d3-dsv";
import type { SolveOptions } from "../../../wasm/solver/types.ts";
import { peerOn, runForJson } from "./driver.ts";
import { mean, milliseconds, percent, startTable } from "./table.ts";
import { loadLibrary, timed } from "./timing.ts";

/** Published optima have six decimals, so each of many prizes may be off by a little. */
const ROUNDING = 1e-6;

/** Added to each time for a geometric mean, so that the shortest do not decide it. */
const SHIFT = 0.1;

interface Proof {
  seconds: number;
  optimal: boolean;
}

interface Run {
  kind: string;
  seconds: number;
  gap: number;
  boundGap: number;
  peerGap: number;
  optimal: boolean;
  peer?: Proof;
}

/** The rows of the folder's optima.tsv, or else all its STP and PACE files. */
function listFiles(folder: string): Record<string, string | undefined>[] {
  const table = join(folder, "optima.tsv");
  if (existsSync(table)) return tsvParse(readFileSync(table, "utf8"));
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  return files
    .filter((file) => /\.(stp|gr)$/i.test(file))
    .sort()
    .map((file) => ({ file }));
}

function summarise(runs: Run[]): void {
  const row = startTable(
    "Kind",
    "Files",
    "Mean gap",
    "Worst gap",
    "pcst_fast",
    "Proven optimal",
    "Bound below optimum",
    "Median time",
    "Longest",
  );
  for (const kind of [...new Set(runs.map((run) => run.kind)), "all"]) {
    const group = runs.filter((run) => kind === "all" || run.kind === kind);
    const seconds = group.map((run) => run.seconds).sort((a, b) => a - b);
    const gaps = group.map((run) => run.gap);
    row(
      ...[kind, group.length, percent(mean(gaps)), percent(Math.max(...gaps))],
      ...[
        percent(mean(group.map((run) => run.peerGap))),
        group.filter((run) => run.optimal).length,
      ],
      percent(mean(group.map((run) => run.boundGap))),
      ...[seconds[seconds.length >> 1], seconds[seconds.length - 1]].map(milliseconds),
    );
  }
}

/** On the files that the peer took. */
function compareProofs(runs: Run[]): void {
  const row = startTable("Solver", "Files", "Proven optimal", "Shifted geometric mean of time");
  const sides = {
    Ours: runs.filter(({ peer }) => peer),
    Peer: runs.flatMap(({ peer }) => peer ?? []),
  };
  for (const [name, proofs] of Object.entries(sides)) {
    const seconds = Math.exp(mean(proofs.map((proof) => Math.log(proof.seconds + SHIFT)))) - SHIFT;
    row(name, proofs.length, proofs.filter(({ optimal }) => optimal).length, milliseconds(seconds));
  }
}

/**
 * Solves each file, and has the peer solve those for one tree. Returns false if one failed, or broke
 * the factor or the bound.
 */
export async function benchFiles(
  folder: string,
  options: SolveOptions,
  peer?: string,
): Promise<boolean> {
  const { parse, solve } = await loadLibrary();
  const row = startTable("File", "Cost", "Gap", "Bound", "Time", "Fault");
  const factor = options.algorithm === "ssw" ? 3 : options.algorithm === "lp-rounding" ? 2.54 : 2;
  const runs: Run[] = [];
  let sound = true;
  for (const { file = "", kind = "file", ...columns } of listFiles(folder)) {
    try {
      const { instance } = await parse(readFileSync(join(folder, file)), { name: file });
      const [seconds, { cost, lowerBound, optimal }] = await timed(() => solve(instance, options));
      const gapOf = (value: number): number =>
        value / Number(columns.optimum || columns.known || NaN) - 1;
      const [gap, boundGap] = [gapOf(cost), -gapOf(lowerBound)];
      const isTooGood = gap < -ROUNDING && Boolean(columns.optimum);
      const faulty = isTooGood || gap > factor - 1 + ROUNDING || boundGap < -ROUNDING;
      sound &&= !faulty;
      runs.push({
        kind,
        seconds,
        gap,
        boundGap,
        peerGap: gapOf(Number(columns.pcst_fast || NaN)),
        optimal,
        peer:
          peer && kind !== "forest"
            ? runForJson<Proof>(peerOn(peer, join(folder, file)))
            : undefined,
      });
      row(
        file,
        cost,
        percent(gap),
        lowerBound,
        milliseconds(seconds),
        faulty ? "contradicts the optimum" : "",
      );
    } catch (error) {
      sound = false;
      row(file, "", "", "", "", String(error));
    }
  }
  if (runs.length > 0) summarise(runs);
  if (peer) compareProofs(runs);
  return sound;
}
