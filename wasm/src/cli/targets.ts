import { DARK, LIGHT } from "../../../figure/palette.ts";
import { toSvg } from "../../../figure/picture/picture.ts";
import { sceneOf } from "../../../figure/picture/scene.ts";
import { openEdxProblem, writeScorm } from "../formats/embed/platforms.ts";
import { writeSingleFile } from "../formats/embed/single-file.ts";
import * as snippets from "../formats/embed/snippets.ts";
import type { Shared } from "../formats/link/index.ts";
import { ANSWER_WRITERS, type Writer, WRITERS } from "../formats/list.ts";
import { writeSolutionCsv, writeSolutionJson } from "../formats/solution.ts";
import type { Origin } from "../formats/types.ts";
import type { Result, SolveOptions } from "../solver/types.ts";
import { siteScripts } from "./site-scripts.ts";

/** What a target is made from. `settings` are the input link's, overruled by the command line's. */
export interface Job extends Shared {
  /** The address of the page. Without `--base`, asking for it adds a note on the default. */
  base: () => string;
  /** `--base`, for a target that can do without. */
  givenBase?: string;
  /** Solves the instance with the command line's options, and then these. */
  solve: (options?: SolveOptions) => Promise<Result>;
  origin?: Origin;
  note: (note: string) => void;
}

export interface Target {
  /** For `--help`. */
  summary: string;
  make: (job: Job) => string | Uint8Array | Promise<string | Uint8Array>;
}

function fileFormat({ holds, write }: Writer): Target {
  return {
    summary: holds,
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
    make: async ({ instance, origin, solve, note }) => {
      const { text, notes } = await write({ instance, origin, result: await solve() });
      notes.forEach((text) => note(text));
      return text;
    },
  };
}

function snippet(summary: string, write: (shared: Shared, base: string) => string): Target {
  return { summary, make: (job) => `${write(job, job.base())}\n` };
}

/** All that `convert --to` can make. */
export const TARGETS: Record<string, Target> = {
  ...Object.fromEntries(WRITERS.map((writer) => [writer.format, fileFormat(writer)])),
  svg: {
    summary: "a picture of the graph and its answer",
    make: async ({ instance, settings, solve }) => {
      const palette = settings.theme === "dark" ? DARK : LIGHT;
      return `${toSvg(sceneOf(instance, await solve()), { palette })}\n`;
    },
  },
  link: snippet("a share link", snippets.appLink),
  iframe: snippet("an iframe, for Canvas, Moodle and the like", snippets.iframeSnippet),
  element: snippet("a script tag and a <prize-forest> element", snippets.elementSnippet),
  quarto: snippet("a block for Quarto", snippets.quartoSnippet),
  myst: snippet("a directive for MyST", snippets.mystSnippet),
  reveal: snippet("a slide for reveal.js", snippets.revealSnippet),
  html: {
    summary: "one HTML file that needs no network",
    make: async (job) => writeSingleFile(job, await siteScripts(), job.givenBase),
  },
  scorm: {
    summary: "an exercise as a SCORM 1.2 package",
    make: async (job) => writeScorm(job, await siteScripts()),
  },
  edx: snippet("an exercise as a problem for Open edX", openEdxProblem),
  ...Object.fromEntries(ANSWER_WRITERS.map((writer) => [writer.format, answerFormat(writer)])),
  "solution-json": {
    summary: "the result, with its edges by name",
    make: async ({ instance, solve }) => writeSolutionJson(instance, await solve()),
  },
  "solution-csv": {
    summary: "what is built and what is paid, as a table",
    make: async ({ instance, solve }) => writeSolutionCsv(instance, await solve()),
  },
};
