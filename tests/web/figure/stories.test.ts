import { strFromU8, unzipSync } from "fflate";
import { expect, test } from "vitest";
import { EXAMPLES } from "../../../web/examples/gallery.ts";
import { stepsZip } from "../../../web/figure/export/slides.ts";
import { LIGHT } from "../../../web/figure/palette.ts";
import { readText } from "../../../web/formats/text/read.ts";
import { solve } from "../../../web/library/index.ts";

/** Each step's sentence, and the text of its slide. */
async function slides(instance, algorithm) {
  const result = await solve(instance, { algorithm, trace: true });
  const files = unzipSync(stepsZip({ instance, result, palette: LIGHT, note() {} }));
  const texts = Object.values(files).map((bytes) => strFromU8(bytes));
  return { sentences: texts.pop().trim().split("\n"), pictures: texts };
}

const example = (name) => EXAMPLES.find(({ id }) => id === name).instance;

test("mst builds its shortest paths one by one", async () => {
  const star = readText("edge a x 1\nedge b x 2\nedge c x 4\nconnect a b c required");
  const { sentences, pictures } = await slides(star, "mst");
  expect(sentences).toEqual([
    expect.stringContaining("3 terminals"),
    expect.stringMatching(/b and a are nearest, so their shortest path, of 3,/),
    expect.stringMatching(/c and a are nearest, so their shortest path, of 5,/),
    expect.stringMatching(/add up to 8,.*costs 7/),
  ]);
  expect(new Set(pictures).size).toBe(4);
});

test("LP rounding shows x and z, and then each threshold", async () => {
  const ring = "edge a b 2\nedge b c 2\nedge c a 2\nedge c d 9\nroot a\n";
  const wanted = "reach b penalty 5\nreach c penalty 5\nreach d penalty 1";
  const { sentences, pictures } = await slides(readText(ring + wanted), "lp-rounding");
  expect(sentences).toEqual([
    expect.stringContaining("It costs 4,"),
    expect.stringMatching(/Only the required.*for 11 in all/),
    expect.stringMatching(/z ≤ 0 are kept.*for 5 in all/),
    expect.stringContaining("It costs 5, against the relaxation's 4"),
  ]);
  for (const label of ["x 0.5", "z 0", "z 1"]) expect(pictures[0]).toContain(label);
});

test("gw shows what the textbook's pruning keeps beside strong pruning", async () => {
  // The moat of a pays half of the edge to b, so b never runs out.
  const path = readText("edge r a 4\nedge a b 5\nroot r\nreach a penalty 9\nreach b penalty 3");
  const { sentences, pictures } = await slides(path, "gw");
  expect(sentences.at(-2)).toMatch(/7 in all.*keeps the dashed edge too, for 9/);
  expect(pictures.at(-2)).toContain("textbook");
});

test("iterative plays each candidate, and says which factor is proven", async () => {
  const { sentences } = await slides(example("vertex-prizes"), "iterative");
  expect(sentences.join("\n")).toMatch(
    /divided by 1\.252.*second candidate.*the third.*Round 2 starts.*no third.*within 1\.7994/s,
  );
});

test("gw on a Steiner tree names its root, whose moat is never called tight", async () => {
  const told = (await slides(example("steiner-tree"), "gw")).sentences.join("\n");
  expect(told).toContain("A serves as the root");
  expect(told).not.toMatch(/tight moat \{A|collects/);
});
