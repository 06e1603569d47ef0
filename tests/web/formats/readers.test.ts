import { createHash } from "node:crypto";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../wasm/instance/limits.ts";
import { FORMATS } from "../../../web/formats/list.ts";
import { parse } from "../../../web/formats/parse.ts";
import { points, ringEdges, rings, ringWorkbook, workbook } from "./rings.ts";
import { stp } from "./samples.ts";
import { edgesOf, refusal } from "./support.ts";

const FILES = { ...rings(5), tsplib: () => points(3) };
/** maps.test.ts has these. */
const MAP_FORMATS = ["shapefile", "geopackage", "osm", "overpass"];

test("every foreign format has a sample", () => {
  expect(
    [...Object.keys(FILES), ...MAP_FORMATS, "xlsx", "text", "json", "stp", "link"].sort(),
  ).toEqual([...FORMATS].sort());
});

describe.each(Object.entries(FILES))("%s", (format, write) => {
  const text = write();
  const ring = ringEdges(5).map(([s, t, cost]) => `${s}-${t} ${format === "sif" ? 1 : cost}`);
  const expected = format === "tsplib" ? ["1-2 5", "1-3 10", "2-3 5"] : ring;
  const isJson = text.startsWith("{");
  const variants = {
    "as it is": text,
    "with CRLF": text.replaceAll("\n", "\r\n"),
    "with CR": text.replaceAll("\n", "\r"),
    "with blank lines and no last line end": `\n${text.replaceAll("\n", " \n\n").trimEnd()}`,
    "in UTF-16": Buffer.from(`\ufeff${text}`, "utf16le"),
    "with a mark and padding": Buffer.from(`\ufeff${text}\x1a\0\0`),
    ...(!isJson && { "in upper case": text.toUpperCase(), "in lower case": text.toLowerCase() }),
  };
  test.each(Object.entries(variants))("is told from its content, and read %s", async (_, data) => {
    const parsed = await parse(data);
    expect([parsed.format, edgesOf(parsed)]).toEqual([format, expected]);
  });

  // The others have neither a count nor a closing mark.
  if (["csv", "edge-list", "sif", "pajek"].includes(format)) return;
  test("is refused when it is cut short", async () => {
    const cut = text.slice(0, isJson ? -9 : text.lastIndexOf("\n", 0.75 * text.length));
    expect((await refusal(() => parse(cut))).message).toMatch(/cut short|declares|edges/);
  });
});

const gml = (body: string) =>
  `graph [ node [ id 0 label "K&ouml;ln" ] node [ id 1 label "B&#111;nn" ] ${body} ]`;
const explicit = (format: string, weights: string) =>
  `DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: ${format}\nEDGE_WEIGHT_SECTION\n${weights}\n`;
const two = (type: string, a: string, b: string) =>
  `DIMENSION: 2\nEDGE_WEIGHT_TYPE: ${type}\nNODE_COORD_SECTION\n1 ${a}\n2 ${b}\n`;
const numbered = (row: (i: number) => string) => [...Array(8).keys()].map(row).join("\n");
const NUMBERED_EDGES = numbered((i) => `${i},${i % 4},${(i + 1) % 4},${10 + i}`);
const TRIANGLE = "1-2 4, 1-3 5, 2-3 6";
const line = (coordinates: number[][], properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "LineString", coordinates },
});
const spot = (coordinates: number[], properties = {}) => ({
  type: "Feature",
  properties,
  geometry: { type: "Point", coordinates },
});
const map = (...features: object[]) => JSON.stringify({ type: "FeatureCollection", features });

// prettier-ignore
test.each([
  ["DOT's chains, groups, ports and defaults", 'graph { edge [weight=2]; a:n -- b -- {c; d}; { edge [weight=3] e -- "f" + "g" } a, b -- h [weight="4"] }', "a-b 2, b-c 2, b-d 2, e-fg 3, a-h 4, b-h 4"],
  ["a strict DOT graph", "strict graph { a -- b [weight=1]; b -- a [weight=5] }", "a-b 5"],
  ["DOT's labels before a stray weight", "digraph { a -> b [label=<<b>3</b>>, weight=9]; b -> c [label=4] }", "a-b 3, b-c 4"],
  ["GML's entities", gml("edge [ source 0 target 1 value 2E1 graphics [ width 9 ] ]"), "Köln-Bonn 20"],
  ["GEXF's defaults", '<gexf><graph><attributes class="edge"><attribute id="0" title="cost"><default>7</default></attribute></attributes><edges><edge source="a" target="b"/><edge source="b" target="c"><attvalues><attvalue for="0" value="2"/></attvalues></edge></edges></graph></gexf>', "a-b 7, b-c 2"],
  ["Pajek's lists, matrices and line widths", "*Vertices 3\n*Edgeslist\n1 2 3\n*Edges\n2 3 w 9\n*Matrix\n0 0 0\n0 0 0\n5 0 0\n*Partition x\n*Vertices 3\n1\n1\n2", "1-2 1, 1-3 1, 2-3 1, 3-1 5"],
  ["SIF with tabs", "gene A\tpp\tgene B\tC\nC\tpd\tD\n", "gene A-gene B 1, gene A-C 1, C-D 1"],
  ["Python's dictionaries", "a b {'name': 'x, y', 'path': [1, 2], 'weight': np.float64(2.5)}\n(0, 1) b {'weight': 3}", "a-b 2.5, (0, 1)-b 3"],
  ["a list whose fourth column is a time", "1 2 5 1700000000\n2 3 6 1700000001", "1-2 5, 2-3 6"],
  ["a list with a vertex called root", "root a 1\na b 2\nb c 3\ntitle c 4", "root-a 1, a-b 2, b-c 3, title-c 4"],
  ["a dense Matrix Market file", "%%MatrixMarket matrix array real symmetric\n3 3\n0\n4\n5\n0\n6\n0", "2-1 4, 3-1 5, 3-2 6"],
  ["a pattern", "%%MatrixMarket matrix coordinate pattern symmetric\n2 2 2\n1 1\n2 1", "2-1 1"],
  ["arcs whose directions differ", "p sp 2 3\na 1 2 4\na 2 1 5\na 2 1 4", "1-2 4, 2-1 5"],
  ["TSPLIB's full matrix", explicit("FULL_MATRIX", "0 4 5 4 0\n6 5 6 0"), TRIANGLE],
  ["TSPLIB's upper rows", explicit("UPPER_ROW", "4 5 6"), TRIANGLE],
  ["TSPLIB's lower columns", explicit("LOWER_DIAG_COL", "0 4 5 0 6 0"), TRIANGLE],
  ["TSPLIB's lower rows", explicit("LOWER_DIAG_ROW", "0 4 0 5 6 0"), "2-1 4, 3-1 5, 3-2 6"],
  ["CEIL_2D", two("CEIL_2D", "0 0", "1 1"), "1-2 2"],
  ["ATT", two("ATT", "0 0", "10 0"), "1-2 4"],
  ["MAN_3D", two("MAN_3D", "0 0 0", "1 2 3"), "1-2 6"],
  // A degree and a half of the equator are 166.99 km.
  ["GEO, in degrees and minutes", two("GEO", "0 0", "0 1.30"), "1-2 167"],
  ["a line that is met halfway", map(line([[0, 0], [1, 0], [4, 0]], { cost: 8 }), line([[1, 0], [1, 1]], { cost: 5 }), spot([1, 0], { name: "fork" })), "0/0-fork 2, fork-4/0 6, fork-1/1 5"],
  ["a line at its own length", map(line([[0, 0], [1, 0], [1, 1]])), "0/0-1/1 222.39"],
  ["ways of OpenStreetMap that cross", map(line([[500, 0], [501, 0], [502, 0]], { highway: "path" }), line([[501, -1], [501, 0], [501, 3]], { highway: "path" })), "500/0-501/0 1, 501/0-502/0 1, 501/-1-501/0 1, 501/0-501/3 3"],
  ["Cytoscape's flat list", '[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b", "weight": 2}}]', "a-b 2"],
  ["a matrix with numbers as names", ",1,2,3\n1,0,4,5\n2,4,0,6\n3,5,6,0", TRIANGLE],
  ["a matrix with a word in its corner", "km;1;2;3\n1;-;4;5\n2;4;-;6\n3;5;6;-", TRIANGLE],
  ["a matrix whose header R has mended", '"","X1","X2","X3"\n"1",0,4,5\n"2",4,0,6\n"3",5,6,0', TRIANGLE],
  ["a matrix from R's write.table", '"a" "b" "c"\n"a" 0 4 NA\n"b" 4 0 6\n"c" NA 6 0', "a-b 4, b-c 6"],
  ["a matrix without names", "0 4 5\n4 0 6\n5 6 0", TRIANGLE],
  ["a matrix with only a header", "a,b,c\n0,4,Inf\n4,0,6\nInf,6,0", "a-b 4, b-c 6"],
  ["a matrix whose columns are counted", "0,1,2\n0,4,0\n4,0,6\n0,6,0", "0-1 4, 1-2 6"],
  ["a matrix with its sums", ",a,b,c,Total\na,0,4,0,4\nb,4,0,6,10\nc,0,6,0,6\nTotal,4,10,6,20", "a-b 4, b-c 6"],
  ["DIMACS from a web page", "c a comment\np sp 2 1\na 1 2 4".replaceAll(" ", "\u00a0"), "1-2 4"],
  ["a lower triangle", ",a,b,c\na,,,\nb,4,,\nc,5,6,", "b-a 4, c-a 5, c-b 6"],
  ["R's table with row names and no corner", '"from"\t"to"\t"weight"\n"1"\t"a"\t"b"\t4\n"2"\t"b"\t"c"\t5', "a-b 4, b-c 5"],
  ["two columns without a header", "n1,n2\nn2,n3", "n1-n2 1, n2-n3 1"],
  ["a matrix under a header of shuffled numbers", "7,3,9,1,5\n0,4,0,0,0\n4,0,6,0,0\n0,6,0,2,0\n0,0,2,0,8\n0,0,0,8,0", "7-3 4, 3-9 6, 9-1 2, 1-5 8"],
  ["a matrix with both axes in its corner", "from/to,c,d\na,4,\nb,,6", "a-c 4, b-d 6"],
  ["a printed data frame", "  source target weight\n0      a      b      4\n1      b      c      5", "a-b 4, b-c 5"],
  ["NumPy's list of edges", [1, 12, 2.5].map((x) => x.toExponential(18).replace("+", "+0")).join(" "), "1-12 2.5"],
  ["a star without a header", numbered((i) => `${i + 1},0,5`), numbered((i) => `${i + 1}-0 5`).replaceAll("\n", ", ")],
  ["a closed street of pgRouting", "source,target,cost,reverse_cost\n1,2,-1,-1\n2,3,-1,4", "2-3 4"],
])("reads %s", async (_, text, edges) => {
  expect(edgesOf(await parse(text)).join(", ")).toBe(edges);
});

// prettier-ignore
test.each([
  [gml("terminals 3 edge [ source 0 target 1 value 1 toll 2 ]"), '"terminals"', '"toll"'],
  ['{"nodes": [], "links": [{"source": 1, "target": 2}], "terminals": [1], "graph": {"budget": 9}}', '"terminals", "budget"'],
  ["<FIRST THRU NODE> 3\n<END OF METADATA>\n1 2 9 4 ;", "THRU NODE"],
  [`${points(3)}FIXED_EDGES_SECTION\n1 2\n-1\n`, "FIXED_EDGES_SECTION"],
  [rings(3).sndlib().replace("UNLIMITED", "2"), "maximum path lengths", "capacities"],
  [map(line([[0, 0], [1, 0], [2, 0]]), line([[1, 1], [1, 0], [1, -1]]), spot([5, 5], { name: "Isle" })), "only cross", '"Isle"'],
  [",a,b,c\na,0,4,5\nb,4,0,6\nc,5,6,0\nMean,3,3,4", 'one axis only: "Mean"'],
  ['<gexf><graph><nodes><node id="a" start="1"/></nodes><edges><edge source="a" target="a"/></edges></graph></gexf>', "over time"],
  ["vertex Mill\nedge mill b 1\nedge b B 2", '"Mill" and "mill", "b" and "B"'],
  [stp("T 1", "SECTION Presolve\nFixed 0\nEND\nSECTION NodeWeights\nNW 0\nEND\n"), '"Presolve"'],
])("what could matter is named in a note (%#)", async (text, ...mentions) => {
  const { notes } = await parse(text);
  for (const mention of mentions) expect(notes.join()).toContain(mention);
});

test.each(
  [
    [stp("T 1", "SECTION Presolve\nFixed 12\nEND\n"), "unsupported", "Presolve"],
    [
      stp("TP 1 3").replace('Name "Path"', 'Problem "Maximum Node Weight Connected Subgraph"'),
      "unsupported",
      "Maximum Node Weight",
    ],
    ['<gexf a="&nbsp;"/>', "invalid", "an unknown entity"],
    ["p max 3 2\nn 1 s", "unsupported", '"max"'],
    ["%%MatrixMarket matrix coordinate complex general\n1 1 0", "unsupported", '"complex"'],
    ["%%MatrixMarket matrix coordinate real general\n2 3 0", "invalid", "not square"],
    [two("XRAY1", "0 0", "1 1"), "unsupported", '"XRAY1"'],
    ["graph { a -- b [label=3]; b -- c [label=4]; c -- d }", "invalid", 'from "c" to "d"'],
    ["graph { a -- b }\ngraph { c }", "invalid", "Line 2"],
    [
      '{"nodes": [{"id": 9007199254740993}], "links": [{"source": 1, "target": 1}]}',
      "invalid",
      "last digits",
    ],
    ['{"edges": [{"source": 1, "target": 2, "cost": NaN}]}', "invalid", "column 47"],
    ["name,lon,lat\nAsh,8.5,50.1\nBay,8.6,50.2", "invalid", "no edges"],
    ["Ash\t8.5\t50.1\nBay\t8.6\t50.2", "invalid", "no edges"],
    ["town,people,area\nAsh,10,2\nBay,30,4\nCove,50,6", "invalid", "no edges"],
    ["name,kind,weight\nAsh,town,3\nBay,port,4\nCove,town,5", "invalid", "no edges"],
    ["id,type,group,value\na,s,x,3\nb,s,y,4\nc,t,x,5", "invalid", "no edges"],
    ["id,x,y,floors,rooms,cost\n1,0,0,2,3,9\n2,1,1,3,2,9", "invalid", "no edges"],
    [numbered((i) => `${i} ${500 + 7 * i} ${900 - i}`), "invalid", "no edges"],
    ["1 2\n2 0.5\n3 1", "invalid", "no edges"],
    [NUMBERED_EDGES, "invalid", "Name the source and the target"],
    ["x1,y1,x2,y2\n0,0,1,1\n1,1,2,0", "invalid", "no edges"],
    ["protein1 protein2 text coexpression\na b 1 2\nb c 3 4", "invalid", '"text", "coexpression"'],
    ["DIMENSION: 4001\nEDGE_WEIGHT_TYPE: EUC_2D", "too-large", "8,002,000 edges"],
    ["*Vertices 4000001", "too-large", "vertices"],
    ["p sp 3 8000001", "too-large", "edges"],
    ["4000001 1\n1 2 3", "too-large", "vertices"],
    ["<NUMBER OF LINKS> 8000001", "too-large", "edges"],
    ["%%MatrixMarket matrix coordinate real general\n2 2 8000001", "too-large", "edges"],
    [`graph ${"{".repeat(99)}`, "too-large", "nesting"],
    [`graph [ ${"a [ ".repeat(99)}`, "too-large", "nesting"],
    [
      `graph { {${[...Array(3000).keys()].join(" ")}} -- {${[...Array(3000).keys()].join(" ")}} }`,
      "too-large",
      "9,000,000 edges",
    ],
  ].map(([text, code, mention]) => ({ read: () => parse(text), code, mention })),
)("refuses with $mention", async ({ read, code, mention }) => {
  const error = await refusal(read);
  expect([error.code, error.message]).toEqual([code, expect.stringContaining(mention)]);
});

// Each begins with a fault, so only a count before the reading can find the size.
test.each([
  ['source,target,cost\n"a"b,c,1\n', "1,2,3\n"],
  ["graph { = ", "a--b "],
  ["graph [ 1 ", "edge["],
  ["<graphml><hyperedge/>", "<edge "],
  ["<gexf><node/>", "<edge "],
  ["*Vertices 1\n*Edges\n", "1 2\n"],
  ["a pp b\nb pp c\nc pp\n", "a p b\n"],
  ['{"elements": {"edges": [', "0,"],
])("too many edges are refused unread, after %j", async (head, edge) => {
  const { message } = await refusal(() => parse(head + edge.repeat(LIMITS.edges + 1)));
  expect(message).toMatch(/8,000,00\d edges/);
});

test("the numbers of the rows are no cost, once the ends are named", async () => {
  const parsed = await parse(NUMBERED_EDGES, { source: "2", target: "3" });
  expect([edgesOf(parsed)[5], parsed.instance.demands]).toEqual(["1-2 15", []]);
});

test.each([",0", ",prize"])("a pandas series under %s holds prizes", async (header) => {
  const { instance } = await parse("from,to,km\n1.0,2.0,4", {
    with: [{ data: `${header}\n1,7\n2,9` }],
  });
  expect(instance.demands).toMatchObject([
    { reach: "1.0", penalty: 7 },
    { reach: "2.0", penalty: 9 },
  ]);
});

test.each([
  ["name,prize\na,NaN\nb,3\nc,", 'missing have none: "a", "c"'],
  ["origin,destination,trips\na,b,3\nc,,2", "reach their source: 1"],
])("a gap in a second file is named in a note (%#)", async (data, mention) => {
  const { notes } = await parse("edge a b 1\nedge b c 1", { with: [{ data }] });
  expect(notes.join()).toContain(mention);
});

test("OSMnx's map has north up, whether in degrees or projected", async () => {
  for (const crs of ["epsg:4326", "+init=epsg:4326", "+proj=utm +zone=32 +ellps=WGS84"]) {
    const nodes = [
      { id: "south", x: 9, y: 47 },
      { id: "north", x: 9, y: 48 },
    ];
    const { instance } = await parse(
      JSON.stringify({ graph: { crs }, nodes, links: [{ source: "south", target: "north" }] }),
    );
    const [south, north] = instance.vertices;
    expect(south.y - north.y).toBe(crs.includes("utm") ? 1 : 111.195);
  }
});

describe("a workbook", () => {
  test("is a table to each sheet, with its titles, shared texts and saved formulas", async () => {
    const strings = "<sst><si><r><t>As</t></r><r><t>h</t></r><rPh><t>x</t></rPh></si></sst>";
    const parsed = await parse(
      workbook(
        {
          Remarks: [["Costs are in euros"]],
          Prizes: [
            ["name", "prize"],
            ["Ash", 9],
          ],
          Roads: [
            ["Roads, 2024"],
            [],
            ["from", "to", "km"],
            ['<c t="s"><v>0</v></c>', 7, "<c><f>1+1</f><v>1.234</v></c>"],
          ],
          Hidden: [
            ["name", "prize"],
            [7, 1],
          ],
        },
        { "xl/sharedStrings.xml": strings },
      ),
    );
    expect([edgesOf(parsed), parsed.instance.demands]).toEqual([
      ["Ash-7 1.234"],
      [{ id: "d1", reach: "Ash", penalty: 9 }],
    ]);
    expect(parsed.notes.join()).toMatch(
      /"Roads, 2024".*"Hidden".*"Remarks": This table was left out/,
    );
  });

  test("is refused if no sheet holds edges", async () => {
    const error = await refusal(() => parse(workbook({ A: [["Remarks"]], B: [["More"]] })));
    expect(error.message).toContain("no edges");
  });

  test("is refused by its sheet and row", async () => {
    const bad = (cell: string) =>
      refusal(() =>
        parse(
          workbook({
            A: [
              ["from", "to", "km"],
              [1, 2, cell],
            ],
            B: [["x"]],
          }),
        ),
      );
    expect((await bad("<c><f>1+1</f></c>")).message).toMatch(/^Sheet "A": Line 2: a formula/);
    expect((await bad('<c t="e"><v>#REF!</v></c>')).message).toMatch(/^Sheet "A": Line 2: .*#REF!/);
    expect((await refusal(() => parse(ringWorkbook(5).subarray(0, 400)))).message).toContain(
      "cut short",
    );
  });

  test("has its dates as text, and knows them by their style", async () => {
    const formats = '<numFmts><numFmt numFmtId="164" formatCode="0.0 &quot;km&quot;"/></numFmts>';
    const styles = `<s>${formats}<cellXfs><xf numFmtId="164"/><xf numFmtId="14"/></cellXfs></s>`;
    const [length, date] = [0, 1].map((style) => `<c s="${style}"><v>46143</v></c>`);
    const read = (...row) =>
      parse(
        workbook(
          {
            A: [
              ["from", "to", "cost", "laid"],
              ["a", "b", ...row],
            ],
          },
          { "xl/styles.xml": styles },
        ),
      );
    expect((await read(length, date)).instance.edges).toMatchObject([
      { cost: 46143, data: { laid: "2026-05-01" } },
    ]);
    expect((await refusal(() => read(date, length))).message).toContain("is a date");
  });

  test("is refused by its unpacked size, before it is unpacked", async () => {
    // Nothing packs to less than a thousandth, so the claim needs this much behind it.
    const noise = createHash("shake256", { outputLength: 300_000 }).digest("base64");
    const bytes = Buffer.from(workbook({ A: [["x"]] }, { "xl/sharedStrings.xml": noise }));
    // The last part's size, in the directory at the archive's end.
    bytes.writeUInt32LE(2 ** 28, bytes.lastIndexOf("PK\x01\x02") + 24);
    expect(await refusal(() => parse(bytes))).toMatchObject({
      code: "too-large",
      message: expect.stringContaining("unpacked archive"),
    });
  });
});
