import { writeFile } from "node:fs/promises";
import { checkInstance, PrizeForestError, show } from "../../wasm/instance/index.ts";
import { ALGORITHMS, solve, solveWithin } from "../../wasm/solver/index.ts";
import { isLocal } from "../course/embed/address.ts";
import { checkSettings, MODES, type Settings } from "../course/embed/settings.ts";
import { heldBack, homeworkOf } from "../course/homework/homework.ts";
import type { Parsed } from "../formats/parse.ts";
import type { ConvertCall } from "./arguments.ts";
import { gather } from "./homework.ts";
import { labelOf, load, toFailure } from "./input.ts";
import { systemFailure } from "./system-failure.ts";
import { type Job, TARGETS } from "./targets.ts";
import { print, warn } from "./terminal.ts";

/** Where `npm start` serves the page. */
const DEFAULT_BASE = "http://localhost:4173/";

export async function convertFile(call: ConvertCall, onFailure: () => void): Promise<void> {
  const inputs: Parsed[] = [];
  try {
    for (const file of call.files) inputs.push(await load(file, call.reading));
    await deliver(await TARGETS[call.to].make(toJob(call, inputs)), call.out);
  } catch (error) {
    const { code, message } = toFailure(error, call.files.length === 1 ? inputs.at(0) : undefined);
    const unread = call.files.at(inputs.length);
    onFailure();
    warn(`${unread === undefined ? nameOf(call) : labelOf(unread)}: ${code}: ${message}`);
  }
}

const nameOf = ({ files }: ConvertCall): string =>
  files.length > 1 ? "homework" : labelOf(files[0]);

function unusedOptions(
  { to, base, solving, settings: named, course }: ConvertCall,
  settings: Settings,
): string[] {
  const given = {
    ...named,
    ...course,
    base,
    "time-limit": solving.timeLimit,
    effort: solving.effort,
  };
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

function toJob(call: ConvertCall, inputs: Parsed[]): Job {
  const note = (text: string): void => warn(`${nameOf(call)}: note: ${text}`);
  const given = inputs.map(({ instance, settings = {} }) => {
    const linked = checkSettings(settings);
    linked.faults.forEach(note);
    const { budget } = call;
    return {
      instance: budget === undefined ? instance : checkInstance({ ...instance, budget }),
      settings: { ...linked.settings, ...call.settings },
    };
  });
  const takesHomework = TARGETS[call.to].uses({ mode: "exercise" }).includes("homework");
  const { instance, settings } = takesHomework ? gather(given, call) : given[0];
  if (settings.homework && !takesHomework)
    throw new PrizeForestError(
      "unsupported",
      `This is a homework, which --to ${call.to} cannot hold.`,
    );
  unusedOptions(call, settings).forEach(note);
  if (settings.homework)
    for (const reason of heldBack(homeworkOf({ instance, settings }).parts).values()) note(reason);
  const algorithm = ALGORITHMS.find((name) => name === settings.algorithm);
  const solving = { ...call.solving, start: inputs[0].start };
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
    variants: call.course.variants,
    solve: (options) =>
      instance.budget !== undefined
        ? solveWithin(instance, instance.budget, solving)
        : solve(instance, { ...solving, algorithm, ...options }),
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
