import type { Result, SolveOptions } from "../../wasm/solver/index.ts";
import { openEdxProblem, writeScorm } from "../course/embed/platforms.ts";
import { type Settings, settingsOf } from "../course/embed/settings.ts";
import { writeSingleFile } from "../course/embed/single-file.ts";
import { readVariants } from "../course/exercise/variant.ts";
import { checkHomework } from "../course/homework/homework.ts";
import { USUAL_VARIANTS, writeMoodleBank } from "../course/print/moodle.ts";
import { writeWorksheet } from "../course/print/worksheet.ts";
import { writeReport } from "../figure/export/report.ts";
import { slideSvg, slideTikz, stepsTikz, stepsZip, type Talk } from "../figure/export/slides.ts";
import { DARK, LIGHT } from "../figure/palette.ts";
import type { Shared } from "../formats/link/index.ts";
import { ANSWER_WRITERS, type Writer, WRITERS } from "../formats/list.ts";
import { leftOutOfText } from "../formats/notes.ts";
import { writeSolutionCsv, writeSolutionJson } from "../formats/solution.ts";
import { siteScripts } from "./site-scripts.ts";
import * as snippets from "../course/embed/snippets.ts";

/** What a target is made from. `settings` are the input link's, overruled by the command line's. */
export interface Job extends Shared {
  /** The address of the page. Without `--base`, asking for it adds a note on the default. */
  base: () => string;
  /** `--base`, for a target that can do without. */
  givenBase?: string;
  variants?: string;
  /** Solves the instance with the command line's options, and then these. */
  solve: (options?: SolveOptions) => Promise<Result>;
  note: (note: string) => void;
}

export interface Target {
  /** For `--help`. */
  summary: string;
  /** The options and settings that it heeds, given these settings. Any other gets a note. */
  uses: (settings: Settings) => string[];
  make: (job: Job) => string | Uint8Array | Promise<string | Uint8Array>;
}

const SOLVING = ["algorithm", "time-limit", "effort"];

const PARTS = ["title", "tasks", "task", "questions", "homework"];
const EXERCISE = [...settingsOf("exercise"), ...PARTS];
/** A platform collects the work itself. */
const GRADED = EXERCISE.filter((name) => name !== "handin");

const forElement = (settings: Settings): string[] =>
  settings.mode === "exercise"
    ? ["base", "password", ...EXERCISE]
    : ["base", ...settingsOf("play")];
/** The app can change its mode, so a link to it keeps every setting but the pass mark. */
const forApp = (): string[] => [...forElement({}), ...forElement({ mode: "exercise" })];

function figure(
  summary: string,
  uses: string[],
  make: (talk: Talk, step?: number) => string | Uint8Array,
  wantsSteps: boolean,
): Target {
  return {
    summary,
    uses: () => [...SOLVING, "theme", ...uses],
    make: async ({ instance, settings, solve, note }) => {
      const step = settings.step === undefined ? undefined : Number(settings.step);
      const result = await solve({ trace: wantsSteps || step !== undefined });
      return make(
        { instance, result, palette: settings.theme === "dark" ? DARK : LIGHT, note },
        step,
      );
    },
  };
}

function fileFormat({ holds, write }: Writer): Target {
  return {
    summary: holds,
    uses: () => [],
    make: ({ instance, note }) => {
      const { text, notes } = write(instance);
      notes.forEach((text) => note(text));
      return text;
    },
  };
}

function answerFormat({ label, write }: (typeof ANSWER_WRITERS)[number]): Target {
  return {
    summary: `the network with its answer, as ${label}`,
    uses: () => SOLVING,
    make: async ({ instance, solve, note }) => {
      const { text, notes } = await write({ instance, result: await solve() });
      notes.forEach((text) => note(text));
      return text;
    },
  };
}

/** A way of sharing. It is built on text or a link, and says what those leave out. */
function sharing(summary: string, make: Target["make"], uses = forElement): Target {
  return {
    summary,
    uses,
    make: async (job) => {
      if (job.settings.mode === "exercise") await checkHomework(job);
      leftOutOfText(job.instance).forEach((text) => job.note(text));
      return make(job);
    },
  };
}

/** An exercise, unless the settings say otherwise and it `canDiffer`. */
function forCourse({ summary, uses, make }: Target, canDiffer: boolean): Target {
  return {
    summary,
    uses,
    make: (job) => {
      const mode = (canDiffer && job.settings.mode) || "exercise";
      return make({ ...job, settings: { ...job.settings, mode } });
    },
  };
}

function snippet(summary: string, write: (shared: Shared, base: string) => string): Target {
  return sharing(summary, (job) => `${write(job, job.base())}\n`);
}

/** All that `convert --to` can make. */
export const TARGETS: Record<string, Target> = {
  ...Object.fromEntries(WRITERS.map((writer) => [writer.format, fileFormat(writer)])),
  svg: figure("a picture of the answer, or of one step", ["step"], slideSvg, false),
  steps: figure("a zip file with a picture of each step", [], stepsZip, true),
  tikz: figure(
    "a TikZ picture, with Beamer overlays for the steps",
    ["step"],
    (talk, step) => (step === undefined ? stepsTikz(talk) : slideTikz(talk, step)),
    true,
  ),
  report: {
    summary: "one page to print, with the map and the totals",
    uses: () => SOLVING,
    make: async ({ instance, solve }) => writeReport(instance, await solve()),
  },
  link: { ...snippet("a share link", snippets.appLink), uses: forApp },
  iframe: snippet("an iframe, for Canvas, Moodle and the like", snippets.iframeSnippet),
  element: snippet("a script tag and a <prize-forest> element", snippets.elementSnippet),
  quarto: snippet("a block for Quarto", snippets.quartoSnippet),
  myst: snippet("a directive for MyST", snippets.mystSnippet),
  sphinx: snippet("a directive for Sphinx's reStructuredText", snippets.sphinxSnippet),
  reveal: snippet("a slide for reveal.js", snippets.revealSnippet),
  html: sharing("one HTML file that needs no network", async (job) =>
    writeSingleFile(job, await siteScripts(), job.givenBase),
  ),
  scorm: forCourse(
    sharing(
      "a homework as a SCORM 1.2 package",
      async (job) => writeScorm(job, await siteScripts()),
      ({ mode = "exercise" }) =>
        mode === "exercise" ? [...GRADED, "mastery"] : settingsOf("play"),
    ),
    true,
  ),
  edx: forCourse(
    {
      ...snippet("a homework as a problem for Open edX", openEdxProblem),
      uses: ({ mode = "exercise" }) =>
        ["base", ...GRADED].filter((name) => name !== "mode" || mode === "exercise"),
    },
    false,
  ),
  moodle: {
    summary: "a homework as a question bank, which Moodle grades",
    uses: () => ["base", "variants", ...PARTS],
    make: (job) =>
      writeMoodleBank(job, readVariants(job.variants ?? USUAL_VARIANTS), job.givenBase),
  },
  worksheet: {
    summary: "a homework as a page to print, with its keys",
    uses: () => ["variants", "seed", ...PARTS],
    make: (job) => writeWorksheet(job, readVariants(job.variants ?? "")),
  },
  ...Object.fromEntries(ANSWER_WRITERS.map((writer) => [writer.format, answerFormat(writer)])),
  "solution-json": {
    summary: "the result, with its edges by name",
    uses: () => SOLVING,
    make: async ({ instance, solve }) => writeSolutionJson(instance, await solve()),
  },
  "solution-csv": {
    summary: "what is built and what is paid, as a table",
    uses: () => SOLVING,
    make: async ({ instance, solve }) => writeSolutionCsv(instance, await solve()),
  },
};
