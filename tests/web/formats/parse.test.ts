import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { LIMITS } from "../../../wasm/instance/limits.ts";
import { writeJson } from "../../../web/formats/json.ts";
import { parse } from "../../../web/formats/parse.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { GRAPHML, NODE_LINK, stp, TABLE, TEXT } from "./samples.ts";
import { refusal } from "./support.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const ENCODINGS = {
  "UTF-8 with a mark": (text: string) => Buffer.from(`\ufeff${text}`),
  "UTF-16": (text: string) => utf16(`\ufeff${text}`),
  "UTF-16, big-endian": (text: string) => utf16(`\ufeff${text}`).swap16(),
};

describe.each(
  Object.entries({
    text: TEXT,
    json: writeJson(readText(TEXT)),
    stp: stp("Terminals 1\nT 1"),
    csv: TABLE,
    graphml: GRAPHML,
    "node-link": NODE_LINK,
  }),
)("%s is told from its content", (format, text) => {
  test.each(Object.entries(ENCODINGS))("in %s", async (_, encode) => {
    const { instance } = await parse(text);
    expect(await parse(encode(text), { name: "wrong.gr" })).toMatchObject({ format, instance });
  });
});

test("bytes that are not UTF-8 are read only in an encoding that is named", async () => {
  const bytes = Buffer.from("edge \x80\xb3 b 1", "latin1");
  const source = async (data, encoding) =>
    (await parse(data, { encoding })).instance.edges[0].source;
  expect((await refusal(() => parse(bytes))).message).toContain("encoding");
  expect(await source(bytes, "windows-1252")).toBe("€³");
  expect(await source(bytes, "windows-1250")).toBe("€ł");
  expect(await source(utf16("edge ł b 1"), "utf-16le")).toBe("ł");
  expect(await source(Buffer.from("\ufeffedge ł b 1"), "windows-1252")).toBe("ł");
});

test.each(
  [
    ["", "invalid", "empty"],
    ["egde a b 4", "invalid", 'Did you mean "edge"'],
    ["edge a b 1,5", "invalid", "comma"],
    ["https://example.org/", "invalid", "not a whole share link"],
    [Buffer.from("edge \xc3\xb6 b 1\nedge \xf6 c 1", "latin1"), "invalid", "Line 2: this is not"],
    [Buffer.from('{"title": "\x95\\"}', "latin1"), "invalid", "not UTF-8"],
    [`source,target\na${",".repeat(LIMITS.columns)}`, "too-large", "columns"],
    [createHash("shake256", { outputLength: 900 }).digest(), "unsupported", "not a format"],
    [utf16(TEXT), "unsupported", "encoding"],
    ["# Notes\n", "invalid", "no edges"],
    [gzipSync(TEXT), "unsupported", "gzip"],
    [new Uint8Array(LIMITS.fileBytes + 1), "too-large", "bytes in a file"],
    [undefined, "invalid", "text or bytes"],
    [
      '{"edges": [],\n "demands": [}',
      "invalid",
      'Line 2, column 14: expected a value, but found "}"',
    ],
    ['{"edges": [', "invalid", "cut short"],
    ['{"edges": [], "edges": []}', "invalid", '"edges" is given twice'],
    ['{"edges": [\n{"source": 1, "target": 2, "cost": -1}]}', "invalid", "Line 2, column 36"],
    // Cut short, so only a check before parsing can find the length.
    [`{"rules": [${"{},".repeat(LIMITS.rules)}`, "too-large", "100,001 rules"],
    [`{"nodes": [${"0,".repeat(LIMITS.vertices)}`, "too-large", "4,000,001 vertices"],
    // Likewise, reading these would find another fault.
    ["edge \n".repeat(LIMITS.edges + 1), "too-large", "8,000,001 edges"],
    [`source,target\n${'"\n'.repeat(LIMITS.tableLines)}`, "too-large", "lines in a table"],
    ["[".repeat(1e5), "too-large", "nesting"],
  ].map(([input, code, mention]) => ({ read: () => parse(input as string), code, mention })),
)("refuses with $mention", async ({ read, code, mention }) => {
  const error = await refusal(read);
  expect(error.code).toBe(code);
  expect(error.message).toContain(mention);
});

test("asks for the encoding of an STP file's name", async () => {
  const text = 'SECTION Comment\nName "Z\xfcrich"\nEND\nSECTION Graph\nNodes 1\nEdges 0\nEND\n';
  const bytes = Buffer.from(text, "latin1");
  expect((await refusal(() => parse(bytes))).message).toContain("encoding");
  expect((await parse(bytes, { encoding: "latin1" })).instance.title).toBe("Zürich");
});
