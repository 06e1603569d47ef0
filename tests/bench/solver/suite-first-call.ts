import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { bin } from "../../../package.json";
import { ROOT } from "../../../scripts/shell.js";
import type { Bench } from "./bench.ts";
import { runForJson } from "./driver.ts";
import type { Recipe } from "./families.ts";
import { milliseconds, percent, startTable, times } from "./table.ts";

const COMMAND = join(ROOT, bin.prizeforest);

const prizeGrid = (edges: number): Recipe => ({ graph: "grid", edges, penalties: "prizes" });

/** The median of each measure. They take turns, so that a busy moment falls on all alike. */
function medians(turns: number, measures: (() => number)[]): number[] {
  const rows = Array.from({ length: turns }, () => measures.map((measure) => measure()));
  return measures.map((_, i) => rows.map((row) => row[i]).sort((a, b) => a - b)[turns >> 1]);
}

function processSeconds([program, ...args]: string[]): number {
  const start = performance.now();
  execFileSync(program, args, { stdio: "ignore" });
  return (performance.now() - start) / 1e3;
}

function firstCalls(bench: Bench): void {
  const row = startTable(
    ...["Edges", "First call of gw", "Peer ÷ that", "The command", "Peer's process ÷ that"],
    ...["First call of best", "Its cost over gw"],
  );
  for (const edges of [1e5, 1e6]) {
    const recipe = prizeGrid(edges);
    const file = bench.stpFile(recipe);
    const peer = bench.peerOn(file);
    const gw = () => bench.library(recipe, { algorithm: "gw" }, 1);
    const [call, command, peerCall, peerProcess] = medians(5, [
      () => gw().seconds,
      () => processSeconds([process.execPath, COMMAND, "solve", file, "--algorithm", "gw"]),
      ...(peer ? [() => runForJson(peer).seconds, () => processSeconds(peer)] : []),
    ]);
    const best = bench.library(recipe, {}, 1);
    row(
      ...[edges, milliseconds(call), peer ? times(peerCall / call) : ""],
      ...[milliseconds(command), peer ? times(peerProcess / command) : ""],
      ...[milliseconds(best.seconds), percent(best.cost / gw().cost - 1)],
    );
  }
}

function startUp(bench: Bench, baseline?: string): void {
  const solving = ["solve", bench.stpFile(prizeGrid(24))];
  const calls = [
    ["-e", ""],
    [COMMAND, ...solving],
    ...(baseline ? [[join(baseline, bin.prizeforest), ...solving]] : []),
  ];
  const [idle, ours, theirs] = medians(
    21,
    calls.map((args) => () => processSeconds([process.execPath, ...args])),
  );
  startTable(
    "The command on 24 edges",
    "Node alone",
    "÷ baseline",
  )(...[milliseconds(ours), milliseconds(idle), baseline ? times(ours / theirs) : ""]);
}

/** What one run costs. `baseline` is another checkout, built. */
export function benchFirstCall(bench: Bench, baseline?: string): void {
  startUp(bench, baseline);
  firstCalls(bench);
}
