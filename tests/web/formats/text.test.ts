import { RULE_KINDS } from "../../../wasm/instance/index.ts";
import { describe, expect, test } from "vitest";
import { PrizeForestError } from "../../../wasm/instance/errors.ts";
import { KEYWORDS, SYNTAX } from "../../../web/formats/text/grammar.ts";
import { locateError, readText } from "../../../web/formats/text/read.ts";
import { expectedAfter, tokenizeLine } from "../../../web/formats/text/statement.ts";
import { updateText } from "../../../web/formats/text/update.ts";
import { TEXT } from "./samples.ts";
import { refusal } from "./support.ts";

test("every kind of statement", () => {
  expect(readText(TEXT)).toEqual({
    version: 1,
    title: "Two towns",
    vertices: [
      { id: "a", x: 0, y: 0 },
      { id: "b", x: 3, y: 4 },
    ],
    edges: [
      { source: "a", target: "b" },
      { source: "b", target: "New York", cost: 4 },
    ],
    root: "a",
    demands: [
      { id: "ferry", connect: ["a", "New York"], penalty: 5 },
      { id: "d2", reach: "b", required: true },
      { id: "d3", balance: { a: 2, b: -2 }, modulo: 3, penalty: 1.5 },
    ],
    rules: [
      { kind: "any", demands: ["ferry", "d2"], penalty: 7 },
      { kind: "capped", weights: { ferry: 3, d3: 4 }, cap: 5 },
      { kind: "worst", weights: { ferry: 3, d3: 1 }, count: 2 },
      { kind: "tiered", demands: ["ferry", "d3"], steps: [5, 2] },
      { kind: "curve", weights: { ferry: 1 }, formula: "min(x, 2*sqrt(x))" },
      { kind: "entropy", vertices: { a: 1, b: 2 }, scale: 3 },
    ],
  });
});

test.each([
  ["indented", TEXT.replace(/^/gm, "\t  ")],
  ["with old Mac line ends", TEXT.replaceAll("\n", "\r")],
  ["with keywords in capitals", TEXT.replace(/edge|penalty|required/g, (w) => w.toUpperCase())],
  ["from a word processor", TEXT.replace(/"(.*?)"/g, "“$1”").replace("=-", "=\u2212")],
  ["with no-break spaces", TEXT.replaceAll("edge ", "edge\u00a0")],
  ["without its version", TEXT.replace("prizeforest 1", "")],
])("reads the same %s", (_, text) => {
  expect(readText(text)).toEqual(readText(TEXT));
});

test.each([
  ["egde a b 4", 1, 'Did you mean "edge"'],
  ["edge a b four", 10, '"four"'],
  ["edge a b 1,5", 11, "comma"],
  ["edge a, b 4", 7, "comma"],
  ["edge a b 4 5", 12, "end of the line"],
  ["edge a b 0x10", 10, "number"],
  ["edge a b -1", 10, "-1"],
  ['edge a "b 4', 8, "never closed"],
  ["connect a zed penalty 5", 11, "zed"],
  ["connect a b penalty", 20, "line ends"],
  ["connect a b penalty 1 penalty 2", 23, "twice"],
  ["reach a 5", 9, "penalty or required"],
  ["balance a=1 a=-1", 13, "twice"],
  ["x: edge a b 1", 4, "connect, reach, balance or a rule"],
  ["any d9 penalty 1", 5, "d9"],
  ["curve formula 2*sqr(x)", 17, "sqrt"],
  ['curve formula "2*sqr(x)"', 18, "sqrt"],
  ["prizeforest 2", 1, "version 2"],
  ["root b", 1, "twice"],
])("%s is refused at column %i", async (line, column, mention) => {
  const error = await refusal(() => readText(`edge a b 1\r\nroot a\n${line}`));
  expect(error).toMatchObject({ code: "invalid", place: { line: 3, column } });
  expect(error.message).toContain(`Line 3, column ${column}`);
  expect(error.message).toContain(mention);
});

test("a title that starts with a colon is not taken for a label", () => {
  const instance = { ...readText(TEXT), title: ": b" };
  expect(readText(updateText(TEXT, instance))).toEqual(instance);
});

test("a later error finds its line by its path", () => {
  const error = new PrizeForestError("invalid", "Steps rise.", { path: ["rules", 3, "steps", 1] });
  expect(locateError(TEXT, error).message).toBe("Line 16, column 25: Steps rise.");
});

describe("for an editor", () => {
  const kinds = (line: string) =>
    tokenizeLine(line).map(({ kind, from, to }) => `${kind} ${line.slice(from, to)}`);

  test("tokens follow the grammar, also on a broken line", () => {
    expect(kinds(' f: connect edge "C#" penalty 5 # why')).toEqual([
      ...["label f", "punctuation :", "keyword connect", "vertex edge", 'vertex "C#"'],
      ...["option penalty", "number 5", "comment # why"],
    ]);
    expect(kinds("root a b c # why").slice(2)).toEqual(["invalid b c", "comment # why"]);
  });

  test.each([
    ["", [...KEYWORDS], undefined],
    ["f: ", ["connect", "reach", "balance", "prize", ...RULE_KINDS], undefined],
    ["edge a ", [], "vertex"],
    ["any d1 ", ["penalty"], "demand"],
    ["connect a b required ", ["penalty"], undefined],
    ["connect a # ", [], undefined],
  ])("after %j", (start, words, names) => {
    expect(expectedAfter(start)).toEqual({ words, names });
  });

  test.each(KEYWORDS)("the example of %s is well formed", (keyword) => {
    const [first, ...rest] = tokenizeLine(SYNTAX[keyword].example);
    expect(first.value).toBe(keyword);
    expect(rest.map(({ kind }) => kind)).not.toContain("invalid");
  });
});

describe("updateText", () => {
  const OLD = `# Roads
  EDGE a  b  cost 4.0  # the bridge
  connect a c penalty 5
  edge b c 2  # the tunnel
  reach b penalty 1
`;
  const edit = (change: (instance: ReturnType<typeof readText>) => unknown, text = OLD) => {
    const instance = readText(OLD);
    change(instance);
    return updateText(text, instance);
  };

  test("changes only the value that changed", () => {
    expect(edit(() => undefined)).toBe(OLD);
    expect(edit(({ edges }) => (edges[0].cost = 7))).toBe(OLD.replace("4.0", "7"));
  });

  test("renames in place", () => {
    const renamed = JSON.parse(JSON.stringify(readText(OLD)).replaceAll('"b"', '"B 2"'));
    expect(updateText(OLD, renamed)).toBe(OLD.replaceAll(" b ", ' "B 2" '));
  });

  test("keeps a deleted statement's comment, and the names of the demands that move up", () => {
    expect(edit(({ edges, demands }) => [edges.shift(), demands.shift()])).toBe(
      "# Roads\n  # the bridge\n  edge b c 2  # the tunnel\n  d2: reach b penalty 1\n",
    );
  });

  test("puts new statements beside their kind, with the text's indent and line ends", () => {
    const text = edit(
      (instance) => {
        instance.vertices = [{ id: "a", x: 1, y: 2 }];
        instance.edges.push({ source: "a", target: "c", cost: 9 });
      },
      OLD.replaceAll("\n", "\r\n"),
    );
    const expected = OLD.replace("  EDGE", "  vertex a at 1 2\n  EDGE");
    expect(text.split("\r\n")).toEqual(
      expected.replace("tunnel", "tunnel\n  edge a c 9").split("\n"),
    );
  });

  test("turns a line that it cannot read into a comment", () => {
    expect(edit(() => undefined, `${OLD}  edge c`)).toBe(`${OLD}  # edge c`);
  });
});
