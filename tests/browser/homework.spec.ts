import { readFileSync } from "node:fs";
import { lockOf } from "../../web/course/homework/hand-in.ts";
import { homeworkOf, shareHomework } from "../../web/course/homework/homework.ts";
import { readLink, writeLink } from "../../web/formats/link/index.ts";
import { readText } from "../../web/formats/text/read.ts";
import { expectAccessible, press, SPUR } from "./support/exercise.ts";
import { fragment } from "./support/sharing.ts";
import { expect, test } from "./support/test.ts";

const instance = readText(SPUR);
const notes = [{ step: 1, text: "Here d stops." }];

test("a lecturer builds a homework, which outlasts a reload", async ({ page }) => {
  const form = page.locator("pf-share-form");
  async function openCourse() {
    await press(page, "Share");
    await form.getByRole("radio", { name: "Course" }).check();
  }
  const setTask = (task) => form.getByRole("combobox", { name: "Task" }).selectOption(task);
  await page.goto(`./${fragment({}, instance)}`);
  await openCourse();
  await setTask("walk");
  await press(form, "Add a note");
  await expect(form.getByRole("textbox", { name: "Note 1" })).toBeFocused();
  await page.keyboard.type("Here d stops.");
  await press(form, "Add a part");
  await setTask("number");
  await expect(form.locator("pf-exercise-sheet")).toContainText("Your question");
  await form.getByRole("textbox", { name: "Your question" }).fill("How much?");
  await expect(form.getByText("Part 2: Give the right answer.")).toBeVisible();
  await form.getByLabel("Right answer").pressSequentially("-1,5");
  await page.reload();
  await openCourse();
  await form.getByRole("radio", { name: "Hand-in codes" }).check();
  await form.getByLabel("Marking password").fill("owl");
  await expect(form.getByText("Part 1 is left out")).toBeVisible();
  await expect(form.locator("pf-share-output:not([inert])")).toBeVisible();
  const shared = readLink(await form.getByLabel("The link").inputValue());
  expect(homeworkOf(shared).parts).toMatchObject([{ notes }, { answer: -1.5 }]);
  expect(shared.settings.handin).toBe(lockOf("owl"));
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a student hands a homework in, and the lecturer marks it", async ({ page }) => {
    const options = [..."abcdefghijkl"].map((name) => name.repeat(36));
    const parts = [
      { instance: readText(`${SPUR}\nedge b d 30`), task: "walk", notes },
      { instance, task: "choice", text: "Which?", options: ["this", "that"], right: [0] },
      { instance, task: "choice", text: "And now?", options, right: [0] },
      { instance, task: "number", text: "How much?", answer: -1.5 },
    ];
    const link = writeLink(
      shareHomework({ title: "Week 3", parts }, { handin: lockOf("owl") }),
      "",
    );
    await page.goto(`./${link}`);
    await expect(page.getByText("you get a code")).toBeVisible();
    await expect(page.getByText("Week 3 · Part 1 of 4")).toBeVisible();
    await press(page, "First note");
    await expect(page.getByText("Here d stops.")).toBeVisible();
    const player = await page.locator("pf-exercise-walk prize-forest").boundingBox();
    expect(player.height).toBeLessThan((2 / 3) * page.viewportSize().height);
    await press(page, "Next question");
    await expect(page.getByText("a–d: 10")).toBeVisible();
    await page.getByRole("radio", { name: "this" }).check();

    // The clock stands still between the two taps, however slow the machine.
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await page.getByRole("button", { name: "Give this answer" }).tap();
    const option = page.getByRole("radio", { name: options[1] });
    await option.tap({ force: true });
    await page.clock.resume();
    await expect(page.locator("[settling]")).toHaveCount(0);
    await expect(option).not.toBeChecked();
    await option.tap();
    await press(page, "Give this answer");
    await page.getByRole("textbox", { name: "Your answer" }).fill("-1,5");
    await page.keyboard.press("Enter");
    await page.getByLabel("Your name").fill("Bo");
    await page.reload();
    const code = await page.getByLabel("Your hand-in code").inputValue();
    await expect(page.getByText("%")).toHaveCount(0);

    await page.goto(`./mark.html${link}`);
    await page.getByLabel("Marking password").fill("owl");
    await page.getByLabel("The students’ codes").fill([code, code, code.slice(0, -1)].join("\n"));
    await expect(page.locator("p.error")).toHaveText([/Line 2.*again/, /Line 3.*damaged/]);
    await expect(page.locator("tbody tr")).toHaveText([
      /Bo\s*66.67%\s*100%\s*0%\s*100%/,
      /2.1 .*a choice\s*Which\?\s*33.33%\s*100%\s*1\s*0\s*0/,
      /3.1 .*a choice\s*And now\?\s*33.33%\s*0%\s*0\s*0\s*1/,
      /4.1 .*a number/,
    ]);
    await press(page, "Bo");
    await expect(page.getByText("Part 1 of 4")).toBeVisible();
    await expectAccessible(page);
    const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save as CSV")]);
    expect(readFileSync(await saved.path(), "utf8")).toContain(`\nBo,66.67,100,0,100,,${code}\n`);
  });
});
