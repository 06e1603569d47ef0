import { EXAMPLES } from "../../web/examples/gallery.ts";
import { generate } from "../../web/examples/generators.ts";
import { readText } from "../../web/formats/text/read.ts";
import { expectAccessible, openApp } from "./support/panels.ts";
import { expect, test } from "./support/test.ts";

test("the gallery opens an example or a seeded graph, and undo brings the work back", async ({
  page,
}) => {
  const own = readText("edge a b 4\nconnect a b penalty 9");
  const { element, instanceNow } = await openApp(page, own);
  await page.getByRole("button", { name: "Examples" }).click();
  await expect(page.locator("pf-gallery li [data-mark=forest] path")).toHaveCount(EXAMPLES.length);
  await expectAccessible(page);
  const { instance } = EXAMPLES[2];
  await page.getByRole("button", { name: instance.description }).click();
  expect(await instanceNow()).toEqual(instance);
  await expect(page.locator("pf-caption p")).toHaveText(instance.description);
  await page.getByRole("spinbutton", { name: "Reach Mine" }).fill("90");

  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("combobox", { name: "Graph" }).selectOption("Random grid");
  await page.getByRole("spinbutton", { name: "Seed" }).fill("7");
  const size = page.getByRole("spinbutton", { name: "Vertices" });
  await size.fill("1");
  await size.press("Enter");
  await expect(size).toBeFocused();
  await size.fill("24");
  await size.press("Enter");
  expect(await instanceNow()).toEqual(
    generate({ graph: "grid", vertices: 24, wanted: "prizes", count: 20, seed: 7 }),
  );

  await element.evaluate((node) => [1, 2, 3].forEach(() => node.workspace.store.undo()));
  expect(await instanceNow()).toEqual(own);
});
