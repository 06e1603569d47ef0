// npm runs this before it packs, which is also how it installs from a git URL, and after an install
// in a checkout. Only packing needs a build.

import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { join, sep } from "node:path";
import { findProgram, ROOT } from "./shell.js";

const { npm_command: command, npm_config_ignore_scripts: ignored, INIT_CWD = ROOT } = process.env;

/**
 * @param {string} folder
 * @returns {string}
 */
const resolved = (folder) => join(realpathSync(folder), sep);

const packing = command === "pack" || command === "publish";
const forAnotherProject = !resolved(INIT_CWD).startsWith(resolved(ROOT));

/**
 * The build talks on standard error, because scripts read the output of `npm pack`.
 * @param {string[]} args
 * @returns {void}
 */
function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: ["ignore", 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

// Before version 11, npm runs this script even when told to run none.
if (ignored !== "true" && (packing || forAnotherProject)) {
  // Installing a dependency is no occasion to install system packages unasked.
  if (!packing && !(findProgram("emcmake") && findProgram("cmake"))) {
    console.error(
      "Building prizeforest from source needs Emscripten and CMake on PATH. A tarball from `npm pack` needs neither.",
    );
    process.exit(1);
  }
  if (packing) node("scripts/setup.js");
  node("--import", "tsx", "scripts/build.ts");
}
