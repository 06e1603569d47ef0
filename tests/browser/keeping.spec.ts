import {
  app,
  button,
  expectAccessible,
  fileMenu,
  hand,
  openApp,
  retitle,
} from "./support/drawing.ts";
import { expect, openHost, solved, test } from "./support/test.ts";

const storedTitles = (page) =>
  page.evaluate(() =>
    Object.values(localStorage)
      .map((record) => JSON.parse(record).instance.title)
      .sort(),
  );

test("work survives a reload, and opening something else never overwrites it", async ({ page }) => {
  await openApp(page);
  await retitle(page, "Mine");
  await page.reload();
  await expect(page).toHaveTitle(/^Mine/);
  await hand(page, "title Theirs\nedge a b 1");
  await expect(page).toHaveTitle(/^Theirs/);
  await retitle(page, "Theirs, edited");
  await fileMenu(page, "Earlier drawings");
  await expect(page.getByRole("button", { name: /^Theirs, edited.*open now/ })).toBeVisible();
  await expectAccessible(page, "pf-dialog");
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect(page).toHaveTitle(/^Mine/);
  await fileMenu(page, "Earlier drawings");
  await button(page, "Delete Theirs, edited").click();
  await button(page, "Delete for good").click();
  expect(await storedTitles(page)).toEqual(["Mine"]);
});

test("two tabs on one drawing each keep their own", async ({ page, context }) => {
  await openApp(page);
  await retitle(page, "First");
  await expect.poll(() => storedTitles(page)).toEqual(["First"]);
  const other = await context.newPage();
  await other.goto("./");
  await expect(other).toHaveTitle(/^First/);
  await retitle(other, "Second");
  await other.reload();
  await page.reload();
  await expect(page).toHaveTitle(/^First/);
  await expect(other).toHaveTitle(/^Second/);
  expect(await storedTitles(page)).toEqual(["First", "Second"]);
});

test("damaged storage and full storage are reported, and the work goes on", async ({ page }) => {
  await page.addInitScript(() =>
    localStorage.setItem("prize-forest:drawing:1", '{"version":1,"ins'),
  );
  await openApp(page);
  await expect(page.locator(".notice")).toContainText("could not be read");
  await page.evaluate(() => {
    for (let size = 2 ** 22; size > 1; size /= 2) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // Smaller fillers close the gap.
      }
    }
  });
  await retitle(page, "Too much");
  await expect(page.locator(".notice")).toContainText("storage is full");
  await page.evaluate(() => localStorage.clear());
  await retitle(page, "Room again");
  await expect.poll(() => storedTitles(page)).toEqual(["Room again"]);
  await expect(page.locator(".notice")).toBeHidden();
});

test("with storage and workers blocked, the app solves and says that nothing is kept", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const refuse = function () {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"])
      Object.defineProperty(window, name, { get: refuse });
    window.Worker = refuse;
  });
  await openApp(page);
  await retitle(page, "Mine");
  await expect(page.locator(".notice")).toContainText("storage is blocked");
  expect((await solved(app(page))).edges.length).toBeGreaterThan(0);
});

test("a worker that hangs can be stopped, one that dies is reported, and the next solve works", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (...message) {
      if (!message[0].job) return post.apply(this, message);
      if (window.hanging) return;
      if (!window.deadly) return post.apply(this, message);
      window.deadly = false;
      setTimeout(() => this.dispatchEvent(new ErrorEvent("error", { message: "Crashed" })));
    };
  });
  await openApp(page);
  const { cost } = await solved(app(page));
  await page.evaluate(() => (window.hanging = true));
  await retitle(page, "Mine");
  await expect(page.locator("pf-cost-line .sum")).toHaveClass(/stale/);
  await button(page, "Stop").click();
  await page.evaluate(() => Object.assign(window, { hanging: false, deadly: true }));
  await button(page, "Solve again").click();
  await expect(page.locator("pf-cost-line")).toContainText("stopped unexpectedly");
  await button(page, "Solve again").click();
  expect((await solved(app(page))).cost).toBe(cost);
  await expect(page).toHaveTitle(/^Mine/);
});

test("an embed is edited without touching storage", async ({ page }) => {
  await openHost(page, `<prize-forest mode="edit">edge a b 1</prize-forest>`);
  await button(page, "Draw").click();
  await page.keyboard.press("Control+a");
  await page.keyboard.press("Delete");
  await expect(page.getByText("to place a vertex")).toBeVisible();
  await page.reload();
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
});
