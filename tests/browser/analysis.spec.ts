import AxeBuilder from "@axe-core/playwright";
import { ONE_ROUND } from "../../web/examples/lessons.ts";
import { expect, openHost, solved, test } from "./support/test.ts";

const embed = (panel: string) =>
  `<main><h1>Course</h1><prize-forest panels="${panel}">${ONE_ROUND.text}</prize-forest></main>`;

test("Compare shows each method's true ratio, and a card sets the algorithm", async ({ page }) => {
  await openHost(page, embed("compare"));
  const card = (name: string) => page.getByRole("button", { name: new RegExp(`^${name}`) });
  await expect(card("One round")).toContainText(
    /40\.54.*144\.7% above the optimum.*≤\u00a03\u00a0×/s,
  );
  await expect(card("Recursive")).toContainText(/16\.57.*optimal/s);
  await expect(card("LP rounding")).toContainText("16.57");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await card("LP rounding").click();
  await expect(page.getByText("fractional")).toBeVisible();
  await expect(page.getByText("method: LP rounding")).toBeVisible();
  expect((await solved(page.locator("prize-forest"))).algorithm).toBe("lp-rounding");
  await page.getByRole("button", { name: "Go to the start" }).click();
  await expect(page.locator("pf-instant-line")).toHaveText("LP rounding Relaxation");
  await page.getByRole("button", { name: "Next step" }).click();
  await expect(page.locator("pf-instant-line")).toContainText("Required only");
});

test("Proof shows the instance's numbers, and follows an edit", async ({ page }) => {
  await openHost(page, embed("proof"));
  const step = (name: string) => page.getByRole("listitem").filter({ hasText: name });
  await expect(step("The first round")).toContainText(
    /40\.54.*2 × 16\.57 − 2 × 0 \+ 14\.47 = 47\.6/s,
  );
  await expect(step("average to 2 OPT")).toContainText("(47.6 + 18.67) / 2 = 33.13");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.locator("prize-forest").evaluate((node) => {
    node.instance = { ...node.instance, demands: node.instance.demands.slice(0, 1) };
  });
  await expect(page.getByText("Nothing was given up")).toBeVisible();
  await expect(step("The first round")).toContainText("2 × 2.1");
});
