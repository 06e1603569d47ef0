import { find } from "./support/council.ts";
import {
  app,
  button,
  drag,
  field,
  hand,
  instanceOn,
  openApp,
  saved,
  spot,
} from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

async function openExample(page, title) {
  await button(page, "Examples").click();
  await page.getByRole("button", { name: title }).click();
  await expect(page).toHaveTitle(new RegExp(`^${title}`));
}

test("the card's advice works in the field that it names, and the example's story then goes", async ({
  page,
}) => {
  await openApp(page);
  await openExample(page, "A liability cap");
  await find(page, "Bay");
  const why = page.locator("pf-why");
  await expect(why).toContainText("a higher penalty under it changes nothing");
  const [, limit] = /penalty outside rules passes ([\d.]+\d)/.exec(
    await why.locator("p").innerText(),
  );
  await field(page, "Outside rules").fill(`${limit}1`);
  await expect(why).toContainText("Met.");
  expect((await instanceOn(page)).description).toBeUndefined();
  await button(page, "Undo").click();
  await expect(page.locator("pf-caption")).toContainText("Capped at 40");
});

test("each point of the sweep gives its own forest, whatever the method was", async ({ page }) => {
  await openApp(page);
  await app(page).evaluate((node) => (node.algorithm = "recursive"));
  await button(page, "Try all factors").click();
  const plot = page.getByRole("slider", { name: "The best forests" });
  for (const key of ["Home", "ArrowRight", "ArrowRight", "End"]) {
    await plot.press(key);
    const { edgeCost } = await solved(app(page));
    await expect(plot).toHaveAttribute(
      "aria-valuetext",
      new RegExp(`edges ${+edgeCost.toFixed(2)},`),
    );
  }
});

test("errors and the spoken picture name demands as the page does, and claim nothing early", async ({
  page,
}) => {
  await openApp(page);
  await button(page, "Go to the start").click();
  await expect(page.getByRole("list", { name: "Demands" })).toContainText(
    "Reach Alder, penalty 18: not met yet",
  );
  await hand(page, "edge A B 1\nedge C D 1\nroot A\nreach C required");
  await expect(page.locator("pf-cost-line")).toContainText(
    "“Reach C” is required, but no edges lead from C to A.",
  );
});

test("Backspace after a name deletes nothing, Select starts empty, and any dash finds a name", async ({
  page,
}) => {
  await openApp(page);
  await page.mouse.click(...(await spot(page, "Cedar")));
  await page.keyboard.type("Ash–Lea\n");
  await page.keyboard.press("Backspace");
  await expect(field(page, "Name")).toBeFocused();
  await button(page, "Demand").click();
  await drag(page, await spot(page, "Dam"), await spot(page, "Ash–Lea"));
  await button(page, "Select").click();
  expect(await app(page).evaluate((node) => node.workspace.store.state.selection.demands)).toEqual(
    [],
  );
  await page.keyboard.press("/");
  await page.keyboard.type("ash-lea\n");
  await expect(field(page, "Name")).toHaveValue("Ash–Lea");
});

test("a large network has no playback row until it is asked for, and a saved picture has the picked demands", async ({
  page,
}) => {
  await openApp(page);
  const path = Array.from(
    { length: 1100 },
    (_, v) => `vertex ${v} at ${v % 40} ${Math.floor(v / 40)}\nedge ${v} ${v + 1} 1`,
  );
  const pairs = Array.from({ length: 20 }, (_, v) => `connect 0 ${v + 1} penalty 9`);
  await hand(page, ["title Large", ...path, ...pairs].join("\n"));
  await expect(page).toHaveTitle(/^Large/);
  await solved(app(page));
  await expect(page.getByRole("group", { name: "Playback" })).toBeHidden();
  const links = async () =>
    /data-mark="links"><path/.test(String(await saved(page, "Picture", "Vector")));
  expect(await links()).toBe(false);
  await find(page, "0");
  expect(await links()).toBe(true);
  await button(page, "More tools").click();
  await page.getByRole("menuitem", { name: "Play" }).click();
  await expect(button(page, "Pause")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true });

  test("the card leaves the picture free, and a tap on a demand's label picks the demand", async ({
    page,
  }) => {
    await openApp(page);
    await button(page, "Select").tap();
    const { x, y, width, height } = await page
      .locator("[data-mark=labels] text", { hasText: "30" })
      .boundingBox();
    await page.touchscreen.tap(x + width - 4, y + height / 2);
    const card = page.getByRole("group", { name: "Selected demand" });
    await expect(card).toContainText("Mill–Farm");
    const picture = await page.locator(".graph").boundingBox();
    await expect
      .poll(async () => (await card.boundingBox()).y)
      .toBeGreaterThan(picture.y + picture.height);
    await page.touchscreen.tap(...(await spot(page, "Fir")));
    await expect(button(page, "Make a rule")).toBeVisible();
    await button(page, "Close").tap();
    await expect(page.locator("pf-inspector .card")).toHaveCount(0);
  });
});

test("a name typed after a second click on a new vertex runs no shortcuts", async ({ page }) => {
  await openApp(page);
  await button(page, "New").click();
  const graph = page.locator(".graph");
  await graph.click({ position: { x: 300, y: 300 } });
  await graph.click({ position: { x: 301, y: 300 } });
  await page.keyboard.type("water tower\n");
  expect((await instanceOn(page)).vertices).toMatchObject([{ id: "water tower" }]);
});

test("a capped demand has one penalty everywhere, and its row says why it is unmet", async ({
  page,
}) => {
  await openApp(page);
  await openExample(page, "A liability cap");
  await expect(page.locator("pf-description")).toContainText("Reach Bay, penalty 25: unmet");
  await page.getByRole("button", { name: /^Reach Bay/ }).click();
  await expect(page.locator("li.open pf-why")).toContainText("would add 64.3 of edges");
  await expect(page.getByLabel("Penalty: Reach Bay")).toHaveValue("25");
});
