// Runs the scenario in the browsers named on the command line, or in all of them.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../../scripts/shell.js";
import { serve, STRICT_POLICY } from "../browser/support/server.ts";
import { launchChromium } from "./chromium.ts";
import { launchFirefox } from "./firefox.ts";
import { SCENARIO } from "./scenario.ts";
import { visitor } from "./visitor.ts";
import { launchWebKit } from "./webkit.ts";

const BROWSERS = {
  firefox: launchFirefox,
  webkit: launchWebKit,
  "chromium-109": launchChromium("109.0.6"),
  "chromium-122": launchChromium("122.0.0"),
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(BROWSERS);
const unknown = names.find((name) => !Object.hasOwn(BROWSERS, name));
if (unknown) throw new Error(`"${unknown}" is not one of ${Object.keys(BROWSERS).join(", ")}.`);

const firstPort = Number(process.env.PRIZE_FOREST_TEST_PORT ?? 4273);
const pages = {};
// In a sandboxed frame, WebKit takes 'self' to match nothing, so the policy names the origin.
const policy = STRICT_POLICY.replaceAll("'self'", `http://127.0.0.1:${firstPort}`);
const site = await serve({ port: firstPort, headers: { "content-security-policy": policy } });
const course = await serve({ port: firstPort + 1, pages });
const deadEnd = await serve({ port: firstPort + 2 });

function host(body: string) {
  const path = `/course-${Object.keys(pages).length}.html`;
  pages[path] = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>${body}`;
  // Another name for loopback makes it another site, and not only another origin.
  return `http://localhost:${new URL(course.url).port}${path}`;
}

for (const name of names) {
  const folder = join(ROOT, "build/other-browsers", name);
  mkdirSync(folder, { recursive: true });
  const driver = await BROWSERS[name](new URL(deadEnd.url), firstPort + 3);
  const photograph = async (title: string) =>
    writeFileSync(join(folder, `${title}.png`), await driver.screenshot());
  const [page, frame] = [visitor(driver), visitor(driver, true)];
  console.log(`${driver.version}, with screenshots in ${folder}`);
  try {
    for (const [title, step] of Object.entries(SCENARIO)) {
      try {
        await step({ driver, page, frame, site: site.url, host, folder, photograph });
        console.log(`  ok      ${title}`);
      } catch (error) {
        process.exitCode = 1;
        console.log(`  FAILED  ${title}\n${error.stack}`);
        await photograph(`failed ${title}`);
      }
    }
  } finally {
    await driver.close();
  }
}
for (const server of [site, course, deadEnd]) server.close();
