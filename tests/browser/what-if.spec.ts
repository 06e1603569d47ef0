// A planner's four questions, by mouse, keyboard and touch, and what stands around them.
import { generate } from "../../web/examples/generators.ts";
import {
  app,
  button,
  expectAccessible,
  field,
  hand,
  instanceOn,
  openApp,
  saved,
  spot,
} from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

const card = (page) => page.locator("pf-inspector .card").first();
const drawn = (page, mark) => page.locator(`.graph [data-mark=${mark}]`);
const cap = async (page) => (await instanceOn(page)).rules.at(-1);
const CAP = { kind: "capped", weights: { Birch: 16, Cedar: 26, Fir: 9 }, cap: 12 };

async function askAll(page, press) {
  await openApp(page);
  await press(await spot(page, "Fir"));
  await expect(page.locator("pf-why")).toContainText(
    /Unmet.*add 16.6 of edges and save 9.*passes 16.6/s,
  );
  await expect(drawn(page, "ghost").locator("path")).toHaveCount(2);
  await expectAccessible(page, ".tools");

  await button(page, "Select").click();
  for (const id of ["Birch", "Cedar"]) await press(await spot(page, id));
  await button(page, "Make a rule").click();
  await page.getByRole("menuitem", { name: "Cap their total penalty" }).click();
  await field(page, "Cap").fill("12");
  await page.keyboard.press("Enter");
  expect(await cap(page)).toEqual(CAP);
  await expect(drawn(page, "rules")).toContainText("Cap: 12charges 12, 51 uncapped");

  await page.keyboard.press("Escape");
  await button(page, "Move").click();
  await press(await spot(page, "f", "Farm"));
  await button(page, "Forbidden").click();
  await expect(page.locator("pf-change-note p")).toContainText(/Cost \+3.*drops/);
  await expect(page.locator("pf-why")).toContainText("forbidden, which adds 3.03 to the cost");

  await page.getByRole("tab", { name: "Rules" }).click();
  await button(page, "Try all factors").click();
  const plot = page.getByRole("slider", { name: "The best forests" });
  await expect(page.locator("pf-sweep-plot")).toContainText("Every demand is met from factor");
  await plot.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await plot.boundingBox();
  await press([x + width - 5, y + 0.8 * height]);
  expect((await solved(app(page))).unmet).toEqual([]);
}

test("by mouse", async ({ page }) => {
  await askAll(page, (at) => page.mouse.click(...at));
  await expectAccessible(page, "pf-tabs");
  const edited = await instanceOn(page);
  expect(edited.penaltyFactor).toBeGreaterThan(1);
  await page.reload();
  await expect.poll(() => instanceOn(page)).toEqual(edited);
});

test.describe("on a phone", () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 390, height: 844 } });
  test("by touch", ({ page }) => askAll(page, (at) => page.touchscreen.tap(...at)));

  test("the narration shows whole, and the graph stays still under it", async ({ page }) => {
    await openApp(page);
    const count = await app(page).evaluate((node) => node.stepCount);
    const heights = new Set();
    for (let step = 0; step < count; step += 5) {
      await app(page).evaluate((node, step) => void (node.step = step), step);
      const [shown, whole] = await page
        .locator("pf-playback-panel .sentence")
        .evaluate((node) => [node.clientHeight, node.scrollHeight]);
      expect(whole).toBeLessThanOrEqual(shown + 1);
      heights.add(shown);
    }
    expect(heights.size).toBe(1);
  });
});

test("by keyboard", async ({ page }) => {
  const keys = async (...list) => {
    for (const key of list) await page.keyboard.press(key);
  };
  await openApp(page);
  await page.locator(".graph").focus();
  await keys("/");
  await expect(page.getByRole("textbox", { name: "Name" })).toBeFocused();
  await keys(..."fir", "Enter");
  await expect(page.locator("pf-why")).toContainText("passes 16.6");
  await keys("n", "n", "n", "Shift+Enter", "n", "Shift+Enter", "F2", "Enter", "ArrowDown", "Enter");
  await expect(field(page, "Cap")).toBeFocused();
  await keys(..."12", "Enter");
  expect(await cap(page)).toEqual(CAP);

  await keys("e", "Enter");
  await expect(field(page, "Cost")).toBeFocused();
  await keys("Tab", "Tab", "Tab", "Enter");
  expect((await instanceOn(page)).edges[0].forbidden).toBe(true);
  expect((await solved(app(page))).edges).not.toContain(0);

  await page.getByRole("slider", { name: "Penalty factor" }).focus();
  await keys("ArrowRight", "ArrowRight");
  expect((await instanceOn(page)).penaltyFactor).toBe(1.2);
  await keys("Tab", "Tab", "Tab", "Enter");
  await page.getByRole("slider", { name: "The best forests" }).press("End");
  expect((await solved(app(page))).unmet).toEqual([]);
});

test("typing after drawing gives a name or a cost, and fires no shortcut", async ({ page }) => {
  await openApp(page);
  await button(page, "New").click();
  await page.mouse.click(300, 400);
  await page.keyboard.type("Dock\n");
  await page.keyboard.press("Escape");
  await page.mouse.click(600, 400);
  await page.mouse.click(300, 400);
  await page.mouse.click(600, 400);
  await page.keyboard.type("0.5\n");
  expect((await instanceOn(page)).edges).toEqual([{ source: "Dock", target: "a", cost: 0.5 }]);
  await expect(button(page, "Draw")).toHaveAttribute("aria-pressed", "true");
});

test("a network keeps its names, takes one amount for all, and shows its answer alone", async ({
  page,
}) => {
  await openApp(page);
  const cells = [...Array(144).keys()];
  const vertices = cells.map((v) => `vertex ${v} at ${v % 12} ${Math.floor(v / 12)}`);
  await hand(
    page,
    [...vertices, ...cells.slice(1).map((v) => `edge ${v} ${v < 12 ? v - 1 : v - 12}`)].join("\n"),
  );
  const names = drawn(page, "labels").locator("text", { hasText: /^\d{3}$/ });
  await expect(names).toHaveCount(44);
  await page.mouse.click(...(await spot(page, "5")));
  await field(page, "Penalty").fill("3");
  await page.keyboard.press("Enter");
  await expect(card(page)).toContainText("The solver chose this root");
  await expect(names).toHaveCount(44);

  await page.keyboard.press("a");
  await expect(names).toHaveCount(0);
  await page.keyboard.press("Control+a");
  await field(page, "Penalty").fill("2");
  await page.keyboard.press("Enter");
  expect((await instanceOn(page)).demands.map(({ penalty }) => penalty)).toEqual(
    cells.map(() => 2),
  );
});

test("an example opens with its method, one gap is given, and the Rules tab follows the playback", async ({
  page,
}) => {
  await openApp(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "The factor 2 is tight" }).click();
  await expect(page.locator("pf-cost-line")).toContainText("method: Recursive");
  await page.getByRole("tab", { name: "Compare" }).click();
  for (const place of ["pf-cost-line", ".method[aria-pressed=true]"])
    await expect(page.locator(place)).toContainText(/\s74.1% above the optimum/);

  await button(page, "Examples").click();
  await page.getByRole("button", { name: "A liability cap" }).click();
  expect((await solved(app(page))).algorithm).toBe("best");
  await page.getByRole("tab", { name: "Rules" }).click();
  await button(page, "Go to the start").click();
  await expect(page.locator("#demands-0")).toContainText("not yet");
  for (const place of [page.locator("#rules-0"), drawn(page, "rules")])
    await expect(place).toContainText("moats 0 of 40");
});

test("a budget gives a plan between the sweep's points, and outlasts a reload", async ({
  page,
}) => {
  const spurs = ["a", "b", "c"].map((home) => `edge hub ${home} 1\nreach ${home} penalty 9`);
  await openApp(page);
  await hand(page, `root x\nedge x hub 10\n${spurs.join("\n")}`);
  const line = page.locator("pf-cost-line");
  await expect(line).toContainText("edges 13 + penalties 0");
  const budget = page.getByRole("spinbutton", { name: "Budget" });
  await budget.fill("12");
  await expect(line).toContainText("edges 12 of 12 · penalties 9");
  await expect(line).toContainText("the least for a budget of 12");
  await budget.press("Enter");
  await page.reload();
  await expect(line).toContainText("edges 12 of 12 · penalties 9");

  await page.getByRole("button", { name: "Try all factors" }).click();
  const plot = page.getByRole("slider", { name: "The best forests" });
  await plot.click();
  await expect(line).toContainText(/edges 0 of .* penalties 27/);
  await plot.press("End");
  await expect(budget).toHaveValue("");
  await expect(line).toContainText("edges 13 + penalties 0");
  await button(page, "Undo").click();
  await expect(line).toContainText(/edges 0 of .* penalties 27/);
  await page.getByRole("tab", { name: "Text" }).click();
  await expect(page.locator(".cm-content")).toContainText(/budget \d/);
});

test("Compare says that it leaves the budget out, and gives it back", async ({ page }) => {
  await openApp(page);
  await button(page, "More tools").click();
  await page.getByRole("menuitem", { name: "Budget" }).click();
  await page.locator("pf-budget input").fill("60");
  await page.keyboard.press("Enter");
  await page.getByRole("tab", { name: "Compare" }).click();
  await expect(page.getByText("This tab leaves your budget out")).toBeVisible();
  await page.getByRole("button", { name: /^Best and Exact/, pressed: false }).click();
  await expect(page.locator("pf-cost-line")).toContainText("134.85");
  await button(page, "Back to the budget").click();
  await expect(page.locator("pf-cost-line")).toContainText("the least for a budget of 60");
});

test("a saved file opens with the plan that a search found", async ({ page }) => {
  await openApp(page);
  const instance = generate({ graph: "grid", vertices: 200, wanted: "pairs", count: 80, seed: 2 });
  await hand(page, JSON.stringify({ ...instance, budget: 500 }), "open.json");
  const penalty = () => app(page).evaluate((node) => node.result?.penalty);
  await expect.poll(() => app(page).evaluate((node) => node.result?.plan?.budget)).toBe(500);
  await button(page, "Keep searching").waitFor();
  const first = await penalty();
  await button(page, "Keep searching").click();
  await expect.poll(penalty, { timeout: 45_000 }).toBeLessThan(first);
  await button(page, "Stop").click();
  const found = await penalty();
  const files = [await saved(page, "Instance", "JSON"), await saved(page, "Instance", "Text")];
  for (const file of files) {
    await button(page, "New").click();
    await hand(page, String(file));
    await expect.poll(() => app(page).evaluate((node) => node.result?.plan?.budget)).toBe(500);
    expect(await penalty()).toBeLessThanOrEqual(found);
  }
});

test("a refusal at the foot of a long panel comes into view", async ({ page }) => {
  await openApp(page);
  const instance = generate({ graph: "grid", vertices: 40, wanted: "pairs", count: 30, seed: 2 });
  await hand(page, JSON.stringify(instance), "open.json");
  await page.getByRole("spinbutton", { name: "Budget" }).fill("750,000");
  await expect(page.getByText("could mean two things")).toBeInViewport({ ratio: 0.9 });
});
