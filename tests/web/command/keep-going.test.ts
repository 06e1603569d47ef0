import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { COMMAND, jsonLines, scratchFolder } from "../../support/command.ts";
import { gridOfPairs } from "../../support/linear-instances.ts";

const { folder, file, run } = scratchFolder();
const small = file("small.json", JSON.stringify(gridOfPairs(10, 20)));
const large = file("large.json", JSON.stringify(gridOfPairs(60, 300)));
const UNLIMITED = ["--effort", "unlimited", "--json"];

test("--effort unlimited ends with the proof, and shows no progress in a pipe", () => {
  const { status, stdout, stderr } = run(["solve", small, ...UNLIMITED]);
  expect([status, stderr]).toEqual([0, ""]);
  expect(jsonLines(stdout)).toMatchObject([{ optimal: true }]);
});

// Windows has no signals to send.
test.skipIf(process.platform === "win32")("Ctrl-C prints the best result so far", async () => {
  const asTerminal = "--import=data:text/javascript,process.stderr.isTTY=true";
  const args = [asTerminal, COMMAND, "solve", large, small, ...UNLIMITED];
  const child = spawn(process.execPath, args, { cwd: folder });
  let [stdout, stderr] = ["", ""];
  child.stdout.on("data", (chunk) => (stdout += chunk));
  child.stderr.on("data", (chunk) => (stderr += chunk));
  await once(child.stderr, "data");
  child.kill("SIGINT");
  const [status] = await once(child, "close");

  const [result, ...others] = jsonLines(stdout);
  expect(result).toMatchObject({ file: large, optimal: false, interrupted: true });
  expect(result.edges.length).toBeGreaterThan(0);
  expect(stderr).toMatch(/^\r\d+ s: cost \d+, bound [\d.]+, gap [\d.]+%/);
  expect(stderr).toContain("small.json: not solved, after Ctrl-C.");
  expect([others, status]).toEqual([[], 1]);
});
