import { deepStrictEqual, ok } from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { PrizeForestError } from "../../../../wasm/instance/errors.ts";
import { parseFormula } from "../../../../wasm/instance/formula.ts";
import { checkInstance } from "../../../../wasm/instance/number.ts";
import { OPERATIONS } from "../../../../wasm/instance/problem.ts";
import type { Instance } from "../../../../wasm/instance/types.ts";
import { type Random, seeded } from "../../../../web/examples/random.ts";
import { writeJson } from "../../../../web/formats/json.ts";
import { fromBase62, toBase62 } from "../../../../web/formats/link/base62.ts";
import { seal, unseal } from "../../../../web/formats/link/envelope.ts";
import { readLink, writeLink } from "../../../../web/formats/link/index.ts";
import { ANSWER_WRITERS, type Format } from "../../../../web/formats/list.ts";
import { load } from "../../../../web/formats/load.ts";
import { parse } from "../../../../web/formats/parse.ts";
import { readText } from "../../../../web/formats/text/read.ts";
import { tokenizeLine } from "../../../../web/formats/text/statement.ts";
import { updateText } from "../../../../web/formats/text/update.ts";
import { matrix, points, rings, ringWorkbook, workbook } from "../rings.ts";
import { GRAPHML, NODE_LINK, stp, TABLE, TEXT } from "../samples.ts";
import { anyInstance, meaning, withoutColumns } from "../support.ts";
import { mutate } from "./mutate.ts";
import fc from "fast-check";

/** `check` may throw a PrizeForestError. Anything else that it throws is a find. */
interface Target {
  seeds: string[];
  check: (input: Buffer, seed: string, random: Random) => unknown;
}

const INSTANCES = [readText(TEXT), ...fc.sample(anyInstance, { seed: 1, numRuns: 12 })];
const LINKS = INSTANCES.map((instance) => writeLink({ instance, settings: { mode: "view" } }, ""));

/** What a reader accepts must be valid, and must survive being written. */
function checkAccepted(instance: Instance): void {
  // A mutated count can stand for a million items, which only makes the checks slow.
  const { vertices = [], edges, demands } = instance;
  const members = demands.flatMap((demand) => ("connect" in demand ? demand.connect : []));
  if (vertices.length + edges.length + members.length > 1000) return;
  try {
    deepStrictEqual(meaning(checkInstance(instance)), meaning(instance));
    deepStrictEqual(
      meaning(readText(updateText(TEXT, instance))),
      meaning(withoutColumns(instance)),
    );
    const linked = readLink(writeLink({ instance, settings: {} }, "")).instance;
    deepStrictEqual(meaning(linked), meaning(withoutColumns(instance)));
  } catch (cause) {
    throw new Error("A reader accepted an instance that does not hold up.", { cause });
  }
}

function file(
  format: Format,
  seeds: string[],
  more?: (text: string, read: Instance) => void,
): Target {
  return {
    seeds,
    check: async (input, _, random) => {
      const parsed = await parse(input, random() < 0.5 ? { format } : {});
      checkAccepted(parsed.instance);
      if (parsed.format === format) more?.(input.toString(), parsed.instance);
    },
  };
}

/** A second, naive reading of the edges, which the scanner of bytes must agree with. */
function checkStpEdges(text: string, { edges }: Instance): void {
  const graph = /^\s*section\s+graph\s*$(.*?)^\s*end\b/ims.exec(text)?.[1];
  if (graph === undefined || /[^ -~\t\r\n]/.test(text)) return;
  const lines = graph.split(/[\r\n]/).map((line) => line.replace(/#.*/, "").trim().split(/\s+/));
  deepStrictEqual(
    edges.map(({ source, target, cost }) => [source, target, cost].map(Number)),
    lines.filter(([keyword]) => /^e:?$/i.test(keyword)).map((words) => words.slice(1).map(Number)),
  );
}

function checkTokens(text: string): void {
  for (const line of text.split(/[\r\n]/)) {
    const covered = tokenizeLine(line).map(({ from, to }) => line.slice(from, to));
    deepStrictEqual(covered.join("").replace(/\s/g, ""), line.replace(/\s/g, ""));
  }
}

/** The core trusts a formula never to run its stack dry, and no operand may go missing. */
function checkFormula(text: string): void {
  const { operations, numbers } = parseFormula(text);
  let depth = 0;
  const operands: unknown[] = [];
  operations.forEach((code, i) => {
    const name = OPERATIONS[code];
    if (name === "number" || name === "x") operands.push(name === "x" ? name : numbers[i]);
    const takes = code < 2 ? 0 : ["negate", "sqrt", "log", "exp"].includes(name) ? 1 : 2;
    ok(depth >= takes);
    depth += 1 - takes;
  });
  deepStrictEqual(depth, 1);
  const written = text.toLowerCase().match(/[\d.]+(?:e[+-]?\d+)?|\bx\b/g) ?? [];
  deepStrictEqual(
    operands,
    written.map((word) => (word === "x" ? word : Number(word))),
  );
}

/** Damage behind a fresh checksum, which is what reaches the unpacking code. */
function checkForgedLink(link: string, random: Random): void {
  const contents = unseal(fromBase62(link.slice("#pf1-".length)) as Uint8Array);
  ok(contents);
  const part = random() < 0.5 ? "words" : "columns";
  const forged = seal({ ...contents, [part]: mutate(Buffer.from(contents[part]), random) });
  checkAccepted(readLink(`#pf1-${toBase62(forged)}`).instance);
}

const CASE_FOLDER = new URL("../../../cases/files/", import.meta.url);
const caseFile = (name: string) => readFileSync(new URL(name, CASE_FOLDER), "utf8");
const mapFile = (name: string) => readFileSync(new URL(`../maps/${name}`, CASE_FOLDER));

/** Each foreign format's ring, and the users' files of that format. */
async function foreignSeeds(): Promise<Record<string, string[]>> {
  const seeds = Object.fromEntries(
    Object.entries(rings(3)).map(([name, write]) => [name, [write()]]),
  );
  seeds.tsplib = [points(3)];
  seeds.csv.push(
    TABLE,
    matrix(3),
    "Roads\nfrom;to;km;required\na;b;1.234,5;yes\nb;c;2;\n",
    "a\tb\t1\n",
  );
  seeds.graphml.push(GRAPHML);
  seeds["node-link"].push(NODE_LINK);
  for (const name of readdirSync(CASE_FOLDER).sort()) {
    const loaded = await load(caseFile(name), { name }).catch(() => undefined);
    seeds[loaded?.format]?.push(caseFile(name));
  }
  return seeds;
}

/** Damage within a sound archive, which is what reaches the reading of cells. */
async function checkSheet(input: Buffer): Promise<void> {
  const parts = {
    "xl/worksheets/s0.xml": input.toString(),
    "xl/sharedStrings.xml": "<sst><si><t>from</t></si></sst>",
  };
  checkAccepted((await parse(workbook({ Edges: [] }, parts))).instance);
}

/** The answer must go back too, whatever the ids and attributes are. */
async function checkJoined(data: Buffer): Promise<void> {
  const { instance } = await parse(matrix(4), { with: [{ data }] });
  checkAccepted(instance);
  const result = { edges: [0], edgeCost: 1, penalty: 0, cost: 1, unmet: [] };
  for (const { write } of ANSWER_WRITERS.slice(0, 2)) await write({ instance, result });
}

export const TARGETS: Record<string, Target> = {
  text: file("text", [TEXT, "edge a b 4\nedge b c 2\nconnect a c penalty 5\n"]),
  tokens: { seeds: [TEXT], check: (input) => checkTokens(input.toString()) },
  json: file("json", INSTANCES.map(writeJson)),
  stp: file(
    "stp",
    [
      stp("Terminals 2\nT 1\nT 3", "SECTION Coordinates\nDD 1 5 7\nEND\n"),
      stp("Terminals 4\nTP 1 3\nTP 2 3"),
      stp("Terminals 2\nRootP 2\nTP 3 4.5"),
    ],
    checkStpEdges,
  ),
  ...Object.fromEntries(
    Object.entries(await foreignSeeds()).map(([name, seeds]) => [
      name,
      file(name as Format, seeds),
    ]),
  ),
  xlsx: {
    seeds: [
      `<worksheet><sheetData><row r="2"><c r="B2" t="s"><v>0</v></c><c t="inlineStr"><is><t>to</t></is></c></row>
<row><c r="B3"><v>1</v></c><c t="str"><f>A1</f><v>b</v></c></row></sheetData></worksheet>`,
    ],
    check: checkSheet,
  },
  "xlsx archive": {
    seeds: [""],
    check: (_, __, random) => parse(mutate(Buffer.from(ringWorkbook(3)), random)),
  },
  osm: file("osm", [
    `<osm><node id="1" lon="8" lat="50"/><node id="2" lon="8.001" lat="50"/><node id="3" lon="8" lat="50.001"><tag k="building" v="yes"/></node>
<way id="4"><nd ref="1"/><nd ref="2"/><tag k="highway" v="path"/></way>
<relation id="5"><member role="outer" ref="4"/><tag k="building" v="barn"/></relation></osm>`,
  ]),
  overpass: file("overpass", [mapFile("overpass.json").toString()]),
  shapefile: {
    seeds: ["shp", "dbf", "prj"],
    check: async (_, seed, random) => {
      const [first, ...others] = ["shp", "dbf", "prj"].map((end) => {
        const data = mapFile(`streets.${end}`);
        return { name: `s.${end}`, data: end === seed ? mutate(data, random) : data };
      });
      checkAccepted((await parse(first.data, { name: first.name, with: others })).instance);
    },
  },
  geopackage: {
    seeds: [""],
    check: async (_, __, random) =>
      checkAccepted((await parse(mutate(mapFile("district.gpkg"), random))).instance),
  },
  buildings: {
    seeds: [
      'WKT,village,prize\n"POLYGON ((450056 5500011, 450064 5500011, 450064 5500019))",a,2\nPOINT (450150 5499980),b,3\n',
      "name,x,y,village\nInn,450150,5499980,a\nMill,450200,5500100,a\n",
    ],
    check: async (data) => {
      const options = { with: [{ data }], group: "village", cap: "4" };
      checkAccepted((await parse(mapFile("high-street.geojson"), options)).instance);
    },
  },
  "second file": {
    seeds: [
      "name,prize,lon,lat,label\nv1,2,8,50,Ash\nv2,3,9,51,Bay\n",
      "origin,destination,trips\nv1,v3,5\nv2,v4,1\n",
      "v1\nv2\nv4\n",
      "root v1\nreach v2 penalty 1\nany d1 penalty 2\n",
      '{"root": "v1", "demands": [{"id": "d", "reach": "v2"}], "rules": [{"kind": "any", "demands": ["d"], "penalty": 1}]}',
      '{"nodes": [{"id": "v1", "prize": 2}, {"id": 9}], "links": [{"source": "v1", "target": 9, "weight": 1}]}',
    ],
    check: checkJoined,
  },
  formula: {
    seeds: ["9*(1-exp(-x/7))", "min(x, 2.5e1, sqrt(x))^0.5", "-x^-2 + log(1+x)"],
    check: (input) => checkFormula(input.toString()),
  },
  "damaged link": {
    seeds: LINKS,
    check: (input, link) => deepStrictEqual(readLink(input.toString()), readLink(link)),
  },
  "forged link": { seeds: LINKS, check: (_, link, random) => checkForgedLink(link, random) },
};

export interface Tally {
  accepted: number;
  refused: number;
  slowestMs: number;
}

/** Throws at the first find, with the input that caused it. */
export async function fuzz(name: string, runs: number, seed: number): Promise<Tally> {
  const { seeds, check } = TARGETS[name];
  const random = seeded(seed);
  const tally = { accepted: 0, refused: 0, slowestMs: 0 };
  for (let run = 0; run < runs; run++) {
    const original = seeds[run % seeds.length];
    const input = mutate(Buffer.from(original), random);
    const start = performance.now();
    try {
      await check(input, original, random);
      tally.accepted++;
    } catch (cause) {
      if (!(cause instanceof PrizeForestError) || /undefined|\[object/.test(cause.message)) {
        const shown = JSON.stringify(input.toString("latin1"));
        throw new Error(`${name}, seed ${seed}, run ${run}: ${shown}`, { cause });
      }
      tally.refused++;
    }
    tally.slowestMs = Math.max(tally.slowestMs, Math.round(performance.now() - start));
  }
  return tally;
}
