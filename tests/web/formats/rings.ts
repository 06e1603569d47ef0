/** One ring of any size in every foreign format: for the readers' tests, the fuzzer and the benchmark. */
import { strToU8, zipSync } from "fflate";

type Row = (string | number)[];

export function workbook(sheets: Record<string, Row[]>, more: Record<string, string> = {}) {
  const names = Object.keys(sheets);
  const cell = (value: string | number) =>
    typeof value === "number"
      ? `<c><v>${value}</v></c>`
      : value.startsWith("<c")
        ? value
        : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const parts = {
    "xl/workbook.xml": `<workbook><sheets>${names.map((name, i) => `<sheet name="${name}" r:id="r${i}"${name === "Hidden" ? ' state="hidden"' : ""}/>`).join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${names.map((_, i) => `<Relationship Id="r${i}" Target="worksheets/s${i}.xml"/>`).join("")}</Relationships>`,
    ...Object.fromEntries(
      names.map((name, i) => [
        `xl/worksheets/s${i}.xml`,
        `<worksheet><sheetData>${sheets[name].map((row) => `<row>${row.map(cell).join("")}</row>`).join("")}</sheetData></worksheet>`,
      ]),
    ),
    ...more,
  };
  const files = Object.entries(parts).map(([name, text]) => [name, strToU8(text)]);
  return zipSync(Object.fromEntries(files), { mtime: "2020-01-01", level: 1 });
}

/** Vertex v is joined to the next, at the cost v + 0.5. */
export const ringEdges = (n: number) =>
  Array.from({ length: n }, (_, i) => [i + 1, ((i + 1) % n) + 1, i + 1.5]);

export function rings(n: number): Record<string, () => string> {
  const ids = Array.from({ length: n }, (_, i) => i + 1);
  const edges = ringEdges(n);
  const v = (write: (id: number) => string) => ids.map(write).join("\n");
  const e = (write: (s: number, t: number, c: number) => string) =>
    edges.map(([s, t, c]) => write(s, t, c)).join("\n");
  const arcs = (write: (s: number, t: number, c: number) => string) =>
    e((s, t, c) => `${write(s, t, c)}\n${write(t, s, c)}`);
  const links = () => edges.map(([source, target, weight]) => ({ source, target, weight }));
  const place = (id: number) => [id / n, (id % 2) / n];
  return {
    csv: () => `source,target,cost\n${e((s, t, c) => `${s},${t},${c}`)}\n`,
    "edge-list": () => `# A ring\n${e((s, t, c) => `${s} ${t}  ${c}`)}\n`,
    graphml:
      () => `<?xml version="1.0"?>\n<graphml><key id="w" for="edge" attr.name="weight"/><graph>
${v((id) => `<node id="${id}"/>`)}\n${e((s, t, c) => `<edge source="${s}" target="${t}"><data key="w">${c}</data></edge>`)}\n</graph></graphml>\n`,
    "node-link": () =>
      JSON.stringify({ nodes: ids.map((id) => ({ id })), links: links() }, null, 1),
    cytoscape: () =>
      JSON.stringify(
        {
          elements: {
            nodes: ids.map((id) => ({ data: { id } })),
            edges: links().map((data) => ({ data })),
          },
        },
        null,
        1,
      ),
    geojson: () =>
      JSON.stringify({
        type: "FeatureCollection",
        features: edges.map(([u, v, cost]) => ({
          type: "Feature",
          properties: { u, v, cost },
          geometry: { type: "LineString", coordinates: [place(u), place(v)] },
        })),
      }),
    sif: () => `${e((s, t) => `${s} pp ${t}`)}\n`,
    gml: () =>
      `Creator "me"\ngraph [\n${v((id) => `node [ id ${id} ]`)}\n${e((s, t, c) => `edge [ source ${s} target ${t} weight ${c} ]`)}\n]\n`,
    gexf: () =>
      `<gexf><graph><nodes>\n${v((id) => `<node id="${id}"/>`)}\n</nodes><edges>\n${e((s, t, c) => `<edge source="${s}" target="${t}" weight="${c}"/>`)}\n</edges></graph></gexf>\n`,
    dot: () => `// A ring\ngraph ring {\n${e((s, t, c) => `${s} -- "${t}" [weight=${c}];`)}\n}\n`,
    pajek: () =>
      `*Vertices ${n}\n${v((id) => `${id} "${id}"`)}\n*Edges\n${e((s, t, c) => `${s} ${t} ${c}`)}\n`,
    sndlib:
      () => `?SNDlib native format; type: network; version: 1.0\nNODES (\n${v((id) => `${id} ( ${place(id).join(" ")} )`)}\n)
LINKS (\n${e((s, t, c) => `L${s} ( ${s} ${t} ) 0 0 0 1 ( 40 ${c + 9} 10 ${c - 1} )`)}\n)\nDEMANDS (\nD ( 1 2 ) 1 5 UNLIMITED\n)\n`,
    "sndlib-xml":
      () => `<network xmlns="http://sndlib.zib.de/network"><networkStructure><nodes>\n${v((id) => `<node id="${id}"/>`)}\n</nodes><links>
${e((s, t, c) => `<link><source>${s}</source><target>${t}</target><setupCost>${c}</setupCost></link>`)}\n</links></networkStructure></network>\n`,
    tntp: () =>
      `<NUMBER OF NODES> ${n}\n<NUMBER OF LINKS> ${2 * n}\n<END OF METADATA>\n~ init_node term_node capacity length ;\n${arcs((s, t, c) => `\t${s}\t${t}\t900\t${c}\t;`)}\n`,
    "or-library": () => ` ${n} ${n}\n${e((s, t, c) => ` ${s} ${t} ${c}`)}\n 2\n 1 3\n`,
    dimacs: () => `c A ring\np sp ${n} ${2 * n}\n${arcs((s, t, c) => `a ${s} ${t} ${c}`)}\n`,
    "matrix-market": () =>
      `%%MatrixMarket matrix coordinate real general\n% A ring\n${n} ${n} ${2 * n}\n${arcs((s, t, c) => `${s} ${t} ${c}`)}\n`,
  };
}

export const ringWorkbook = (n: number) =>
  workbook({ Edges: [["source", "target", "cost"], ...ringEdges(n)] });

/** These two hold every pair, so their size is the square of n. */
export const points = (n: number) =>
  `NAME : line\nTYPE : TSP\nDIMENSION : ${n}\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n${Array.from({ length: n }, (_, i) => `${i + 1} ${3 * i} ${4 * i}\n`).join("")}EOF\n`;

export function matrix(n: number) {
  const ids = Array.from({ length: n }, (_, i) => i + 1);
  return [
    ["", ...ids.map((id) => `v${id}`)],
    ...ids.map((i) => [`v${i}`, ...ids.map((j) => Math.abs(i - j))]),
  ].join("\n");
}
