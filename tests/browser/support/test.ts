import { test as base, expect, type Locator, type Page } from "@playwright/test";

/** Also fails on an uncaught error or a breach of the content security policy. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const faults: string[] = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (message) => {
      if (message.text().includes("Content Security Policy")) faults.push(message.text());
    });
    await use(page);
    expect(faults).toEqual([]);
  },
});

export { expect };

/** Opens a page of the site's origin that holds `body` and the element's script. */
export async function openHost(page: Page, body: string) {
  const head = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Course</title>`;
  await page.route("**/host.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `${head}<script src="prize-forest.js"></script>${body}`,
    }),
  );
  await page.goto("host.html");
}

/** Waits until the element's solve has ended, and returns the result. */
export async function solved(element: Locator) {
  await expect
    .poll(() => element.evaluate((node) => node.workspace?.store.state.solver.status))
    .toBe("solved");
  return element.evaluate((node) => ({ ...node.result, trace: undefined }));
}
