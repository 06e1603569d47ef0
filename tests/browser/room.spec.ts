import { VALLEY } from "../../web/examples/valley.ts";
import { app, button, drag, hand, openApp, spot } from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

const topOf = async (locator) => (await locator.boundingBox()).y;

test("in a short editor the tools and their hint stay clear of the labels", async ({ page }) => {
  await page.setViewportSize({ width: 720, height: 420 });
  await page.goto("embed.html");
  await app(page).evaluate((node, instance) => {
    node.instance = instance;
    node.setAttribute("mode", "edit");
  }, VALLEY);
  await solved(app(page));
  await button(page, "Draw").click();
  const { y, height } = await page.locator("p.hint").first().boundingBox();
  await expect
    .poll(() => topOf(page.locator(".graph [data-mark=labels]")))
    .toBeGreaterThan(y + height);
});

test("on a phone an open sheet leaves the graph its room", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page);
  const drawn = async () =>
    (await page.locator(".graph [data-mark=vertices]").boundingBox()).height;
  for (const name of ["Rules", "Steps"]) {
    await page.getByRole("tab", { name }).click();
    await expect(button(page, "Play")).toBeVisible({ visible: name === "Steps" });
    await expect.poll(drawn).toBeGreaterThan(180);
  }
});

test("the selection's card leaves the picture as the playback starts", async ({ page }) => {
  await openApp(page);
  await button(page, "Examples").click();
  await page.getByRole("button", { name: "One round is not enough" }).click();
  await solved(app(page));
  await page.mouse.click(...(await spot(page, "far")));
  await expect(page.locator("pf-inspector .card")).toBeVisible();
  await button(page, "Play").click();
  await expect(page.locator("pf-inspector .card")).toBeHidden();
});

test("a long note is folded and hides nothing, and a new arc stays in view", async ({ page }) => {
  await openApp(page);
  const places = { a: [4, 52], b: [7, 52], c: [5.5, 50.2] };
  const nodes = Object.entries(places).map(([id, [lon, lat]]) => ({ id, lon, lat }));
  const links = ["a", "b"].map((source) => ({ source, target: "c" }));
  await hand(page, JSON.stringify({ nodes, links }), "map.json");
  await page.locator(".notice").getByRole("button", { name: "More" }).click();
  await expect(page.locator(".notice p").last()).toContainText("no demands");
  const graph = await page.locator(".graph").boundingBox();
  expect(await topOf(page.locator(".notice"))).toBeGreaterThanOrEqual(graph.y + graph.height - 1);

  await button(page, "Demand").click();
  await drag(page, await spot(page, "a"), await spot(page, "b"));
  const tools = await button(page, "Demand").first().boundingBox();
  await expect
    .poll(() => topOf(page.locator(".graph text", { hasText: "penalty" })))
    .toBeGreaterThan(tools.y + tools.height);
});
