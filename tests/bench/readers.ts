/* npm run bench:readers -- [growth | limits] [FORMAT...]
   How time and memory grow with a file's size, and how soon a file past a limit is refused. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LIMITS } from "../../wasm/instance/limits.ts";
import { matrix, points, rings, ringWorkbook, workbook } from "../web/formats/rings.ts";

type Make = () => string | Uint8Array;

/** A first call of the built library. Memory is the process's peak, less what it had before. */
const MEASURE = `
  import { readFileSync } from "node:fs";
  import { parse } from "prizeforest";
  const [bytes, before, start] = [readFileSync(process.argv[1]), process.memoryUsage.rss(), process.cpuUsage()];
  const outcome = await parse(bytes).then(({ instance }) => instance.edges.length, ({ message }) => message);
  const { user, system } = process.cpuUsage(start);
  const megabytes = (1024 * process.resourceUsage().maxRSS - before) / 1e6;
  console.log(JSON.stringify({ outcome, seconds: (user + system) / 1e6, megabytes }));`;

const folder = mkdtempSync(join(tmpdir(), "prizeforest-"));

function measure(make: Make) {
  const file = join(folder, "input");
  writeFileSync(file, make());
  // A child's peak memory starts at that of the process that forks it, so a shell stands between.
  const call = ['"$0" --input-type=module -e "$1" "$2"; exit', process.execPath, MEASURE, file];
  return JSON.parse(execFileSync("sh", ["-c", ...call], { encoding: "utf8" }));
}

const EDGES = 30_000;

function samples(edges: number): Record<string, Make> {
  const side = Math.round(Math.sqrt(2 * edges));
  return {
    ...rings(edges),
    xlsx: () => ringWorkbook(edges),
    tsplib: () => points(side),
    matrix: () => matrix(side),
  };
}

const over = (item: string) => item.repeat(LIMITS.edges + 1);

/** Formats that declare their size are refused at that line. The others have one edge too many. */
const TOO_LARGE: Record<string, Make> = {
  csv: () => `source,target,cost\n${over("1,2,3\n")}`,
  "edge-list": () => over("1 2 3\n"),
  sif: () => over("a pp b\n"),
  dot: () => `graph {\n${over("a -- b\n")}}`,
  gml: () => `graph [\n${over("edge [ source 1 target 2 ]\n")}]`,
  graphml: () => `<graphml><graph>${over('<edge source="a" target="b"/>')}</graph></graphml>`,
  gexf: () => `<gexf><graph><edges>${over('<edge source="a" target="b"/>')}</edges></graph></gexf>`,
  "node-link": () => `{"nodes": [], "links": [${over('{"source":1,"target":2},')}{}]}`,
  cytoscape: () => `{"elements": {"edges": [${over('{"data":{"source":1}},')}{}]}}`,
  pajek: () => `*Vertices 2\n*Edges\n${over("1 2\n")}`,
  tntp: () => `<NUMBER OF LINKS> ${LIMITS.edges + 1}\n`,
  dimacs: () => `p sp 2 ${LIMITS.edges + 1}\n`,
  "or-library": () => `2 ${LIMITS.edges + 1}\n1 2 3\n`,
  "matrix-market": () => `%%MatrixMarket matrix coordinate real general\n2 2 ${LIMITS.edges + 1}\n`,
  geojson: () => `{"type": "FeatureCollection", "features": [${"{},".repeat(LIMITS.features)}{}]}`,
  wkt: () => `WKT\n${"POINT (1 2)\n".repeat(LIMITS.features + 1)}`,
  osm: () => `<osm>${'<node id="1"/>'.repeat(LIMITS.vertices + 1)}</osm>`,
  tsplib: () => points(4001),
  matrix: () => matrix(4001),
  xlsx: () => workbook({ A: [] }, { "xl/sharedStrings.xml": " ".repeat(LIMITS.unpackedBytes) }),
};

const words = process.argv.slice(2);
const names = words.filter((word) => word !== "growth" && word !== "limits");
const chosen = (all: object) =>
  Object.keys(all).filter((name) => names.length === 0 || names.includes(name));
const row = (name: string, ...cells: string[]) =>
  console.log(name.padEnd(14), ...cells.map((cell) => cell.padStart(9)));

try {
  if (!words.includes("limits")) {
    console.log(`From ${EDGES} edges to ten times as many. Seconds are of processor time.`);
    row("", "seconds", "factor", "MB", "factor");
    const [small, large] = [samples(EDGES), samples(10 * EDGES)];
    for (const name of chosen(small)) {
      const [a, b] = [measure(small[name]), measure(large[name])];
      if (!(b.outcome > 9 * EDGES)) throw new Error(`${name}: ${b.outcome}`);
      const factor = (key: string) => (b[key] / a[key]).toFixed(1);
      row(
        name,
        b.seconds.toFixed(2),
        factor("seconds"),
        b.megabytes.toFixed(0),
        factor("megabytes"),
      );
    }
  }
  if (!words.includes("growth")) {
    console.log("Just past a limit.");
    row("", "seconds", "MB");
    for (const name of chosen(TOO_LARGE)) {
      const { outcome, seconds, megabytes } = measure(TOO_LARGE[name]);
      row(name, seconds.toFixed(2), megabytes.toFixed(0), ` ${outcome}`);
      if (!/more than the limit/.test(outcome)) process.exitCode = 1;
    }
  }
} finally {
  rmSync(folder, { recursive: true });
}
