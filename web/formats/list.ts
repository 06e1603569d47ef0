// Every format. Detection, `--format`, `--to`, the File menu and its dialog all follow from here.
import { type Fields, type Instance, isFields } from "../../wasm/instance/index.ts";
import type { Answer } from "./answer/annotate.ts";
import { writeJson } from "./json.ts";
import { readLink } from "./link/index.ts";
import { leftOutOfText } from "./notes.ts";
import { jsonStatements, readJson, readWholeText, textStatements } from "./own.ts";
import { readStp } from "./stp/read.ts";
import { writeStp } from "./stp/write.ts";
import { writeCsv } from "./table/write.ts";
import type { Contents } from "./tables.ts";
import { writeText } from "./text/write.ts";
import type { Guesses, Input, Reading, Statements, Written } from "./types.ts";

type Reader = (input: Input, options: Guesses) => Contents | Promise<Contents>;

export interface Writer {
  /** Throws `unsupported` where the format cannot hold the instance's problem. */
  write: (instance: Instance) => Written;
  mediaType: string;
  /** What it can hold, for `--help`. */
  holds: string;
}

export interface FormatDefinition {
  label: string;
  /** They count where the content does not tell the format. A saved file gets the first. */
  extensions: string[];
  /** What only this format starts with, past any comments. */
  signature?: RegExp;
  /** Its lines could as well be the rows of a table, so its extension decides. */
  passesForTable?: true;
  /** For a kind of JSON: whether this value is of that kind. */
  shape?: (value: unknown) => boolean;
  /** For a file that is not text: fits its first bytes, followed by its last. */
  mark?: RegExp;
  read: (input: Input, options: Guesses) => Reading | Promise<Contents>;
  /** For a file that may be only a part of an instance. */
  readPart?: (input: Input) => Statements;
  writer?: Writer;
  /** Writes the network with its answer. */
  answer?: { mediaType: string; write: (answer: Answer) => Promise<Written> };
}

/** A reader that is fetched at its first use. */
const lazy =
  (load: () => Promise<Reader>) =>
  async (input: Input, options: Guesses): Promise<Contents> =>
    (await load())(input, options);

const has = (value: unknown, ...fields: string[]): value is Fields =>
  isFields(value) && fields.some((field) => field in value);

const TABLE = {
  text: {
    label: "Text",
    extensions: ["txt"],
    read: readWholeText,
    readPart: ({ text }) => textStatements(text),
    writer: {
      write: (instance) => ({ text: writeText(instance), notes: leftOutOfText(instance) }),
      mediaType: "text/plain",
      holds: "the instance, without your own columns",
    },
  },
  json: {
    label: "JSON",
    extensions: ["json"],
    read: readJson,
    readPart: jsonStatements,
    writer: {
      write: (instance) => ({ text: writeJson(instance), notes: [] }),
      mediaType: "application/json",
      holds: "the whole instance",
    },
  },
  stp: {
    label: "SteinLib",
    extensions: ["stp", "gr"],
    signature: /^[ \t\ufeff]*(?:33d32945\b|section[ \t]+(?:graph|comments?|terminals)[ \t]*$)/im,
    read: ({ text }, { tp }) => readStp(new TextEncoder().encode(text), tp),
    writer: {
      write: writeStp,
      mediaType: "text/plain",
      holds: "terminals, pairs or vertex penalties",
    },
  },
  csv: {
    label: "Table",
    extensions: ["csv", "tsv"],
    read: lazy(async () => (await import("./table/read.ts")).readCsv),
    writer: { write: writeCsv, mediaType: "text/csv", holds: "edges, pairs and vertex penalties" },
  },
  shapefile: {
    label: "Shapefile",
    extensions: ["shp"],
    // An archive lists its files at its end.
    mark: /^\0\0'\n|^PK[^]*PK..[^]{42}[^\0]{1,300}\.(?:shp|SHP)/,
    read: lazy(async () => (await import("./readers/shapefile.ts")).read),
  },
  geopackage: {
    label: "GeoPackage",
    extensions: ["gpkg"],
    mark: /^SQLite format 3\0/,
    read: lazy(async () => (await import("./readers/geopackage.ts")).read),
  },
  xlsx: {
    label: "Excel workbook",
    extensions: ["xlsx"],
    // eslint-disable-next-line no-control-regex
    mark: /^PK\x03\x04/,
    read: lazy(async () => (await import("./readers/xlsx.ts")).read),
  },
  "edge-list": {
    label: "Edge list with spaces",
    extensions: ["edgelist", "edges", "ncol"],
    signature: /^[^\n\r{}]{3,400}[\s,;]\{(?:'.*)?\}[ \t]*(?:[\n\r]|$)/,
    read: lazy(async () => (await import("./readers/edge-list.ts")).read),
  },
  graphml: {
    label: "GraphML",
    extensions: ["graphml"],
    signature: /^<(?:\w+:)?graphml\b/i,
    answer: {
      mediaType: "application/xml",
      write: async (answer) => (await import("./answer/graphml.ts")).writeGraphml(answer),
    },
    read: lazy(async () => (await import("./readers/graphml.ts")).read),
  },
  "node-link": {
    label: "Node-link JSON",
    extensions: ["json"],
    // With demands or rules it is an instance that misnames its vertices, and must be told so.
    shape: (value) =>
      has(value, "nodes") && has(value, "links", "edges") && !has(value, "demands", "rules"),
    answer: {
      mediaType: "application/json",
      write: async (answer) => (await import("./answer/json.ts")).writeNodeLink(answer),
    },
    read: lazy(async () => (await import("./readers/node-link.ts")).readNodeLink),
  },
  geojson: {
    label: "GeoJSON",
    extensions: ["geojson"],
    shape: (value) =>
      has(value, "type") && has(value, "features", "geometry", "geometries", "coordinates"),
    answer: {
      mediaType: "application/geo+json",
      write: async (answer) => (await import("./answer/json.ts")).writeGeoJson(answer),
    },
    read: lazy(async () => (await import("./readers/geojson.ts")).read),
  },
  osm: {
    label: "OpenStreetMap XML",
    extensions: ["osm"],
    signature: /^<osm\b/i,
    read: lazy(async () => (await import("./readers/osm.ts")).readMarkup),
  },
  overpass: {
    label: "Overpass JSON",
    extensions: [],
    shape: (value) =>
      isFields(value) &&
      Array.isArray(value.elements) &&
      ("osm3s" in value || has(value.elements[0], "lat", "nodes", "tags")),
    read: lazy(async () => (await import("./readers/osm.ts")).readOverpass),
  },
  cytoscape: {
    label: "Cytoscape JSON",
    extensions: ["cyjs"],
    shape: (value) => (Array.isArray(value) ? has(value[0], "data") : has(value, "elements")),
    read: lazy(async () => (await import("./readers/node-link.ts")).readCytoscape),
  },
  sif: {
    label: "Cytoscape SIF",
    extensions: ["sif"],
    passesForTable: true,
    signature:
      /^(?:(?:[^\s,;]+ |[^\t\n\r]+\t)(?:pp|pd|pr|rc|cr|gl|pm|mp|interacts[\w-]*)[ \t]\S.*(?:[\n\r]+|$)){2}/i,
    read: lazy(async () => (await import("./readers/sif.ts")).read),
  },
  gml: {
    label: "GML",
    extensions: ["gml"],
    signature: /^(?:\w+[ \t]+(?:"[^"]*"|[\d.]+)\s+){0,9}graph\s*\[/i,
    read: lazy(async () => (await import("./readers/gml.ts")).read),
  },
  gexf: {
    label: "GEXF",
    extensions: ["gexf"],
    signature: /^<(?:\w+:)?gexf\b/i,
    read: lazy(async () => (await import("./readers/gexf.ts")).read),
  },
  dot: {
    label: "Graphviz DOT",
    extensions: ["dot", "gv"],
    signature: /^(?:strict\s+)?(?:di)?graph\b\s*(?:(?:"[^"]*"|[^\s{"]+)\s*)?\{/i,
    read: lazy(async () => (await import("./readers/dot.ts")).read),
  },
  pajek: {
    label: "Pajek",
    extensions: ["net", "paj"],
    signature: /^\*(?:network\b|vertices\s+\d)/im,
    read: lazy(async () => (await import("./readers/pajek.ts")).read),
  },
  sndlib: {
    label: "SNDlib text",
    extensions: [],
    signature: /^(?:\?sndlib|(?:meta|nodes)\s*\(\s*[\n\r])/i,
    read: lazy(async () => (await import("./readers/sndlib.ts")).readNative),
  },
  "sndlib-xml": {
    label: "SNDlib XML",
    extensions: [],
    signature: /^<network\b(?:[^>]*sndlib|[^]{0,2000}<networkstructure)/i,
    read: lazy(async () => (await import("./readers/sndlib.ts")).readMarkup),
  },
  tntp: {
    label: "TNTP",
    extensions: ["tntp"],
    signature: /^(?:<(?:number of|first thru|total od|end of metadata)|node\w*\s+x\w*\s+y\w*\s*;)/i,
    read: lazy(async () => (await import("./readers/tntp.ts")).read),
  },
  "or-library": {
    label: "OR-Library",
    extensions: [],
    signature: /^\d+[ \t]+\d+[ \t]*[\n\r]\s*\d+[ \t]+\d+[ \t]+[\d.]+[ \t]*(?:[\n\r]|$)/,
    read: lazy(async () => (await import("./readers/or-library.ts")).read),
  },
  dimacs: {
    label: "DIMACS",
    extensions: ["co", "col"],
    signature:
      /^(?:c(?:[ \t].*)?[\n\r]\s*)*p[ \t]+(?:(?:sp|edges?|col|max|min|asn|tw|aux sp \w+)[ \t]+\d+[ \t]+\d|aux sp)/i,
    read: lazy(async () => (await import("./readers/dimacs.ts")).read),
  },
  "matrix-market": {
    label: "Matrix Market",
    extensions: ["mtx"],
    signature: /^%+\s*matrixmarket/i,
    read: lazy(async () => (await import("./readers/matrix-market.ts")).read),
  },
  tsplib: {
    label: "TSPLIB",
    extensions: ["tsp", "atsp", "vrp"],
    signature: /^(?:\w+[ \t]*:.*[\n\r]\s*){0,20}dimension[ \t]*:?[ \t]*\d/i,
    read: lazy(async () => (await import("./readers/tsplib.ts")).read),
  },
  link: {
    label: "Share link",
    extensions: [],
    read: ({ text }) => ({ ...readLink(text), notes: [] }),
  },
} satisfies Record<string, FormatDefinition>;

export type Format = keyof typeof TABLE;
export const FORMAT_TABLE: Record<Format, FormatDefinition> = TABLE;
export const FORMATS = Object.keys(TABLE) as Format[];

/** The formats that can be written too. */
export const WRITERS = FORMATS.flatMap((format) => {
  const { label, extensions, writer } = FORMAT_TABLE[format];
  return writer ? [{ format, label, extension: extensions[0], ...writer }] : [];
});

/** The formats that an answer can go back in. */
export const ANSWER_WRITERS = FORMATS.flatMap((format) => {
  const { label, extensions, answer } = FORMAT_TABLE[format];
  return answer ? [{ format, label, extension: extensions[0], ...answer }] : [];
});
