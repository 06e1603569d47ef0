import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { LIMITS } from "../../wasm/instance/limits.ts";
import { parse, solve } from "../../web/library/index.ts";
import { ROOT, scratchFolder } from "../support/command.ts";

const PAGES = [".", "docs"]
  .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => join(folder, name)))
  .filter((path) => path.endsWith(".md"));
const BLOCK = /^```(\w*)\n(.*?)^```/gms;

const read = (page: string) => readFileSync(join(ROOT, page), "utf8");
const prose = (page: string) => read(page).replace(BLOCK, "");
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((m) => m[1]);

const samples = (page: string, language: string) =>
  [...read(page).matchAll(BLOCK)].filter((block) => block[1] === language).map((block) => block[2]);

const everySample = (language: string) =>
  PAGES.flatMap((page) => samples(page, language).map((sample) => ({ page, sample })));

/** As GitHub makes them from headings. */
const anchors = (page: string) =>
  matches(prose(page), /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, "")
      .replaceAll(" ", "-"),
  );

test.each(PAGES)("the links and anchors of %s resolve", (page) => {
  const broken = matches(prose(page), /\]\((?!https?:)([^)\s]+)/g).filter((link) => {
    const [path, anchor] = link.split("#");
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(join(ROOT, target)) || (anchor && !anchors(target).includes(anchor));
  });
  expect(broken).toEqual([]);
});

test.each(PAGES)("the source files that %s names exist", (page) => {
  const paths = matches(prose(page), /`((?:core|wasm|web|tests|scripts)\/[\w./-]*)`/g);
  expect(paths.filter((path) => !existsSync(join(ROOT, path)))).toEqual([]);
});

// The other scripts need a browser.
const scripts = everySample("js").filter(({ sample }) =>
  /"prizeforest".*console\.log/s.test(sample),
);

test.each(scripts)("a script in $page prints what its comments say", ({ sample }) => {
  // Inside the checkout, the package's name leads to its build.
  const options = { cwd: ROOT, input: sample, encoding: "utf8" } as const;
  const { stdout, stderr } = spawnSync(process.execPath, ["--input-type=module"], options);
  expect(stderr).toBe("");
  expect(stdout.trimEnd().split("\n")).toEqual(matches(sample, /console\.log.*; \/\/ (.*)/g));
});

const { file, run } = scratchFolder();
const untimed = (text: string) => text.replace(/\d+\.\d+ s\b|"seconds":[\d.e-]+/g, "TIME");

test.each(everySample("console"))(
  "a transcript in $page is what the command prints",
  ({ sample }) => {
    for (const entry of sample.split(/^\$ /m).slice(1)) {
      const [call, ...lines] = entry.split("\n");
      const words = matches(call.replace(/^(npx|node) /, ""), /("[^"]*"|\S+)/g);
      const [program, ...args] = words.map((word) => word.replaceAll('"', ""));
      if (program === "cat") {
        file(args[0], lines.join("\n"));
      } else {
        expect(program).toContain("prizeforest");
        const { stdout, stderr } = run(args);
        expect(untimed(stderr + stdout)).toBe(untimed(lines.join("\n")));
      }
    }
  },
);

test("the problem's instance has the answer that its page gives", async () => {
  const { instance } = await parse(samples("docs/problem.md", "json")[0]);
  const [cost] = matches(read("docs/problem.md"), /Both edges are worth building.*= (\d+)\./g);
  expect(await solve(instance)).toMatchObject({ edges: [0, 1], cost: Number(cost) });
});

test.each(["text", "json", "csv"])("the sample of %s is read as that format", async (format) => {
  expect(await parse(samples("docs/formats.md", format)[0])).toMatchObject({ format, notes: [] });
});

test("the limits are stated as they are", () => {
  const [, table] = read("docs/formats.md").split("## Limits");
  const stated = [...table.matchAll(/\| +([\d,]+)( MiB)? \|$/gm)].map(
    ([, digits, unit]) => Number(digits.replaceAll(",", "")) * (unit ? 2 ** 20 : 1),
  );
  expect(stated).toEqual(Object.values(LIMITS));
});
