// The formatters, the linters and the type checker. With --fix, the formatters rewrite the files.
// With --quick, the two slow linters, ESLint and clang-tidy, are left out.

import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { mkdir, readdir, readFile, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { cmakeConfigure, JOBS } from "./cmake.ts";
import { findProgram, ROOT, run } from "./shell.js";

/** Each version of these tools has opinions of its own, and the code can meet only one set. */
const CLANG_VERSION = "14";
const PASSED = join(ROOT, "build/lint");

function output(command: string, ...args: string[]): string {
  return execFileSync(findProgram(command) ?? command, args, { encoding: "utf8" }).trim();
}

/** What another version of a clang tool finds is only advice, unless the run is strict, as in CI. */
function isAdvice(command: string): boolean {
  if (process.env.PRIZE_FOREST_STRICT_LINT || !command.startsWith("clang-")) return false;
  return /version (\d+)/.exec(output(command, "--version"))?.[1] !== CLANG_VERSION;
}

/** The file, and all of the project's files that it includes. */
function withIncludes(file: string, found = new Map<string, string>()): Map<string, string> {
  if (found.has(file) || !existsSync(file)) return found;
  const text = readFileSync(file, "utf8");
  found.set(file, text);
  for (const [, name] of text.matchAll(/^#include "(.*)"/gm)) {
    for (const folder of [dirname(file), "core", "wasm", "tests/core"]) {
      withIncludes(resolve(ROOT, folder, name), found);
    }
  }
  return found;
}

/** Skips a unit that has passed before, with the same sources, flags, checks and tool. */
async function tidy(unit: string, flags: string, args: string[]): Promise<void> {
  const settings = [output("clang-tidy", "--version"), readFileSync(join(ROOT, ".clang-tidy"))];
  const inputs = JSON.stringify([settings, flags, ...withIncludes(unit)]);
  const stamp = join(PASSED, createHash("sha256").update(inputs).digest("hex"));
  if (existsSync(stamp)) return;
  await run("clang-tidy", ["--quiet", "--config-file=.clang-tidy", unit, ...args]);
  await writeFile(stamp, "");
}

type Check = [command: string, perform: () => Promise<void>];

function check(command: string, ...args: string[]): Check {
  return [command, () => run(command, args)];
}

async function cppFiles(): Promise<string[]> {
  const lists = ["core", "wasm", "tests"].map(async (folder) =>
    (await readdir(join(ROOT, folder), { recursive: true })).map((file) => join(folder, file)),
  );
  return (await Promise.all(lists)).flat().filter((file) => /\.(cpp|h)$/.test(file));
}

/** One check for each unit that the native build compiles, and one for the bindings. */
async function tidyChecks(): Promise<Check[]> {
  const folder = await cmakeConfigure("sanitized");
  const database = await readFile(join(folder, "compile_commands.json"), "utf8");
  const checks = (JSON.parse(database) as { file: string; command: string }[]).map(
    ({ file, command }): Check => ["clang-tidy", () => tidy(file, command, ["-p", folder])],
  );

  const wasm = await cmakeConfigure("wasm");
  const bindings = join(wasm, "wasm/CMakeFiles/bindings.dir/Unity/unity_0_cxx.cxx");
  const sysroot = join(output("em-config", "CACHE"), "sysroot");
  const flags = [
    ...["--", "--target=wasm32-unknown-emscripten", `--sysroot=${sysroot}`, "-std=c++20"],
    ...[`-isystem${sysroot}/include/c++/v1`, `-isystem${sysroot}/include/compat`],
    ...[`-I${ROOT}core`, `-I${ROOT}wasm`],
  ];
  return [...checks, ["clang-tidy", () => tidy(bindings, flags.join(" "), flags)]];
}

const [fix, quick] = ["--fix", "--quick"].map((flag) => process.argv.includes(flag));
await mkdir(PASSED, { recursive: true });
const checks = [
  ...(quick ? [] : [check("npx", "eslint", ".")]),
  check("npx", "tsc", "--incremental", "--tsBuildInfoFile", join(PASSED, "tsc")),
  check("npx", "prettier", fix ? "--write" : "--check", "--cache", "--log-level=warn", "."),
  check("clang-format", ...(fix ? ["-i"] : ["--dry-run", "--Werror"]), ...(await cppFiles())),
  ...(quick ? [] : await tidyChecks()),
];

async function work(): Promise<void> {
  for (let next = checks.shift(); next; next = checks.shift()) {
    const [command, perform] = next;
    await perform().catch((error: Error) => {
      if (isAdvice(command)) {
        console.warn(`That is only advice: the code is held to ${command} ${CLANG_VERSION}.`);
      } else {
        console.error(error.message);
        process.exitCode = 1;
      }
    });
  }
}

await Promise.all(Array.from({ length: Number(JOBS) }, work));
