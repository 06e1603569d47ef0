import { defineConfig } from "@playwright/test";
import { findChromium } from "./scripts/shell.js";

export default defineConfig({
  testDir: "tests/browser",
  workers: 1,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    baseURL: process.env.PRIZE_FOREST_SITE,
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
  webServer: {
    command: "node --import tsx tests/browser/support/serve-site.ts",
    // It takes any free port. Playwright puts the named group into the workers' environment.
    wait: { stdout: /(?<prize_forest_site>http:\S+)/ },
  },
});
