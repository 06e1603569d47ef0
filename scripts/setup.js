// Installs what is missing: `node scripts/setup.js` to build, with `native` to benchmark, with
// `test` to test, with `browsers` to test in Firefox and WebKit, and with `publishing` to build
// notes and slides. Plain JavaScript, because it runs before any package is installed.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { findChromium, findProgram, ROOT, run } from "./shell.js";

/** @typedef {{ name: string, present: () => boolean, apt: string[], brew: string[] }} Tool */

/**
 * @param {string[]} commands Any of them will do.
 * @param {string[]} apt
 * @param {string[]} brew
 * @returns {Tool}
 */
const program = (commands, apt, brew) => ({
  name: commands[0],
  present: () => findProgram(...commands) !== undefined,
  apt,
  brew,
});

const TO_BUILD = [
  program(["emcmake"], ["emscripten"], ["emscripten"]),
  program(["cmake"], ["cmake"], ["cmake"]),
  program(["make", "ninja"], ["make"], ["ninja"]),
];

const NATIVE = [program(["c++"], ["g++"], ["llvm"])];

/** @type {Tool[]} */
const TO_TEST = [
  {
    name: "GoogleTest",
    present: () =>
      ["/usr", "/usr/local", "/opt/homebrew", process.env.GTEST_ROOT ?? "/usr"].some((prefix) =>
        existsSync(join(prefix, "include/gtest/gtest.h")),
      ),
    apt: ["libgtest-dev"],
    brew: ["googletest"],
  },
  program(["clang-format"], ["clang-format"], ["clang-format"]),
  program(["clang-tidy"], ["clang-tidy"], ["llvm"]),
  {
    name: "Chromium or Chrome",
    present: () => findChromium() !== undefined,
    apt: ["chromium", "fonts-dejavu-core"],
    brew: ["google-chrome"],
  },
];

const OTHER_BROWSERS = [
  program(["firefox-esr", "firefox"], ["firefox-esr", "fonts-dejavu-core"], ["firefox"]),
  program(["WebKitWebDriver"], ["webkit2gtk-driver"], []),
  program(["xvfb-run"], ["xvfb", "xauth"], []),
];

const PUBLISHING = [
  program(["pandoc"], ["pandoc"], ["pandoc"]),
  program(["sphinx-build"], ["python3-sphinx"], []),
  program(["myst-anchors"], ["python3-myst-parser"], []),
  program(["mkdocs"], ["mkdocs"], ["mkdocs"]),
  program(["pdflatex"], ["texlive-latex-recommended", "texlive-pictures", "lmodern"], ["texlive"]),
  program(["pdftoppm"], ["poppler-utils"], ["poppler"]),
  program(["soffice"], ["libreoffice-draw"], ["libreoffice"]),
];

/** @type {Record<string, Tool[]>} */
const PURPOSES = {
  native: NATIVE,
  test: [...NATIVE, ...TO_TEST],
  browsers: OTHER_BROWSERS,
  publishing: [...TO_TEST, ...PUBLISHING],
};

/**
 * @param {Tool[]} missing
 * @returns {string}
 */
function advice(missing) {
  if (process.platform === "win32") {
    return "Windows builds with the Emscripten SDK, CMake and Ninja, and tests in WSL. See docs/building.md.";
  }
  if (missing.some((tool) => tool.brew.length === 0)) return "This check needs Linux.";
  const packages = [...new Set(missing.flatMap((tool) => tool.brew))].join(" ");
  return `With Homebrew, run:\n\n  brew install ${packages}\n`;
}

/**
 * @param {Tool[]} missing
 * @returns {Promise<void>}
 */
async function installTools(missing) {
  const names = missing.map((tool) => tool.name).join(", ");
  if (!findProgram("apt-get")) {
    console.error(`Missing: ${names}. ${advice(missing)}`);
    process.exit(1);
  }
  const packages = missing.flatMap((tool) => tool.apt);
  console.log(`Missing: ${names}. Installing with apt-get: ${packages.join(" ")}`);
  const [command, ...prefix] = [
    ...(process.getuid?.() === 0 ? [] : ["sudo"]),
    ...["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq"],
  ];
  await run(command, [...prefix, "update"]);
  await run(command, [...prefix, "install", "--yes", "--no-install-recommends", ...packages]);
}

/** @returns {Promise<void>} */
async function installPackages() {
  const stamp = join(ROOT, "node_modules/.prizeforest-lock");
  const lock = createHash("sha256")
    .update(readFileSync(join(ROOT, "package-lock.json")))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === lock) return;
  console.log("Installing the npm packages.");
  const flags = ["--no-save", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund"];
  await run("npm", ["install", ...flags]);
  writeFileSync(stamp, lock);
}

const needed = [...TO_BUILD, ...(PURPOSES[process.argv[2]] ?? [])];
const missing = needed.filter((tool) => !tool.present());
if (missing.length > 0) await installTools(missing);
await installPackages();
