import fc from "fast-check";
import { expect, test } from "vitest";
import { readLink, writeLink } from "../../../web/formats/link/index.ts";
import { FORMAT_TABLE } from "../../../web/formats/list.ts";
import { spellingOf } from "../../../web/formats/lookalikes.ts";
import { parse } from "../../../web/formats/parse.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { updateText } from "../../../web/formats/text/update.ts";
import { writeText } from "../../../web/formats/text/write.ts";
import { anyInstance, meaning, name } from "./support.ts";

const RUNS = { seed: 1, numRuns: 300 };

test.each(["text", "json"] as const)("%s keeps any instance, through a file's bytes", (format) =>
  fc.assert(
    fc.asyncProperty(anyInstance, async (instance) => {
      const parsed = await parse(Buffer.from(FORMAT_TABLE[format].writer.write(instance).text));
      expect(parsed.format).toBe(format);
      expect(meaning(parsed.instance)).toEqual(meaning(instance));
    }),
    RUNS,
  ),
);

test("a link keeps any instance and any settings exactly", () => {
  fc.assert(
    fc.property(anyInstance, fc.dictionary(name, name, { maxKeys: 3 }), (instance, settings) => {
      const link = writeLink({ instance, settings }, "https://example.org/a/?b=1#old");
      expect(link).toMatch(/^https:\/\/example\.org\/a\/\?b=1#pf2-[0-9A-Za-z]+$/);
      expect(readLink(link)).toEqual({ instance, settings });
    }),
    RUNS,
  );
});

test("a table keeps any names, and starts no cell as a formula", () => {
  const fileName = name.filter((text) => !/\p{Cs}/u.test(text) && spellingOf(text) === text);
  const edge = fc.record({
    source: fileName,
    target: fileName,
    cost: fc.nat().map((n) => n / 1e3),
  });
  return fc.assert(
    fc.asyncProperty(fc.array(edge, { minLength: 1, maxLength: 4 }), async (edges) => {
      const [{ source, target }] = edges;
      const demands = [
        { id: "d1", connect: [source, target], required: true },
        { id: "d2", reach: target, penalty: 0 },
      ];
      const instance = { version: 1 as const, edges, root: source, demands };
      const { text } = FORMAT_TABLE.csv.writer.write(instance);
      const cells = text.match(/"(?:[^"]|"")*"|[^,\n]+/g) ?? [];
      expect(cells.filter((cell) => /^"?[=+\-@\t\r]/.test(cell))).toEqual([]);
      expect(meaning((await parse(Buffer.from(text))).instance)).toEqual(meaning(instance));
    }),
    RUNS,
  );
});

test("updateText reaches any instance from any text, keeps every comment, and then rests", () => {
  fc.assert(
    fc.property(anyInstance, anyInstance, fc.nat(), (before, after, turn) => {
      const lines = writeText(before)
        .split("\n")
        .map((line, i) => `  ${line} # note ${i}.`);
      const turned = [...lines.slice(turn % lines.length), ...lines.slice(0, turn % lines.length)];
      const text = updateText(turned.join("\n"), after);
      expect(meaning(readText(text))).toEqual(meaning(after));
      expect(text.match(/# note \d+\./g)).toEqual(turned.join().match(/# note \d+\./g));
      expect(updateText(text, after)).toBe(text);
    }),
    RUNS,
  );
});
