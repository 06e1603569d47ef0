// Every format. Detection, `--format`, `--to`, the File menu and its dialog all follow from here.
import type { Instance } from "../instance/types.ts";
import { checkJson, writeJson } from "./json.ts";
import { readLink } from "./link/index.ts";
import { isNodeLink, readNodeLink } from "./network/node-link.ts";
import { networkToInstance } from "./network/to-instance.ts";
import { readStp } from "./stp/read.ts";
import { writeStp } from "./stp/write.ts";
import { readTable } from "./table/read.ts";
import { writeCsv } from "./table/write.ts";
import { readText } from "./text/read.ts";
import { writeText } from "./text/write.ts";
import type { Guesses, Input, Reading, Written } from "./types.ts";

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
  /** What only this format has near its start. */
  signature?: RegExp;
  /** For a kind of JSON: whether this value is of that kind. */
  shape?: (value: unknown) => boolean;
  read: (input: Input, options: Guesses) => Reading | Promise<Reading>;
  writer?: Writer;
}

const whole = (write: (instance: Instance) => string, mediaType: string): Writer => ({
  write: (instance) => ({ text: write(instance), notes: [] }),
  mediaType,
  holds: "the whole instance",
});

const TABLE = {
  text: {
    label: "Text",
    extensions: ["txt"],
    read: ({ text }) => ({ instance: readText(text), notes: [], text }),
    writer: whole(writeText, "text/plain"),
  },
  json: {
    label: "JSON",
    extensions: ["json"],
    read: ({ text, json }) => ({ instance: checkJson(json(), text), notes: [] }),
    writer: whole(writeJson, "application/json"),
  },
  stp: {
    label: "SteinLib",
    extensions: ["stp", "gr"],
    signature:
      /^[ \t\ufeff]*(?:33d32945\b|section[ \t\u00a0]+(?:graph|comments?|terminals)[ \t]*$)/im,
    read: ({ text }, { tp }) => readStp(new TextEncoder().encode(text), tp),
    writer: { write: writeStp, mediaType: "text/plain", holds: "terminals, pairs or prizes" },
  },
  csv: {
    label: "Table",
    extensions: ["csv", "tsv"],
    read: ({ text }, options) => readTable(text, options),
    writer: { write: writeCsv, mediaType: "text/csv", holds: "edges, pairs and prizes" },
  },
  graphml: {
    label: "GraphML",
    extensions: ["graphml"],
    signature: /^\s*<(?:[?!]|(?:\w+:)?graphml\b)/i,
    read: async ({ text }, options) =>
      networkToInstance((await import("./network/graphml.ts")).readGraphml(text), options),
  },
  "node-link": {
    label: "Node-link JSON",
    extensions: [],
    shape: isNodeLink,
    read: ({ json }, options) => networkToInstance(readNodeLink(json()), options),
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
