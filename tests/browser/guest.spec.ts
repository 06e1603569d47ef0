// What the element does, and leaves undone, on someone else's page.
import { element, PATH, test } from "./support/sharing.ts";
import { expect, openHost, solved } from "./support/test.ts";

const MODES = ["view", "play", "edit"];
const EACH_MODE = MODES.map((mode) => element(`id="${mode}" mode="${mode}"`)).join("");

async function allSolved(page) {
  for (const one of await page.locator("prize-forest").all()) await solved(one);
  await page.waitForLoadState("networkidle");
}

test("it takes no focus, adds no styles, stores nothing and asks no other site", async ({
  page,
  host,
  baseURL,
}) => {
  const watch = `<script>
    const touched = [];
    for (const name of ["localStorage", "sessionStorage", "indexedDB", "caches"])
      Object.defineProperty(window, name, { get: () => void touched.push(name) });
    addEventListener("focusin", ({ target }) => touched.push(target.localName));
  </script>`;
  const script = `<script src="${baseURL}prize-forest.js"></script>`;
  const url = await host(watch + script + "<p>Prose".repeat(40) + EACH_MODE);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(url);
  await allSolved(page);
  expect(await page.evaluate("touched")).toEqual([]);
  expect(await page.evaluate(() => [scrollY, document.cookie])).toEqual([0, ""]);
  const sheets = () => document.styleSheets.length + document.adoptedStyleSheets.length;
  expect(await page.evaluate(sheets)).toBe(0);
  expect(requests.filter((to) => !to.startsWith(baseURL) && !to.startsWith("blob:"))).toEqual([
    url,
  ]);
});

test("the page's styles stay out, and its theme properties get in", async ({ page, host }) => {
  const styles = `<style>body { font: italic 40px/3 serif; text-transform: uppercase; --prize-forest-forest: rgb(1, 2, 3) }</style>`;
  await page.goto(
    await host(`${styles}<script src="prize-forest.js"></script>${element('mode="view"')}`),
  );
  const equation = page.locator(".equation");
  await expect(equation).toHaveCSS("font-size", "14px");
  await expect(equation).toHaveCSS("text-transform", "none");
  await expect(page.locator("[data-mark=forest] path")).toHaveCSS("stroke", "rgb(1, 2, 3)");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 320, height: 640 }, hasTouch: true });

  test("every mode fits into 320 pixels", async ({ page }) => {
    await openHost(page, EACH_MODE);
    await allSolved(page);
    for (const control of await page.getByRole("button").filter({ visible: true }).all()) {
      const { x, width } = await control.boundingBox();
      expect(x).toBeGreaterThanOrEqual(8);
      expect(x + width).toBeLessThanOrEqual(312);
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  test("one finger scrolls the page until the graph is tapped", async ({ page, context }) => {
    await openHost(page, element('mode="view"') + "<p>Prose".repeat(99));
    await solved(page.locator("prize-forest"));
    const session = await context.newCDPSession(page);
    const swipe = async () => {
      const touch = (type, touchPoints) =>
        session.send("Input.dispatchTouchEvent", { type, touchPoints });
      await touch("touchStart", [{ x: 60, y: 120 }]);
      for (const y of [100, 80, 60]) await touch("touchMove", [{ x: 60, y }]);
      // A finger that rests before it lifts starts no fling.
      await page.waitForTimeout(200);
      await touch("touchEnd", []);
    };
    const edges = page.locator("[data-mark=edges] path");
    const before = await edges.getAttribute("d");
    await swipe();
    const scrolled = await page.evaluate(() => scrollY);
    expect(scrolled).toBeGreaterThan(0);
    await expect(edges).toHaveAttribute("d", before);
    await page.touchscreen.tap(60, 40);
    await expect(page.locator(".graph")).toBeFocused();
    await swipe();
    await expect(edges).not.toHaveAttribute("d", before);
    expect(await page.evaluate(() => scrollY)).toBe(scrolled);
  });
});

test("twenty stay independent, and share their scripts and workers", async ({ page }) => {
  const scripts = [];
  page.on("request", (request) => request.url().includes(".js") && scripts.push(request.url()));
  const costs = Array.from({ length: 20 }, (_, i) => i + 1);
  const typed = (cost) => `<prize-forest>edge a b ${cost}\nconnect a b required</prize-forest>`;
  await openHost(page, costs.map(typed).join(""));
  const all = page.locator("prize-forest");
  const answers = () => all.evaluateAll((nodes) => nodes.map((node) => node.result?.cost));
  await expect.poll(answers).toEqual(costs);
  await all.nth(2).evaluate((node, instance) => (node.instance = instance), PATH);
  await expect.poll(answers).toEqual(costs.with(2, 7));
  await all.nth(4).evaluate((node) => (node.step = 0));
  const atStart = await all.evaluateAll((nodes) => nodes.map((node) => node.step === 0));
  expect(atStart).toEqual(costs.map((_, i) => i === 4));
  expect(page.workers().length).toBeLessThanOrEqual(4);
  expect(scripts).toEqual([...new Set(scripts)]);
});

test("once removed, it can be collected; once moved, it goes on", async ({ page }) => {
  await openHost(page, EACH_MODE);
  await page.waitForFunction(() => [...document.body.children].every((node) => node.result));
  await page.waitForLoadState("networkidle");
  await page.evaluate(async (instance) => {
    const nodes = [...document.querySelectorAll("prize-forest")];
    for (const node of nodes) {
      node.instance = instance;
      const solving = new Promise((resolve) => node.addEventListener("solve", resolve));
      document.body.prepend(node);
      await solving;
      node.instance = instance;
      node.remove();
    }
    window.removed = nodes.map((node) => new WeakRef(node));
  }, PATH);
  await expect
    .poll(async () => {
      await page.requestGC();
      return page.evaluate("removed.flatMap((node) => node.deref()?.id ?? [])");
    })
    .toEqual([]);
});

test("reset brings back the author's instance and step", async ({ page }) => {
  await openHost(page, element('step="1"'));
  const embed = page.locator("prize-forest");
  await solved(embed);
  await embed.evaluate(({ workspace: { store } }) => {
    store.edit({ instance: { ...store.instance, demands: [] }, say: "Deleted" });
  });
  expect((await solved(embed)).cost).toBe(0);
  await page.getByRole("button", { name: "Reset" }).click();
  expect((await solved(embed)).cost).toBe(7);
  await expect(embed).toHaveJSProperty("step", 1);
});

test("it prints as a light picture with its costs, and no controls", async ({ page }) => {
  await openHost(page, element('mode="edit" theme="dark"'));
  await allSolved(page);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.getByRole("tab")).toHaveCount(0);
  await expect(page.locator(".graph svg")).toBeVisible();
  await expect(page.locator("pf-cost-line .headline")).toBeVisible();
  await expect(page.locator("pf-cost-line .headline")).toHaveCSS("color", "rgb(29, 37, 40)");
});

test("without WebAssembly, the element says so and draws nothing", async ({ page }) => {
  await page.addInitScript(() => delete globalThis.WebAssembly);
  await page.goto("./");
  await expect(page.locator("prize-forest")).toHaveText(/needs WebAssembly, which is turned off/);
  await expect(page.locator("svg")).toHaveCount(0);
});

test("moats are mixed from the host's colours in any notation, and follow the theme", async ({
  page,
}) => {
  await openHost(page, element(`mode="play" step="1"`));
  const forest = page.locator("prize-forest");
  const paper = () => forest.evaluate((node) => node.workspace.graph.frame?.palette.paper);
  await expect.poll(paper).toBe("#fbfaf7");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(paper).toBe("#14181b");
  await forest.evaluate((node) => node.style.setProperty("--prize-forest-paper", "oklch(1 0 0)"));
  await expect.poll(paper).toBe("#ffffff");
});
