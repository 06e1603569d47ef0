// The homework that a lecturer is building, as this browser keeps it.
import { checkInstance } from "../../../../wasm/instance/index.ts";
import type { Settings } from "../../../course/embed/settings.ts";
import { lockOf } from "../../../course/homework/hand-in.ts";
import { type Homework, shareHomework } from "../../../course/homework/homework.ts";
import type { Shared } from "../../../formats/link/index.ts";
import { recall, remember } from "../../exercise/storage.ts";

export const DRAFT_KEY = "homework-1";

export type Route = "practice" | "handin" | "scorm" | "moodle" | "edx" | "worksheet";

/** Its parts may be unfinished, and keep what was typed for other tasks. */
export interface Draft extends Homework {
  readonly route: Route;
  /** For the routes that need no platform. */
  readonly form: "link" | "embed" | "file";
  readonly varied: boolean;
  /** Even where a platform grades. */
  readonly showsAnswers: boolean;
  readonly mastery?: number;
  readonly variants: { readonly moodle: string; readonly worksheet: string };
  /** For the marking page. It stays the same from one homework to the next. */
  readonly password: string;
}

/** For as long as the page lives, where the storage refuses it. */
let unstored: Draft | undefined;

export function newDraft(): Draft {
  const [random] = crypto.getRandomValues(new Uint32Array(1));
  const variants = { moodle: "1-30", worksheet: "" };
  return {
    parts: [],
    route: "practice",
    form: "link",
    varied: true,
    showsAnswers: false,
    variants,
    password: random.toString(36),
  };
}

export function readDraft(): Draft | undefined {
  try {
    const stored = unstored ?? (JSON.parse(recall(DRAFT_KEY) ?? "") as Draft);
    const parts = stored.parts.map((part) => ({ ...part, instance: checkInstance(part.instance) }));
    return { ...newDraft(), ...stored, parts };
  } catch {
    return undefined;
  }
}

/** Returns whether it will outlast a reload. */
export function keepDraft(draft: Draft): boolean {
  unstored = remember(DRAFT_KEY, JSON.stringify(draft)) ? undefined : draft;
  return !unstored;
}

/** Only those of the chosen route, so that nothing leaks from the form of another. */
function termsOf({ route, varied, showsAnswers, mastery, password }: Draft): Settings {
  if (route === "moodle" || route === "worksheet") return {};
  if (route === "practice") return varied ? { seed: "student" } : {};
  const numbers: Settings = varied ? {} : { retry: "same" };
  if (route === "handin") return { ...numbers, handin: lockOf(password) };
  return {
    ...(showsAnswers ? { answers: "shown", retry: varied ? "new" : "same" } : numbers),
    ...(route === "scorm" && mastery !== undefined && { mastery: String(mastery) }),
  };
}

/** Throws while a part is unfinished. */
export function shareDraft(draft: Draft): Shared {
  if (draft.route === "handin" && !draft.password.trim())
    throw new Error("Give a marking password.");
  return shareHomework(draft, termsOf(draft));
}
