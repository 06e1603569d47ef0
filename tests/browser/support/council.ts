// The two files of docs/data.md, and ways to work on them.
import type { Page } from "@playwright/test";
import { app, button, saved } from "./drawing.ts";
import { expect, solved } from "./test.ts";

export const ROADS = [
  ["Exchange", "Ashby", 2.1, "tarmac"],
  ["Ashby", "Brook", 1.4, "tarmac"],
  ["Exchange", "Brook", 4.2, "gravel"],
  ["Brook", "Crag", 6.5, "track"],
  ["Ashby", "Dale", 1.8, "tarmac"],
] as const;

export const VILLAGES = [
  ["Exchange", -2.7, 54.4, 0, 0],
  ["Ashby", -2.68, 54.41, 120, 60],
  ["Brook", -2.66, 54.41, 45, 22],
  ["Crag", -2.6, 54.44, 12, 6],
  ["Dale", -2.69, 54.42, 70, 35],
] as const;

const file = (name, ...rows) => ({
  name,
  mimeType: "text/csv",
  buffer: Buffer.from(rows.join("\n")),
});

export async function openCouncil(page: Page) {
  const openings = () => app(page).evaluate((node) => node.workspace.store.state.openings);
  const before = await openings();
  await page
    .locator("pf-app-header [type=file]")
    .setInputFiles([
      file("roads.csv", "from,to,km,surface", ...ROADS),
      file("villages.csv", "name,lon,lat,homes,revenue", ...VILLAGES),
    ]);
  await expect.poll(openings, { intervals: [30] }).toBe(before + 1);
}

/** Opens the vertex's card. */
export async function find(page: Page, name: string) {
  await page.locator(".graph").focus();
  await page.keyboard.press("/");
  await page.getByPlaceholder("Name", { exact: true }).fill(name);
  await page.keyboard.press("Enter");
  await expect(page.locator("pf-inspector").getByLabel("Name")).toHaveValue(name);
}

export async function readAtRate(page: Page, rate: number) {
  await button(page, "File").click();
  await page.getByRole("menuitem", { name: "differently" }).click();
  await page.getByLabel(/^Cost, where/).fill(`${rate}*x`);
  await button(page, "Open").click();
  await expect(page.locator("pf-import")).toHaveCount(0);
}

export async function savedMap(page: Page) {
  await solved(app(page));
  const { features } = JSON.parse(String(await saved(page, "Answer", "GeoJSON")));
  const ofType = (type) =>
    features
      .filter(({ geometry }) => geometry.type === type)
      .map(({ geometry, properties }) => ({ at: geometry.coordinates, ...properties }));
  return { points: ofType("Point"), lines: ofType("LineString") };
}

export async function reload(page: Page) {
  await page.reload();
  await solved(app(page));
}
