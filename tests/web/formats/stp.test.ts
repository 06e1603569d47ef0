import { expect, test } from "vitest";
import { parse } from "../../../web/formats/parse.ts";
import { writeStp } from "../../../web/formats/stp/write.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { stp } from "./samples.ts";
import { refusal } from "./support.ts";

const TREE = stp("Terminals 2\nT 1\nT 3", "SECTION Coordinates\nDD 1 5 7\nDD 2 -1.5 0\nEND\n");
const PAIRS = stp("Terminals 4\nTP 1 3\nTP 2 3");
const PRIZES = stp("Terminals 3\nTP 1 3\nTP 2 0\nTP 4 1.5");
const ROOTED = stp("Terminals 3\nRootP 2\nT 1\nTP 3 4");

test("terminals are one required demand, and up stays up", async () => {
  expect(await parse(TREE)).toEqual({
    format: "stp",
    notes: [],
    instance: {
      version: 1,
      title: "Path",
      vertices: [{ id: "1", x: 5, y: -7 }, { id: "2", x: -1.5, y: 0 }, { id: "3" }, { id: "4" }],
      edges: [
        { source: "1", target: "2", cost: 3 },
        { source: "2", target: "3", cost: 0.25 },
      ],
      demands: [{ id: "terminals", connect: ["1", "3"], required: true }],
    },
  });
});

test("TP is told apart by the count, and can be overruled", async () => {
  const [pairs, prizes] = [await parse(PAIRS), await parse(PRIZES)];
  expect([pairs.tp, prizes.tp]).toEqual(["pairs", "prizes"]);
  expect(pairs.notes[0]).toContain("pair");
  expect(pairs.instance.demands[1]).toEqual({ id: "d2", connect: ["2", "3"], required: true });
  expect(prizes.instance.demands).toEqual([
    { id: "d1", reach: "1", penalty: 3 },
    { id: "d2", reach: "4", penalty: 1.5 },
  ]);
  const overruled = await parse(PAIRS, { tp: "prizes" });
  expect(overruled.instance.demands[1]).toEqual({ id: "d2", reach: "2", penalty: 3 });
  expect((await refusal(() => parse(PRIZES, { tp: "pairs" }))).message).toContain("no vertex 0");
});

test("beside prizes, a terminal must reach the root", async () => {
  expect((await parse(ROOTED)).instance).toMatchObject({
    root: "2",
    demands: [
      { reach: "1", required: true },
      { reach: "3", penalty: 4 },
    ],
  });
});

test.each([
  ["no magic line or EOF", TREE.replace(/^.*\n|EOF\n/g, "")],
  ["lower case", TREE.toLowerCase().replace("path", "Path")],
  ["tabs and mixed line ends", TREE.replaceAll(" ", "\t").replace(/(\d)\n/g, "$1 \r\n")],
  ["bare carriage returns", TREE.replaceAll("\n", "\r")],
  ["curly quotes", TREE.replace('Comment\nName "Path"', "Comments\nName: “Path”")],
  ["comments", TREE.replace("E 1 2 3", "# roads\nE 1 2 3e0 # first")],
  ["a section to skip", TREE.replace("EOF", "SECTION Tree Decomposition\ns td 1 2\nEND")],
])("reads the same with %s", async (_, text) => {
  expect(await parse(Buffer.from(text))).toEqual(await parse(TREE));
});

test.each(["0.1", "123456.789012", "0.30000000000000004", "4000000001", "9007199254740993", "5."])(
  "the cost %s is the double that JavaScript reads",
  async (cost) => {
    expect((await parse(TREE.replace("0.25", cost))).instance.edges[1].cost).toBe(Number(cost));
  },
);

test.each([
  ["E 1 2 3", "A 1 2 3", "unsupported", "Line 8: the file has directed arcs"],
  ["E 1 2 3", "E 1 9 3", "invalid", "Line 8: there is no vertex 9"],
  ["E 1 2 3", "E 1 2", "invalid", "Line 8: expected the edge's cost"],
  ["E 1 2 3", "E 1 2 3,5", "invalid", '"3,5"'],
  ["E 1 2 3", "E 1 2 3 4", "invalid", "end of the line"],
  ["E 1 2 3", "E 1 2 -3", "invalid", "-3"],
  ["E 1 2 3", "E 1 2 1e308", "invalid", "add up"],
  ["E 1 2 3\n", "", "invalid", "declares 2 edges, but lists 1"],
  ["T 3\n", "", "invalid", "declares 2 terminals, but lists 1"],
  ["Nodes 4", "Nodes 0", "invalid", "empty"],
  ["Nodes 4", "Nodes 999999999", "too-large", "vertices"],
  ["Edges 2", "Edges 999999999", "too-large", "edges"],
  ["SECTION Terminals", "SECTION Terminal", "invalid", '"Terminal"'],
  [/\nEND\nSECTION Coord.*/s, "", "invalid", "cut short"],
  ["EOF", TREE, "invalid", "second Graph"],
])("%s as %j is refused", async (part, replacement, code, mention) => {
  const error = await refusal(() => parse(TREE.replace(part, replacement)));
  expect(error.code).toBe(code);
  expect(error.message).toContain(mention);
});

test.each([TREE, PAIRS, PRIZES, ROOTED])("what is written reads back (%#)", async (text) => {
  const { instance } = await parse(text);
  const written = writeStp(instance);
  expect(written.notes).toEqual([]);
  expect((await parse(written.text)).instance).toEqual(instance);
});

test("the writer says what it drops, and refuses what would change the problem", async () => {
  const write = (lines: string) => writeStp(readText(`edge a b 1\n${lines}`));
  expect(write("connect a b required").notes[0]).toContain("names of vertices");
  for (const lines of [
    "connect a b penalty 1",
    "connect a b required\nreach a penalty 1",
    "balance a b modulo 2",
    "entropy a b scale 1",
  ]) {
    expect((await refusal(() => write(lines))).code).toBe("unsupported");
  }
});
