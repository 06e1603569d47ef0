import type { Page } from "@playwright/test";
import { village } from "../support/village.ts";
import { find, reload } from "./support/council.ts";
import { app, button, hand, instanceOn, openApp, saved } from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

const picker = (page: Page) => page.locator("pf-app-header [type=file]");
const outcome = (page: Page) => page.locator("pf-import").getByRole("status");
const pathOf = (name: string) => `tests/cases/maps/${name}`;
const expectCost = (page: Page, cost: number) =>
  expect.poll(() => app(page).evaluate((node) => node.result?.cost)).toBeCloseTo(cost, 2);

async function type(page: Page, label: string | RegExp, text: string) {
  await page.getByLabel(label).fill(text);
  await page.keyboard.press("Tab");
}

test.beforeEach(({ page }) => openApp(page));

test("a village goes from its layers to a page to print, with sources and grants", async ({
  page,
}) => {
  const files = Object.entries(village(30)).map(([name, text]) => ({
    name: `${name}.geojson`,
    mimeType: "application/json",
    buffer: Buffer.from(text),
  }));
  await picker(page).setInputFiles(files);
  await button(page, "Read differently…").click();
  await page.getByLabel("Role of village").selectOption("Group");
  await expect(outcome(page)).toContainText("a grant or a cap");
  await page.getByLabel("Grant of each group").fill("9000");
  await expect(button(page, "Open")).toBeEnabled();
  await type(page, "Grant of each group", "9000");
  await type(page, "Cost, as a formula", "90*length");
  await expect(page.getByLabel("Notes")).toContainText("A link costs 90 times its length");
  await button(page, "Open").click();
  await find(page, "H3");
  await button(page, "Root").click();
  await expect
    .poll(async () => (await instanceOn(page)).roots)
    .toEqual(["Plant 1", "Plant 2", "H3"]);
  await expect(page.locator("[data-mark=scale]")).toContainText(" m");
  await expect(page.locator("[data-mark=rules]")).toContainText("North Ashby");

  const { cost } = await solved(app(page));
  const printed = String(await saved(page, "Answer", "Page to print"));
  await reload(page);
  await expectCost(page, cost);
  await page.goto("about:blank");
  await page.setContent(printed);
  await expect(page.getByRole("rowheader")).toHaveCount(6);
  const pdf = await page.pdf({ format: "Letter" });
  expect(pdf.toString("latin1").match(/\/Type \/Page\b/g)).toHaveLength(1);
});

test("a shapefile's parts open together or one after another, and so does a GeoPackage", async ({
  page,
}) => {
  await picker(page).setInputFiles(pathOf("streets.shp"));
  await expect(outcome(page)).toContainText(".dbf");
  const rest = ["streets.dbf", "streets.prj", "streets.shx", "map-sites.geojson"];
  await page.locator("pf-import [type=file]").setInputFiles(rest.map(pathOf));
  await expect(outcome(page)).toContainText("6 vertices, 6 edges, 3 demands");
  await button(page, "Open").click();
  await expectCost(page, 15);
  await picker(page).setInputFiles(pathOf("district.gpkg"));
  await button(page, "Open").click();
  await expectCost(page, 0);
  expect((await instanceOn(page)).map.crs).toBe("EPSG:25832");
});

test("points alone are joined in straight lines, and a second root is a click", async ({
  page,
}) => {
  await picker(page).setInputFiles(pathOf("villages-only.csv"));
  await page.getByLabel("Join any two points").check();
  await button(page, "Open").click();
  await expectCost(page, 21);
  for (const [name, action] of [
    ["v1", "Root"],
    ["v4", "Another root"],
  ]) {
    await find(page, name);
    await button(page, action).click();
  }
  await expectCost(page, 15);
});

test("a formula settles the doubt about its role", async ({ page }) => {
  await hand(page, "from,to,score\na,b,0.75\n", "links.csv");
  await expect(outcome(page)).toContainText("Name the cost");
  await type(page, /^Cost, where/, "1 - x");
  await expect(outcome(page)).toContainText("2 vertices, 1 edge, 0 demands");
});
