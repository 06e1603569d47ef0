// Chromium, by the DevTools protocol: the installed one, or an old one from its npm package.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { brotliDecompressSync } from "node:zlib";
import { chromium } from "@playwright/test";
import config from "../../playwright.config.ts";
import { ROOT } from "../../scripts/shell.js";
import { type Driver, type Launch, strokeWith, WINDOW } from "./driver.ts";

/** Debian keeps no old versions. These builds are for Linux on x86-64. */
function unpack(version: string) {
  const cwd = join(ROOT, "build/chromium", version);
  const path = join(cwd, "chromium");
  if (existsSync(path)) return path;
  mkdirSync(cwd, { recursive: true });
  const archive = execFileSync("npm", ["pack", "--silent", `@sparticuz/chromium@${version}`], {
    cwd,
  });
  execFileSync("tar", ["xzf", String(archive).trim()], { cwd });
  const packed = readFileSync(join(cwd, "package/bin/chromium.br"));
  writeFileSync(path, brotliDecompressSync(packed), { mode: 0o755 });
  return path;
}

export async function startChromium(version?: string, ...flags: string[]) {
  const { executablePath, args } = config.use.launchOptions;
  const browser = await chromium.launch({
    executablePath: version ? unpack(version) : executablePath,
    args: [...args, "--disable-software-rasterizer", ...flags],
    env: { ...process.env, FONTCONFIG_PATH: "/etc/fonts" },
  });
  const tab = await browser.newPage({ viewport: WINDOW });
  const driver: Driver = {
    version: `Chromium ${browser.version()}`,
    goto: async (url) => void (await tab.goto(url)),
    evaluate: (expression, inFrame) => tab.frames()[inFrame ? 1 : 0].evaluate(expression),
    stroke: (points) => strokeWith(tab.mouse, points),
    type: (text) => tab.keyboard.type(text),
    upload: async (expression, path) => (await tab.evaluateHandle(expression)).setInputFiles(path),
    screenshot: () => tab.screenshot(),
    close: () => browser.close(),
  };
  return { driver, tab };
}

export function launchChromium(version: string): Launch {
  return async (proxy) => (await startChromium(version, `--proxy-server=${proxy.origin}`)).driver;
}
