import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/shell.js";

const port = Number(process.env.PRIZE_FOREST_TEST_PORT ?? 4173);

export default defineConfig({
  testDir: "tests/browser",
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    launchOptions: {
      executablePath: findChromium(),
      args: [
        "--disable-gpu",
        "--disable-quic",
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
      ],
    },
  },
  webServer: { command: `node --import tsx tests/browser/support/serve-site.ts ${port}`, port },
});
