import { EXAMPLES } from "../../web/examples/gallery.ts";
import { app, field, openApp } from "./support/drawing.ts";
import { expect, solved, test } from "./support/test.ts";

/** Runs in the page. Gives each text that is cut off, or that leaves its plate or the picture. */
function overflowing(element) {
  const { graph } = element.workspace;
  graph.draw();
  const all = (root) =>
    [...root.querySelectorAll("*")].flatMap((node) => [
      node,
      ...(node.shadowRoot ? all(node.shadowRoot) : []),
    ]);
  const leaves = (inner, outer) => {
    const [a, b] = [inner, outer].map((node) => node.getBoundingClientRect());
    return a.left < b.left - 1 || a.right > b.right + 1;
  };
  const cut = all(element.shadowRoot).filter(
    (node) =>
      node.matches("input, button, p, li, h2, span") &&
      node.clientWidth > 1 &&
      // A field scrolls once it has more digits than anyone would type.
      !(node.value?.length > 14) &&
      (node.scrollWidth > node.clientWidth + 1 || leaves(node, element)),
  );
  const plates = [...graph.element.querySelectorAll("[data-mark=rules] > g")].flatMap((plate) =>
    [...plate.querySelectorAll("text:not([text-anchor])")].filter((text) =>
      leaves(text, plate.firstChild),
    ),
  );
  const labels = [...graph.element.querySelectorAll("text")].filter((text) =>
    leaves(text, graph.element),
  );
  return [...cut, ...plates, ...labels].map((node) => node.value ?? node.textContent.trim());
}

const CITIES = ["Hannover", "Frankfurt am Main", "Mönchengladbach"];
const TRAFFIC = {
  version: 1,
  edges: CITIES.slice(1).map((target) => ({ source: CITIES[0], target, cost: 500000 })),
  demands: CITIES.slice(1).map((city, d) => ({
    id: `d${d + 1}`,
    connect: [CITIES[0], city],
    penalty: 131713.9,
  })),
  rules: [{ kind: "any", demands: ["d1", "d2"], penalty: 3000000 }],
};

for (const [device, viewport] of Object.entries({
  laptop: { width: 1280, height: 720 },
  phone: { width: 390, height: 780 },
})) {
  test(`no text overflows its box on a ${device}`, async ({ page }) => {
    await page.setViewportSize(viewport);
    await openApp(page);
    await page.getByRole("tab", { name: "Rules" }).click();
    for (const instance of [...EXAMPLES.map((example) => example.instance), TRAFFIC]) {
      await app(page).evaluate((node, instance) => (node.instance = instance), instance);
      await solved(app(page));
      expect(await app(page).evaluate(overflowing), instance.title).toEqual([]);
    }
    await page.locator(".graph").press("e");
    await page.keyboard.press("Enter");
    await expect(field(page, "Cost")).toHaveValue("500000");
    expect(await app(page).evaluate(overflowing)).toEqual([]);
    // The check can fail.
    await field(page, "Cost").evaluate((input) => (input.style.width = "40px"));
    expect(await app(page).evaluate(overflowing)).toEqual(["500000"]);
  });
}
