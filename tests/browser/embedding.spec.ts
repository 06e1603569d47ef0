// Each kind of page that the element has to work in.
import { writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { iframeSnippet, revealSnippet } from "../../web/course/embed/snippets.ts";
import { readLink } from "../../web/formats/link/index.ts";
import { serve, SITE } from "./support/server.ts";
import { element, fragment, PATH, test } from "./support/sharing.ts";
import { expect, solved } from "./support/test.ts";

const shared = { instance: PATH, settings: { mode: "view", panels: "rules" } };
const TYPED = element('mode="view" panels="rules"');

/** The panel is a lazy part, so this also shows that those load. */
async function expectWorking(scope) {
  await expect(scope.locator("pf-cost-line")).toContainText("edges 4 + penalties 3 = 7");
  await expect(scope.getByRole("heading", { name: "Demands" })).toBeVisible();
}

test("in a frame from another origin, with the editor a click away", async ({
  page,
  host,
  baseURL,
}) => {
  await page.goto(await host(iframeSnippet(shared, baseURL)));
  const frame = page.frameLocator("iframe");
  await expectWorking(frame);
  const opening = page.waitForEvent("popup");
  await frame.getByRole("button", { name: "Open in the editor" }).click();
  const editor = await opening;
  await expect(editor).toHaveTitle("A path · Prize Forest");
  expect(readLink(editor.url())).toEqual({ instance: PATH, settings: { mode: "edit" } });
  expect(await editor.evaluate(() => opener)).toBeNull();
});

test("in a sandbox, where what is blocked is offered to copy", async ({ page, host, baseURL }) => {
  const sandboxed = (path) =>
    host(
      `<iframe sandbox="allow-scripts" width="1200" height="700" src="${baseURL}${path}"></iframe>`,
    );
  const frame = page.frameLocator("iframe");
  const offered = (name) => frame.getByRole("textbox", { name });

  await page.goto(await sandboxed(`embed.html${fragment(shared.settings)}`));
  await expectWorking(frame);
  await frame.getByRole("button", { name: "Open in the editor" }).click();
  expect(readLink(await offered("Open in the editor").inputValue()).instance).toEqual(PATH);

  await page.goto(await sandboxed(fragment({ mode: "view" })));
  await frame.getByRole("button", { name: "Share" }).click();
  await frame.getByRole("button", { name: "Copy the link" }).click();
  expect(readLink(await offered("Copy the link").inputValue()).instance).toEqual(PATH);
  await page.keyboard.press("Escape");
  await frame.getByRole("radio", { name: "File" }).check();
  await frame.getByRole("button", { name: "Download the file" }).click();
  await expect(offered("a-path.html")).toHaveValue(/^<!doctype html>/);
});

test("from another origin's script tag, even if it is there twice", async ({
  page,
  host,
  baseURL,
}) => {
  const script = `<script src="${baseURL}prize-forest.js"></script>`;
  await page.goto(await host(script + TYPED + script));
  await expectWorking(page);
});

test("from disk, in a page that is not UTF-8", async ({ page }) => {
  const file = test.info().outputPath("host.html");
  writeFileSync(file, `${TYPED}<script src="${pathToFileURL(SITE)}/prize-forest.js"></script>`);
  await page.goto(pathToFileURL(file).href);
  await expectWorking(page);
  expect(await page.evaluate(() => document.characterSet)).toBe("windows-1252");
  await page.locator("prize-forest").evaluate((node) => (node.step = 1));
  await expect(page.getByText("Σy =")).toBeVisible();
  await page.goto(pathToFileURL(join(SITE, "embed.html")).href + fragment(shared.settings));
  await expectWorking(page);
});

test("from a sub-path, which its links keep", async ({ page }) => {
  const server = await serve({ folder: dirname(dirname(SITE)) });
  try {
    await page.goto(`${server.url}dist/site/${fragment(shared.settings)}`);
    await expectWorking(page);
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("radio", { name: "Embed" }).check();
    const snippet = await page.getByRole("textbox", { name: "The snippet" }).inputValue();
    expect(snippet).toContain(`src="${server.url}dist/site/embed.html#pf2-`);
  } finally {
    server.close();
  }
});

test("under a policy that takes scripts by nonce and allows nothing else", async ({
  page,
  host,
}) => {
  const policy = "default-src 'none'; script-src 'nonce-n1' 'wasm-unsafe-eval'; worker-src blob:";
  const body = `<script nonce="n1" src="prize-forest.js"></script>${TYPED}`;
  await page.goto(await host(body, { headers: { "content-security-policy": policy } }));
  await expectWorking(page);
});

// The shared `page` would fail the test on the report of the blocked worker.
test("under a policy that blocks workers", async ({ context, host }) => {
  const page = await context.newPage();
  const headers = { "content-security-policy": "default-src 'self' 'wasm-unsafe-eval'" };
  await page.goto(await host(`<script src="prize-forest.js"></script>${TYPED}`, { headers }));
  await expectWorking(page);
});

test("on a slide of reveal.js, which it fills, pausing when the slide is left", async ({
  page,
  host,
  baseURL,
}) => {
  const folder = dirname(fileURLToPath(import.meta.resolve("reveal.js")));
  const deck = `<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>
    <div class="reveal"><div class="slides"><section>First</section>${revealSnippet({ instance: PATH, settings: { panels: "rules" } }, baseURL)}</div></div>
    <script>Reveal.initialize({ transition: "none" })</script>`;
  await page.goto(await host(deck, { folder }));
  await page.locator(".reveal.ready").waitFor();
  await page.keyboard.press("ArrowRight");
  await expectWorking(page.frameLocator("iframe"));
  expect((await page.locator("iframe").boundingBox()).height).toBeGreaterThan(600);

  const frame = page.frameLocator("iframe");
  await frame.getByLabel("Speed").selectOption("0.25");
  await frame.getByRole("button", { name: "Play", exact: true }).click();
  await expect(frame.getByRole("button", { name: "Pause" })).toBeVisible();
  await page.evaluate("Reveal.prev()");
  await expect(frame.locator("button.play")).toHaveAttribute("aria-label", "Play");
  const atEnd = (node) => node.step === node.stepCount - 1;
  expect(await frame.locator("prize-forest").evaluate(atEnd)).toBe(false);
});

test("a clicker steps through a slide's playback and then moves on, wherever the focus is", async ({
  page,
  host,
  baseURL,
}) => {
  const folder = dirname(fileURLToPath(import.meta.resolve("reveal.js")));
  const slide = revealSnippet(
    { instance: PATH, settings: { algorithm: "ssw" } },
    baseURL.replace("127.0.0.1", "localhost"),
  );
  const deck = `<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>
    <div class="reveal"><div class="slides">${slide}${slide}<section>Last</section></div></div>
    <script>Reveal.initialize({ transition: "none" })</script>`;
  await page.goto(await host(deck, { folder }));
  const expectSlide = (h) => expect.poll(() => page.evaluate("Reveal.getIndices().h")).toBe(h);
  for (const h of [0, 1]) {
    const frame = page.locator("iframe").nth(h).contentFrame();
    const element = frame.locator("prize-forest");
    await solved(element);
    const count = await element.evaluate((node) => node.stepCount);
    const forward = h === 1 ? "ArrowRight" : "PageDown";
    if (h === 1)
      for (const name of ["Next step", "Previous step"])
        await frame.getByRole("button", { name }).click();
    else await page.waitForLoadState("networkidle");
    for (const [key, step] of [
      ["PageDown", 1],
      ["PageUp", 0],
      ...Array.from({ length: count - 1 }, (_, i) => [forward, i + 1]),
    ]) {
      await page.keyboard.press(key);
      await expect(element).toHaveJSProperty("step", step);
      await expectSlide(h);
    }
    await page.keyboard.press(forward);
    await expectSlide(h + 1);
  }
  await page.keyboard.press("PageUp");
  await expectSlide(1);
});

test("the sample course page has the answers that its prose gives", async ({ page }) => {
  await page.goto("course.html");
  expect(await solved(page.locator("#picture"))).toMatchObject({ edgeCost: 12, penalty: 5 });
  expect(await solved(page.locator("#playback"))).toMatchObject({ unmet: ["d2"] });
  await expect(page.locator("#playback")).toHaveJSProperty("step", 0);
  expect(await solved(page.locator("#editor"))).toMatchObject({ edges: [], penalty: 12 });
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await solved(page.frameLocator("iframe").locator("prize-forest"));
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});
