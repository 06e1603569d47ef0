import { expect, test } from "vitest";
import { parse, type ParseOptions } from "../../../web/formats/parse.ts";
import { writeText } from "../../../web/formats/text/write.ts";
import { GRAPHML, stp } from "./samples.ts";
import { edgesOf, refusal } from "./support.ts";

const ROADS = "from,to,weight\nAsh,Bay,4\nBay,New Cove,5\nNew Cove,Old Dale,6\n";
const NUMBERS = "1 2 4\n2 3 5\n3 4 6\n";

const join = (network: string, others: string | string[], options: ParseOptions = {}) =>
  parse(network, {
    ...options,
    with: [others].flat().map((data, i) => ({ data, name: `file${i + 1}` })),
  });

/** The root, the demands and the rules, in the text format. */
async function wishes(...args: Parameters<typeof join>) {
  const { root, demands, rules } = (await join(...args)).instance;
  return writeText({ version: 1, edges: [], root, demands, rules })
    .trim()
    .split(/\n+/)
    .slice(1)
    .join("; ");
}

// prettier-ignore
test.each([
  ["prizes without a header", ROADS, "Ash\t2.5\nBay\t1", "reach Ash penalty 2.5; reach Bay penalty 1"],
  ["prizes with spaces", ROADS, "Ash 2\nBay 1", "reach Ash penalty 2; reach Bay penalty 1"],
  ["one prize", ROADS, "Ash,2", "reach Ash penalty 2"],
  ["prizes beside any header", ROADS, "Ort;Strafe\nAsh;2,5\nBay;0", "reach Ash penalty 2.5"],
  ["prizes with row names", ROADS, '"","where","prize"\n"1","Ash",2\n"2","Bay",3', "reach Ash penalty 2; reach Bay penalty 3"],
  ["prizes whose names come last", ROADS, "prize,kind,place\n2,big,Ash", "reach Ash penalty 2"],
  ["prizes on numbered vertices", NUMBERS, "node,prize\n1,2\n3,4", "reach 1 penalty 2; reach 3 penalty 4"],
  ["a prize among other words", ROADS, "name,x,y,annual_revenue\nAsh,0,0,2", "reach Ash penalty 2"],
  ["marks", ROADS, "id,root,terminal,prize\nAsh,1,0,\nBay,0,1,", "root Ash; reach Bay required"],
  ["a list with a header", ROADS, "terminals\nAsh\nBay", "terminals: connect Ash Bay required"],
  ["a list of names of two words", ROADS, "New Cove\nOld Dale", 'terminals: connect "New Cove" "Old Dale" required'],
  ["a ragged list with a comment", ROADS, "# wanted\nAsh\nOld Dale\n", 'terminals: connect Ash "Old Dale" required'],
  ["a list of numbers", NUMBERS, "1\n4\n", "terminals: connect 1 4 required"],
  ["a list in one row", NUMBERS, "1 2 3 4", "terminals: connect 1 2 3 4 required"],
  ["names in another case or with other spaces", ROADS, ["ASH\nold\u00a0 dale ", "root newcove"], 'root "New Cove"; reach Ash required; reach "Old Dale" required'],
  ["a penalty on an absent vertex", ROADS, "from,to,trips\nAsh,Zed,3\nAsh,Bay,2", "connect Ash Bay penalty 2"],
  ["a list and then prizes", ROADS, ["Ash", "Bay,3"], "reach Ash required; reach Bay penalty 3"],
  ["pairs with no amount", ROADS, "Ash,Bay\nAsh,Old Dale", 'connect Ash Bay required; connect Ash "Old Dale" required'],
  ["pairs with a volume", ROADS, "from,to,volume\nAsh,Bay,3\nBay,Bay,9\nBay,Ash,0", "connect Ash Bay penalty 3"],
  ["pairs without a header", NUMBERS, "1 3 7\n2 4 8", "connect 1 3 penalty 7; connect 2 4 penalty 8"],
  ["trips beside a distance", NUMBERS, "O,D,distance,trips\n1,3,9,7", "connect 1 3 penalty 7"],
  ["a matrix of trips", NUMBERS, ",1,3\n1,0,7\n3,2,0", "connect 1 3 penalty 7; connect 3 1 penalty 2"],
  ["TNTP's trips", NUMBERS, "<NUMBER OF ZONES> 2\n<END OF METADATA>\nOrigin 1\n 1 : 0.0; 3 :7.5;", "connect 1 3 penalty 7.5"],
  ["demands in JSON", ROADS, '{"root": "Ash", "demands": [{"reach": "Bay", "penalty": 1}]}', "root Ash; reach Bay penalty 1"],
  ["ids where the network goes by labels", GRAPHML, ["id,prize\n2,6", "reach 1 penalty 1"], 'reach "A & B" penalty 4; reach Köln penalty 6; reach "<C>" penalty 1'],
  ["an accent written apart", GRAPHML, "name,prize\nKo\u0308ln,6", 'reach "A & B" penalty 4; reach Köln penalty 6'],
  ["a rule on its own file's demands", "edge a b 1\nreach a penalty 1", "reach b penalty 2\nany d1 penalty 3", "reach a penalty 1; d2: reach b penalty 2; any d2 penalty 3"],
  ["more for an STP file", stp("T 1\nT 2"), "connect 1 3 penalty 2", "terminals: connect 1 2 required; d1: connect 1 3 penalty 2"],
  ["the network second", "name,prize\nAsh,2", ROADS, "reach Ash penalty 2"],
  ["the network after its trips", "origin,destination,demand\nAsh,Bay,2", ROADS, "connect Ash Bay penalty 2"],
  ["the network after statements", "connect Ash Bay required", ROADS, "connect Ash Bay required"],
])("joins %s", async (_, network, others, expected) => {
  expect(await wishes(network, others)).toBe(expected);
});

test("added statements count on from the demands before them, and may move the root", async () => {
  const add = ["reach b penalty 2", "any d1 d2 penalty 3", "root b"];
  const network = "edge a b 1\nroot a\nreach a penalty 1";
  expect(await wishes(network, [], { add })).toBe(
    "root b; d1: reach a penalty 1; d2: reach b penalty 2; any d1 d2 penalty 3",
  );
  expect((await parse(network, { add })).notes).toEqual(['The root is "b", in place of "a".']);
});

test("a second table with a plain cost holds more edges", async () => {
  expect(edgesOf(await join(NUMBERS, "source,target,cost\n4,5,1")).at(-1)).toBe("4-5 1");
});

test("names that do not match are counted, and those that nearly do are told", async () => {
  const absent = [..."pqrstu"].map((name) => `${name},1\n`).join("");
  const notes = (await join(ROADS, `name,prize\n${absent}bay,1`)).notes.join();
  expect(notes).toContain(
    'file1: 6 names are not in the network, so their rows were left out: "p"',
  );
  expect(notes).toContain('"bay" was read as "Bay"');
});

test("a table of vertices gives labels and positions, and leaves the costs as they are", async () => {
  const parsed = await join(
    "vertex 1 0 0\nvertex 2 3 4\nedge 1 2",
    "Id,Label,lon,lat\n1,Ash,0,0\n2,Bay,0,1",
    { add: ["connect 1 Bay required"] },
  );
  expect(parsed.instance).toMatchObject({
    vertices: [
      { id: "Ash", y: 111.195 },
      { id: "Bay", y: 0 },
    ],
    edges: [{ source: "Ash", target: "Bay", cost: 5 }],
    demands: [{ connect: ["Ash", "Bay"] }],
  });
});

test("points from another layer are matched by their positions", async () => {
  const feature = (type: string, coordinates: unknown, properties = {}) =>
    JSON.stringify({ type: "Feature", properties, geometry: { type, coordinates } });
  const road = feature("LineString", [
    [8, 50],
    [9, 50],
  ]);
  expect(await wishes(road, feature("Point", [9, 50], { name: "Mill", prize: 3 }))).toBe(
    "reach Mill penalty 3",
  );
});

test("a formula converts a column, however the two are named", async () => {
  const table = "protein1 protein2 other score\na b 1 850\n";
  for (const options of [
    { cost: "score", costFormula: "1 - x/1000" },
    { cost: "1 - score/1000" },
    { cost: "other", costFormula: "0.15 * exp(log(x))" },
  ]) {
    expect(edgesOf(await parse(table, options))).toEqual(["a-b 0.15"]);
  }
  expect(edgesOf(await parse("a b 0.85", { cost: "1 - x" }))).toEqual(["a-b 0.15"]);
  expect(
    await wishes(ROADS, "gene,p,logFC\nAsh,0.1,-2", {
      penalty: "logFC",
      penaltyFormula: "max(x, -x)",
    }),
  ).toBe("reach Ash penalty 2");
});

test("a named penalty goes to the demands' table, though the network has that column too", async () => {
  expect(await wishes("from,to,cost\na,b,1", "from,to,cost\na,b,7", { penalty: "cost" })).toBe(
    "connect a b penalty 7",
  );
});

test("numbers that could be prizes or vertices are settled by an option, and never guessed", async () => {
  expect((await refusal(() => join(NUMBERS, "1 3\n2 4"))).message).toContain(
    "could hold penalties",
  );
  expect(await wishes(NUMBERS, "1 3\n2 4", { penalty: "2" })).toBe(
    "reach 1 penalty 3; reach 2 penalty 4",
  );
  expect(await wishes(NUMBERS, "1 3\n2 4", { target: "2" })).toBe(
    "connect 1 3 required; connect 2 4 required",
  );
});

// prettier-ignore
test.each<[string | string[], ParseOptions, string]>([
  ["name,prize\nx,1", {}, 'file1: Line 1: none of its names is in the network: "x". The network has names such as "Ash"'],
  ["name,prize\nAsh,1\nBay,-2", {}, "file1: Line 3: the penalty must be"],
  ["name,a,c\nAsh,1,2", {}, 'any of "a", "c" could be the penalty'],
  ["Ash\nZed", {}, 'Line 2: the required vertex "Zed" is not'],
  ["name,prize\nAsh,1\nZed,inf", {}, 'required vertex "Zed"'],
  ["name,root\nAsh,no\nZed,yes", {}, 'the root "Zed" is not'],
  ["from,to\nAsh,Bay\nAsh,Zed", {}, 'Line 3: there is no vertex "Zed"'],
  ["from,to,penalty\nAsh,Bay,1\nZed,,root", {}, 'there is no vertex "Zed"'],
  [["edge ash Bay 1", "name,prize\nASH,1"], {}, 'but there is "Ash", "ash"'],
  ["name,score\nAsh,1", {}, '"score" does not say that it is the penalty'],
  ["name,prize,cost\nAsh,9,1", {}, "Costs on vertices"],
  ["from,to,weight\nAsh,Bay,1", {}, "if these are more edges"],
  ["plant,shop,trips\nAsh,Bay,1", {}, "the other vertex of each pair"],
  ["prize\n5\n0\n3", {}, 'which vertex each row of "prize"'],
  ["Wanted\nAsh", {}, "is it a heading"],
  ["name,prize,build cost\nAsh,9,1", {}, "Costs on vertices"],
  ["5\n0\n3\n0", {}, "could be prizes"],
  [[], { cost: "weight*(1-laid)" }, 'each name in "weight*(1-laid)"'],
  ["from,to,trips\nAsh,Bay,", {}, "file1: Line 2: the pair has no penalty"],
  ["\nconnect Ash Zed required", {}, 'file1: Line 2, column 13: Demand "d1": there is no vertex "Zed"'],
  ["conect Ash Bay required", {}, 'Did you mean "connect"'],
  [["p: reach Ash", "p: reach Bay"], {}, "file2: Line 1, column 1"],
  [[], { add: ["root Zed"] }, 'The statement "root Zed": Line 1, column 1: The instance: there is no vertex "Zed"'],
  [[], { cost: "toll" }, 'no column or attribute "toll" for the cost, only "from", "to", "weight"'],
  [[], { costFormula: "4.5 - x" }, "Line 3: the cost must be a finite number, not negative, but its formula gives -0.5 for 5"],
  [[], { costFormula: "1 -" }, 'The formula "1 -": Expected'],
  [[], { penaltyFormula: "2*x" }, "no column for it"],
  [[], { add: "root Ash" as never }, "a list of statements"],
])("refuses %j with %j", async (others, options, mention) => {
  expect((await refusal(() => join(ROADS, others, options))).message).toContain(mention);
});
