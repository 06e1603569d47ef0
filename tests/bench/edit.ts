// From an edit to the new picture, in the app as built, as a ratio to one frame.
import { chromium } from "@playwright/test";
import config from "../../playwright.config.ts";
import { solve } from "../../wasm/solver/solve.ts";
import { generate } from "../../web/examples/generators.ts";
import { serve } from "../browser/support/server.ts";

const FRAME_MS = 1000 / 60;
const [WARM_UP, EDITS] = [10, 40];

/**
 * Runs in the page. Times each edit until an answer to it is drawn and laid out, with the panels.
 * A drag moves a vertex once a frame. A single edit waits for the solver to rest.
 */
const MEASURE = `async ({ instance, dragging, count }) => {
  const { store, graph } = document.querySelector("prize-forest").workspace;
  const until = (holds) => new Promise((resolve) => {
    if (holds(store.state.solver)) return resolve();
    const leave = store.subscribe(({ solver }) => holds(solver) && (leave(), resolve()));
  });
  const rest = () => until(({ status }) => status === "solved");
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  if (instance) store.open({ instance });
  await rest();
  const times = [];
  for (let i = 0; i < count; i++) {
    if (!dragging) await rest();
    await frame();
    const start = performance.now();
    const v = dragging ? 100 : (i * 37) % store.instance.vertices.length;
    const { vertices } = store.instance;
    const moved = vertices.with(v, { ...vertices[v], x: vertices[v].x + (i % 20 < 10 ? 0.5 : -0.5) });
    graph.hold();
    store.edit({ instance: { ...store.instance, vertices: moved }, say: "Moved", gesture: dragging ? "drag" : undefined });
    await until(({ result }) => result);
    // The panels render in microtasks.
    for (let turn = 0; turn < 20; turn++) await null;
    const answered = performance.now();
    graph.draw();
    graph.element.getBoundingClientRect();
    times.push([performance.now() - start, answered - start]);
  }
  store.endGesture();
  return times;
}`;

const quantile = (values: number[], q: number) =>
  values.toSorted((a, b) => a - b)[Math.floor(q * (values.length - 1))];

const inFrames = (ms: number) => Number((ms / FRAME_MS).toFixed(2));

/** The worker's share, taken here in Node, where CPU time can be read. */
async function firstAnswerCpuMs(instance) {
  const times = [];
  for (let i = 0; i < EDITS; i++) {
    const before = process.cpuUsage();
    await solve(instance, { effort: 0 });
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / 1000);
  }
  return quantile(times, 0.5);
}

const server = await serve();
const browser = await chromium.launch(config.use.launchOptions);
try {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.goto(server.url);
  await page.getByRole("button", { name: "Draw", exact: true }).waitFor();
  const inspector = await page.context().newCDPSession(page);
  await inspector.send("Performance.enable", { timeDomain: "threadTicks" });
  const pageCpuMs = async () => {
    const { metrics } = await inspector.send("Performance.getMetrics");
    return 1000 * metrics.find(({ name }) => name === "TaskDuration").value;
  };
  const rows = {};
  for (const graph of ["grid", "geometric"] as const) {
    for (const dragging of [true, false]) {
      const instance = generate({ graph, vertices: 200, wanted: "pairs", count: 50, seed: 1 });
      const run = (task) => page.evaluate<number[][]>(`(${MEASURE})(${JSON.stringify(task)})`);
      await run({ instance, dragging, count: WARM_UP });
      const before = await pageCpuMs();
      const times = await run({ dragging, count: EDITS });
      const pageCpu = ((await pageCpuMs()) - before) / EDITS;
      const frames = (column, q) =>
        inFrames(
          quantile(
            times.map((row) => row[column]),
            q,
          ),
        );
      rows[`${graph}, ${dragging ? "drag" : "single edit"}`] = {
        median: frames(0, 0.5),
        "9 in 10": frames(0, 0.9),
        "median to the answer": frames(1, 0.5),
        "page CPU": inFrames(pageCpu),
        "solver CPU": inFrames(await firstAnswerCpuMs(instance)),
      };
    }
  }
  console.log("Frames from an edit to the new picture, at 200 vertices and 50 pairs. Target: 1.");
  console.table(rows);
  console.log(
    "On a busy machine, trust the CPU columns. The page's counts all it does for an edit.",
  );
} finally {
  await browser.close();
  server.close();
}
