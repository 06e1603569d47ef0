import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import AxeBuilder from "@axe-core/playwright";
import { strFromU8, unzipSync } from "fflate";
import jsQR from "jsqr";
import { readLink } from "../../web/formats/link/index.ts";
import { SITE } from "./support/server.ts";
import { fragment, MARKUP, PATH, test } from "./support/sharing.ts";
import { saved } from "./support/drawing.ts";
import { expect, solved } from "./support/test.ts";

function convert(link, ...args) {
  const command = [join(SITE, "../cli/prizeforest.js"), "convert", link, ...args];
  return execFileSync(process.execPath, command, { encoding: "utf8", maxBuffer: 2 ** 26 });
}

async function openDialog(page, link) {
  await page.goto(`./${link}`);
  await page.getByRole("button", { name: "Share" }).click();
  return page.locator("pf-share-form");
}

async function expectMarkupAsText(page) {
  const element = page.locator("prize-forest");
  expect((await solved(element)).cost).toBe(2);
  expect(await element.evaluate((node) => JSON.stringify(node.instance))).toBe(
    JSON.stringify(readLink(fragment({}, MARKUP)).instance),
  );
  await expect(page.locator("img")).toHaveCount(0);
}

test("the author's choices show in the preview and go into the link", async ({ page, context }) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const form = await openDialog(page, fragment());
  const preview = form.locator("prize-forest");
  await form.getByRole("radio", { name: "Playback" }).check();
  await form.getByText("More options").click();
  await form.getByRole("checkbox", { name: "Rules" }).check();
  await form.getByRole("combobox", { name: "Algorithm" }).selectOption("recursive");
  expect((await solved(preview)).algorithm).toBe("recursive");
  await form.getByRole("slider", { name: "Start at" }).fill("1");
  await expect(preview).toHaveJSProperty("step", 1);
  await expect(preview.getByRole("tab")).toHaveText(["Rules"]);

  await form.getByRole("button", { name: "Copy the link" }).click();
  await expect(form.getByText("Copied")).toBeVisible();
  expect(readLink(await page.evaluate(() => navigator.clipboard.readText()))).toEqual({
    instance: PATH,
    settings: { mode: "play", panels: "rules", algorithm: "recursive", step: "1" },
  });
  await expect(page.locator("prize-forest[standalone]")).toHaveAttribute("mode", "edit");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("the QR code scans as the link, and says when a link is too long", async ({ page }) => {
  let form = await openDialog(page, fragment());
  const link = await form.getByRole("textbox", { name: "The link" }).inputValue();
  await form.getByRole("button", { name: "QR code" }).click();
  const picture = await page.getByRole("img", { name: "QR code" }).screenshot();
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const { width, height } = image;
      const canvas = new OffscreenCanvas(width, height).getContext("2d");
      canvas.drawImage(image, 0, 0);
      return { pixels: canvas.getImageData(0, 0, width, height).data, width, height };
    },
    [...picture],
  );
  expect(jsQR(pixels, width, height).data).toBe(link);

  await page.goto("about:blank");
  const title = Array.from({ length: 400 }, (_, i) => Math.sin(i)).join();
  form = await openDialog(page, fragment({}, { ...PATH, title }));
  await expect(form).toContainText("may be cut short");
  await form.getByRole("button", { name: "QR code" }).click();
  await expect(form).toContainText("too long for a QR code");
});

test("the command makes the dialog's snippets, and names stay text in them", async ({
  page,
  host,
  baseURL,
}) => {
  const link = fragment({ mode: "view" }, MARKUP);
  const form = await openDialog(page, link);
  const made = {};
  for (const target of ["link", "iframe", "element", "quarto", "myst", "sphinx", "reveal"]) {
    if (target === "iframe") await form.getByRole("radio", { name: "Embed" }).check();
    if (target !== "link") await form.getByRole("combobox", { name: "For" }).selectOption(target);
    made[target] = await form.locator("textarea").inputValue();
    expect(convert(link, "--to", target, "--base", baseURL)).toBe(`${made[target]}\n`);
  }
  await page.goto(await host(made.element));
  await expectMarkupAsText(page);
  await page.goto(await host(made.iframe));
  await expect(page.locator("body *")).toHaveCount(1);
  await expectMarkupAsText(page.frameLocator("iframe"));
});

test("a single file, from the dialog or the command, needs nothing else", async ({
  page,
  context,
}) => {
  const link = fragment({ mode: "edit", algorithm: "lp-rounding" }, MARKUP);
  const files = ["dialog.html", "command.html"].map((name) => test.info().outputPath(name));
  // From disk, where the page cannot fetch its own scripts.
  await page.goto(pathToFileURL(join(SITE, "index.html")).href + link);
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("radio", { name: "File" }).check();
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the file" }).click();
  await (await saving).saveAs(files[0]);
  writeFileSync(files[1], convert(link, "--to", "html"));

  await context.setOffline(true);
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  const addresses = files.map((file) => pathToFileURL(file).href);
  for (const address of addresses) {
    await page.goto(address);
    await expectMarkupAsText(page);
    await page.getByRole("tab", { name: "Text" }).click();
    await expect(page.locator(".cm-content")).toContainText("<b>x</b>");
    expect(await page.content()).toContain("Permission is hereby granted");
  }
  expect(requests.filter((url) => !/^(blob|data):/.test(url))).toEqual(addresses);
});

async function save(page, name) {
  const saving = page.waitForEvent("download");
  await page.getByRole("button", { name: "Download the file" }).click();
  const file = test.info().outputPath(name);
  await (await saving).saveAs(file);
  return file;
}

test("on a local copy, the dialog asks once for the public address", async ({ page }) => {
  const form = await openDialog(page, fragment());
  await form.getByLabel("public address").fill("example.org");
  await expect(form.getByText("of no use to a student")).toBeVisible();
  await form.getByLabel("public address").fill("https://example.org/forest");
  await expect(form.getByText("of no use to a student")).toBeHidden();
  await page.reload();
  await page.getByRole("button", { name: "Share" }).click();
  await expect(form.getByLabel("The link")).toHaveValue(/^https:\/\/example.org\/forest\/#pf2-/);
});

test("Course makes the command's package, bank and worksheet, and nothing with nothing to ask", async ({
  page,
}) => {
  const form = await openDialog(page, fragment());
  const choose = (name) => form.getByRole("radio", { name }).check();
  await choose("Course");
  await form.getByRole("combobox", { name: "Task" }).selectOption("rounds");
  await form.getByRole("combobox", { name: "Network" }).selectOption({ index: 2 });
  await expect(form.getByText("nothing to ask").first()).toBeVisible();
  await expect(form.getByLabel("The link")).toHaveCount(0);
  await form.getByRole("combobox", { name: "Network" }).selectOption("drawing");
  await form.getByRole("combobox", { name: "Task" }).selectOption("build");

  await choose("SCORM");
  await form.getByLabel("Pass mark").fill("75");
  const files = unzipSync(readFileSync(await save(page, "package.zip")));
  expect(strFromU8(files["imsmanifest.xml"])).toContain("masteryscore>75<");
  expect(strFromU8(files["index.html"])).toContain(
    '<prize-forest mode="exercise" answers="hidden"',
  );
  await form.getByLabel("Show the answers").check();
  await choose("Practice");
  await expect
    .poll(async () => readLink(await form.getByLabel("The link").inputValue()).settings)
    .toEqual({ mode: "exercise", task: "build", seed: "student" });

  for (const [name, to] of [
    ["Moodle quiz", "moodle"],
    ["Worksheet", "worksheet"],
  ]) {
    await choose(name);
    await form.getByLabel("Variants").fill("3-4");
    expect(readFileSync(await save(page, to), "utf8")).toBe(
      convert(fragment(), "--to", to, "--set", "variants=3-4"),
    );
  }
});

test("a single file saves an edited copy of itself, which can do the same", async ({
  page,
  context,
}) => {
  let file = test.info().outputPath("first.html");
  writeFileSync(file, convert(fragment({ mode: "edit" }), "--to", "html"));
  await context.setOffline(true);
  for (const cost of [7, 6]) {
    await page.goto(pathToFileURL(file).href);
    const element = page.locator("main > prize-forest");
    expect((await solved(element)).cost).toBe(cost);
    await element.evaluate((node) => {
      const instance = structuredClone(node.instance);
      instance.edges[0].cost--;
      node.instance = instance;
    });
    await page.getByRole("button", { name: "Save a copy" }).click();
    file = await save(page, `copy-${cost}.html`);
  }
  await page.goto(pathToFileURL(file).href);
  expect((await solved(page.locator("prize-forest"))).cost).toBe(5);
});

test("Export saves the same slides as the command", async ({ page }) => {
  const link = fragment({ algorithm: "recursive", step: "1" });
  await page.goto(`./${link}`);
  await solved(page.locator("prize-forest"));
  const whole = fragment({ algorithm: "recursive" });
  for (const [name, to, input] of [
    ["Slide,", "svg", link],
    ["A slide for each step", "steps", whole],
    ["TikZ", "tikz", whole],
  ]) {
    const file = test.info().outputPath(to);
    convert(input, "--to", to, "--out", file);
    expect((await saved(page, "Picture", name)).equals(readFileSync(file)), to).toBe(true);
  }
});
