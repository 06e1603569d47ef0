import { readLink } from "../../web/formats/link/index.ts";
import { readText } from "../../web/formats/text/read.ts";
import { answer, expectAccessible, press, SPUR } from "./support/exercise.ts";
import { fragment, test } from "./support/sharing.ts";
import { expect, openHost, solved } from "./support/test.ts";

async function open(page, attributes = "") {
  const text = SPUR.replace("<", "&lt;");
  const element = `<prize-forest mode="exercise" ${attributes}>${text}</prize-forest>`;
  await openHost(
    page,
    `<meta name="viewport" content="width=device-width"><main><h1>Course</h1>${element}</main>`,
  );
  await page.evaluate(() => {
    window.scores = [];
    addEventListener("score", ({ detail }) => window.scores.push(detail));
  });
  return () => page.evaluate(() => window.scores);
}

test("building by keyboard: nothing is given away, then it compares and scores", async ({
  page,
}) => {
  const scores = await open(page, `panels="rules,compare,proof" step="3"`);
  await solved(page.locator("prize-forest"));
  const text = page.getByRole("group", { name: "The graph as text" });
  await expect(
    text.getByRole("list", { name: "Edges not built" }).getByRole("listitem"),
  ).toHaveCount(3);
  await expect(text.getByText(/: unmet$/)).toHaveCount(2);
  await expect(page.locator("[data-mark=forest] path")).toHaveCount(0);
  expect(await page.locator("main").ariaSnapshot()).not.toMatch(/\b(20|17)\b|optimal|tab|Play/);

  await press(page, "Check");
  await expect(page.locator(".notice")).toContainText("A required demand is still unmet");
  await page.getByRole("checkbox", { name: "a–b" }).focus();
  for (const key of ["Space", "Tab", "Space"]) await page.keyboard.press(key);
  await expect(page.locator(".price")).toHaveText(/edges 17 \+ penalties\s+3 =\s+20/);
  for (const key of ["Tab", "Space"]) await page.keyboard.press(key);
  await expect(page.locator(".price")).toHaveText(/edges 27 \+ penalties\s+0 =\s+27/);
  await expect(text.getByText(/: met$/)).toHaveCount(2);
  expect(await scores()).toEqual([]);

  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  const feedback = page.getByRole("group", { name: "Feedback" });
  await expect(feedback).toBeFocused();
  await expect(feedback).toContainText("Your 27 is 7 above the optimum.");
  for (const key of ["Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(page.locator(".price")).toHaveText(/Optimum:\s+edges 17/);
  await expect(page.getByText("Score 65%")).toBeVisible();
  await expectAccessible(page);

  await press(page, "Try again");
  await expect(await answer(page, "a–b", "b–c")).toContainText("Your 20 is optimal.");
  expect(await scores()).toMatchObject([
    { task: "build", score: expect.closeTo(0.65), complete: true, practice: false },
    { score: 1, practice: true },
  ]);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true });

  test("predicting by taps on the picture", async ({ page }) => {
    const scores = await open(page, `task="predict" questions="3" theme="dark"`);
    async function tapBetween(u, v) {
      await page.locator("[data-mark=vertices] path").first().waitFor();
      const position = await page.locator("pf-exercise-sheet").evaluate(
        ({ workspace: { graph } }, [u, v]) => {
          const { x, y } = graph.frame;
          return { x: (x[u] + x[v]) / 2, y: (y[u] + y[v]) / 2 };
        },
        [u, v],
      );
      await page.locator(".graph").tap({ position });
    }
    await tapBetween(3, 3);
    await expect(page.getByRole("radio", { name: "{d}" })).toBeChecked();
    await expectAccessible(page);
    await expect(await answer(page)).toContainText(/Right\..*grown by 3, the whole penalty/s);

    await press(page, "Next question");
    await tapBetween(0, 1);
    await expect(await answer(page)).toContainText(/Not quite.*a–b had 5 left.*only 4/s);

    await press(page, "Next question");
    await tapBetween(0, 3);
    await expect(await answer(page)).toContainText("only one that leaves the tight set {d}");
    await expect(page.getByText("Score 66.67%")).toBeInViewport();
    expect((await scores()).map(({ answered, complete }) => [answered, complete])).toEqual([
      [1, false],
      [2, false],
      [3, true],
    ]);
  });
});

test("a double tap counts once, a blank is no answer, and a link's work outlasts a reload", async ({
  page,
}) => {
  await page.goto(
    `./${fragment({ mode: "exercise", task: "predict", questions: "2" }, readText(SPUR))}`,
  );
  await answer(page, "{d}");
  await page.getByRole("button", { name: "Next question" }).dblclick();
  await press(page, "Check");
  await expect(page.getByRole("alert")).toHaveText("Pick an answer first.");
  await page.getByRole("checkbox", { name: "None" }).check();
  await page.getByRole("button", { name: "Check" }).dblclick();
  await expect(page.getByText("Score 50%")).toBeVisible();
  await page.reload();
  await expect(page.getByText("Score 50%")).toBeVisible();
});

test("a wrong attribute and a damaged attempt are named", async ({ page }) => {
  await open(page, `task="guess" attempt="pfa1_nonsense"`);
  await expect(page.getByRole("alert")).toContainText("must be one of build, predict, prune");
  await page.locator("prize-forest").evaluate((node) => node.setAttribute("task", "prune"));
  await expect(page.locator(".notice")).toContainText("Your saved attempt is damaged");
});

test("a task set in the share dialog reaches a frame, whose parent hears the score and resumes", async ({
  page,
  host,
  baseURL,
}) => {
  await page.goto(`./${fragment({}, readText(SPUR))}`);
  await press(page, "Share");
  const form = page.locator("pf-share-form");
  await form.getByRole("radio", { name: "Course" }).check();
  await form.getByRole("combobox", { name: "Task" }).selectOption("prune");
  await expect(form.getByRole("heading", { name: "Which edges are pruned?" })).toBeVisible();
  await expect(form.locator("[inert]")).toHaveCount(0);
  const link = await form.getByRole("textbox", { name: "The link" }).inputValue();
  expect(readLink(link).settings).toEqual({ mode: "exercise", task: "prune", seed: "student" });

  const script = `addEventListener("message", ({ data, source }) => {
    if (data.type === "prize-forest:ready")
      source.postMessage({ type: "prize-forest:resume", student: "s1", attempt: sessionStorage.saved }, "*");
    if (data.type === "prize-forest:score") sessionStorage.saved = (window.scored = data).attempt;
  })`;
  const src = `${baseURL}embed.html${new URL(link).hash}`;
  await page.goto(
    await host(`<script>${script}</script><iframe width=900 height=600 src="${src}"></iframe>`),
  );
  const frame = page.frameLocator("iframe");
  await answer(frame, "a–b");
  await expect
    .poll(() => page.evaluate(() => window.scored))
    .toMatchObject({ score: 0, complete: true });
  const { variant } = await page.evaluate(() => window.scored);
  await page.reload();
  await expect(frame.getByRole("group", { name: "Feedback" })).toContainText("Edge a–b stays");
  await expect(frame.getByText(`Variant ${variant}`)).toBeVisible();
});
