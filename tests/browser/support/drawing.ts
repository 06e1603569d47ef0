import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import type { Locator, Page } from "@playwright/test";
import { expect, solved } from "./test.ts";

export const app = (page: Page) => page.locator("prize-forest");
export const instanceOn = (page: Page) => app(page).evaluate((node) => node.instance);
export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const field = (page: Page, name: string): Locator =>
  page.locator("pf-inspector").getByLabel(name, { exact: true });

export async function openApp(page: Page) {
  await page.goto("./");
  await expect(button(page, "Draw")).toBeVisible();
  await solved(app(page));
}

/** Checks one part of the element with axe-core, which is slow on the whole page. */
export async function expectAccessible(page: Page, part: string) {
  const axe = new AxeBuilder({ page })
    .setLegacyMode()
    .include({ fromShadowDom: ["prize-forest", part] });
  expect((await axe.analyze()).violations).toEqual([]);
}

/** Where a vertex is in the window, or the point midway between several. */
export function spot(page: Page, ...ids: string[]): Promise<[number, number]> {
  return app(page).evaluate(({ workspace: { graph } }, ids) => {
    graph.draw();
    const { left, top } = graph.element.getBoundingClientRect();
    const { x, y, scene } = graph.frame;
    const mean = (at) =>
      ids.reduce((sum, id) => sum + at[scene.graph.numbers.get(id)], 0) / ids.length;
    return [left + mean(x), top + mean(y)];
  }, ids);
}

export async function drag(page: Page, from: [number, number], to: [number, number]) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 2 });
  await page.mouse.up();
}

export async function fileMenu(page: Page, name: string) {
  await button(page, "File").click();
  await page.getByRole("menuitem", { name }).click();
}

export async function exportAs(page: Page, subject: string, format: string) {
  await fileMenu(page, "Export");
  await button(page, subject).click();
  await page
    .locator("pf-export li")
    .getByRole("button", { name: new RegExp(`^${format}`) })
    .click();
}

export async function saved(page: Page, subject: string, format: string) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    exportAs(page, subject, format),
  ]);
  return readFile(await download.path());
}

export async function retitle(page: Page, title: string) {
  await page.getByLabel("Title").fill(title);
  await page.keyboard.press("Enter");
}

/** Drops a file on the page, or without a name pastes the text. */
export function hand(page: Page, text: string, name?: string) {
  return page.evaluate(
    ([text, name]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([text], name));
      else data.setData("text/plain", text);
      document.body.dispatchEvent(
        name
          ? new DragEvent("drop", { dataTransfer: data, bubbles: true })
          : new ClipboardEvent("paste", { clipboardData: data, bubbles: true }),
      );
    },
    [text, name],
  );
}
