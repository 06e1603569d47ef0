import { readFileSync } from "node:fs";
import { gridOfPairs } from "../support/linear-instances.ts";
import { find, openCouncil, readAtRate, reload, savedMap } from "./support/council.ts";
import {
  app,
  button,
  expectAccessible,
  field,
  fileMenu,
  hand,
  instanceOn,
  openApp,
  retitle,
  saved,
} from "./support/drawing.ts";
import { expect, openHost, solved, test } from "./support/test.ts";

async function listedTitles(page) {
  await fileMenu(page, "Earlier drawings");
  await expect(page.locator("pf-earlier-drawings p").first()).toBeVisible();
  const entries = await page.locator(".entry > span:last-child").allInnerTexts();
  await page.keyboard.press("Escape");
  return entries.map((text) => text.split("\n")[0].trim());
}

test("the map, the columns and the root outlast a renaming, another reading and a reload", async ({
  page,
}) => {
  await openApp(page);
  await openCouncil(page);
  await reload(page);
  await find(page, "Exchange");
  await button(page, "Root").click();
  await find(page, "Ashby");
  await field(page, "Name").fill("Ashford");
  await reload(page);
  await readAtRate(page, 10);
  await reload(page);
  expect((await solved(app(page))).cost).toBe(59);
  const { points, lines } = await savedMap(page);
  expect(points[0]).toMatchObject({ id: "Exchange", at: [-2.7, 54.4], root: true });
  expect(points[1]).toMatchObject({ id: "Ashford", at: [-2.68, 54.41], homes: 120 });
  expect(lines[0]).toMatchObject({
    at: [points[0].at, points[1].at],
    surface: "tarmac",
    km: 2.1,
    cost: 21,
  });
  await saved(page, "Instance", "Text");
  await expect(page.locator(".notice")).toContainText('does not keep: the columns "lon"');
});

test("a file larger than localStorage is there after a reload, with no edit", async ({ page }) => {
  await openApp(page);
  const count = 120_000;
  const edges = Array.from({ length: count }, (_, v) => `edge ${v} ${v + 1} 1`);
  const vertices = Array.from(
    { length: count + 1 },
    (_, v) => `vertex ${v} at ${v % 400} ${Math.floor(v / 400)}`,
  );
  await hand(page, ["title Large", ...vertices, ...edges].join("\n"), "large.txt");
  await expect(page).toHaveTitle(/^Large/);
  expect(await listedTitles(page)).toEqual(["Large"]);
  await page.reload();
  await expect(page).toHaveTitle(/^Large/);
  expect(await app(page).evaluate((node) => node.instance.edges.length)).toBe(count);
});

test("what a search has found and proven outlasts a title and a reload, and so does the method", async ({
  page,
}) => {
  await openApp(page);
  await hand(page, JSON.stringify({ ...gridOfPairs(10, 20), title: "Open" }), "open.json");
  await button(page, "Keep searching").click();
  await expect(page.locator(".verdict.proven")).toBeVisible({ timeout: 45_000 });
  const { cost } = await solved(app(page));
  await retitle(page, "Proven");
  await reload(page);
  const answer = JSON.parse(String(await saved(page, "Answer", "JSON")));
  expect(answer).toMatchObject({ optimal: true, cost });
  expect(JSON.parse(String(await saved(page, "Instance", "JSON"))).start).toEqual(answer.edges);
  await app(page).evaluate((node) => (node.algorithm = "recursive"));
  await reload(page);
  expect(await solved(app(page))).toMatchObject({
    algorithm: "recursive",
    lowerBound: answer.cost,
  });
  await button(page, "New").click();
  expect((await solved(app(page))).algorithm).toBe("best");
});

test("a refused amount has no effect, Esc restores one, and every digit shows", async ({
  page,
}) => {
  await openApp(page);
  const start = await instanceOn(page);
  await find(page, "Cedar");
  for (const input of [
    field(page, "Penalty"),
    page.getByRole("spinbutton", { name: "Penalty: Reach Cedar" }),
  ]) {
    await input.click();
    await page.keyboard.type("1,500\n");
    await expect(page.getByRole("alert")).toContainText("Type 1500 or 1.5");
    expect(await instanceOn(page)).toEqual(start);
    await input.selectText();
    await page.keyboard.type("12,5");
    expect((await instanceOn(page)).demands[2].penalty).toBe(12.5);
    await page.keyboard.press("Escape");
    await expect(input).toHaveValue("26");
    expect(await instanceOn(page)).toEqual(start);
    await input.fill("131713.9");
    await input.blur();
    await expect(input).toHaveValue("131713.9");
    expect(await input.evaluate((node) => node.scrollWidth <= node.clientWidth)).toBe(true);
    await button(page, "Undo").click();
    await expect(button(page, "Undo")).toBeDisabled();
  }
});

test("a mistake in the text shows everywhere, and nothing is drawn over it", async ({ page }) => {
  await openApp(page);
  const start = await instanceOn(page);
  const editor = page.getByRole("textbox", { name: "The instance as text" });
  await page.getByRole("tab", { name: "Text" }).click();
  await editor.press("Control+a");
  await page.keyboard.insertText("edge a b 4\nedg b c 2");
  await reload(page);
  await page.getByRole("spinbutton", { name: "Penalty: Reach Cedar" }).fill("1");
  await expect(page.locator(".notice")).toContainText("Nothing was changed");
  await expect(page.locator("[part=mistake]")).toContainText("Line 2");
  expect(await instanceOn(page)).toEqual(start);
  await button(page, "Show the text").click();
  await expect(page.locator(".cm-line")).toHaveText(["edge a b 4", "edg b c 2"]);
  await expect(page.locator("[part=mistake]")).toBeHidden();
});

test("vertices are placed and named one after another", async ({ page }) => {
  await openApp(page);
  await button(page, "New").click();
  await page.mouse.click(300, 300);
  await page.keyboard.type("Ashby\n");
  await page.mouse.click(380, 250);
  await page.keyboard.type("Carter");
  await page.mouse.dblclick(700, 500);
  await page.keyboard.type("tarn\n");
  const { vertices, root } = await instanceOn(page);
  expect([vertices.map(({ id }) => id), root]).toEqual([["Ashby", "Carter", "tarn"], undefined]);
  expect(vertices[1].x).toBeGreaterThan(vertices[0].x);
});

test("a title without Enter, and a pasted text with a mistake, outlast a reload", async ({
  page,
}) => {
  await openApp(page);
  await page.getByLabel("Title").fill("Mine");
  await reload(page);
  await expect(page).toHaveTitle(/^Mine/);
  await hand(page, "edge a b 4\nconnect a nowhere");
  await expect(page.getByRole("alert")).toContainText("Line 2");
  await reload(page);
  await fileMenu(page, "Paste");
  await expect(page.locator("textarea")).toHaveValue("edge a b 4\nconnect a nowhere");
});

test("opening something else overwrites nothing, and a deletion can be taken back", async ({
  page,
}) => {
  await openApp(page);
  await retitle(page, "Mine");
  await hand(page, "title Theirs\nedge a b 1");
  await expect(page).toHaveTitle(/^Theirs/);
  await fileMenu(page, "Earlier drawings");
  await expect(page.getByRole("button", { name: /^Theirs.*open now/ })).toBeVisible();
  await button(page, "Delete Mine").dblclick();
  await expectAccessible(page, "pf-dialog");
  await button(page, "Keep Mine").click();
  await page.getByRole("button", { name: /^Mine/ }).click();
  await expect(page).toHaveTitle(/^Mine/);
  await fileMenu(page, "Earlier drawings");
  await button(page, "Delete Theirs").click();
  await expect(button(page, "Keep Theirs")).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await listedTitles(page)).toEqual(["Mine"]);
});

test("two tabs each keep their own, and closing the older one does not make it the latest", async ({
  page,
  context,
}) => {
  await openApp(page);
  await retitle(page, "First");
  expect(await listedTitles(page)).toEqual(["First"]);
  const other = await context.newPage();
  await openApp(other);
  await expect(other).toHaveTitle(/^First/);
  await retitle(other, "Second");
  await reload(other);
  await reload(page);
  await expect(page).toHaveTitle(/^First/);
  await page.close({ runBeforeUnload: true });
  const next = await context.newPage();
  await openApp(next);
  expect(await listedTitles(next)).toEqual(["Second", "First"]);
  await expect(next).toHaveTitle(/^Second/);
});

test("where saving fails, that is said, and New and leaving both ask first", async ({ page }) => {
  await openApp(page);
  await page.evaluate(() => {
    const { put } = IDBObjectStore.prototype;
    IDBObjectStore.prototype.put = function (...values) {
      if (window.hasRoom) return put.apply(this, values);
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await retitle(page, "Too much");
  await expect(page.locator(".notice")).toContainText("storage is full");
  const asked = [];
  page.on("dialog", (dialog) => dialog.dismiss().then(() => asked.push(dialog.type())));
  await button(page, "New").click();
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => asked).toEqual(["confirm", "beforeunload"]);
  await expect(page).toHaveTitle(/^Too much/);
  await page.evaluate(() => (window.hasRoom = true));
  await retitle(page, "Room again");
  await expect(page.locator(".notice")).toBeHidden();
  expect(await listedTitles(page)).toEqual(["Room again"]);
});

const frozen = (name) =>
  readFileSync(new URL(`../frozen/samples/${name}`, import.meta.url), "utf8");

test("the drawings of version 1 move out of localStorage whole, and a damaged one is listed", async ({
  page,
}) => {
  const records = JSON.parse(frozen("autosaves-1.json"));
  await page.goto("icon.svg");
  await page.evaluate(
    (records) =>
      Object.assign(localStorage, records, { "prize-forest:drawing:0": '{"version":1,"ins' }),
    records,
  );
  await openApp(page);
  expect(await page.evaluate(() => localStorage.length)).toBe(0);
  await page.getByRole("tab", { name: "Text" }).click();
  for (const record of Object.values(records)) {
    const { instance, text, layout } = JSON.parse(record);
    await fileMenu(page, "Earlier drawings");
    await expect(page.getByText("A drawing that is damaged")).toBeVisible();
    await page.getByRole("button", { name: new RegExp(`^${instance.title}`) }).click();
    await expect.poll(() => instanceOn(page)).toEqual(instance);
    for (const typed of text?.source.match(/#.*|edg .*/g) ?? [])
      await expect(page.locator(".cm-content")).toContainText(typed);
    const places = await app(page).evaluate((node) => [...node.workspace.stage.scene.graph.x]);
    if (layout) expect(places).toEqual(layout.x);
  }
});

test("a drawing of version 2 opens whole", async ({ page }) => {
  await page.goto("icon.svg");
  const entries = frozen("autosave-2.json");
  await page.evaluate(
    (entries) => localStorage.setItem("prize-forest:unsaved:1-2", entries),
    entries,
  );
  await openApp(page);
  expect((await solved(app(page))).algorithm).toBe("exact");
  await readAtRate(page, 10);
  const { points, lines } = await savedMap(page);
  expect(points.map(({ id }) => id)).toEqual(["Exchange", "Ashford", "Brook", "Dale"]);
  expect(lines[0]).toMatchObject({
    at: [
      [-2.7, 54.4],
      [-2.68, 54.41],
    ],
    surface: "tarmac",
    cost: 21,
  });
});

test("with storage and workers blocked, the app solves and says that nothing is kept", async ({
  page,
}) => {
  await page.addInitScript(() => {
    const refuse = function () {
      throw new DOMException("Denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"])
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
  await page.getByRole("spinbutton", { name: "Penalty: Reach Alder" }).fill("18.01");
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
  const kept = async () =>
    localStorage.length + sessionStorage.length + (await indexedDB.databases()).length;
  expect(await page.evaluate(kept)).toBe(0);
});
