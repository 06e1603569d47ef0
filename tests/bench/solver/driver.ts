import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { numberedForm } from "../../../wasm/instance/number.ts";
import { DEMAND_KINDS } from "../../../wasm/instance/problem.ts";
import type { Instance } from "../../../wasm/instance/types.ts";
import { numberOptions } from "../../../wasm/solver/options.ts";
import type { SolveOptions } from "../../../wasm/solver/types.ts";

export interface Measurement {
  seconds: number;
  peakBytes: number;
  cost: number;
  lowerBound: number;
  rounds: number;
}

/** Writes the instance as the doubles that tests/bench/driver.cpp reads. */
export function writeNumbers(file: string, instance: Instance): void {
  const { vertexCount, ends, costs, root, demands, rules } = numberedForm(instance).problem;
  const numbers = [vertexCount, costs.length];
  costs.forEach((cost, e) => numbers.push(ends[2 * e], ends[2 * e + 1], cost));
  numbers.push(demands.kinds.length);
  demands.kinds.forEach((kind, d) => {
    numbers.push(
      kind,
      demands.moduli[d],
      demands.penalties[d],
      demands.starts[d + 1] - demands.starts[d],
    );
    for (let i = demands.starts[d]; i < demands.starts[d + 1]; i++) {
      numbers.push(demands.vertices[i]);
      if (DEMAND_KINDS[kind] === "balance") numbers.push(demands.charges[i]);
    }
  });
  numbers.push(rules.length);
  for (const { kind, members, weights, amount, steps, formula } of rules) {
    numbers.push(kind, members.length);
    members.forEach((member, i) => numbers.push(member, weights[i]));
    numbers.push(amount, steps.length, ...steps);
    const postfix = [...formula.operations].flatMap((operation, i) => [
      operation,
      formula.numbers[i],
    ]);
    numbers.push(...(postfix.length > 0 ? [postfix.length / 2, ...postfix] : [1, 0, 0]));
  }
  numbers.push(root);
  writeFileSync(file, Float64Array.from(numbers));
}

/** Runs a program, and reads the JSON on the last line that it prints. */
export function runForJson<Value = Measurement>(command: string[]): Value {
  // A child's peak memory starts from its parent's, so a small shell stands between.
  const args = ["-c", '"$@"; exit', "sh", ...command];
  const output = execFileSync("sh", args, { encoding: "utf8", maxBuffer: 2 ** 30 });
  return JSON.parse(output.trimEnd().split("\n").at(-1) ?? "");
}

/** The command line for a shell command, in which `{}` stands for the file. */
export function peerOn(command: string, file: string): string[] {
  return ["sh", "-c", command.replaceAll("{}", '"$0"'), file];
}

export function runDriver(
  driver: string[],
  file: string,
  work: SolveOptions | "dijkstra",
  repeats = 1,
) {
  const { algorithm, engine } =
    work === "dijkstra" ? { algorithm: -1, engine: 0 } : numberOptions(work);
  return runForJson<Measurement & { edges: number[] }>([
    ...driver,
    file,
    ...[algorithm, engine, repeats].map(String),
  ]);
}
