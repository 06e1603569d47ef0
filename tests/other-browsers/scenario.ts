// The main path, once for every browser. Each step starts from an address of its own.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { readText } from "../../web/formats/text/read.ts";
import { SPUR } from "../browser/support/exercise.ts";
import { SITE } from "../browser/support/server.ts";
import { element, fragment, PATH_TEXT } from "../browser/support/sharing.ts";
import { gridOfPairs } from "../support/linear-instances.ts";
import type { Driver } from "./driver.ts";
import type { visitor } from "./visitor.ts";

interface Setting {
  driver: Driver;
  page: ReturnType<typeof visitor>;
  frame: ReturnType<typeof visitor>;
  /** The site's address. It is served under the strict policy. */
  site: string;
  /** Serves a page from another site, and returns its address. */
  host(body: string): string;
  /** For files of this run. */
  folder: string;
  photograph(name: string): Promise<void>;
}

const PATH_COST = /edges 4 \+ penalties 3 = 7/;

const sandboxed = (url: string) =>
  `<iframe sandbox="allow-scripts" src="${url}"
    style="position: fixed; inset: 0; border: 0; width: 1000px; height: 640px"></iframe>`;

export const SCENARIO: Record<string, (setting: Setting) => Promise<void>> = {
  async "open a file, draw, undo and reload"({ driver, page, site, folder, photograph }) {
    await page.open(site);
    await page.sees("pf-cost-line", /edges \d/);
    await page.sees("h2", /Demands/);
    await photograph("app");
    const file = join(folder, "path.txt");
    writeFileSync(file, PATH_TEXT);
    await page.upload(file);
    await page.sees("pf-cost-line", PATH_COST);

    await page.click("Demand");
    await driver.stroke([await page.vertex("a"), await page.vertex("b"), await page.vertex("c")]);
    await page.expect(`shown("input:focus").length`, 1);
    await driver.type("20\n");
    await page.expect("forest.instance.demands[2].penalty", 20);
    await page.expect("forest.result.cost", 12);
    await photograph("drawing");
    await page.click("Undo");
    await page.expect("forest.instance.demands[2]?.penalty === 20", false);
    await page.click("Redo");
    await page.expect("forest.instance.demands[2].penalty", 20);
    await page.open(site);
    await page.expect("forest.result.cost", 12);
  },

  async "edit the text"({ driver, page, site, photograph }) {
    await page.open(site + fragment());
    await page.click("Text", "[role=tab]");
    // The middle of this short line lies past its end, where the caret then goes.
    await page.click("edge b c 8", ".cm-line");
    await driver.type("\nedge b c 1 # cheap");
    await page.sees(".cm-line", /edge b c 8,edge b c 1 # cheap/);
    await page.expect("[forest.result.cost, forest.result.optimal]", [5, true]);
    await photograph("text");
  },

  async "play, compare and read the proof"({ page, site, photograph }) {
    await page.open(site + fragment({ step: "0" }, readText(SPUR)));
    await page.expect("[forest.result.cost, forest.step]", [20, 0]);
    await page.click("Steps", "[role=tab]");
    await page.click("Play");
    await page.expect("forest.step >= 2", true);
    await photograph("playing");
    await page.click("Show the answer");
    await page.expect("forest.step === forest.stepCount - 1", true);
    await page.click("Compare", "[role=tab]");
    await page.sees("button.method", /LP rounding ?20.*Exact ?20/);
    await photograph("compare");
    await page.click("Proof", "[role=tab]");
    await page.sees("pf-proof-panel", /OPT = 20/);
    await photograph("proof");
  },

  async "share, and open the link"({ page, site, photograph }) {
    await page.open(site + fragment());
    await page.click("Share");
    await page.click("Playback", "label");
    await page.click("More options", "summary");
    await page.expect(`all("prize-forest")[1].getAttribute("mode")`, "play");
    await page.expect(`all("prize-forest").map((node) => node.result?.cost)`, [7, 7]);
    await photograph("share");
    await page.read(`forest.setAttribute("theme", "dark")`);
    await photograph("share-dark");
    const link = await page.read(`shown("[aria-label='The link']")[0].value`);
    assert.ok(link.startsWith(site));
    await page.open(link);
    await page.sees("pf-cost-line", PATH_COST);
    await page.expect(`forest.getAttribute("mode")`, "play");
  },

  async "embed in another site's sandboxed frame"({ page, frame, site, host, photograph }) {
    const settings = { mode: "play", panels: "rules", theme: "dark" };
    await page.open(host(sandboxed(`${site}embed.html${fragment(settings)}`)));
    await frame.sees("pf-cost-line", PATH_COST);
    await frame.sees("h2", /Demands/);
    await frame.click("Go to the start");
    await frame.expect("forest.step", 0);
    await photograph("frame");
  },

  async "prove an optimum with HiGHS in that frame"({ page, frame, site, host }) {
    const link = fragment({ mode: "view", algorithm: "exact" }, gridOfPairs(8, 20));
    await page.open(host(sandboxed(`${site}embed.html${link}`)));
    await frame.expect("forest.result.optimal", true);
  },

  async "embed by another site's script tag"({ page, site, host, photograph }) {
    const script = `<script src="${site}prize-forest.js"></script>`;
    await page.open(host(script + element(`mode="edit"`)));
    await page.sees("pf-cost-line", PATH_COST);
    await page.sees("h2", /Demands/);
    await photograph("script");
  },

  async "open from disk"({ page }) {
    await page.open(pathToFileURL(join(SITE, "embed.html")).href + fragment({ panels: "rules" }));
    await page.sees("pf-cost-line", PATH_COST);
    await page.sees("h2", /Demands/);
  },

  async "do an exercise"({ page, site, photograph }) {
    await page.open(`${site}embed.html${fragment({ mode: "exercise" }, readText(SPUR))}`);
    await page.click("a–b");
    await page.click("b–c");
    await page.click("Check");
    await page.sees("[aria-label=Feedback]", /Your 20 is optimal/);
    await photograph("exercise");
  },

  async "read the lesson"({ page, site, photograph }) {
    await page.open(`${site}learn.html`);
    await page.read("forest.scrollIntoView({ block: 'center' })");
    await page.expect("forest.result.cost > 0", true);
    await photograph("lesson");
  },
};
