import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync, truncateSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { version } from "../../../package.json";
import { LIMITS } from "../../../wasm/instance/limits.ts";
import { readLink } from "../../../web/formats/link/index.ts";
import { COMMAND, jsonLines, scratchFolder } from "../../support/command.ts";
import { stp } from "../formats/samples.ts";

const { folder, file, run } = scratchFolder();

const TOWNS = "edge a b 2\nedge b c 9\nconnect a b penalty 5\nconnect b c penalty 1\n";
const towns = file("towns.txt", TOWNS);

describe("solve", () => {
  test("prints a readable answer", () => {
    const { status, stdout, stderr } = run(["solve", towns]);
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("3 = edges 2 + penalties 1");
    expect(stdout).toContain("3 (the answer is optimal)");
    expect(stdout).toContain("1 of 2 edges: a – b");
    expect(stdout).toContain("1 of 2 demands: b – c");
  });

  test("reads standard input, overrules TP, and sends notes to standard error", () => {
    const args = ["solve", "-", "--json", "--tp=prizes", "--effort", "0", "--time-limit", "60"];
    const { stdout, stderr } = run(args, stp("Terminals 4\nTP 1 2\nTP 2 3"));
    expect(jsonLines(stdout)).toMatchObject([{ file: "-", cost: 2 }]);
    expect(stderr).toMatch(/^standard input: note: .*prize/);
  });

  test("goes on after a file that fails, and names the line of a solver's error", () => {
    const rising = file("rising.txt", `${TOWNS}tiered d1 d2 steps 1 5`);
    truncateSync(join(folder, file("huge.txt", "")), LIMITS.fileBytes + 1);
    const { status, stdout, stderr } = run(["solve", "missing", ".", "huge.txt", rising, towns]);
    expect(status).toBe(1);
    expect(stderr.trimEnd().split("\n")).toEqual([
      expect.stringMatching(/^missing: invalid: .*no such file/),
      expect.stringContaining("a folder"),
      expect.stringMatching(/^huge.txt: too-large/),
      expect.stringMatching(/^rising.txt: invalid: Line 5, .*submodular/),
    ]);
    expect(stdout).toContain("3 = edges 2");
  });

  test.each([[[]], [["--json"]]])("lets no control code through to a terminal %j", (flags) => {
    const name = "\u001b[2J\u009b\u202e\u0007";
    const edges = [{ source: name, target: "b", cost: 1 }];
    const demands = [{ id: name, connect: [name, "b"], penalty: 0.5 }];
    const good = file("good.json", JSON.stringify({ title: name, edges, demands }));
    const bad = file("bad.json", JSON.stringify({ edges: [], demands }));
    const { stdout, stderr } = run(["solve", good, bad, ...flags]);
    expect(stdout).toContain(String.raw`\u001b[2J\u009b\u202e\u0007`);
    expect((stdout + stderr).replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test("ends quietly when its reader stops reading", async () => {
    const args = [COMMAND, "solve", ...Array(50).fill(towns)];
    const child = spawn(process.execPath, args, { cwd: folder });
    child.stdout.destroy();
    const [errors, [status]] = await Promise.all([child.stderr.toArray(), once(child, "close")]);
    expect([status, errors.join("")]).toEqual([0, ""]);
  });
});

describe("the exit status", () => {
  test("is 1, with a message, if the engine never answers", () => {
    const stuck = file("stuck.cjs", "WebAssembly.instantiate = () => new Promise(() => {});");
    const args = ["--require", `./${stuck}`, COMMAND, "solve", towns];
    const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
    expect([status, stderr]).toEqual([1, expect.stringContaining("before the work was done")]);
  });

  test("is 0 only once all is written, even if nobody reads the notes", async () => {
    const edges = Array.from({ length: 20_000 }, (_, v) => `edge ${v} ${v + 1} 1\n`);
    const args = [COMMAND, "convert", file("bare.txt", edges.join("")), "--to", "json"];
    const child = spawn(process.execPath, args, { cwd: folder });
    child.stderr.destroy();
    const [output, [status]] = await Promise.all([child.stdout.toArray(), once(child, "close")]);
    expect([status, JSON.parse(output.join("")).edges.length]).toEqual([0, edges.length]);
  });
});

describe("convert", () => {
  test("passes an instance from format to format", () => {
    const csv = run(["convert", towns, "--to", "csv"]).stdout;
    expect(run(["convert", "-", "--to", "json", "--out", "out.json"], csv).stdout).toBe("");
    expect(JSON.parse(readFileSync(join(folder, "out.json"), "utf8")).edges).toHaveLength(2);
    const text = run(["convert", "out.json", "--to", "text"]).stdout;
    expect(text.replaceAll("\n\n", "\n")).toBe(`prizeforest 1\n${TOWNS}`);
  });

  test("makes a link with settings, which solve then takes", () => {
    const flags = "--to link --base https://example.org/f/ --algorithm ssw --set panels=none";
    const link = run(["convert", towns, ...flags.split(" ")]).stdout.trim();
    expect(link).toMatch(/^https:\/\/example\.org\/f\/#pf2-/);
    expect(readLink(link).settings).toEqual({ algorithm: "ssw", panels: "none" });
    const { stdout } = run(["solve", link, link.slice(0, -3), "--json"]);
    expect(jsonLines(stdout)).toMatchObject([
      { algorithm: "ssw", cost: 3 },
      { error: { message: expect.stringContaining("cut short") } },
    ]);
  });

  test("draws the answer as SVG, in which names stay text", () => {
    const { stdout } = run(
      ["convert", "-", "--to", "svg"],
      "edge <b> c 2\nconnect <b> c penalty 3",
    );
    expect(stdout).toMatch(/^<svg.*data-mark="forest"><path.*&#60;b&#62;.*<\/svg>\n$/);
  });

  test("draws the step that it is asked for", () => {
    const draw = (...flags) => run(["convert", towns, "--to", "svg", ...flags]);
    const [start, built, beyond] = ["0", "2", "99"].map((step) => draw("--step", step));
    expect([start.stdout, built.stdout].map((svg) => svg.includes('"forest"><path'))).toEqual([
      false,
      true,
    ]);
    expect([built.stderr, beyond.stderr]).toEqual(["", expect.stringContaining("no step 99")]);
  });

  test.each([
    ["json --step 1 --effort 2", ['"step".', '"effort".']],
    ["svg --theme dark --step 1 --base https://example.org/", ['"base".']],
    ["steps --step 1 --algorithm ssw", ['"step".']],
    [
      "html --set task=prune --set mastery=50",
      ['"task", except with --mode exercise.', '"mastery".'],
    ],
    ["scorm --set mastery=50 --step 1", ['"step", except with --mode play.']],
  ])("--to %s notes what it does not use", (flags, unused) => {
    const { status, stderr } = run(["convert", towns, "--out", "out", "--to", ...flags.split(" ")]);
    expect([status, stderr.match(/(?<=does not use ).*/g)]).toEqual([0, unused]);
  });

  test("writes the solution", () => {
    expect(run(["convert", towns, "--to", "solution-csv"]).stdout).toBe(
      "item,id,source,target,amount\nedge,0,a,b,2\nunmet,d2,b,c,1\n",
    );
  });

  test.each([
    ["--to stp", "unsupported: STP cannot hold"],
    ["--to json --out no/such.json", "Cannot write no/such.json"],
  ])("fails with %s", (flags, mention) => {
    const { status, stdout, stderr } = run(["convert", towns, ...flags.split(" ")]);
    expect([status, stdout]).toEqual([1, ""]);
    expect(stderr).toContain(mention);
  });
});

test.each([
  ["", "Give a command"],
  ["slove x", 'Did you mean "solve"'],
  ["solve", "needs a file"],
  ["solve x --jsn", 'Did you mean "--json"'],
  ["solve x --algorithm fast", "recursive"],
  ["solve x --algorithm --json", "needs a value"],
  ["solve x --time-limit -1", '"-1"'],
  ["solve x --to json", "does not take --to"],
  ["convert x", "needs --to"],
  ["convert x y --to json", "one file"],
])("%j is a wrong call", (call, mention) => {
  const { status, stdout, stderr } = run(call.split(" ").filter(Boolean));
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toContain(mention);
});

test("--version, and a --help whose options are all in the manual", () => {
  expect(run(["--version"])).toMatchObject({ status: 0, stdout: `${version}\n` });
  const manual = readFileSync(new URL("../../../docs/command.md", import.meta.url), "utf8");
  const options = run(["solve", "--help"]).stdout.match(/--[a-z-]+/g) ?? [];
  expect(options).toContain("--json");
  expect(options.filter((option) => !manual.includes(option))).toEqual([]);
});
