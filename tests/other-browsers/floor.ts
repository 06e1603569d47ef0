// Old versions of Chromium must draw what the installed one draws, and one below the floor must say
// that it cannot. A folder on the command line is tried in place of the built site.
import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { ROOT } from "../../scripts/shell.js";
import { VALLEY } from "../../web/examples/valley.ts";
import { serve } from "../browser/support/server.ts";
import { fragment } from "../browser/support/sharing.ts";
import { startChromium } from "./chromium.ts";
import { visitor } from "./visitor.ts";

const [ON_THE_FLOOR, BELOW_IT] = [["109.0.6", "122.0.0"], "106.0.2"];
/** Of the pixels. Versions draw letters and form controls a little differently. */
const MOST_DIFFERENT = 0.01;

const SCENES = {
  app: ["index.html", {}, (page) => page.sees("h2", /Demands/)],
  menu: ["index.html", {}, async (page) => (await page.sees("h2", /Demands/), page.click("File"))],
  embed: ["embed.html", { mode: "view" }, (page) => page.sees("pf-cost-line", /optimal/)],
  playback: [
    "embed.html",
    { mode: "play", step: "9", panels: "steps" },
    (page) => page.sees(".gauges", /of/),
  ],
  exercise: [
    "embed.html",
    { mode: "exercise", task: "predict" },
    async (page) => {
      await page.click("Dam–a", "label");
      await page.click("Check");
      await page.sees("[aria-label=Feedback]", /paid|pay/);
    },
  ],
};

/** Every shape of the picture, with the colours that the browser gives it. */
const SHAPES = `all(".graph path").map((node) => {
  const { fill, stroke } = getComputedStyle(node);
  return [node.closest("[data-mark]")?.dataset.mark, fill, stroke].join();
})`;

/** Runs in a browser, which can read PNG. */
const differentShare = (images) => `(async () => {
  const [a, b] = await Promise.all(${JSON.stringify(images)}.map(async (data) => {
    const image = await createImageBitmap(await (await fetch("data:image/png;base64," + data)).blob());
    const brush = new OffscreenCanvas(image.width, image.height).getContext("2d");
    brush.drawImage(image, 0, 0);
    return brush.getImageData(0, 0, image.width, image.height).data;
  }));
  let different = 0;
  for (let i = 0; i < a.length; i += 4) different += [0, 1, 2].some((c) => Math.abs(a[i + c] - b[i + c]) > 48);
  return different / (a.length / 4);
})()`;

const folder = join(ROOT, "build/other-browsers/floor");
mkdirSync(folder, { recursive: true });
const site = await serve({ folder: process.argv[2] });

async function visit(version: string | undefined, use) {
  const { driver, tab } = await startChromium(version);
  try {
    const photograph = async (name) => {
      const image = Buffer.from(await driver.screenshot());
      writeFileSync(join(folder, `${name} ${version ?? "current"}.png`), image);
      return image.toString("base64");
    };
    console.log(driver.version);
    await use({ tab, page: visitor(driver), photograph });
  } finally {
    await driver.close();
  }
}

const expected = new Map();
try {
  for (const version of [undefined, ...ON_THE_FLOOR]) {
    await visit(version, async ({ tab, page, photograph }) => {
      for (const theme of ["light", "dark"]) {
        await tab.emulateMedia({ colorScheme: theme });
        for (const [scene, [file, settings, act]] of Object.entries(SCENES)) {
          const name = `${scene} ${theme}`;
          await page.open(site.url + file + fragment(settings, VALLEY));
          await act(page);
          // The moats of an exercise grow for a moment.
          await sleep(1200);
          const seen = { shapes: await page.read(SHAPES), image: await photograph(name) };
          if (!version) expected.set(name, seen);
          assert.ok(seen.shapes.length > 4, name);
          assert.deepEqual(seen.shapes, expected.get(name).shapes, name);
          const share = await tab.evaluate(differentShare([seen.image, expected.get(name).image]));
          console.log(
            `  ${name}: ${seen.shapes.length} shapes, ${(100 * share).toFixed(2)}% of the pixels differ`,
          );
          assert.ok(share < MOST_DIFFERENT, name);
        }
      }
    });
  }
  await visit(BELOW_IT, async ({ page, photograph }) => {
    await page.open(site.url);
    await page.sees("prize-forest", /needs a newer browser: Chrome 109/);
    await photograph("below the floor");
  });
} finally {
  site.close();
}
