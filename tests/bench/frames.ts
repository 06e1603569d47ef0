// Frame times of the built page, in Chromium without a GPU: playing, panning and zooming.
// `--sizes` instead compares the canvas with SVG, to find the size at which to switch.
import { chromium } from "@playwright/test";
import config from "../../playwright.config.ts";
import { generate } from "../../web/examples/generators.ts";
import { CANVAS_FROM } from "../../web/page/viewport/canvas/canvas-renderer.ts";
import { serve } from "../browser/support/server.ts";

const HOST = `<!doctype html><body style="margin:0"><script src="prize-forest.js"></script>
  <prize-forest standalone algorithm="recursive"></prize-forest>`;

/** A jittered grid, filled row by row up to that many edges, with a prize on one vertex in 37. */
function grid(edgeCount) {
  const side = Math.ceil(Math.sqrt(edgeCount / 2));
  const [vertices, edges, demands] = [[], [], []];
  const noise = (seed) => (Math.sin(seed) * 1e4) % 1;
  for (let v = 0; edges.length < edgeCount; v++) {
    const id = String(v);
    vertices.push({
      id,
      x: (v % side) + 0.3 * noise(3 * v),
      y: Math.floor(v / side) + 0.3 * noise(3 * v + 1),
    });
    if (v % side > 0) edges.push({ source: String(v - 1), target: id });
    if (v >= side) edges.push({ source: String(v - side), target: id });
    if (Math.abs(noise(3 * v + 2)) < 1 / 37) demands.push({ id, reach: id, penalty: 2 + (v % 7) });
  }
  return { version: 1, vertices, edges: edges.slice(0, edgeCount), demands, root: "0" };
}

const server = await serve({ pages: { "/bench.html": HOST } });
const browser = await chromium.launch(config.use.launchOptions);

const session = await browser.newBrowserCDPSession();

async function open(instance, { svg = false } = {}) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  page.on("pageerror", (error) => console.error(error));
  // tsx names the functions that go to the page with this helper.
  await page.addInitScript("window.__name = (value) => value");
  // Without its lazy part, the canvas falls back on SVG.
  if (svg) await page.route("**/prize-forest-canvas.js*", (route) => route.abort());
  await page.goto(`${server.url}bench.html`);
  await page.evaluate(
    (json) => (document.querySelector("prize-forest").instance = JSON.parse(json)),
    JSON.stringify(instance),
  );
  await page.waitForFunction(() => document.querySelector("prize-forest").stepCount > 1, null, {
    timeout: 120_000,
  });
  await settle(page);
  return page;
}

async function settle(page) {
  await page.waitForTimeout(400);
  await page.locator(".graph > [aria-busy=true]").waitFor({ state: "detached" });
}

/** In milliseconds, over all of the browser's processes. Unlike frame times, it holds on a busy machine. */
async function processorTime() {
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  return 1000 * processInfo.reduce((sum, { cpuTime }) => sum + cpuTime, 0);
}

/** The times between frames while `act` runs. With `moving`, the playback's rests are left out. */
async function frames(page, act, moving) {
  await page.evaluate((moving) => {
    const { store } = document.querySelector("prize-forest").workspace;
    const gaps = (window.gaps = []);
    let last = { time: performance.now(), cursor: store.state.cursor };
    const tick = () => {
      const now = { time: performance.now(), cursor: store.state.cursor };
      if (!moving || now.cursor !== last.cursor) gaps.push(now.time - last.time);
      last = now;
      if (window.gaps === gaps) requestAnimationFrame(tick);
    };
    requestAnimationFrame(tick);
  }, moving);
  const tab = await page.context().newCDPSession(page);
  await tab.send("Performance.enable", { timeDomain: "threadTicks" });
  const before = await processorTime();
  await act();
  const spent = (await processorTime()) - before;
  const { metrics } = await tab.send("Performance.getMetrics");
  const main = 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  const gaps = (await page.evaluate(() => window.gaps)).sort((a, b) => a - b);
  const quantile = (share) => Number(gaps[Math.floor(share * (gaps.length - 1))].toFixed(1));
  return {
    "frames a second": Math.round((1000 * gaps.length) / gaps.reduce((a, b) => a + b, 0)),
    "median ms": quantile(0.5),
    "95% ms": quantile(0.95),
    "longest ms": quantile(1),
    "CPU ms a frame": Number((spent / gaps.length).toFixed(1)),
    "of it, main thread": Number((main / gaps.length).toFixed(1)),
  };
}

/** Through the first round's growth. */
async function play(page, speed) {
  await page.getByLabel("Speed").selectOption(speed);
  await page.getByRole("button", { name: "Play", exact: true }).click();
  await page
    .locator("pf-instant-line", { hasText: /pruning|Round 2/ })
    .waitFor({ timeout: 120_000 });
}

/** Two drags, each with the redrawing that follows it. */
async function pan(page) {
  for (const way of [1, -1]) {
    await page.mouse.move(700 - 150 * way, 400);
    await page.mouse.down();
    await page.mouse.move(700 + 150 * way, 400 + 40 * way, { steps: 25 });
    await page.mouse.up();
    await settle(page);
  }
}

async function zoom(page) {
  for (const way of [-1, -1, 1, 1]) {
    for (let notch = 0; notch < 10; notch++) await page.mouse.wheel(0, 80 * way);
    await settle(page);
  }
}

const rows = {};

async function measure(name, page, act, moving = false) {
  rows[name] = await frames(page, () => act(page), moving);
  console.error(name, JSON.stringify(rows[name]));
}

if (process.argv.includes("--sizes")) {
  for (const edgeCount of [CANVAS_FROM, 30_000, 100_000]) {
    for (const svg of [true, false]) {
      const page = await open(grid(edgeCount), { svg });
      await measure(`pan, ${edgeCount} edges, ${svg ? "SVG" : "canvas"}`, page, pan);
      await page.close();
    }
  }
} else {
  const small = await open(
    generate({ graph: "geometric", vertices: 200, wanted: "prizes", count: 60, seed: 1 }),
  );
  await measure("play, 200 vertices", small, (page) => play(page, "2"), true);
  await small.close();
  const large = await open(grid(100_000));
  await measure("pan, 100000 edges", large, pan);
  await measure("zoom, 100000 edges", large, zoom);
  // These are the page's frames. The picture takes many of them to paint.
  await measure("page while playing, 100000 edges", large, (page) => play(page, "4"));
}
console.table(rows);
await browser.close();
server.close();
