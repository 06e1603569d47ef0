import { readText } from "../../web/formats/text/read.ts";
import { expectAccessible, openApp } from "./support/panels.ts";
import { expect, test } from "./support/test.ts";

const button = (page, name) => page.getByRole("button", { name });

async function openText(page, instance = readText("")) {
  const app = await openApp(page, instance);
  await page.getByRole("tab", { name: "Text" }).click();
  const editor = page.getByRole("textbox", { name: "The instance as text" });
  return { ...app, editor, lines: page.locator(".cm-line") };
}

test("an instance is typed with suggestions, shares undo with the forms, and lets Tab out", async ({
  page,
}) => {
  const { editor, lines, costNow, instanceNow } = await openText(page);
  const start = await instanceNow();
  await editor.press("ControlOrMeta+a");
  await page.keyboard.type("edge a Mill 4 # dear\nedge Mill c 8\n");
  await expect.poll(async () => (await instanceNow()).edges).toHaveLength(2);
  for (const [typed, suggestion] of [
    ["con", /^connect/],
    ["a m", "Mill"],
    [" p", "penalty"],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.locator(".cm-tooltip").getByRole("option")).toHaveText([suggestion]);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.type("9   # keep me");
  await page.keyboard.press("Tab");
  await expect(editor).not.toBeFocused();
  await expect.poll(costNow).toBe(4);
  await expect(page.locator(".token-keyword")).toHaveText(["edge", "edge", "connect"]);

  await page.getByRole("tab", { name: "Rules" }).click();
  await page.getByRole("spinbutton", { name: /^Penalty:/ }).fill("3");
  await page.getByRole("tab", { name: "Text" }).click();
  await expect(lines).toHaveText([
    /# dear/,
    "edge Mill c 8",
    "connect a Mill penalty 3   # keep me",
  ]);
  await editor.press("ControlOrMeta+z");
  await expect(lines.last()).toContainText("penalty 9");
  await editor.press("ControlOrMeta+Shift+z");
  await expect.poll(costNow).toBe(3);
  for (let step = 0; step < 12; step++) await page.keyboard.press("ControlOrMeta+z");
  expect(await instanceNow()).toEqual(start);
  await expect(lines.first()).toHaveText("prizeforest 1");
});

test("a mistake is marked in place, keeps the picture, and outlasts a reload", async ({ page }) => {
  await page.setViewportSize({ width: 720, height: 420 });
  const { editor, costNow } = await openText(page, readText("edge a b 4\nconnect a b penalty 9"));
  const marked = page.locator(".cm-lintRange-error");
  await editor.press("ControlOrMeta+End");
  await page.keyboard.type("\n\n\n\nconnect a nowhere ");
  await expect(editor).toHaveAccessibleDescription(/Line 10, column 11: .*no vertex "nowhere"/);
  await expect(marked).toHaveText("nowhere");
  await expect(marked).toBeInViewport();
  expect(await costNow()).toBe(4);
  await button(page, "Syntax").click();
  await expectAccessible(page);

  await page.reload();
  await page.getByRole("tab", { name: "Text" }).click();
  await button(page, /^Line 10, column 11/).click();
  await page.keyboard.press("Shift+End");
  await page.keyboard.type("b\ntiered d1 d2 steps 2 5");
  await expect(editor).toHaveAccessibleDescription(/Line 11, column 20: .*steps rise from 2 to 5/);
  await expect(marked).toHaveText("2 5");
  await page.keyboard.press("Backspace");
  await expect(marked).toHaveCount(0);
  await expect.poll(costNow).toBe(4);
});

test("a huge text waits to be asked for", async ({ page }) => {
  const vertices = [{ id: "a", x: 0, y: 0 }];
  const demands = Array.from({ length: 50_001 }, (_, i) => ({ id: `d${i + 1}`, connect: ["a"] }));
  const { editor, lines } = await openText(page, { version: 1, vertices, edges: [], demands });
  await button(page, "Show the text").click();
  await expect(lines.nth(2)).toHaveText("vertex a at 0 0");
  expect(await lines.count()).toBeLessThan(500);
  await editor.press("ControlOrMeta+a");
  await page.keyboard.type("edge p q 1");
  await expect(lines).toHaveText(["edge p q 1"]);
});

test("all the text is replaced at once, within the strict policy", async ({ page }) => {
  const { editor, lines, costNow } = await openText(
    page,
    readText("edge a b 4\nconnect a b penalty 9"),
  );
  for (const cost of [5, 6]) {
    // `fill` selects and types in one go, before the editor can hear of the selection.
    await editor.press("ControlOrMeta+a");
    await page.keyboard.insertText(`edge x y ${cost}\nconnect x y penalty 9`);
    await expect(lines).toHaveText([`edge x y ${cost}`, "connect x y penalty 9"]);
    await expect.poll(costNow).toBe(cost);
  }
  await editor.press("ControlOrMeta+a");
  await page.keyboard.type("edge p q 1");
  await expect(lines).toHaveText(["edge p q 1"]);
});
