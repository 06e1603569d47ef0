import AxeBuilder from "@axe-core/playwright";
import { expect } from "./test.ts";

export { SPUR } from "../../support/spur.ts";

export const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();

/** Picks the options with these labels, has them checked, and returns the feedback. */
export async function answer(scope, ...labels) {
  for (const label of labels) await scope.locator(".chip", { hasText: label }).click();
  await press(scope, "Check");
  const feedback = scope.getByRole("group", { name: "Feedback" });
  await expect(feedback).toBeVisible();
  return feedback;
}

/**
 * Answers the next questions of work that counts, each rightly or not, and passes any walk-through.
 * The numbers are drawn at random, so this looks the key up, as only developer tools could.
 */
export async function give(scope, ...rightly) {
  for (const right of rightly) {
    const sheet = scope.locator("pf-exercise-sheet");
    await sheet.or(scope.locator("pf-exercise-walk")).waitFor();
    while (await scope.locator("pf-exercise-walk").count())
      await scope.locator("pf-exercise-walk .foot .primary").click();
    const { number, kind, labels, key } = await sheet.evaluate(
      async ({ number, asked: { question } }) => ({
        number,
        kind: question.kind,
        labels: question.options.map(({ label }) => label),
        key: (await question.mark([0])).right,
      }),
    );
    const others = [...labels.keys()].filter((i) => !key.includes(i));
    const picks = !right
      ? others.slice(0, 1)
      : ["next", "amount"].includes(kind)
        ? key.slice(0, 1)
        : key;
    if (kind === "number")
      await sheet.getByLabel("Your answer").fill(`${key[0] + (right ? 0 : 1)}`.replace(".", ","));
    else
      for (const i of picks.length > 0 ? picks : [labels.length])
        await sheet.locator(".chip").nth(i).click();
    await press(sheet, "Give this answer");
    await expect.poll(() => sheet.evaluateAll(([shown]) => shown?.number)).not.toBe(number);
  }
}

export async function expectAccessible(page) {
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
}
