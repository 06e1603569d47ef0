import { cp, writeFile } from "node:fs/promises";
import { pathToFileURL } from "node:url";
import { expect, type Locator, type Page, test } from "@playwright/test";
import { gridOfPairs } from "../support/linear-instances.ts";
import { serve, SITE, STRICT_POLICY } from "./support/server.ts";
import { solved } from "./support/test.ts";

/** Too many terminals for subsets. */
const PAIRS = gridOfPairs(10, 20);

const host = (algorithm: string, instance = PAIRS) =>
  `<!doctype html><script src="prize-forest.js"></script>` +
  `<prize-forest algorithm="${algorithm}">${JSON.stringify(instance)}</prize-forest>`;

const PAGES = {
  "/best.html": host("best"),
  "/exact.html": host("exact"),
  "/endless.html": host("exact", gridOfPairs(16, 60)),
  "/wide.html": host("best", gridOfPairs(40, 200)),
  "/frame.html": `<iframe sandbox="allow-scripts" src="exact.html"></iframe>`,
};

async function visit(
  page: Page,
  path: string,
  policy: string | undefined,
  check: () => Promise<void>,
) {
  const site = await serve({
    pages: PAGES,
    headers: policy ? { "content-security-policy": policy } : {},
  });
  try {
    await page.goto(site.url + path);
    await check();
  } finally {
    site.close();
  }
}

async function expectProof(element: Locator) {
  expect(await solved(element)).toMatchObject({ algorithm: "exact", optimal: true });
}

test("HiGHS is fetched only when an algorithm needs it", async ({ page }) => {
  const fetched: string[] = [];
  page.on("request", (request) => request.url().includes("highs") && fetched.push(request.url()));
  await visit(page, "best.html", STRICT_POLICY, async () => {
    const element = page.locator("prize-forest");
    expect((await solved(element)).optimal).toBe(false);
    expect(fetched).toHaveLength(0);
    await element.evaluate((node) => node.setAttribute("algorithm", "exact"));
    await expectProof(element);
    await element.evaluate((node) => node.setAttribute("algorithm", "lp-rounding"));
    expect((await solved(element)).fractions).toHaveLength(PAIRS.edges.length);
    expect(fetched).toHaveLength(1);
    expect(page.workers()).toHaveLength(2);
  });
});

test("HiGHS runs where the policy allows no worker", async ({ page }) => {
  await visit(page, "exact.html", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'", () =>
    expectProof(page.locator("prize-forest")),
  );
});

test("HiGHS runs in a sandboxed frame", async ({ page }) => {
  await visit(page, "frame.html", undefined, () =>
    expectProof(page.frameLocator("iframe").locator("prize-forest")),
  );
});

test("HiGHS runs from disk", async ({ page }, info) => {
  await cp(SITE, info.outputPath(), { recursive: true });
  await writeFile(info.outputPath("exact.html"), PAGES["/exact.html"]);
  await page.goto(pathToFileURL(info.outputPath("exact.html")).href);
  await expectProof(page.locator("prize-forest"));
});

test("a new instance ends a proof that is under way", async ({ page }) => {
  await visit(page, "endless.html", STRICT_POLICY, async () => {
    await expect.poll(() => page.workers().length).toBe(2);
    const element = page.locator("prize-forest");
    await element.evaluate((node, instance) => (node.instance = instance), PAIRS);
    await expectProof(element);
  });
});

test("an unproven answer offers to keep searching, until the proof", async ({ page }) => {
  await visit(page, "best.html", STRICT_POLICY, async () => {
    await page.getByRole("button", { name: "Keep searching" }).click();
    await expect(page.locator("pf-cost-line .proven")).toHaveText("optimal");
    await expect(page.getByRole("img", { name: /the cost \(solid\) went from/ })).toBeVisible();
    await expect(page.locator("pf-cost-line button")).toHaveCount(0);
  });
});

test("that search stops by the same key that began it", async ({ page }) => {
  await visit(page, "wide.html", STRICT_POLICY, async () => {
    const button = page.locator("pf-cost-line button");
    await expect(button).toHaveText("Keep searching");
    await expect(page.locator("pf-cost-line .why")).toHaveText("effort spent");
    await button.press("Enter");
    await expect(page.locator("pf-cost-line .status")).toContainText(/[1-9] s\s*Stop/);
    await page.keyboard.press("Enter");
    await expect(button).toHaveText("Keep searching");
    await expect(page.locator("pf-cost-line .why")).toHaveText("stopped");
  });
});
