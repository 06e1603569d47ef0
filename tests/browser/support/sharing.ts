import { readFileSync } from "node:fs";
import { writeLink } from "../../../web/formats/link/index.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { serve } from "./server.ts";
import { test as base } from "./test.ts";

// Joining a and b costs 4 and saves 9. Joining b and c would cost 8 and save 3. So 7 is the best.
export const PATH_TEXT = `title A path
vertex a at 0 0
vertex b at 4 0
vertex c at 8 4
edge a b 4
edge b c 8
connect a b penalty 9
connect b c penalty 3`;

export const PATH = readText(PATH_TEXT);

export const fragment = (settings = {}, instance = PATH) => writeLink({ instance, settings }, "");

export const element = (attributes = "") =>
  `<prize-forest ${attributes}>${PATH_TEXT}</prize-forest>`;

const awkward = readFileSync(new URL("../../cases/awkward.jsonl", import.meta.url), "utf8");
const names = JSON.parse(awkward.split("\n").find((line) => line.includes("names-stay-text")));

/** Its optimum is 2. */
export const MARKUP = {
  ...names.instance,
  title: `</title></script></prize-forest>"><img src=x> &lt; '\`\`\` {{< x >}} <!--\n\n$& \0`,
};

/** `host(body)` serves a course page from an origin of its own, and returns its address. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from the pattern.
  host: async ({}, use) => {
    const servers = [];
    await use(async (body, { pages = {}, ...options } = {}) => {
      const page = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${body}`;
      servers.push(await serve({ ...options, pages: { ...pages, "/host.html": page } }));
      return `${servers.at(-1).url}host.html`;
    });
    servers.forEach((server) => server.close());
  },
});
