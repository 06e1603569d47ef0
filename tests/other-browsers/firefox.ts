// Firefox, by WebDriver BiDi.
import { execFileSync } from "node:child_process";
import puppeteer from "puppeteer-core";
import { type Launch, strokeWith, WINDOW } from "./driver.ts";

const QUIET = {
  "app.normandy.enabled": false,
  "app.update.disabledForTesting": true,
  "browser.region.update.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "network.dns.disablePrefetch": true,
  "network.proxy.allow_bypass": false,
  "network.proxy.failover_direct": false,
  "network.trr.mode": 5,
  "toolkit.telemetry.enabled": false,
};

export const launchFirefox: Launch = async (proxy, port) => {
  const path = execFileSync("sh", ["-c", "command -v firefox-esr || command -v firefox"]);
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath: String(path).trim(),
    defaultViewport: WINDOW,
    debuggingPort: port,
    timeout: 120_000,
    extraPrefsFirefox: {
      ...QUIET,
      "network.proxy.type": 1,
      "network.proxy.http": proxy.hostname,
      "network.proxy.http_port": Number(proxy.port),
      "network.proxy.ssl": proxy.hostname,
      "network.proxy.ssl_port": Number(proxy.port),
    },
  });
  const page = await browser.newPage();
  return {
    version: await browser.version(),
    goto: async (url) => void (await page.goto(url)),
    evaluate: (expression, inFrame) => page.frames()[inFrame ? 1 : 0].evaluate(expression),
    stroke: (points) => strokeWith(page.mouse, points),
    type: (text) => page.keyboard.type(text),
    upload: async (expression, path) => (await page.evaluateHandle(expression)).uploadFile(path),
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
};
