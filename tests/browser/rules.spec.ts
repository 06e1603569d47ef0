import { readText } from "../../web/formats/text/read.ts";
import { readCases } from "../support/cases.ts";
import { expectAccessible, openApp } from "./support/panels.ts";
import { expect, test } from "./support/test.ts";

// Joining a and b costs 4 and saves 9. Joining b and c would cost 8 and save 3.
const PATH = `edge a b 4
edge b c 8
near: connect a b penalty 9
far: connect b c penalty 3
`;

const button = (page, name) => page.getByRole("button", { name });

async function add(page, what, kind) {
  await button(page, `Add a ${what}`).click();
  await page.getByRole("menuitem", { name: kind }).click();
}

test("an amount is dragged, stepped and typed, and each undoes as one step", async ({ page }) => {
  const { costNow } = await openApp(page, readText(PATH));
  const field = page.getByRole("spinbutton", { name: "Penalty: Connect b and c" });
  await expect(button(page, "Connect b and c unmet")).toBeVisible();
  const { x, y } = await field.boundingBox();
  await page.mouse.move(x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(x + 38, y + 10, { steps: 4 });
  await page.mouse.up();
  await expect(field).toHaveValue("10");
  await expect(button(page, "Connect b and c met")).toBeVisible();
  await expect.poll(costNow).toBe(12);

  await field.click();
  await page.keyboard.type("2.5e");
  await field.blur();
  await expect(page.getByText("Type a number, 0 or more")).toBeVisible();
  await expect.poll(costNow).toBe(12);
  await expect(field).toHaveValue("2.5e");

  for (const key of ["Escape", "ArrowDown", "ArrowDown", "ArrowDown"]) await field.press(key);
  await expect.poll(costNow).toBe(11);
  for (const value of ["10", "3"]) {
    await field.press("ControlOrMeta+z");
    await expect(field).toHaveValue(value);
  }
});

test("every kind has a form, a sentence and a plot that axe-core accepts", async ({ page }) => {
  const { instanceNow } = await openApp(page, readText(PATH));
  const open = page.locator(".row.open");
  for (const [what, kind, sentence] of [
    ["rule", "All or nothing", "Charges 16 once if any of near and far is unmet."],
    ["rule", "Cap", "Charges the penalties of those unmet among near and far, but at most"],
    ["rule", "Worst", "Charges only the largest unmet penalty among near and far."],
    ["rule", "Tiered", "charges 16 for the first, then 8 each."],
    ["rule", "Curve", "Charges 16*sqrt(x), where x is the unmet weight of near and far."],
    ["rule", "Entropy", "Charges 16 for each bit of entropy"],
    ["demand", "Connect", "A penalty of 16 is due unless a and b are in one tree."],
    [
      "demand",
      "Reach",
      "A penalty of 16 is due unless a is joined to a root that the solver chooses.",
    ],
    ["demand", "Balance", "A penalty of 16 is due unless the charges in each tree add up to 0."],
  ]) {
    await add(page, what, kind);
    await expect(open).toContainText(sentence);
    await expect(open.getByRole("img")).toHaveAccessibleName(/charges [1-9].* and 0 now/);
  }
  await open.getByRole("checkbox", { name: "Up to multiples" }).check();
  await open.getByRole("combobox", { name: "Add a vertex" }).fill("C");
  await page.keyboard.press("Enter");
  await open.getByRole("spinbutton", { name: "Charge of c" }).fill("1");
  await expect(open).toContainText("must add up to a multiple of 2, but they add up to 1");
  await expectAccessible(page);
  await open.getByRole("spinbutton", { name: "Charge of a" }).fill("2");
  expect((await instanceNow()).demands.at(-1)).toMatchObject({
    balance: { a: 2, b: -1, c: 1 },
    modulo: 2,
  });
});

test("a counterexample stands beside its field, and half a formula waits", async ({ page }) => {
  const rules = "tiered near far steps 2 1\ncurve near=2 far=2 formula sqrt(x)";
  const { instanceNow } = await openApp(page, readText(PATH + rules));
  await button(page, /^Rule 1.*charges 2/).click();
  const step = page.getByRole("spinbutton", { name: "Step 2" });
  await step.fill("5");
  await expect(step).toHaveAccessibleDescription(/steps rise from 2 to 5 at step 2/);
  await step.fill("0");

  await button(page, /^Rule 2/).click();
  const formula = page.getByRole("textbox", { name: "Formula" });
  await formula.fill("x^2");
  await expect(formula).toHaveAccessibleDescription(/f\(2\) = 4 lies below/);
  await formula.fill("min(x,");
  await button(page, /^Rule 1/).click();
  await page.getByRole("tab", { name: "Text" }).click();
  await page.getByRole("tab", { name: "Rules" }).click();
  await button(page, /^Rule 2.*unfinished/).click();
  await expect(formula).toHaveValue("min(x,");
  expect((await instanceNow()).rules[1].formula).toBe("sqrt(x)");
});

test("pointing works both ways, and a demand that cannot be met shows its pieces", async ({
  page,
}) => {
  const { element } = await openApp(page, readText(`${PATH}edge d e 1\nconnect a c e\nany far`));
  await button(page, /^Rule 1/).hover();
  const lit = () => element.evaluate((node) => node.workspace.stage.scene.pointed.vertices);
  await expect.poll(lit).toEqual([1, 2]);
  const position = await element.evaluate(({ workspace: { graph } }) => ({
    x: graph.frame.x[0],
    y: graph.frame.y[0],
  }));
  await page.locator(".graph").hover({ position });
  await expect(page.locator(".row.lit")).toHaveText([/a and b/, /a, c and e/]);

  await button(page, /^Connect a, c and e/).click();
  await page.getByRole("checkbox", { name: "Required" }).check();
  await expect(page.locator(".pieces li")).toHaveText(["Piece 1 a and c", "Piece 2 e"]);
  await expect(page.locator("[data-mark=pieces] path")).toHaveCount(2);
  await expect(page.locator("[data-mark=piece-numbers] text")).toHaveText(["1", "1", "2"]);
});

test("names stay text, and rules follow a renaming and a deletion", async ({ page }) => {
  const { instance } = readCases("awkward").find(({ name }) => name === "names-stay-text");
  const { instanceNow, costNow } = await openApp(page, instance);
  const panel = page.getByRole("tabpanel");
  await button(page, /^Rule 1/).click();
  await page.getByRole("spinbutton", { name: "Penalty of __proto__" }).fill("1");
  await expect.poll(costNow).toBe(1);

  await button(page, `Connect __proto__ and =1+1 "q"`).click();
  await page.getByRole("combobox", { name: "Add a vertex" }).fill("<b>x</b>");
  await page.keyboard.press("Enter");
  await expect(button(page, "Remove <b>x</b>")).toBeVisible();
  const name = page.getByRole("textbox", { name: "Name" });
  await name.fill("");
  await name.press("Enter");
  await expect(name).toHaveAccessibleDescription("A demand needs a name.");
  await name.fill("<i>y</i>");
  await name.press("Enter");
  await expect(panel.getByText("largest unmet penalty among <i>y</i>.")).toBeVisible();
  await expect(panel.locator("b, i")).toHaveCount(0);
  expect((await instanceNow()).rules[0].weights).toEqual({ "<i>y</i>": 1 });

  await page.getByRole("tab", { name: "Text" }).click();
  await expect(panel.getByRole("textbox")).toContainText(`edge __proto__ "<b>x</b>" 1`);
  await expect(panel.locator("b, i")).toHaveCount(0);
  await page.getByRole("tab", { name: "Rules" }).click();
  await panel.getByRole("button", { name: "Delete" }).click();
  expect(await instanceNow()).toMatchObject({ demands: [], rules: [] });
});

test("a long list is paged and filtered, and a row being edited stays", async ({ page }) => {
  const demands = Array.from(
    { length: 2000 },
    (_, i) => `pair${i}: connect ${i % 2 ? "b c" : "a b penalty 1"}`,
  );
  await openApp(page, readText(`edge a b 4\nedge b c 8\n${demands.join("\n")}`));
  const rows = page.locator("pf-rules-panel .row");
  await button(page, "Next demands").click();
  await expect(page.getByText("31–60 of 2,000")).toBeVisible();
  await expect(rows).toHaveCount(30);
  await page.getByRole("searchbox").fill("PAIR199");
  await expect(rows).toHaveCount(11);
  await page.getByRole("button", { name: "Unmet", exact: true }).click();
  await expect(rows).toHaveCount(6);
  await rows.last().getByRole("spinbutton").fill("99");
  await expect(rows).toHaveText([/met/]);
  await expect(rows.getByRole("spinbutton")).toBeFocused();
});
