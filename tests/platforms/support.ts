// For the scripts that run a homework on a real platform.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { bin } from "../../package.json";
import playwright from "../../playwright.config.ts";
import { ROOT } from "../../scripts/shell.js";
import { shareHomework } from "../../web/course/homework/homework.ts";
import { writeLink } from "../../web/formats/link/index.ts";

const PICTURES = join(ROOT, "build/platforms");
export const LAPTOP = { viewport: { width: 1366, height: 650 } };
export const PHONE = { viewport: { width: 375, height: 700 }, hasTouch: true, isMobile: true };

/** What the command makes of a homework. */
export function convert(homework, ...args) {
  const link = writeLink(shareHomework(homework), "");
  const call = [join(ROOT, bin.prizeforest), "convert", link, ...args];
  return execFileSync(process.execPath, call, { maxBuffer: 2 ** 28 });
}

export const browser = await chromium.launch(playwright.use.launchOptions);

/** A tab in a browser of its own. */
export async function visitor(device = LAPTOP) {
  const context = await browser.newContext(device);
  context.setDefaultTimeout(90_000);
  // tsx wraps each named function in this, even those that are sent to a page.
  await context.addInitScript("globalThis.__name = (f) => f");
  return context.newPage();
}

export function photograph(page, name, options = {}) {
  mkdirSync(PICTURES, { recursive: true });
  return page.screenshot({ path: join(PICTURES, `${name}.png`), ...options });
}

export async function step(name, run) {
  await run();
  console.log(`ok  ${name}`);
}
