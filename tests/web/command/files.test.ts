// Files of the kinds that users bring, through the command's own reading of its arguments.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { readCall } from "../../../web/command/arguments.ts";
import { load } from "../../../web/command/input.ts";
import { parse, solve } from "../../../web/library/index.ts";
import { jsonLines, ROOT, scratchFolder } from "../../support/command.ts";

const FOLDER = join(ROOT, "tests/cases");
const CASES = ["files", "maps"].flatMap((set) =>
  jsonLines(readFileSync(join(FOLDER, `${set}.jsonl`), "utf8")).map((entry) => ({ ...entry, set })),
);

const withPaths = (args: string[], set = "files") =>
  args.map((word, i) => (i === 0 || args[i - 1] === "--with" ? join(FOLDER, set, word) : word));

vi.mock("../../../web/command/terminal.ts");

test.each(CASES)("$name", async ({ arguments: args, cost, within, mentions, note, edges, set }) => {
  const call = await readCall(["solve", ...withPaths(args, set)]);
  const loading = load(call.files[0], call.reading);
  if (mentions) return expect(loading).rejects.toThrow(mentions);
  const { instance, notes } = await loading;
  if (note) expect(notes.join()).toContain(note);
  if (edges) expect(instance.edges).toHaveLength(edges);
  if (cost === undefined) return;
  const found = await solve(instance, { algorithm: "exact" });
  expect(Math.abs(found.cost - cost)).toBeLessThanOrEqual((within ?? 1e-9) * cost);
});

const { file, run } = scratchFolder();

test("the built command joins a piped file, and writes the answer back", () => {
  const args = withPaths(["rail.csv", "--with", "trips.csv", "--to", "node-link"]);
  const { stdout, stderr } = run(["convert", ...args, "--with", "-"], "Ash,0\nZed,1\n");
  expect(stderr).toContain("standard input: 1 name is not in the network");
  expect(JSON.parse(stdout).graph.total_cost).toBe(25);
  expect(run(["solve", args[0], "--with", "gone.csv"]).stderr).toContain("gone.csv: Cannot read");
});

test.each(["json", "text", "link"])(
  "through %s, a plan keeps its place on the map and its root",
  async (to) => {
    const roads = file("roads.csv", "from,to,km,surface\nExchange,Ashby,2.1,tarmac\n");
    const villages = file(
      "villages.csv",
      "name,lon,lat,revenue\nExchange,-2.70,54.40,0\nAshby,-2.68,54.41,60\n",
    );
    const saved = run(["convert", roads, "--with", villages, "--add", "root Exchange", "--to", to]);
    expect(saved.stderr.includes("does not keep: the columns")).toBe(to !== "json");
    const { stdout } = run(["convert", "-", "--to", "geojson"], saved.stdout);
    const [road, exchange] = JSON.parse(stdout).features;
    expect(exchange).toMatchObject({
      geometry: { coordinates: [-2.7, 54.4] },
      properties: { root: true },
    });
    expect(road.properties.surface).toBe(to === "json" ? "tarmac" : undefined);
    expect((await parse(stdout)).instance.root).toBe("Exchange");
  },
);

test("a single file holds none of the user's columns, and says so", () => {
  const { stdout, stderr } = run(
    ["convert", "-", "--to", "html"],
    "from,to,cost,owner\na,b,1,Quillon",
  );
  expect([stdout.includes("Quillon"), stdout.includes("edge a b 1")]).toEqual([false, true]);
  expect(stderr).toContain('the columns "owner"');
});

test("a line of JSON has the notes and the demands that are cut off, and a refusal has its options", () => {
  const [pieces, scores] = [
    file("pieces.csv", "from,to,km,penalty\na,b,1,\nc,d,1,\na,d,,5"),
    file("scores.csv", "from,to,score\na,b,1"),
  ];
  expect(jsonLines(run(["solve", pieces, scores, "--json"]).stdout)).toMatchObject([
    { cutOff: ["d1"], notes: expect.arrayContaining(['The column "km" was read as the cost.']) },
    { error: { message: expect.stringContaining("Try --cost score, or") } },
  ]);
  expect(run(["solve", pieces]).stdout).toMatch(/Cut off +The network falls into pieces/);
});
