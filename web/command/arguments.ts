import { parseArgs } from "node:util";
import { show, suggest } from "../../wasm/instance/index.ts";
import {
  ALGORITHMS,
  type Goal,
  OPTIMISERS,
  type SolveOptions,
  type Subject,
  type WhatIfOptions,
} from "../../wasm/solver/index.ts";
import { checkSettings, MODES } from "../course/embed/settings.ts";
import { FORMATS } from "../formats/list.ts";
import type { ParseOptions } from "../formats/parse.ts";
import { readDecimal } from "../formats/source.ts";
import {
  END_READINGS,
  inWords,
  LAYOUTS,
  NAMED_ROLES,
  PURPOSES,
  TP_READINGS,
} from "../formats/types.ts";

export class WrongCall extends Error {}

/** The options of `parse`, with the further files by their paths. */
export type ReadingOptions = Omit<ParseOptions, "with"> & {
  with: { path: string; as?: ParseOptions["as"] }[];
  withLayout?: ParseOptions["layout"];
};

export interface SolveCall {
  command: "solve";
  files: string[];
  reading: ReadingOptions;
  solving: SolveOptions;
  json: boolean;
}

export interface ConvertCall {
  command: "convert";
  /** In place of the instance's own. */
  budget?: number;
  /** Several make one homework. */
  files: string[];
  reading: ReadingOptions;
  solving: SolveOptions;
  /** A key of TARGETS. */
  to: string;
  base?: string;
  out?: string;
  /** The element's attributes, for the targets that carry them. */
  settings: Record<string, string>;
  /** What else `--set` can say. */
  course: Partial<Record<(typeof COURSE)[number], string>>;
}

export interface WhatIfCall {
  command: "explain" | "sweep" | "plan";
  file: string;
  reading: ReadingOptions;
  solving: WhatIfOptions;
  /** For `explain`. */
  subject?: Subject;
  /** For `plan`. */
  /** Of a plan, in place of the instance's budget. */
  goal?: Goal;
  json: boolean;
}

export type Call =
  SolveCall | ConvertCall | WhatIfCall | { command: "help" } | { command: "version" };

const FLAGS = ["json", "straight", "help", "version"];
const SETTINGS = ["mode", "algorithm", "step", "panels", "theme"];
const COURSE = ["title", "tasks", "password", "variants"] as const;
const SHARED = [
  ...["with", ...PURPOSES, "add", "straight", "layers"],
  ...NAMED_ROLES.map((role) => inWords(role, "-")),
  ...["cost-formula", "penalty-formula", "format", "tp", "encoding", "decimal"],
  ...["layout", "with-layout", "ends", "positions", "crs"],
  ...["algorithm", "time-limit", "effort"],
];
const OPTIONS = {
  solve: [...SHARED, "json"],
  explain: [...SHARED, "json", "demand", "edge"],
  sweep: [...SHARED, "json"],
  plan: [...SHARED, "json", "budget", "coverage"],
  convert: [...new Set([...SHARED, ...SETTINGS, "to", "base", "out", "set", "budget"])],
};
const COMMANDS = Object.keys(OPTIONS) as (keyof typeof OPTIONS)[];
const ALL_OPTIONS = [...new Set([...Object.values(OPTIONS).flat(), ...FLAGS])];
const SHORT: Record<string, string> = { help: "h", version: "v", out: "o" };

export async function readCall(args: string[]): Promise<Call> {
  const given = new Arguments(args);
  const [word, ...files] = given.positionals;
  if (given.has("help") || word === "help") return { command: "help" };
  if (given.has("version")) return { command: "version" };
  if (word === undefined) throw new WrongCall(`Give a command: ${COMMANDS.join(", ")}.`);
  const command = choose("command", word, COMMANDS);
  given.allowOnly(command, OPTIONS[command]);
  if (files.length === 0) throw new WrongCall(`${command} needs a file, - or a share link.`);

  const reading = readReading(given);
  if (reading.with.some(({ path }) => path === "-") && (files.length > 1 || files[0] === "-")) {
    throw new WrongCall("Standard input can be read only once.");
  }
  const solving: SolveOptions = {
    algorithm: given.choice("algorithm", ALGORITHMS),
    timeLimit: given.amount("time-limit"),
    effort:
      command === "solve" && given.text("effort") === "unlimited"
        ? "unlimited"
        : given.amount("effort"),
  };
  if (command === "solve") return { command, files, reading, solving, json: given.has("json") };

  if (command !== "convert") {
    if (files.length > 1) throw new WrongCall(`${command} takes one file at a time.`);
    const algorithm = given.choice("algorithm", OPTIMISERS);
    const subject = command === "explain" ? readSubject(given) : undefined;
    return {
      command,
      file: files[0],
      reading,
      solving: { ...solving, algorithm },
      subject,
      goal: command === "plan" ? readGoal(given) : undefined,
      json: given.has("json"),
    };
  }
  const { TARGETS } = await import("./targets.ts");
  const to = given.choice("to", Object.keys(TARGETS));
  if (!to)
    throw new WrongCall(`convert needs --to and one of: ${Object.keys(TARGETS).join(", ")}.`);
  if (files.length > 1 && !TARGETS[to].uses({ mode: "exercise" }).includes("homework"))
    throw new WrongCall(`convert --to ${to} takes one file at a time.`);
  const [base, out] = [given.text("base"), given.text("out")];
  if (base !== undefined && !(URL.canParse(base) && /^(https?|file):/i.test(base))) {
    throw new WrongCall(`--base must be a whole address, such as https://example.org/forest/.`);
  }
  return {
    command,
    files,
    reading,
    solving,
    to,
    base,
    out,
    budget: given.amount("budget"),
    ...readSettings(given),
  };
}

function readSubject(given: Arguments): Subject {
  const [demand, edge] = [given.text("demand"), given.text("edge")];
  if (given.all("demand").length + given.all("edge").length !== 1) {
    throw new WrongCall("explain needs either one --demand ID or one --edge INDEX.");
  }
  if (demand !== undefined) return { demand };
  if (/^\d+$/.test(edge ?? "")) return { edge: Number(edge) };
  throw new WrongCall(`--edge takes the edge's place in the file, from 0, not ${show(edge)}.`);
}

function readGoal(given: Arguments): Goal | undefined {
  const [budget, coverage] = [given.amount("budget"), given.amount("coverage")];
  if (coverage === undefined) return budget === undefined ? undefined : { budget };
  if (budget === undefined && coverage <= 1) return { coverage };
  throw new WrongCall("plan needs either --budget AMOUNT or --coverage SHARE, from 0 to 1.");
}

function readReading(given: Arguments): ReadingOptions {
  const positions = given.choice("positions", ["degrees", "plane"]);
  return {
    with: [undefined, ...PURPOSES].flatMap((as) =>
      given.all(as ?? "with").map((path) => ({ path, as })),
    ),
    add: given.all("add"),
    ...Object.fromEntries(NAMED_ROLES.map((role) => [role, given.text(inWords(role, "-"))])),
    straight: given.has("straight"),
    layers: given.text("layers"),
    crs: given.text("crs"),
    costFormula: given.text("cost-formula"),
    penaltyFormula: given.text("penalty-formula"),
    format: given.choice("format", FORMATS),
    tp: given.choice("tp", TP_READINGS),
    encoding: given.text("encoding"),
    decimal: given.choice("decimal", [".", ","] as const),
    layout: given.choice("layout", LAYOUTS),
    withLayout: given.choice("with-layout", LAYOUTS),
    ends: given.choice("ends", END_READINGS),
    geographic: positions === undefined ? undefined : positions === "degrees",
  };
}

function readSettings(given: Arguments): Pick<ConvertCall, "settings" | "course"> {
  given.choice("mode", MODES);
  const named = SETTINGS.flatMap((name) => given.all(name).map((value) => [name, value]));
  const others = given.all("set").map((setting) => {
    const match = /^([a-z][a-z-]*)=(.*)$/s.exec(setting);
    if (!match) throw new WrongCall(`--set takes NAME=VALUE, not ${show(setting)}.`);
    return match.slice(1);
  });
  const isCourse = ([name]: string[]): boolean => COURSE.some((known) => known === name);
  const attributes = [...others.filter((pair) => !isCourse(pair)), ...named];
  const { settings, faults } = checkSettings(Object.fromEntries(attributes) as object);
  if (faults.length > 0) throw new WrongCall(faults[0]);
  return { settings, course: Object.fromEntries(others.filter(isCourse)) as ConvertCall["course"] };
}

function choose<T extends string>(what: string, word: string, known: readonly T[]): T {
  const choice = known.find((candidate) => candidate === word);
  if (choice === undefined)
    throw new WrongCall(`Unknown ${what} ${show(word)}. ${suggest(word, known)}`);
  return choice;
}

/** `parseArgs` splits the arguments. The checks are here, where they can suggest a spelling. */
class Arguments {
  readonly positionals: string[];
  private readonly values = new Map<string, string[]>();

  constructor(args: string[]) {
    const options = Object.fromEntries(
      ALL_OPTIONS.map((name) => {
        const type = FLAGS.includes(name) ? ("boolean" as const) : ("string" as const);
        return [name, name in SHORT ? { type, short: SHORT[name] } : { type }];
      }),
    );
    const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
    this.positionals = positionals;
    const spellings = ALL_OPTIONS.map((name) => `--${name}`);
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      const { name, rawName, value } = token;
      if (!ALL_OPTIONS.includes(name)) choose("option", rawName, spellings);
      if (FLAGS.includes(name)) {
        if (value !== undefined) throw new WrongCall(`${rawName} takes no value.`);
      } else if (value === undefined || (!token.inlineValue && value.startsWith("--"))) {
        throw new WrongCall(`${rawName} needs a value.`);
      }
      this.values.set(name, [...this.all(name), value ?? ""]);
    }
  }

  allowOnly(command: string, names: string[]): void {
    const stray = [...this.values.keys()].find((name) => !names.includes(name));
    if (stray) throw new WrongCall(`${command} does not take --${stray}.`);
  }

  has(name: string): boolean {
    return this.values.has(name);
  }

  all(name: string): string[] {
    return this.values.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<T extends string>(name: string, known: readonly T[]): T | undefined {
    const word = this.text(name);
    const choice = known.find((candidate) => candidate === word);
    if (choice === word) return choice;
    throw new WrongCall(`--${name} cannot be ${show(word)}. Choose from: ${known.join(" ")}`);
  }

  amount(name: string): number | undefined {
    const word = this.text(name);
    if (word === undefined) return undefined;
    const value = readDecimal(word);
    if (value >= 0 && value < Infinity) return value;
    throw new WrongCall(`--${name} takes a number that is not negative, not ${show(word)}.`);
  }
}
