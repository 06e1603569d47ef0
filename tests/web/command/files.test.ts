// Files of the kinds that users bring, through the command's own reading of its arguments.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCall } from "../../../web/command/arguments.ts";
import { load } from "../../../web/command/input.ts";
import { solve } from "../../../web/library/index.ts";
import { jsonLines, ROOT, scratchFolder } from "../../support/command.ts";

const FOLDER = join(ROOT, "tests/cases/files");
const CASES = jsonLines(readFileSync(`${FOLDER}.jsonl`, "utf8"));

const withPaths = (args: string[]) =>
  args.map((word, i) => (i === 0 || args[i - 1] === "--with" ? join(FOLDER, word) : word));

vi.mock("../../../web/command/terminal.ts");

test.each(CASES)("$name", async ({ arguments: args, cost, mentions, note, edges }) => {
  const call = await readCall(["solve", ...withPaths(args)]);
  const loading = load(call.files[0], call.reading);
  if (mentions) return expect(loading).rejects.toThrow(mentions);
  const { instance, notes } = await loading;
  if (note) expect(notes.join()).toContain(note);
  if (edges) expect(instance.edges).toHaveLength(edges);
  if (cost !== undefined)
    expect((await solve(instance, { algorithm: "exact" })).cost).toBeCloseTo(cost, 9);
});

const { run } = scratchFolder();

test("the built command joins a piped file, and writes the answer back", () => {
  const args = withPaths(["rail.csv", "--with", "trips.csv", "--to", "node-link"]);
  const { stdout, stderr } = run(["convert", ...args, "--with", "-"], "Ash\nZed\n");
  expect(stderr).toContain("standard input: 1 name is not in the network");
  expect(JSON.parse(stdout).graph.total_cost).toBe(25);
  expect(run(["solve", args[0], "--with", "gone.csv"]).stderr).toContain("gone.csv: Cannot read");
});
