import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { hatchLines } from "../../../web/figure/export/hatching.ts";
import { slideSvg, slideTikz, stepsTikz, stepsZip } from "../../../web/figure/export/slides.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { box, circle } from "../../../web/figure/picture/outline.ts";
import { pathData } from "../../../web/figure/picture/svg.ts";
import { countSteps } from "../../../web/figure/steps/cursor.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { solve } from "../../../web/library/index.ts";

async function talkOf(instance) {
  const result = await solve(instance, { algorithm: "recursive", trace: true });
  const notes = [];
  return { instance, result, palette: LIGHT, notes, note: (note) => notes.push(note) };
}

test.each(EXAMPLES)("the steps of $id share a frame, in both formats", async ({ instance }) => {
  const talk = await talkOf(instance);
  const files = Object.values(unzipSync(stepsZip(talk))).map((bytes) => strFromU8(bytes));
  const [captions, count] = [files.pop(), countSteps(talk.result)];
  expect([files.length, captions.trimEnd().split("\n").length]).toEqual([count, count]);
  const frames = files.map(
    (svg) => /viewBox="[^"]*"/.exec(svg) + /data-mark="edges">.*?<\/g>/.exec(svg)[0],
  );
  expect(new Set(frames).size).toBe(1);
  expect(`${files[1]}\n`).toBe(slideSvg(talk, 1));
  const tikz = stepsTikz(talk);
  expect(tikz.match(/^\\only</gm)).toHaveLength(count);
  expect(files.join("") + tikz).not.toMatch(/paint-order|url\(|NaN|undefined/);
});

test("a small instance's labels are a fortieth of its width or more", async () => {
  const talk = await talkOf(readText("edge a b 4\nedge b c 8\nconnect a c penalty 9"));
  const svg = slideSvg(talk, 1);
  const sizes = [...svg.matchAll(/font-size="(\d+)"/g)].map((match) => Number(match[1]));
  expect(Math.min(...sizes) / Number(/viewBox="0 0 (\d+)/.exec(svg)[1])).toBeGreaterThan(1 / 40);
  expect(talk.notes).toEqual([]);
});

test("names stay text in TeX, even in a caption", async () => {
  const source = "\\input{x}%\n}$";
  const edges = [{ source, target: "Ω", cost: 1 }];
  const talk = await talkOf({
    version: 1,
    edges,
    demands: [{ id: "d", connect: [source, "Ω"], penalty: 3 }],
  });
  const code = stepsTikz(talk).replace(/^%.*$/gm, "");
  expect(code).toContain(String.raw`\textbackslash{}input\{x\}\%?\}\$`);
  expect(code).not.toMatch(/\\input|^}\$/m);
  expect(talk.notes).toEqual([expect.stringContaining("LuaLaTeX")]);
  expect(slideTikz(talk, 1)).not.toContain("\\only");
});

test("hatching is drawn as lines, once over the union of the discs", () => {
  const outlines = [circle(50, 50, 20), circle(70, 50, 20)];
  const [lines] = hatchLines(
    { kind: "hatch", outlines, colour: "#000" },
    { width: 200, height: 200 },
  );
  const length = lines.outlines.reduce(
    (sum, { start: [x, y], segments: [[[toX, toY]]] }) => sum + Math.hypot(toX - x, toY - y),
    0,
  );
  const area = 20 ** 2 * ((4 * Math.PI) / 3 + Math.sqrt(3) / 2);
  expect((length * 6) / area).toBeCloseTo(1, 1);
});

test("a box has straight sides and round corners, clockwise from the top", () => {
  expect(pathData(box(0, 0, 30, 12, 3))).toBe(
    "M3 0L27 0C29 0 30 1 30 3L30 9C30 11 29 12 27 12L3 12C1 12 0 11 0 9L0 3C0 1 1 0 3 0Z",
  );
});
