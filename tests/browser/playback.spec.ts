import AxeBuilder from "@axe-core/playwright";
import { generate } from "../../web/examples/generators.ts";
import { ONE_ROUND } from "../../web/examples/lessons.ts";
import { expect, openHost, solved, test } from "./support/test.ts";

const LESSON = JSON.stringify(ONE_ROUND.instance);

async function open(page, attributes = "", instance = LESSON) {
  await openHost(
    page,
    `<main><h1>Moats</h1><prize-forest ${attributes}>${instance}</prize-forest></main>`,
  );
  const element = page.locator("prize-forest");
  await solved(element);
  return element;
}

const stepOf = (element) => element.evaluate((node) => node.step);
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Plays from the first step to the next, and returns the fractions that the cursor took. */
async function fractionsPlayed(page, element) {
  const played = element.evaluate(
    ({ workspace: { store } }) =>
      new Promise((resolve) => {
        const fractions = new Set();
        store.subscribe(({ cursor }) =>
          cursor.step > 0 ? resolve([...fractions]) : fractions.add(cursor.fraction),
        );
      }),
  );
  await button(page, "Play").click();
  const fractions = await played;
  await button(page, "Pause").click();
  await button(page, "Go to the start").click();
  return fractions;
}

test("the keys walk through the lesson, and each step is shown, spoken and sent", async ({
  page,
}) => {
  const element = await open(page);
  await element.evaluate((node) => {
    window.steps = [];
    node.addEventListener("step", ({ detail }) => window.steps.push(detail.step));
  });
  const [spoken, line] = [
    page.locator("pf-messages [role=status]"),
    page.locator("pf-instant-line"),
  ];
  await page.getByRole("slider", { name: "Step" }).focus();
  await page.keyboard.press("Home");
  await expect(spoken).toContainText(/15 vertices.*grow moats/);
  await page.keyboard.press("PageUp");
  await expect(spoken).toContainText("14.47 in penalties counted as paid, so only s and t grow");
  await expect(page.locator("[text-decoration=line-through]")).toHaveCount(12);
  await page.keyboard.press("ArrowLeft");
  await expect(line).toContainText("Round 1 edges 26.08 + penalties 14.47 = 40.54");
  await expect(page.locator("pf-cost-line")).toBeHidden();
  await page.keyboard.press("End");
  await expect(spoken).toContainText("round 2, at 16.57 against 40.54");
  await expect(page.locator("pf-cost-line")).toBeVisible();
  await page.locator(".graph").focus();
  await page.keyboard.press(",");
  expect(await page.evaluate(() => window.steps)).toEqual([0, 16, 15, 19, 18]);
  await page.getByLabel("Speed").selectOption("4");
  await page.locator(".graph").press("Space");
  await expect.poll(() => stepOf(element)).toBe(19);
  await expect(button(page, "Play")).toBeVisible();
});

test("moats grow smoothly, and by whole steps under reduced motion", async ({ page }) => {
  const element = await open(page, `step="0"`);
  await page.getByLabel("Speed").selectOption("2");
  expect((await fractionsPlayed(page, element)).some((fraction) => fraction > 0)).toBe(true);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect((await fractionsPlayed(page, element)).filter((fraction) => fraction > 0)).toEqual([]);
});

test("the Steps tab opens on demand, follows the step, and axe-core accepts it", async ({
  page,
}) => {
  const element = await open(page, `step="13"`);
  await expect(page.getByRole("tab")).toHaveCount(0);
  await button(page, "Steps").click();
  await expect(page.locator("[aria-current=step]").first()).toContainText("build it and merge");
  const gauge = page.locator(".gauges li", { hasText: "m1–far" });
  await expect(gauge).toContainText("1.00 of 1.2");
  await button(page, "Next step").click();
  await expect(gauge).toContainText("used up");
  await page.getByLabel("Moat to inspect").selectOption({ label: "{m3}" });
  await expect(page.locator("dl")).toContainText(/tight since 1.72.*Splits\s*m3–far/s);
  await expect(page.locator("[data-mark=inspected] path").first()).toBeAttached();
  for (const colorScheme of ["light", "dark"] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
  await page.getByRole("button", { name: /Round 2 wins/ }).click();
  expect(await stepOf(element)).toBe(18);
  await expect(gauge).toContainText("0, paid");
  await button(page, "Steps").click();
  await expect(page.getByRole("tab")).toHaveCount(0);
});

test("a picture without controls shows the step that it names", async ({ page }) => {
  await open(page, `mode="view" step="14"`);
  await expect(page.locator("[data-mark=moats] > g")).toHaveCount(2);
  await expect(page.getByRole("slider")).toHaveCount(0);
});

test("a large graph is painted on a canvas, in the colours of the theme", async ({ page }) => {
  const large = generate({
    graph: "grid",
    vertices: 2500,
    wanted: "terminals",
    count: 400,
    seed: 1,
  });
  await open(page, `algorithm="ssw"`, JSON.stringify(large));
  const pixelsOf = (colour) => () =>
    page.locator(".graph canvas").evaluate((canvas, [red, green, blue]) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return data.filter(
        (_, i) => i % 4 === 0 && data[i] === red && data[i + 1] === green && data[i + 2] === blue,
      ).length;
    }, colour);
  const [lightForest, darkForest] = [pixelsOf([0x0b, 0x75, 0x63]), pixelsOf([0x4c, 0xc9, 0xae])];
  await expect.poll(lightForest).toBeGreaterThan(100);
  await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
  await expect.poll(darkForest).toBeGreaterThan(100);
  await button(page, "Go to the start").click();
  await expect.poll(darkForest).toBe(0);
});
