// Writes docs/playback.png, the README's picture: the built app, partway through a playback.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "@playwright/test";
import config from "../playwright.config.ts";
import { VALLEY } from "../web/examples/valley.ts";
import type { PrizeForestElement } from "../web/page/element/element.ts";
import { ROOT } from "./shell.js";

/** Growing, merged and tight moats all show here. */
const CURSOR = { step: 5, fraction: 0.9 };

const browser = await chromium.launch(config.use?.launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.goto(pathToFileURL(join(ROOT, "dist/site/index.html")).href);
  const element = page.locator("prize-forest");
  const scrubber = page.getByRole("slider", { name: "Step" });
  await scrubber.waitFor();
  await element.evaluate(
    (node: PrizeForestElement, instance) => void (node.instance = instance),
    VALLEY,
  );
  await scrubber.waitFor();
  await page.getByRole("tab", { name: "Steps" }).click();
  await page.getByText("Pseudocode").click();
  await element.evaluate(
    (node: PrizeForestElement, cursor) => node.workspace.store.seek(cursor),
    CURSOR,
  );
  await page.locator("[aria-busy=false] > .gauges").waitFor();
  await page.screenshot({ path: join(ROOT, "docs/playback.png") });
} finally {
  await browser.close();
}
