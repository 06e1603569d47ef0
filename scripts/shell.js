// Plain JavaScript, because setup.js needs it before any package is installed.

import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));

const ENDINGS = process.platform === "win32" ? [".exe", ".cmd", ".bat"] : [""];

/** Homebrew keeps LLVM, and with it clang-tidy, off PATH. */
const HOMEBREW_LLVM = [process.env.HOMEBREW_PREFIX ?? "/opt/homebrew", "/usr/local"].map((prefix) =>
  join(prefix, "opt/llvm/bin"),
);

/**
 * @param {...string} commands In order of preference.
 * @returns {string | undefined}
 */
export function findProgram(...commands) {
  const folders = [...(process.env.PATH ?? "").split(delimiter).filter(Boolean), ...HOMEBREW_LLVM];
  return commands
    .flatMap((command) => folders.map((folder) => join(folder, command)))
    .flatMap((path) => ENDINGS.map((ending) => path + ending))
    .find((path) => existsSync(path));
}

/** @returns {string | undefined} */
export function findChromium() {
  const applications = [
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
    join(process.env.PROGRAMFILES ?? "/", "Google/Chrome/Application/chrome.exe"),
  ];
  return (
    findProgram("chromium", "chromium-browser", "google-chrome") ??
    applications.find((path) => existsSync(path))
  );
}

/**
 * What to give `spawn`. On Windows, npm and Emscripten are batch files, which only a shell can
 * start, and Node quotes nothing for a shell.
 * @param {string} command
 * @param {string[]} args
 * @returns {{ file: string, args: string[], shell: boolean }}
 */
export function invocation(command, args) {
  const file = findProgram(command) ?? command;
  if (!/\.(cmd|bat)$/i.test(file)) return { file, args, shell: false };
  // A backslash before the closing quote would escape it.
  const words = [file, ...args].map((word) => `"${word.replace(/\\+$/, "$&$&")}"`);
  return { file: words.join(" "), args: [], shell: true };
}

/**
 * Runs a program in the project's folder, and rejects if it fails.
 * @param {string} command
 * @param {string[]} words
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export function run(command, words, env = {}) {
  return new Promise((resolve, reject) => {
    const { file, args, shell } = invocation(command, words);
    spawn(file, args, { cwd: ROOT, env: { ...process.env, ...env }, shell, stdio: "inherit" })
      .on("error", reject)
      .on("exit", (status, signal) => {
        if (status === 0) resolve();
        else reject(new Error(`${command} failed with ${signal ?? `status ${status}`}.`));
      });
  });
}
