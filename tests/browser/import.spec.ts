import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import {
  app,
  button,
  expectAccessible,
  hand,
  instanceOn,
  openApp,
  saved,
} from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

const FOLDER = "tests/cases/files";
const pathOf = (name: string) => `${FOLDER}/${name}`;

const pick = (page: Page, ...names: string[]) =>
  page.locator("pf-app-header [type=file]").setInputFiles(names.map(pathOf));
const dialog = (page: Page) => page.locator("pf-import");
const outcome = (page: Page) => dialog(page).getByRole("status");
const role = (page: Page, column: string) => page.getByLabel(`Role of ${column}`, { exact: true });
const expectCost = (page: Page, cost: number) =>
  expect.poll(() => app(page).evaluate((node) => node.result?.cost)).toBeCloseTo(cost, 9);

test.beforeEach(({ page }) => openApp(page));

test("each sort of file opens, and shows its tables with their roles", async ({ page }) => {
  const sorts: [files: string[], cost: number, column: string, meaning: string][] = [
    [["r-matrix.csv"], 0, "value", "cost"],
    [["prizes.tsv", "interactome.tsv"], 1.65, "prize", "penalty"],
    [["trips.csv", "rail.csv"], 25, "demand", "penalty"],
    [["stations.txt", "tracks.csv"], 15, "column 1", "vertex"],
    [["wishes.txt", "bare.graphml"], 27, "weight", "cost"],
    [["plan.xlsx"], 24, "prize", "penalty"],
    [["fibre.geojson"], 17, "cost", "cost"],
    [["topology.json"], 335, "dist", "cost"],
    [["backbone.txt"], 200, "demand", "penalty"],
  ];
  for (const [files, cost, column, meaning] of sorts) {
    await pick(page, ...files);
    await expectCost(page, cost);
    await button(page, "Read differently…").click();
    await expect(role(page, column)).toHaveValue(meaning);
    await page.keyboard.press("Escape");
  }
});

test("where the guess fails, the dialog takes roles, a formula and a further file", async ({
  page,
}) => {
  const before = await instanceOn(page);
  await hand(page, "von;nach;Jahr;Güte\na;b;1990;0,75\nb;c;2004;0,5\n", "links.csv");
  await expect(outcome(page)).toContainText('any of "Jahr", "Güte" could be the cost');
  await button(page, "Open").click({ force: true });
  expect(await instanceOn(page)).toEqual(before);

  await button(page, "Keep these roles").click();
  await expect(outcome(page)).toContainText("3 vertices, 2 edges, 0 demands");
  await role(page, "Güte").selectOption("Cost");
  await expect(dialog(page).getByLabel("Notes")).toContainText('"Güte" was read as the cost');
  const pairs = {
    name: "pairs.txt",
    mimeType: "text/plain",
    buffer: Buffer.from("a c 9\n<b> c 1\n"),
  };
  await dialog(page).locator("[type=file]").setInputFiles(pairs);
  await expect(dialog(page).getByLabel("Notes")).toContainText('left out: "<b>"');
  await expectAccessible(page, "pf-dialog");
  await page.getByLabel("Cost, where x is").fill("1 - x");
  await button(page, "Open").click();
  await expectCost(page, 0.75);
});

test("a faulty row is shown, wherever it lies", async ({ page }) => {
  await pick(page, "gap-b.csv");
  await expect(outcome(page)).toContainText("Line 7");
  await expect(dialog(page).locator(".faulty")).toContainText("NA");
});

test("demands join the open network, and the answer goes back under its ids", async ({ page }) => {
  await pick(page, "streets.graphml");
  await expect(page.locator(".notice")).toContainText("no demands");
  await hand(page, "41200\n41201\n41202\n", "stops.txt");
  await expectCost(page, 551.25);
  await solved(app(page));
  const { features } = JSON.parse(String(await saved(page, "Answer", "GeoJSON")));
  const built = features.filter(({ properties }) => properties.built && properties.source);
  expect(built.reduce((sum, { properties }) => sum + properties.cost, 0)).toBe(551.25);
  expect(built[0].geometry.coordinates[0]).toEqual([9.41, 47.62]);
  await button(page, "Undo").click();
  await expectCost(page, 0);
});

test("a table that could be edges or pairs is asked about", async ({ page }) => {
  await hand(page, "edge a b 1\nedge b c 2\n");
  await expect(page.locator(".notice")).toContainText("no demands");
  await hand(page, "a,c,9\nb,c,1\n", "which.csv");
  await expect(outcome(page)).toContainText("3 vertices, 2 edges, 2 demands");
  await page.getByLabel("Each row is").selectOption("an edge");
  await expect(outcome(page)).toContainText("3 vertices, 4 edges, 0 demands");
  await page.getByLabel("Add to the open network").uncheck();
  await button(page, "Open").click();
  await expect
    .poll(async () => (await instanceOn(page)).edges.map(({ cost }) => cost))
    .toEqual([9, 1]);
});

test("a file that is not UTF-8 is shown in each encoding", async ({ page }) => {
  await pick(page, "code-page.csv");
  await expect(outcome(page)).toContainText("encoding");
  await expectAccessible(page, "pf-dialog");
  await button(page, "Central European: Łódź,Płock,4,9").click();
  await button(page, "Open").click();
  await expectCost(page, 4);
  expect((await instanceOn(page)).edges[0].source).toBe("Łódź");
});

test("pieces that cut a demand off are shown, until more edges join them", async ({ page }) => {
  await hand(page, "from,to,km,penalty\nMill,Ford,1,\nIsle,Keep,2,\nMill,Keep,,9\n", "roads.csv");
  await expectCost(page, 9);
  await button(page, "1 demand cut off: show pieces").click();
  const marks = () =>
    app(page).evaluate((node) => node.workspace.stage.scene.marks.map(({ name }) => name));
  await expect.poll(marks).toContain("pieces");
  await hand(page, "from,to,cost\nFord,Isle,3\n", "ferry.csv");
  await expect(page.getByLabel("Add to the open network")).toBeChecked();
  await button(page, "Open").click();
  await expectCost(page, 6);
  await expect(page.locator("pf-cut-off button")).toHaveCount(0);
  expect(await marks()).not.toContain("pieces");
});

test("a map's unknown system is asked about, and its lines are priced by length", async ({
  page,
}) => {
  const map = readFileSync(pathOf("canada.geojson"), "utf8").replace("4617", "999999");
  await hand(page, map, "plan.geojson");
  await expect(outcome(page)).toContainText("is not known");
  await page.getByLabel("Reference system").fill("EPSG:4617");
  await page.getByLabel("Cost, as a formula").fill("length / 10");
  await button(page, "Open").click();
  await expectCost(page, 5.5597);
});
