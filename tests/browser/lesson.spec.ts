import { readText } from "../../web/formats/text/read.ts";
import { answer, expectAccessible, press } from "./support/exercise.ts";
import { factsOf } from "./support/lesson-facts.ts";
import { expect, solved, test } from "./support/test.ts";

/** The lesson's text in reading order, without the parts that match `selector`. */
function proseWithout(page, selector) {
  return page.locator("main").evaluate((main, selector) => {
    const walker = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
    let text = "";
    while (walker.nextNode()) {
      const { parentElement, data } = walker.currentNode;
      if (parentElement.closest(`prize-forest, pre, ${selector}`)) continue;
      text += parentElement.closest("dfn") ? `¶${data}` : data;
    }
    return text.replace(/\s+/g, " ");
  }, selector);
}

/** A number is about the instance that `data-instance` names around it, or else its section's first. */
function claimsOn(page) {
  return page.locator("data").evaluateAll((all) =>
    all.map((data) => {
      const id = data.closest("[data-instance]")?.dataset.instance;
      const source =
        document.getElementById(id) ?? data.closest("section").querySelector("prize-forest");
      const holder = document.querySelector(source?.getAttribute("src") ?? null) ?? source;
      const about = [
        holder?.textContent ?? "edge a b 1",
        source?.getAttribute("algorithm") ?? "ssw",
      ];
      return { about, value: data.value, number: Number(data.textContent) };
    }),
  );
}

async function expectTrueNumbers(page, least) {
  const claims = await claimsOn(page);
  for (const { about, value, number } of claims) {
    const fact = await factsOf(readText(about[0]), about[1]);
    expect(await fact(value), value).toBeCloseTo(number, 9);
  }
  expect(claims.length).toBeGreaterThan(least);
  // No number escapes the check, but for the factors in formulas.
  expect(await proseWithout(page, "data, .math")).not.toMatch(/\d/);
  expect((await page.locator(".math").allTextContents()).join(" ")).not.toMatch(/[4-9]|\d\d/);
}

test("the app leads to the lesson, whose numbers are those of its embeds", async ({ page }) => {
  await page.goto("./");
  await page.getByRole("link", { name: "Learn" }).click();
  await page.waitForURL("**/learn.html");
  await expectTrueNumbers(page, 40);
  for (const embed of await page.locator("prize-forest").all()) await solved(embed);

  const prose = (await proseWithout(page, "nav, noscript")).toLowerCase();
  const stems = await page
    .locator("dfn")
    .evaluateAll((all) => all.map((term) => term.dataset.stem ?? term.textContent));
  expect(stems.length).toBeGreaterThan(12);
  for (const stem of stems) {
    const first = new RegExp(`¶?-?\\b${stem}`).exec(prose);
    expect(first[0], `the first use of "${stem}" defines it`).toContain("¶");
  }
});

test("on a phone in the dark, the lesson fits, is accessible, and keeps its promises", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("learn.html");
  const build = page.locator("[task=build]");
  const feedback = await answer(build, "a–hub", "b–hub", "c–hub", "d–hub", "b–e");
  await expect(feedback).toContainText(/is optimal.*You beat the algorithm/s);
  await expect(page.locator("#pruning")).toContainText("time 9.00");
  await expect(page.locator("#again")).toContainText("Round 2 starts afresh");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});

test("the lesson's exercise on the second round can be worked by hand", async ({ page }) => {
  await page.goto("learn.html#exercises");
  const exercise = page.locator("[task=rounds]");
  const answers = [["{a}", "{d}"], ["14"], ["0"], ["{b}", "{c}"], ["b–c"], ["18"]];
  for (const labels of answers) {
    for (const name of labels)
      await exercise.locator(".chip").getByText(name, { exact: true }).click();
    await expect(await answer(exercise)).toContainText("Right.");
    if (labels !== answers.at(-1)) await press(exercise, "Next question");
  }
  await expect(exercise.getByText("100%")).toBeVisible();
});

test("the proof's numbers hold, and each figure has its point at its last stop", async ({
  page,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  await page.goto("proof.html");
  await expectTrueNumbers(page, 15);
  const points = {
    union: /Not submodular.*pay 60 with only 16.*3.53 times the optimum, 17.*refuses/s,
    shrink: /2 moats growing, with degrees 1 \+ 1 = 2/,
    kinds: /\{c\}.*b–c \(12\) and c–g \(12\).*m = 6/s,
    charge: /Σy \+ m = 43/,
    marginals: /With 21 paid, the other demands add 2, then 1/,
    drop: /36.*c–h is now unmet/s,
    saving: /edges fall by 8, which is at least s = 7.*penalty falls by 2/s,
    prepaid: /Not submodular.*60 − 8 = 52/s,
    ring: /2.97 ≤ 3/,
    hub: /1.99 ≤ 2/,
    dual: /14 ≤ 14/,
  };
  await expect(page.locator("pf-walk")).toHaveCount(Object.keys(points).length);
  for (const [kind, point] of Object.entries(points)) {
    const figure = page.locator(`pf-walk[kind=${kind}]`);
    if (kind !== "saving") await figure.getByRole("slider").press("End");
    await expect(figure).toContainText(point);
  }
  await expect(page.locator("#one-edge prize-forest")).toContainText("tight set {p}");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await expectAccessible(page);
});
