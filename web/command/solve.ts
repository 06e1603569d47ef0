import { type Algorithm, solve } from "../../wasm/solver/index.ts";
import type { Parsed } from "../formats/parse.ts";
import { cutOff } from "../formats/pieces.ts";
import type { SolveCall } from "./arguments.ts";
import { labelOf, load, solveOptionsFor, toFailure } from "./input.ts";
import { keepGoing, type Outcome } from "./keep-going.ts";
import { report } from "./report.ts";
import { flush, print, warn } from "./terminal.ts";
import { warmUp } from "./warm-up.ts";

/** A file that fails does not stop the others. */
export async function solveFiles(call: SolveCall, onFailure: () => void): Promise<void> {
  const ready = new Set<Algorithm | undefined>();
  let separator: string[] = [];
  let stopped = false;
  for (const file of call.files) {
    if (stopped) {
      onFailure();
      warn(`${labelOf(file)}: not solved, after Ctrl-C.`);
      continue;
    }
    let parsed: Parsed | undefined;
    try {
      parsed = await load(file, call.reading);
      const options = solveOptionsFor(parsed, call.solving);
      if (parsed.instance.budget !== undefined)
        warn(`${labelOf(file)}: note: solve leaves the budget out. To keep to it, use plan.`);
      if (!ready.has(options.algorithm)) await warmUp(options.algorithm);
      ready.add(options.algorithm);
      const start = performance.now();
      const { result, interrupted }: Outcome =
        options.effort === "unlimited"
          ? await keepGoing(parsed.instance, options)
          : { result: await solve(parsed.instance, options) };
      if (interrupted) stopped = true;
      const seconds = Math.round((performance.now() - start) * 1e3) / 1e6;
      const cut = result.unmet.length > 0 ? cutOff(parsed.instance, result.root) : undefined;
      const line = {
        file,
        ...result,
        cutOff: cut?.demands,
        interrupted,
        seconds,
        notes: parsed.notes,
      };
      if (call.json) print([JSON.stringify(line)]);
      else
        print([
          ...separator,
          ...report(labelOf(file), parsed.instance, result, seconds, cut?.words),
        ]);
      separator = [""];
    } catch (error) {
      const { code, message } = toFailure(error, parsed);
      onFailure();
      if (call.json)
        print([JSON.stringify({ file, error: { code, message }, notes: parsed?.notes })]);
      else warn(`${labelOf(file)}: ${code}: ${message}`);
    }
    await flush();
  }
}
