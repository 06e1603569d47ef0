import { writeFile } from "node:fs/promises";
import { PrizeForestError, show } from "../../wasm/instance/index.ts";
import { ALGORITHMS, solve } from "../../wasm/solver/index.ts";
import { isLocal } from "../course/embed/address.ts";
import { checkSettings, MODES, type Settings } from "../course/embed/settings.ts";
import type { Parsed } from "../formats/parse.ts";
import type { ConvertCall } from "./arguments.ts";
import { labelOf, load, toFailure } from "./input.ts";
import { systemFailure } from "./system-failure.ts";
import { type Job, TARGETS } from "./targets.ts";
import { print, warn } from "./terminal.ts";

/** Where `npm start` serves the page. */
const DEFAULT_BASE = "http://localhost:4173/";

export async function convertFile(call: ConvertCall, onFailure: () => void): Promise<void> {
  let parsed: Parsed | undefined;
  try {
    parsed = await load(call.file, call.reading);
    await deliver(await TARGETS[call.to].make(toJob(call, parsed)), call.out);
  } catch (error) {
    const { code, message } = toFailure(error, parsed);
    onFailure();
    warn(`${labelOf(call.file)}: ${code}: ${message}`);
  }
}

function unusedOptions(
  { to, base, solving, settings: named }: ConvertCall,
  settings: Settings,
): string[] {
  const given = { ...named, base, "time-limit": solving.timeLimit, effort: solving.effort };
  const { uses } = TARGETS[to];
  const used = uses(settings);
  return Object.entries(given)
    .filter(([name, value]) => value !== undefined && !used.includes(name))
    .map(([name]) => {
      const mode = MODES.find((mode) => uses({ mode }).includes(name));
      const hint =
        mode && name !== "mode" ? `, except with --mode ${mode === "view" ? "play" : mode}` : "";
      return `--to ${to} does not use ${show(name)}${hint}.`;
    });
}

function toJob(call: ConvertCall, parsed: Parsed): Job {
  const { instance } = parsed;
  const note = (text: string): void => warn(`${labelOf(call.file)}: note: ${text}`);
  const linked = checkSettings(parsed.settings ?? {});
  linked.faults.forEach(note);
  const settings = { ...linked.settings, ...call.settings };
  unusedOptions(call, settings).forEach(note);
  const algorithm = ALGORITHMS.find((name) => name === settings.algorithm);
  return {
    instance,
    settings,
    base: () => {
      if (!call.base) note(`This points to ${DEFAULT_BASE}. Give your site's address with --base.`);
      else if (isLocal(call.base))
        note(`${call.base} is on your own computer, out of a student's reach.`);
      return call.base ?? DEFAULT_BASE;
    },
    givenBase: call.base,
    solve: (options) => solve(instance, { ...call.solving, algorithm, ...options }),
    note,
  };
}

async function deliver(data: string | Uint8Array, out = "-"): Promise<void> {
  if (out !== "-") {
    await writeFile(out, data).catch((error: unknown) => {
      throw systemFailure(`write ${out}`, error);
    });
  } else if (!process.stdout.isTTY) {
    process.stdout.write(data);
  } else if (typeof data === "string") {
    print(data.replace(/^\ufeff|\n$/g, "").split("\n"));
  } else {
    throw new PrizeForestError("unsupported", "This is not text. Name a file for it with --out.");
  }
}
