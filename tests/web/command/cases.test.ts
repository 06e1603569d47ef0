import { expect, test } from "vitest";
import { expectCase, readCases } from "../../support/cases.ts";
import { jsonLines, scratchFolder } from "../../support/command.ts";

const { file, run } = scratchFolder();
const SETS = ["awkward", "lessons", "medium", "small"];

test.each(SETS)("the %s cases hold through the command, with one line for each file", (set) => {
  const cases = readCases(set);
  const files = cases.map(({ instance }, i) => file(`${set}-${i}.json`, JSON.stringify(instance)));
  const { status, stdout } = run(["solve", ...files, "--algorithm", "recursive", "--json"]);
  const lines = jsonLines(stdout);
  expect(status).toBe(cases.some((entry) => entry.error) ? 1 : 0);
  expect(lines.map((line) => line.file)).toEqual(files);
  cases.forEach((entry, i) => {
    if (entry.error) {
      const error = { code: entry.error, message: expect.stringContaining(`${entry.mentions}`) };
      expect(lines[i]).toMatchObject({ file: files[i], error });
    } else {
      expectCase(entry, lines[i]);
      expect(lines[i].seconds).toBeGreaterThan(0);
    }
  });
});
