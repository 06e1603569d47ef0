import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";
import { bin } from "../../package.json";

export const ROOT = fileURLToPath(new URL("../../", import.meta.url));
export const COMMAND = join(ROOT, bin.prizeforest);

/** A folder that lasts for one test file, and the built command run in it. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "prizeforest-"));
  afterAll(() => rmSync(folder, { recursive: true }));

  function file(name: string, text: string): string {
    writeFileSync(join(folder, name), text);
    return name;
  }

  function run(args: string[], input = "") {
    const options = { cwd: folder, input, encoding: "utf8", maxBuffer: 2 ** 26 } as const;
    return spawnSync(process.execPath, [COMMAND, ...args], options);
  }

  return { folder, file, run };
}

export const jsonLines = (text: string) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
