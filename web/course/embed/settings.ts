import { show } from "../../../wasm/instance/index.ts";
import { ALGORITHMS } from "../../../wasm/solver/index.ts";

export const MODES = ["view", "play", "edit", "exercise"] as const;
export type Mode = (typeof MODES)[number];

export const TASKS = ["build", "predict", "prune", "rounds"] as const;
export type Task = (typeof TASKS)[number];

/** Attributes of `<prize-forest>`, by name. */
export type Settings = Record<string, string>;

interface Setting {
  /** Completes "must be …". */
  readonly expected: string;
  readonly accepts: (value: string) => boolean;
}

const oneOf = (choices: readonly string[]): Setting => ({
  expected: `one of ${choices.join(", ")}`,
  accepts: (value) => choices.includes(value),
});

const matching = (pattern: RegExp, expected: string): Setting => ({
  expected,
  accepts: (value) => pattern.test(value),
});

/** The only attributes that a link or a message can set. None of them may name an address. */
export const SETTINGS: Record<string, Setting> = {
  mode: oneOf(MODES),
  algorithm: oneOf(ALGORITHMS),
  step: matching(/^\d{1,9}$/, "a whole number from 0 up"),
  panels: matching(/^[a-z, -]{0,200}$/, "the names of tabs, such as rules,text"),
  theme: oneOf(["light", "dark", "auto"]),
  task: oneOf(TASKS),
  questions: matching(/^([1-9]|1\d|20)$/, "a whole number from 1 to 20"),
  seed: matching(/^[^\p{Cc}]{1,100}$/u, "a text of up to 100 characters"),
  retry: oneOf(["same", "new"]),
  homework: matching(/^pfh\d+-[\dA-Za-z]+$/, "what the share dialog or the command wrote"),
  answers: oneOf(["shown", "hidden"]),
  handin: matching(/^[\da-z]{1,7}$/, "what the share dialog or the command wrote"),
  mastery: matching(/^(100|[1-9]?\d)$/, "a whole number from 0 to 100"),
};

export const EXERCISE_SETTINGS = [
  "task",
  "questions",
  "homework",
  "seed",
  "retry",
  "answers",
  "handin",
];

/** The settings that the element heeds in a mode. */
export function settingsOf(mode: Mode): string[] {
  const own = mode === "exercise" ? EXERCISE_SETTINGS : ["algorithm", "step", "panels"];
  return ["mode", "theme", ...own];
}

/** Keeps the settings that are valid, and says what is wrong with each of the others. */
export function checkSettings(given: object): { settings: Settings; faults: string[] } {
  const settings: Settings = {};
  const faults: string[] = [];
  for (const [name, value] of Object.entries(given) as [string, unknown][]) {
    if (value === undefined) continue;
    const text = typeof value === "number" ? String(value) : value;
    if (!Object.hasOwn(SETTINGS, name)) faults.push(`There is no setting ${show(name)}.`);
    else if (typeof text === "string" && SETTINGS[name].accepts(text)) settings[name] = text;
    else faults.push(`The ${name} must be ${SETTINGS[name].expected}, not ${show(value)}.`);
  }
  return { settings, faults };
}

/** In pixels: room for the graph and for what the mode puts around it. */
export const HEIGHTS: Record<Mode, number> = { view: 440, play: 520, edit: 600, exercise: 600 };

export function modeOf({ mode }: { mode?: string }): Mode {
  return MODES.find((known) => known === mode) ?? "play";
}

export function taskOf({ task }: { task?: string }): Task {
  return TASKS.find((known) => known === task) ?? "build";
}
