import { expect, test } from "vitest";
import { parse } from "../../../web/formats/parse.ts";
import { writeSolutionCsv, writeSolutionJson } from "../../../web/formats/solution.ts";
import { writeCsv } from "../../../web/formats/table/write.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { TABLE } from "./samples.ts";
import { refusal, withoutColumns } from "./support.ts";

const INSTANCE = {
  version: 1,
  edges: [
    { source: "Köln", target: "Bonn", cost: 1234.5 },
    { source: "Bonn", target: "Trier, Mosel", cost: 2 },
  ],
  demands: [
    { id: "d1", connect: ["Köln", "Trier, Mosel"], penalty: 7.25 },
    { id: "d2", connect: ["Köln", "Bonn"], required: true },
    { id: "d3", reach: "Bonn", penalty: 3 },
  ],
};
const separated = (delimiter: string) => TABLE.replace(/,(?! )/g, delimiter);
const GERMAN = separated(";").replaceAll(".", ",");
const costs = async (text: string, options = {}) =>
  (await parse(text, options)).instance.edges.map(({ cost }) => cost);

test.each([
  ["as it is", TABLE],
  ["pasted from a spreadsheet", separated("\t").replaceAll('"', "")],
  ["with semicolons and decimal commas", GERMAN],
  ["with thousands separators", GERMAN.replace("1234", "1.234")],
  ["with a currency", TABLE.replace("1234.5", '"$1,234.50"')],
  ["with Excel's separator line", `sep=;\r\n${GERMAN}`],
  ["under a title", `Title "Rhine, 2024\n\n${TABLE}`],
  ["with empty rows", TABLE.replaceAll("\n", "\r\n,,,\r\n\r\n")],
  ["with padding", separated(" , ")],
  ["with other names", TABLE.replace(/.*/, "FROM,To,Length (km),Prize")],
  ["with an index column", TABLE.replace(/^(?=.)/gm, (_, at) => (at ? `${at},` : ","))],
  ["with NA for nothing", TABLE.replace(",2,", ",2,NA")],
  ["in a code fence", `\`\`\`csv\n${TABLE}\`\`\`\n`],
  ["with full-width digits", TABLE.replace("7.25", "７．２５")],
  ["with one accent decomposed", TABLE.replace("Köln,Bonn,,", "Ko\u0308ln,Bonn,,")],
  ["without a header", TABLE.replace(/.*\n/, "")],
  ["under an unknown header", TABLE.replace(/.*/, "von,nach,Kosten,Strafe")],
])("reads the same %s", async (_, text) => {
  const { format, instance } = await parse(text);
  expect([format, withoutColumns(instance)]).toEqual(["csv", INSTANCE]);
});

test("says what it assumed", async () => {
  const { notes } = await parse("Roads\nfrom;to;Länge;colour\na;b;1,5;red\nA;b;2;\n");
  for (const mention of ['"Roads"', '"Länge" was read as the cost', '"colour"', "comma", '"A"']) {
    expect(notes.join()).toContain(mention);
  }
  expect((await parse("source,target\na,b\n")).notes[0]).toContain("every edge costs 1");
});

test("a row may be an edge and a demand, and required may be a column", async () => {
  expect((await parse("required,cost,target,source\nyes,4,b,a\nno,1,c,b")).instance).toMatchObject({
    edges: [{ source: "a", target: "b", cost: 4 }, { cost: 1 }],
    demands: [{ connect: ["a", "b"], required: true }],
  });
});

test("a line break in a name does not make a title of the rows above it", async () => {
  expect(await costs('Von;Nach;Kosten\na;"b\nc";1\na;d;2')).toEqual([1, 2]);
});

test("a data frame's 2.0 is the vertex 2", async () => {
  const { instance } = await parse("source,target,cost,penalty\n1,2.0,4.0,\n2,,,3.0");
  expect(instance.edges).toEqual([{ source: "1", target: "2", cost: 4 }]);
});

test("without a header, a first row with no number is still a row", async () => {
  expect((await parse("a,b,,required\na,b,1,")).instance.demands).toHaveLength(1);
});

test("1.234 is settled by the other cells or by an option, and never guessed", async () => {
  const table = "source;target;cost\na;b;1.234\n";
  expect((await refusal(() => parse(table))).message).toContain("could mean 1234 or 1.234");
  expect(await costs(`${table}b;c;0,5`)).toEqual([1234, 0.5]);
  expect(await costs(`${table}b;c;0.5`)).toEqual([1.234, 0.5]);
  expect(await costs(table, { decimal: "," })).toEqual([1234]);
});

test("of two columns of numbers, the user chooses the cost", async () => {
  const table = "source,target,hours,toll\na,b,2,9\n";
  expect((await refusal(() => parse(table))).message).toContain('"hours", "toll"');
  expect(await costs(table, { cost: "toll" })).toEqual([9]);
});

test.each([
  ["a,b,1,5,7", "more than 4 cells"],
  ["a,b,,", "neither a cost nor a penalty"],
  ["Total,,57,", "no target"],
  ["a,b,four,", '"four" is not a number'],
  ["a,b,-1,", "-1"],
  ["a,zed,,1", "zed"],
  ['a,"b,1,', "never closed"],
  ['a,b,"1,5",', "decimal mark"],
  ["a,b,€1,", "others are in $"],
])("the row %s is refused", async (row, mention) => {
  const error = await refusal(() => parse(`source,target,cost,penalty\n"a\nb",a,$0.5,\n${row}`));
  expect(error.place.line).toBe(4);
  expect(error.message).toContain(mention);
});

test("the writer turns a required group into pairs, and refuses a group's penalty", async () => {
  const write = (stake: string) =>
    writeCsv(readText(`vertex c\nedge a b 1\nconnect a b c ${stake}`));
  expect(write("required").text).toBe(
    "source,target,cost,penalty\na,b,1,\nc,,,\na,b,,required\na,c,,required\n",
  );
  expect((await refusal(() => write("penalty 2"))).code).toBe("unsupported");
});

test("a solution lists all that is paid", () => {
  const instance = readText('edge "=a" b 1\nedge b c 9\nconnect b c penalty 2\nany d1 penalty 3');
  const solution = {
    edges: [0],
    edgeCost: 1,
    penalty: 5,
    cost: 6,
    unmet: ["d1"],
    ruleCharges: [3],
  };
  expect(writeSolutionCsv(instance, solution)).toBe(
    "item,id,source,target,amount\nedge,0,'=a,b,1\nunmet,d1,b,c,2\nrule,0,,,3\n",
  );
  const built = [{ source: "=a", target: "b", cost: 1 }];
  expect(JSON.parse(writeSolutionJson(instance, solution))).toEqual({ ...solution, built });
});
