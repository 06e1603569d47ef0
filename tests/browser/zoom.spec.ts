// A window of 1440 by 900 at 200%, used by keyboard alone.
import { expectAccessible } from "./support/panels.ts";
import { fragment } from "./support/sharing.ts";
import { expect, solved, test } from "./support/test.ts";

test.use({ viewport: { width: 720, height: 450 } });

for (const mode of ["view", "play", "edit"]) {
  test(`embed.html in ${mode} mode shows each stop of Tab, and axe-core accepts it`, async ({
    page,
  }) => {
    await page.goto(`embed.html${fragment({ mode })}`);
    await solved(page.locator("prize-forest"));
    if (mode === "edit") await page.getByRole("heading", { name: "Demands" }).waitFor();
    await expect(page.getByRole("heading", { level: 1 })).toHaveText("A path");
    await expectAccessible(page);

    const focused = page.locator(":focus");
    let stops = 0;
    await page.keyboard.press("Tab");
    for (; (await focused.count()) > 0; stops++) {
      await expect(focused.last()).toBeInViewport({ ratio: 0.9 });
      expect(stops, "Tab leads out again").toBeLessThan(40);
      await page.keyboard.press("Tab");
    }
    expect(stops).toBeGreaterThan(3);
  });
}

test("a menu taller than the window scrolls to its last item, and gives the focus back", async ({
  page,
}) => {
  await page.goto(`./${fragment()}`);
  await page.getByRole("heading", { name: "Demands" }).waitFor();
  const button = page.getByRole("button", { name: "File" });
  await button.press("Enter");
  await expect(page.getByRole("menuitem").first()).toBeFocused();
  await page.keyboard.press("ArrowUp");
  const last = page.getByRole("menuitem").last();
  await expect(last).toBeFocused();
  await expect(last).toBeInViewport({ ratio: 0.9 });
  await expectAccessible(page);
  await page.keyboard.press("Escape");
  await expect(button).toBeFocused();
});
