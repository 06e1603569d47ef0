import {
  app,
  button,
  drag,
  expectAccessible,
  field,
  hand,
  instanceOn,
  openApp,
  spot,
} from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

// Joining a and b costs 4 and saves 9. Reaching c from the root would cost 8 more and save 3.
const TEXT = "edge a b 4\nedge b c 8\nroot a\nconnect a b penalty 9\nreach c penalty 3";

async function expectBuilt(page) {
  await expect(page.locator("pf-cost-line")).toContainText("edges 4 + penalties 3 = 7");
  expect(await instanceOn(page)).toMatchObject({
    root: "a",
    edges: [
      { source: "a", target: "b", cost: 4 },
      { source: "b", target: "c", cost: 8 },
    ],
    demands: [
      { connect: ["a", "b"], penalty: 9 },
      { reach: "c", penalty: 3 },
    ],
  });
}

async function keys(page, sequence: string) {
  for (const key of sequence.split(" ")) await page.keyboard.press(key);
}

async function expectUndoTo(page, start, steps: number) {
  for (let step = 0; step < steps; step++) await page.keyboard.press("Control+z");
  expect(await instanceOn(page)).toEqual(start);
  await expect(button(page, "Undo")).toBeDisabled();
}

test("an instance is built from nothing by pointer, and undone", async ({ page }) => {
  await openApp(page);
  const start = await instanceOn(page);
  await button(page, "New").click();
  await expect(page.getByText("Click anywhere to place a vertex")).toBeVisible();
  await page.mouse.click(201, 403);
  await page.mouse.click(452, 317);
  await drag(page, await spot(page, "a"), await spot(page, "b"));
  await drag(page, await spot(page, "b"), [703, 451]);
  for (const [u, v, cost] of ["ab4", "bc8"]) {
    await page.mouse.click(...(await spot(page, u, v)));
    await field(page, "Cost").fill(cost);
  }
  await button(page, "Demand").click();
  await drag(page, await spot(page, "a"), await spot(page, "b"));
  await keys(page, "9 Enter");
  await button(page, "Reach").click();
  await page.mouse.click(...(await spot(page, "c")));
  await keys(page, "3 Enter");
  await button(page, "Move").click();
  await page.mouse.click(...(await spot(page, "a")));
  await button(page, "Root").click();
  await expectBuilt(page);
  expect(JSON.stringify(await instanceOn(page))).not.toMatch(/\.\d{3}/);
  await expectUndoTo(page, start, 12);
});

test("the same is built by keyboard alone, and undone", async ({ page }) => {
  await openApp(page);
  const start = await instanceOn(page);
  await keys(page, "Tab Tab Enter");
  await expect(page.getByText("Press Enter to place a vertex")).toBeVisible();
  await keys(
    page,
    "Enter Escape r Enter ArrowRight ArrowRight Enter Enter ArrowDown ArrowDown Enter",
  );
  await keys(page, "Escape v e Enter 4 Enter e Enter 8 Enter");
  await keys(page, "c n Enter n Enter 9 Enter p n Enter 3 Enter");
  await expectBuilt(page);
  await keys(page, "n Shift+ArrowLeft");
  const [a, b] = (await instanceOn(page)).vertices;
  expect(b.x - a.x).toBe(15);
  await keys(page, "Delete");
  await expect(page.locator("pf-messages")).toContainText("Edges 0");
  expect((await instanceOn(page)).edges).toHaveLength(1);
  await expectUndoTo(page, start, 13);
});

test("the same is built as text, and undone", async ({ page }) => {
  await openApp(page);
  const start = await instanceOn(page);
  await button(page, "New").click();
  await page.getByRole("tab", { name: "Text" }).click();
  await page.getByRole("textbox", { name: "The instance as text" }).focus();
  await keys(page, "Control+End Enter");
  await page.keyboard.insertText(TEXT);
  await expectBuilt(page);
  await button(page, "Undo").focus();
  await expectUndoTo(page, start, 2);
});

test("dragging flips the forest, Escape takes a drag back, and tidying keeps costs", async ({
  page,
}) => {
  await openApp(page);
  const corners = "vertex a 0 0\nvertex b 20 0\nvertex c 10 -3\nvertex d 10 8";
  await hand(page, `${corners}\nedge a c\nedge c b\nedge a d\nedge d b\nconnect a b required`);
  const built = page.getByRole("list", { name: "Edges built" });
  await expect(built).toContainText("a to c");
  const [from, to] = [await spot(page, "d"), await spot(page, "a", "b")];
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await expect(built).toContainText("a to d");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  await expect(built).toContainText("a to c");

  const { cost } = await solved(app(page));
  await keys(page, "Escape t");
  await expect(page.locator(".notice")).toContainText("fixed 4 costs");
  expect((await solved(app(page))).cost).toBe(cost);
});

test("several vertices are boxed, moved and deleted, and no other one moves", async ({ page }) => {
  await openApp(page);
  await hand(
    page,
    "edge a b 1\nedge b c 1\nedge c d 1\nedge d e 1\nedge e a 1\nconnect a c penalty 9",
  );
  await expect(page.locator("pf-cost-line")).toContainText("= 2");
  const [[x, y], c] = [await spot(page, "a"), await spot(page, "c")];
  await page.keyboard.down("Shift");
  await drag(page, [x - 30, y + 30], [x + 30, y - 30]);
  await page.mouse.click(...(await spot(page, "b")));
  await page.keyboard.up("Shift");
  await expect(page.getByRole("group", { name: "Selection" })).toContainText("2 selected");
  const [bx] = await spot(page, "b");
  await drag(page, [x, y], [x + 40, y]);
  expect(Math.abs((await spot(page, "b"))[0] - bx - 40)).toBeLessThan(4);
  await page.keyboard.press("Delete");
  expect((await instanceOn(page)).vertices.map(({ id }) => id)).toEqual(["c", "d", "e"]);
  expect(await spot(page, "c")).toEqual(c);
});

test("a bad name or amount is refused in place, and axe-core accepts the tools", async ({
  page,
}) => {
  await openApp(page);
  const start = await instanceOn(page);
  await page.mouse.dblclick(...(await spot(page, "Cedar")));
  await keys(page, "E l m Enter");
  await expect(page.getByRole("alert")).toContainText("already a vertex named “Elm”");
  await keys(page, "Escape");
  await field(page, "Penalty").fill("1,500");
  await keys(page, "Enter");
  await expect(page.getByRole("alert")).toContainText("could mean two things");
  expect(await instanceOn(page)).toEqual(start);
  await button(page, "More tools").click();
  await expectAccessible(page, ".picture");
  await page.getByRole("menuitem", { name: "Keys" }).click();
  await expect(page.getByRole("dialog", { name: "Keys" })).toBeVisible();
  await expectAccessible(page, "pf-dialog");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("fingers draw, join, demand and move", async ({ page }) => {
    const device = await page.context().newCDPSession(page);
    const swipe = async (...points) => {
      for (const [i, [x, y]] of points.entries()) {
        const type = i === 0 ? "touchStart" : "touchMove";
        await device.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
      }
      await device.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    };
    await openApp(page);
    await button(page, "File").tap();
    await page.getByRole("menuitem", { name: "New drawing" }).tap();
    await expect(page.getByText("Tap anywhere")).toBeVisible();
    await page.touchscreen.tap(100, 300);
    await page.touchscreen.tap(300, 300);
    await page.touchscreen.tap(100, 300);
    await page.touchscreen.tap(300, 300);
    await button(page, "Demand").tap();
    await swipe([100, 300], [200, 300], [300, 300]);
    await expect(page.locator("pf-cost-line")).toContainText("edges 20 + penalties 0");
    await button(page, "Move").tap();
    await swipe([300, 300], [300, 400], [300, 450]);
    await expect(page.locator("pf-cost-line")).toContainText("edges 25 + penalties 0");
  });
});

test("the second half of a double click presses nothing in the card that the first opened", async ({
  page,
}) => {
  await openApp(page);
  const start = await instanceOn(page);
  await page.mouse.click(...(await spot(page, "Cedar")));
  await page
    .locator("pf-inspector")
    .getByRole("button", { name: /^Delete/ })
    .hover();
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await instanceOn(page)).toEqual(start);
});

test("a double click adds a vertex only if both its halves were on the graph", async ({ page }) => {
  await openApp(page);
  const start = await instanceOn(page);
  await page.mouse.move(100, 400);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await instanceOn(page)).toEqual(start);
  await page.mouse.dblclick(100, 400);
  expect((await instanceOn(page)).vertices).toHaveLength(start.vertices.length + 1);
});
