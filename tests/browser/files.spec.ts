import { pathToFileURL } from "node:url";
import { parse } from "../../web/formats/parse.ts";
import { readCases } from "../support/cases.ts";
import {
  app,
  button,
  expectAccessible,
  exportAs,
  hand,
  instanceOn,
  openApp,
  saved,
} from "./support/drawing.ts";
import { SITE } from "./support/server.ts";
import { expect, solved, test } from "./support/test.ts";

// "TP 1 3" is either the pair of 1 and 3, which cost 9 to join, or a prize of 3 on vertex 1.
const STP = `SECTION Graph\nNodes 3\nEdges 2\nE 1 2 4\nE 2 3 5\nEND
SECTION Terminals\nTerminals 2\nTP 1 3\nEND\nEOF\n`;

test("a dropped file says what was assumed, and that can be overruled", async ({ page }) => {
  await openApp(page);
  await hand(page, STP, "three.stp");
  await expect(page.locator(".notice")).toContainText("read as a pair");
  await expect(page.locator("pf-cost-line")).toContainText("= 9");
  await button(page, "Read differently…").click();
  await page.getByLabel("TP a b").selectOption("prizes");
  await expectAccessible(page, "pf-dialog");
  await button(page, "Open").click();
  await expect(page.locator(".notice")).toContainText("read as the prize");
  await page.reload();
  await solved(app(page));
  expect((await instanceOn(page)).demands).toMatchObject([{ reach: "1", penalty: 3 }]);
});

test("pasted cells open, and a broken paste loses nothing", async ({ page }) => {
  await openApp(page);
  await hand(page, "from\tto\tcost\tpenalty\r\na\tb\t1,5\t\r\na\tb\t\t4\r\n");
  await expect(page.locator("pf-cost-line")).toContainText("= 1.5");
  await hand(page, '{"version": 1, "edges": [');
  await expect(page.locator("textarea")).toHaveValue(/^\{"version"/);
  await expect(page.getByRole("alert")).toContainText("Could not open the text. Line 1");
  await expect(page.locator("pf-cost-line")).toContainText("= 1.5");
});

test("names stay text on the page and in every file saved", async ({ page }) => {
  const { instance } = readCases("awkward").find(({ name }) => name === "names-stay-text");
  const names = ["__proto__", "<b>x</b>", '=1+1 "q"'];
  await openApp(page);
  await hand(page, JSON.stringify(instance), "names.json");
  await expect(page.locator("pf-cost-line")).toContainText("= 2");
  for (const name of names) await expect(page.locator("[data-mark=labels]")).toContainText(name);
  await expect(page.getByRole("list", { name: "Edges not built" })).toContainText("<b>x</b>");

  for (const format of ["Text", "JSON"]) {
    const read = await parse(await saved(page, "Instance", format));
    expect(read.instance).toEqual(instance);
  }
  const svg = String(await saved(page, "Picture", "Vector"));
  const labels = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    svg,
  );
  for (const name of names) expect(labels).toContain(name);
  expect(svg).not.toContain("var(");
  await exportAs(page, "Instance", "SteinLib");
  await expect(page.locator(".notice")).toContainText("Nothing was saved");

  // Without its rule a table can hold it, and once required its edges are in the answer.
  const demands = [{ ...instance.demands[0], required: true }];
  await hand(page, JSON.stringify({ ...instance, demands, rules: [] }), "plain.json");
  await expect(page.locator("pf-cost-line")).toContainText("= 3");
  const table = await saved(page, "Instance", "Table");
  expect((await parse(table)).instance.edges).toEqual(instance.edges);
  const answer = await saved(page, "Answer", "Table");
  expect(String(answer)).toContain("1+1");
  expect(`${table}${answer}`).not.toMatch(/(^|,)"?=/m);
  expect(JSON.parse(String(await saved(page, "Answer", "JSON"))).built).toEqual(instance.edges);
});

test("the picture is saved as shown, playback included", async ({ page }) => {
  // From disk, as the test server's policy would report the image that a PNG is made from.
  await page.goto(pathToFileURL(`${SITE}/index.html`).href);
  await solved(app(page));
  const answer = await saved(page, "Picture", "Image");
  const { width } = await page.locator(".graph").boundingBox();
  expect(answer.readUInt32BE(16)).toBeCloseTo(2 * width, -1);
  await app(page).evaluate((node) => (node.step = 5));
  expect(String(await saved(page, "Picture", "Vector"))).toContain('data-mark="moats"');
  expect((await saved(page, "Picture", "Image")).equals(answer)).toBe(false);

  await page.evaluate(() => (Image.prototype.decode = () => Promise.reject(new Error("Blocked"))));
  const painted = await saved(page, "Picture", "Image");
  expect(painted.length).toBeGreaterThan(answer.length / 2);
});
