// npm run test:moodle -- ADDRESS ADMIN PASSWORD
// In a running Moodle 4.3, a teacher uploads a package and imports a bank, with default settings,
// and two students do both. It leaves a course and three users behind, so use a site for trials.
import assert from "node:assert/strict";
import { expect as quickly } from "@playwright/test";
import { STEINER_TREE } from "../../web/examples/demands.ts";
import { VALLEY } from "../../web/examples/valley.ts";
import { give, press } from "../browser/support/exercise.ts";
import { HOMEWORK } from "../support/homework.ts";
import { MoodleUser } from "./moodle-site.ts";
import { browser, convert, LAPTOP, PHONE, photograph, step, visitor } from "./support.ts";

const [given, adminName, adminPassword] = process.argv.slice(2);
assert.ok(adminPassword, "Give Moodle's address, and an administrator's name and password.");
const address = given.replace(/\/$/, "");
const expect = quickly.configure({ timeout: 60_000 });
const ROLES = { teacher: 3, ada: 5, bo: 5 };
const name = `trial${Date.now().toString(36)}`;
const password = `Aa1-${crypto.randomUUID()}`;

const admin = await new MoodleUser(await visitor(), address).logIn(adminName, adminPassword);
const course = await admin.makeCourse(name, password, ROLES);
const logIn = async (who, device = LAPTOP) =>
  new MoodleUser(await visitor(device), address).logIn(`${who}-${name}`, password);
const [teacher, ada, bo] = [await logIn("teacher"), await logIn("ada"), await logIn("bo", PHONE)];

const addActivity = async (type, fields) =>
  (
    await teacher.submit(`/course/modedit.php?add=${type}&course=${course}&section=1`, {
      name: type,
      ...fields,
      submitbutton: 1,
    })
  ).id;

/** Ada's and Bo's, in the gradebook's column for that activity. */
async function grades(column) {
  const path = `/grade/report/grader/index.php?id=${course}`;
  // The first visit after a change only recalculates.
  await teacher.get(path);
  const page = await teacher.get(path);
  const cells = await teacher.find(page, "tr.userrow td.gradecell .gradevalue");
  const each = cells.length / 2;
  return [cells[column].text, cells[each + column].text];
}

function addPackage(homework) {
  const buffer = convert(homework, "--to", "scorm");
  assert.ok(buffer.length < 2e6, `PHP takes 2 MB by default, and this is ${buffer.length} bytes.`);
  const packagefile = { name: "homework.zip", mimeType: "application/zip", buffer };
  return addActivity("scorm", { packagefile });
}

const scorm = await addPackage(HOMEWORK);

async function enter(page, { id = scorm, button = "Enter", anew = false } = {}) {
  await page.goto(`${address}/mod/scorm/view.php?id=${id}`);
  if (anew) await page.getByLabel("Start a new attempt").check();
  await page.getByRole("button", { name: button }).click();
  const frame = page.frameLocator("#scorm_object");
  await frame.locator("h2").waitFor();
  return frame;
}

const variantIn = (frame) =>
  frame.locator("pf-exercise-sheet").evaluate(({ asked }) => asked.exercise.variant);
const saved = (frame) =>
  expect(frame.locator("prize-forest").first()).toHaveAttribute("data-standing", "saved");
const expectNoMarks = (frame) =>
  expect(
    frame.locator(".feedback:not(.given), .chip.right, i.right, .headline:text('%')"),
  ).toHaveCount(0);

await step("Preview shows no answers, and records nothing", async () => {
  const frame = await enter(ada.page, { button: "Preview" });
  await expect(frame.getByText("This is a preview")).toBeVisible();
  for (let question = 0; question < 6; question++) {
    await give(frame, true);
    await expectNoMarks(frame);
  }
  await ada.page.goto("about:blank");
  assert.deepEqual(await grades(0), ["-", "-"]);
});

await step("a second tab follows the first, and another browser gets other numbers", async () => {
  const frame = await enter(ada.page);
  await photograph(ada.page, "moodle-laptop");
  await give(frame, true);
  await saved(frame);
  const second = await ada.page.context().newPage();
  const other = await enter(second);
  assert.equal(await variantIn(other), await variantIn(frame));
  const elsewhere = (await logIn("ada")).page;
  assert.notEqual(await variantIn(await enter(elsewhere)), await variantIn(frame));
  await elsewhere.close();
  await give(other, true);
  await expect(frame.getByText("Question 3 of 6")).toBeVisible();
  await saved(other);
  await second.close();
});

await step("after a break, the last answer is given offline, and arrives later", async () => {
  const frame = await enter(ada.page);
  await expect(frame.getByText("Question 3 of 6")).toBeVisible();
  await give(frame, true, true, true);
  await saved(frame);
  await ada.page.context().setOffline(true);
  await give(frame, true);
  await expect(frame.getByText("Not saved")).toBeVisible();
  await expectNoMarks(frame);
  await photograph(ada.page, "moodle-offline");
  assert.deepEqual(await grades(0), ["-", "-"]);
  await ada.page.context().setOffline(false);
  await expect(frame.getByText("Score 100%")).toBeVisible();
  await expect(frame.getByText("Not saved")).toBeHidden();
  assert.deepEqual(await grades(0), ["100.00", "-"]);
});

await step(
  "on a phone, an answer given offline stands, and a refused commit is sent again",
  async () => {
    let frame = await enter(bo.page);
    await photograph(bo.page, "moodle-phone", { fullPage: true });
    await give(frame, true, false);
    await saved(frame);
    await bo.page.context().setOffline(true);
    await give(frame, false);
    await bo.page.goto("about:blank");
    await bo.page.context().setOffline(false);
    frame = await enter(bo.page);
    await give(frame, false, true);
    await saved(frame);
    await bo.page.route("**/datamodel.php*", (route) => route.fulfill({ status: 500 }), {
      times: 1,
    });
    await give(frame, false);
    // A third of the first of four parts, and the third.
    await expect(frame.getByText("Score 33.33%")).toBeVisible();
    assert.deepEqual(await grades(0), ["100.00", "33.33"]);
  },
);

await step("the report by question has each result", async () => {
  const path = `/mod/scorm/report.php?id=${scorm}&mode=interactions`;
  const { html } = await teacher.submit(path, { qtext: 1, right: 1, result: 1 });
  const rows = (await teacher.find(html, "#attempts tbody tr:not(.emptyrow)"))
    .map(({ cells }) => cells.slice(-24))
    .filter(([id]) => id);
  const column = (offset) => rows.map((cells) => cells.filter((_, i) => i % 4 === offset));
  const ids = [
    "1-predict-1",
    "1-predict-2",
    "1-predict-3",
    "3-number-1",
    "4-build-1",
    "5-choice-1",
  ];
  assert.deepEqual(column(0), Array(2).fill(ids.map((id) => `part-${id}`)));
  assert.deepEqual(column(3).sort(), [
    Array(6).fill("correct"),
    ["correct", "wrong", "wrong", "wrong", "correct", "wrong"],
  ]);
  assert.deepEqual(
    column(1)
      .map((answers) => answers[3])
      .sort(),
    ["10.5", "11.5"],
  );
});

await step("a review shows no answers, and a worse attempt lowers nothing", async () => {
  let frame = await enter(bo.page);
  await expect(frame.getByText("Score 33.33%")).toBeVisible();
  await expect(frame.locator(".chip")).toHaveCount(0);
  frame = await enter(bo.page, { anew: true });
  await give(frame, false, false, false, false, true, false);
  await expect(frame.getByText("Score 25%")).toBeVisible();
  assert.deepEqual(await grades(0), ["100.00", "33.33"]);
});

const bank = convert(
  HOMEWORK,
  "--to",
  "moodle",
  "--set",
  "variants=1-4",
  "--base",
  "https://example.org/forest/",
);
const quiz = await addActivity("quiz", {});

await step("the bank is imported, with a category for each part", async () => {
  const path = `/question/bank/importquestions/import.php?courseid=${course}`;
  const { html } = await teacher.submit(path, {
    format: "xml",
    newfile: { name: "bank.xml", mimeType: "text/xml", buffer: bank },
  });
  assert.match(html, /Importing 11 questions/);
  const parts = (await teacher.find(await teacher.get(path), "[name=category] option")).filter(
    ({ text }) => /^Part [1345]/.test(text),
  );
  assert.deepEqual(
    parts.map(({ text }) => /\((\d+)\)$/.exec(text)[1]),
    ["4", "1", "4", "1"],
  );
  for (const { value } of parts) {
    const category = {
      jointype: 1,
      values: [parseInt(value)],
      filteroptions: { includesubcategories: false },
    };
    const filtercondition = JSON.stringify({ cat: value, filter: { category } });
    await teacher.call("mod_quiz_add_random_questions", {
      cmid: quiz,
      addonpage: 0,
      randomcount: 1,
      filtercondition,
    });
  }
});

/** The fields of the bank's question that has the same numbers as the one on the page. */
async function fieldsOf(page) {
  const shown = await page.locator(".formulation p:has(b)").allTextContents();
  for (const [, html] of String(bank).matchAll(/<questiontext.*?CDATA\[(.*?)\]\]>/gs)) {
    const texts = (await teacher.find(html, "p")).map(({ text }) => text);
    const words = await page.locator(".formulation p").first().textContent();
    if (texts[0] === words && shown.every((text) => texts.includes(text)))
      return [...html.matchAll(/\{1:(\w+):(.*?)\}/g)].map(([, type, rest]) => ({
        type,
        options: rest.split("~"),
      }));
  }
  assert.fail("The question on the page is not in the bank as it was written.");
}

async function sit({ page }, rightly) {
  const start = async () => {
    await page.goto(`${address}/mod/quiz/view.php?id=${quiz}`);
    await page.getByRole("button", { name: /Attempt quiz|Continue your attempt/ }).click();
  };
  await start();
  for (const [part, answers] of rightly.entries()) {
    if (part === 2) await start();
    await expect(page.locator(".qno")).toHaveText(String(part + 1));
    await page.waitForLoadState();
    assert.doesNotMatch(await page.locator(".que").innerHTML(), /embed\.html|emoticon|It is 20/);
    assert.ok(
      await page
        .locator(".formulation img")
        .first()
        .evaluate(({ naturalWidth }) => naturalWidth),
    );
    for (const [i, { type, options }] of (await fieldsOf(page)).entries()) {
      const inputs = page.locator(`.formulation input[name*="_sub${i + 1}_"]:visible`);
      if (type === "NUMERICAL")
        await inputs.fill(
          String(Number(parseFloat(options[0].slice(1)).toFixed(2)) + (answers[i] ? 0 : 1)),
        );
      else if (type === "MULTICHOICE_V")
        await inputs
          .nth(options.findIndex((option) => option.startsWith("=") === answers[i]))
          .check();
      else
        for (const [k, option] of options.entries())
          await inputs.nth(k).setChecked(option.startsWith("=") === answers[i]);
    }
    if (part === 3)
      await expect(page.locator(".formulation label")).toContainText([
        "{a} #1 ~ =x",
        "{d} <i>(n)</i> & \\",
        "%50% neither",
      ]);
    if (part === 0) await photograph(page, `quiz-${page.viewportSize().width}`, { fullPage: true });
    await page.locator("#mod_quiz-next-nav").click();
    await expect(page.locator(".qno", { hasText: String(part + 1) })).toHaveCount(0);
  }
  await page.waitForLoadState("networkidle");
  await page.getByRole("button", { name: "Submit all and finish" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Submit all and finish" }).click();
  await expect(page.getByRole("link", { name: "Watch the algorithm" })).toHaveCount(4);
}

await step("Moodle grades the quiz, with a break halfway", async () => {
  await sit(ada, [[true, true, true], [true], [true], [true]]);
  await sit(bo, [[true, false, false], [false], [true], [false]]);
  assert.deepEqual(await grades(1), ["10.00", "3.33"]);
  const report = await teacher.get(`/mod/quiz/report.php?id=${quiz}&mode=overview`);
  const rows = await teacher.find(report, "#attempts tbody tr");
  assert.deepEqual(
    rows.slice(0, 2).map(({ cells }) => cells.slice(-4).map(parseFloat)),
    [
      [2.5, 2.5, 2.5, 2.5],
      [0.83, 0, 2.5, 0],
    ],
  );
});

await step("walk-throughs of other algorithms play, one of them with HiGHS", async () => {
  const notes = [{ step: 2, text: "Look here." }];
  const walks = [
    { task: "walk", algorithm: "mst", instance: STEINER_TREE.instance, notes },
    { task: "walk", algorithm: "lp-rounding", instance: VALLEY, notes },
  ];
  const id = await addPackage({ title: "Walks", parts: [...walks, HOMEWORK.parts[2]] });
  for (const { page } of [ada, bo]) {
    const walk = (await enter(page, { id })).locator("pf-exercise-walk");
    const read = (what) => expect.poll(() => walk.locator("prize-forest").evaluate(what));
    for (const { algorithm } of walks) {
      await read(({ result }) => result?.algorithm).toBe(algorithm);
      await press(walk, "First note");
      await expect(walk.getByText("Look here.")).toBeVisible();
      await photograph(page, `moodle-${algorithm}-${page.viewportSize().width}`, {
        fullPage: true,
      });
      await press(walk, "Play");
      await read(({ step }) => step).toBeGreaterThan(2);
      await walk.locator(".foot .primary").click();
    }
  }
});

await browser.close();
