import { fragment, PATH, test } from "./support/sharing.ts";
import { expect, solved } from "./support/test.ts";

// Links of version 1, as they were released. Never make them anew: they must work for good.
const FROZEN = [
  [
    { mode: "view", theme: "dark" },
    "#pf1-X3xTM8eRHM9mtkQ41l7BlEMS98CysplmcbcqqUTMfhl6LXiBp9rpDpeD157Ld31QnlcjRE4XeOV4YxwFU22eyWsUUSgG6nrZaWtHnAo4VkAu9ZdBZ25TLiGJ8aLFbkEIDiKFugjOMw7dGWfnstddrM0",
  ],
  [
    { mode: "play", algorithm: "ssw", step: "1" },
    "#pf1-1jsAtuf5rtJlCCbDPNfQpNPDbVGZ3uuwHDF3K9Eng2dt9hG8YhRCsKdaOJQJFGUmqVkGY3oG17t7TVL9n6ytHFkzTyqsaLz7mXtzctFqySwUZ0K0AnDLBrRVMEa68wS004PbignTkD3Tg25LhX3IyWiSCLDqzNyK6U110c0",
  ],
  [
    { mode: "edit", panels: "rules" },
    "#pf1-yaGHCfQJLM9mtkQ41l7BlEMS98CysplmcbcqqUTMfhloZToiUDVfro8v1x3YD5RcKpZoa7Vl1hOG8cHBawXUBXguAJUleU6d3aukLKQtFW5lyUCpLMjD4MPNp333C7In3Ir5NQ15gml4S1zVHoQKqyPbxP0",
  ],
  [
    { mode: "exercise" },
    "#pf1-05lqJwD87M9mtkQ41l7BlEMS98CysplmcbcqqUTMfhlaQ8eopBLYD18XCVabbkWcsqmWxblDUvvLYxZC9TamwUMt0VZpqOeZbqfKzeXBJTxgse44KlkUbF22OALPhtjB1OovjnYq1V21",
  ],
] as const;

const shown = (page) => page.locator("prize-forest").evaluate((node) => node.instance);

const retitle = (page, title) =>
  page.locator("prize-forest").evaluate(({ workspace: { store } }, title) => {
    store.edit({ instance: { ...store.instance, title }, say: "Renamed" });
  }, title);

for (const [settings, link] of FROZEN) {
  test(`a frozen link in ${settings.mode} mode opens in the app and in the embed page`, async ({
    page,
  }) => {
    for (const path of ["./", "embed.html"]) {
      await page.goto(path + link);
      const element = page.locator("prize-forest");
      const result = await solved(element);
      expect(await shown(page)).toEqual(PATH);
      expect(result).toMatchObject({
        cost: 7,
        edges: [0],
        algorithm: settings.algorithm ?? "best",
      });
      for (const [name, value] of Object.entries(settings)) {
        await expect(element).toHaveAttribute(name, value);
      }
      if (settings.step) await expect(element).toHaveJSProperty("step", 1);
    }
  });
}

test("back and forward go between the visitor's work, a link, and an edited link", async ({
  page,
}) => {
  const title = (text) => expect(page).toHaveTitle(`${text} · Prize Forest`);
  const element = page.locator("prize-forest");
  await page.goto("./");
  await solved(element);
  await retitle(page, "Mine");
  await page.goto(fragment({ mode: "view" }));
  await title("A path");
  await expect(element).toHaveAttribute("mode", "view");

  await page.goBack();
  await title("Mine");
  await expect(element).toHaveAttribute("mode", "edit");
  await page.goForward();
  await title("A path");

  await page.getByRole("button", { name: "Edit", exact: true }).click();
  await retitle(page, "My path");
  expect(page.url()).not.toContain("#");
  await page.goBack();
  await title("Mine");
  await page.goForward();
  await title("My path");
  await page.reload();
  await title("My path");
});

test("a link in a new tab, even once edited, leaves the visitor's drawing stored", async ({
  page,
  context,
}) => {
  await page.goto("./");
  await solved(page.locator("prize-forest"));
  await retitle(page, "Mine");
  const other = await context.newPage();
  await other.goto(`./${fragment()}`);
  await solved(other.locator("prize-forest"));
  await retitle(other, "Theirs");
  await other.reload();
  await expect(other).toHaveTitle(/^Theirs/);
  await page.reload();
  await expect(page).toHaveTitle(/^Mine/);
});

test("a damaged link says so, and shows no instance", async ({ page }) => {
  const link = fragment();
  const changed = link.slice(0, 40) + (link[40] === "a" ? "b" : "a") + link.slice(41);
  for (const path of ["embed.html", "./"]) {
    for (const [damaged, words] of [
      [link.slice(0, -1), "cut short or damaged"],
      ["#pf", "not a whole share link"],
      [changed, "cut short or damaged"],
      [link.replace("pf2", "pf3"), "version 3"],
    ]) {
      await page.goto(path + link);
      await expect(page).toHaveTitle(/^A path/);
      await page.goto(path + damaged);
      await expect(page.locator(".notice")).toContainText(words);
      expect((await shown(page)).edges).toEqual([]);
    }
  }
  await page.getByRole("button", { name: "Go on without it" }).click();
  await expect(page).toHaveTitle(/^Power for the valley/);
});

test("a link sets no attribute but the known ones", async ({ page }) => {
  await page.goto(`embed.html${fragment({ mode: "view", src: "x.txt", onclick: "go()" })}`);
  await expect(page.locator(".notice")).toContainText('There is no setting "src"');
  const names = await page.locator("prize-forest").evaluate((node) => node.getAttributeNames());
  expect(names.sort()).toEqual(["mode", "standalone"]);
});
