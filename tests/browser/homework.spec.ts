import { readFileSync } from "node:fs";
import { readText } from "../../web/formats/text/read.ts";
import { expectAccessible, give, press, SPUR } from "./support/exercise.ts";
import { fragment } from "./support/sharing.ts";
import { expect, test } from "./support/test.ts";

test("a lecturer builds a homework, which outlasts a reload, and marks its hand-ins", async ({
  page,
  browser,
}) => {
  const form = page.locator("pf-share-form");
  async function openCourse() {
    await press(page, "Share");
    await form.getByRole("radio", { name: "Course" }).check();
  }
  const setTask = (task) => form.getByRole("combobox", { name: "Task" }).selectOption(task);
  await page.goto(`./${fragment({}, readText(SPUR))}`);
  await openCourse();
  await form.getByLabel("Title of the homework").fill("Week 3");
  await setTask("walk");
  await press(form, "Add a note");
  await form.getByRole("textbox", { name: "Note 1" }).fill("Here d stops.");
  await press(form, "Add a part");
  await setTask("prune");
  await press(form, "Add a part");
  await setTask("number");
  await form.getByRole("textbox", { name: "Your question" }).fill("Half the optimum, plus 0.5?");
  await expect(form.getByText("Part 3: Give the right answer.")).toBeVisible();
  await form.getByLabel("Right answer").fill("10,5");
  await page.reload();
  await openCourse();
  await form.getByRole("radio", { name: "Hand-in codes" }).check();
  await form.getByLabel("Marking password").fill("owl");
  await expect(form.locator("pf-share-output:not([inert])")).toBeVisible();
  const link = await form.getByLabel("The link").inputValue();
  const marking = await form.getByRole("link", { name: "marking page" }).getAttribute("href");
  await expectAccessible(page);

  const student = await browser.newPage();
  await student.goto(link);
  await press(student, "First note");
  await expect(student.getByText("Here d stops.")).toBeVisible();
  const codes = [];
  for (const [name, right] of [
    ["Ada", true],
    ["Bo", false],
  ]) {
    await give(student, true, right);
    await student.getByLabel("Your name").fill(name);
    await student.reload();
    codes.push(await student.getByLabel("Your hand-in code").inputValue());
    await expect(student.getByText("%")).toHaveCount(0);
    await student.getByText("Start again", { exact: true }).click();
    await press(student, "Drop them, and start again");
  }
  await student.goto(marking);
  await expect(student.getByLabel("Marking password")).toBeVisible();
  await student.close();

  await page.goto(marking);
  await page
    .getByLabel("The students’ codes")
    .fill([...codes, codes[0], codes[1].slice(0, -1)].join("\n"));
  await page.reload();
  await expect(page.locator("p.error")).toHaveText([/Line 3.*again/, /Line 4.*damaged/]);
  await expect(page.locator("tbody tr")).toHaveText([
    /Ada\s*100%\s*100%\s*100%/,
    /Bo\s*50%\s*100%\s*0%/,
    /Part 2, question 1\s*100%\s*2\s*0\s*0/,
    /Part 3, question 1\s*50%\s*1\s*0\s*1/,
  ]);
  await press(page, "Bo");
  await expect(page.getByRole("group", { name: "Feedback" })).toContainText("You answered 11.5");
  await expectAccessible(page);
  const [saved] = await Promise.all([page.waitForEvent("download"), press(page, "Save as CSV")]);
  expect(readFileSync(await saved.path(), "utf8")).toContain(`\nBo,50,100,0,,${codes[1]}\n`);
});
