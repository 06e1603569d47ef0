import { writeFile } from "node:fs/promises";
import { PrizeForestError } from "../errors.ts";
import { checkSettings } from "../formats/embed/settings.ts";
import type { Parsed } from "../formats/parse.ts";
import { solve } from "../solver/solve.ts";
import type { ConvertCall } from "./arguments.ts";
import { labelOf, load, solveOptionsFor, systemFailure, toFailure } from "./input.ts";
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

function toJob(call: ConvertCall, parsed: Parsed): Job {
  const { instance } = parsed;
  const note = (text: string): void => warn(`${labelOf(call.file)}: note: ${text}`);
  const linked = checkSettings(parsed.settings ?? {});
  linked.faults.forEach(note);
  return {
    instance,
    origin: parsed.origin,
    settings: { ...linked.settings, ...call.settings },
    base: () => {
      if (!call.base) note(`This points to ${DEFAULT_BASE}. Give your site's address with --base.`);
      return call.base ?? DEFAULT_BASE;
    },
    givenBase: call.base,
    solve: (options) => solve(instance, { ...solveOptionsFor(parsed, call.solving), ...options }),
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
