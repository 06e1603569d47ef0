// npm run test:publishing: puts the command's output through Pandoc, Sphinx, MkDocs, Beamer and
// LibreOffice, checks what comes out, and leaves pictures of it in build/publishing.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium, expect } from "@playwright/test";
import { unzipSync } from "fflate";
import { bin } from "../../package.json";
import { ROOT } from "../../scripts/shell.js";
import { serve } from "../browser/support/server.ts";
import { solved } from "../browser/support/test.ts";
import { AFTER, buildNotes } from "./notes.ts";
import playwright from "../../playwright.config.ts";

const folder = join(ROOT, "build/publishing");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });

const write = (name: string, text: string) => writeFileSync(join(folder, name), text);
const run = (program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd: folder, encoding: "utf8", stdio: "pipe", maxBuffer: 2 ** 26 });
const convert = (file: string, ...args: string[]) =>
  run(
    process.execPath,
    join(ROOT, bin.prizeforest),
    "convert",
    file,
    "--algorithm",
    "recursive",
    ...args,
  );

// Its names hold what Markdown, HTML and TeX each take for markup.
const NAMES = ["*Ash*", "Bay_1", "R&D", "<5%$"];
const [a, b, c, d] = NAMES.map((name) => JSON.stringify(name));
const places = `vertex ${a} at 0 0\nvertex ${b} at 12 0\nvertex ${c} at 24 0\nvertex ${d} at 12 9\n`;
const wants = `connect ${a} ${c} required\nconnect ${d} ${c} penalty 3\n`;
write("discs.txt", `${places}edge ${a} ${b}\nedge ${b} ${c}\nedge ${b} ${d}\n${wants}`);
// Costs that are not to scale make halos of the moats.
write("halos.txt", `${places}edge ${a} ${b} 9\nedge ${b} ${c} 15\nedge ${b} ${d} 4\n${wants}`);
write(
  "tree.txt",
  `${places}edge ${a} ${b}\nedge ${b} ${c}\nedge ${b} ${d}\nconnect ${a} ${c} ${d} required\n`,
);

async function checkNotes() {
  const [site, host] = [await serve(), await serve({ folder })];
  const base = ["--base", site.url.replace("127.0.0.1", "localhost")];
  const pages = buildNotes({
    folder,
    run,
    snippet: (to) => convert("discs.txt", "--to", to, "--step", "2", ...base),
  });
  const browser = await chromium.launch(playwright.use.launchOptions);
  try {
    for (const [name, path] of Object.entries(pages)) {
      const page = await browser.newPage({ viewport: { width: 1100, height: 900 } });
      await page.route(
        (url) => !["127.0.0.1", "localhost"].includes(url.hostname),
        (route) => route.abort(),
      );
      await page.goto(host.url + path);
      const element = (name.endsWith("iframe") ? page.frameLocator("iframe") : page).locator(
        "prize-forest",
      );
      assert.equal((await solved(element)).cost, 27);
      assert.deepEqual(
        await element.evaluate((node) => node.instance.vertices.map(({ id }) => id)),
        NAMES,
      );
      await expect(page.getByText(AFTER)).toBeVisible();
      await page.screenshot({ path: join(folder, `${name}.png`) });
      console.log(`ok  ${name}`);
    }
  } finally {
    await browser.close();
    [site, host].forEach((server) => server.close());
  }
}

/** Each name's height in the PDF's last page, in points. */
function labelHeights(pdf: string): number[] {
  const page = run("pdftotext", "-bbox", pdf, "-").split("<page ").at(-1);
  const words = [...page.matchAll(/yMin="(.*?)".*yMax="(.*?)">(.*)<\/word>/g)];
  return ["Ash", "Bay", "R&amp;D", "5%"].map((name) => {
    const [, top, bottom] =
      words.find((word) => word[3].includes(name)) ?? assert.fail(`${pdf} lacks ${name}`);
    return Number(bottom) - Number(top);
  });
}

function typeset(stem: string, kind: string, body: string) {
  write(
    `${stem}.tex`,
    `\\documentclass{${kind}}\\usepackage{tikz}\\begin{document}\n${body}\\end{document}\n`,
  );
  assert.doesNotMatch(
    run("pdflatex", "-halt-on-error", "-interaction=nonstopmode", stem),
    /Overfull/,
  );
}

function checkTex(name: string) {
  convert(`${name}.txt`, "--to", "steps", "--out", `${name}.zip`);
  const steps = Object.keys(unzipSync(readFileSync(join(folder, `${name}.zip`)))).length - 1;
  // Pasted in, not read with \input, since a frame is strictest about that.
  const picture = convert(`${name}.txt`, "--to", "tikz");
  const documents = {
    beamer: [`\\begin{frame}{Moats}\\centering\n${picture}\\end{frame}`, steps],
    article: [picture, 1],
  };
  for (const [kind, [body, pages]] of Object.entries(documents)) {
    const stem = `${name}-${kind}`;
    typeset(stem, kind, body);
    assert.match(run("pdfinfo", `${stem}.pdf`), new RegExp(`Pages: +${pages}\\n`));
    const least = Math.min(...labelHeights(`${stem}.pdf`));
    assert(least >= 8, `A name is only ${least} pt high.`);
    run("pdftoppm", "-png", "-r", "110", `${stem}.pdf`, stem);
    console.log(`ok  ${stem}: ${pages} page(s), with names at least ${least.toFixed(1)} pt high`);
  }
}

function greyOf(stem: string): Buffer {
  for (const format of ["-png", "-gray"])
    run("pdftoppm", format, "-singlefile", "-r", "60", `${stem}.pdf`, stem);
  return readFileSync(join(folder, `${stem}.pgm`));
}

const differentPixels = (a: Buffer, b: Buffer) => a.filter((grey, i) => grey !== b[i]).length;

/** A halo around one vertex is a line's round cap and nothing else, so it is easily lost. */
function checkTexMoats(name: string) {
  const picture = convert(`${name}.txt`, "--to", "tikz", "--step", "1");
  const bare = picture.replace(/\\begin\{scope\}.*?\\end\{scope\}\n/gs, "");
  const [shown, hidden] = [picture, bare].map((body, i) => {
    typeset(`${name}-moats-${i}`, "article", body);
    return greyOf(`${name}-moats-${i}`);
  });
  const pixels = differentPixels(shown, hidden);
  assert(pixels > 300, `The moats of ${name} cover only ${pixels} pixels in TeX.`);
  console.log(`ok  ${name} in TeX, with ${pixels} pixels of moats`);
}

function inOffice(stem: string, svg: string): Buffer {
  write(`${stem}.svg`, svg);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "office"))}`;
  run("soffice", profile, "--headless", "--convert-to", "pdf", `${stem}.svg`);
  return greyOf(stem);
}

function checkOffice(name: string) {
  const svg = convert(`${name}.txt`, "--to", "svg", "--step", "1");
  const hatched = inOffice(`${name}-office`, svg);
  labelHeights(`${name}-office.pdf`);
  const bare = inOffice(`${name}-unhatched`, svg.replace(/<path [^>]*opacity="0.4"[^>]*>/g, ""));
  const pixels = differentPixels(hatched, bare);
  assert(pixels > 100, `LibreOffice has lost the hatching of ${name}.`);
  console.log(`ok  ${name} in LibreOffice, with its names and ${pixels} pixels of hatching`);
}

/** These draw no moats, but paths, or the values of a linear program. */
function checkStepOf(algorithm: string, file: string, label: RegExp) {
  const at = (to: string) => convert(file, "--algorithm", algorithm, "--to", to, "--step", "1");
  typeset(`${algorithm}-tex`, "article", at("tikz"));
  greyOf(`${algorithm}-tex`);
  inOffice(`${algorithm}-office`, at("svg"));
  for (const kind of ["tex", "office"]) labelHeights(`${algorithm}-${kind}.pdf`);
  assert.match(run("pdftotext", `${algorithm}-office.pdf`, "-"), label);
  console.log(`ok  a step of ${algorithm} in TeX and LibreOffice, with its names`);
}

await checkNotes();
for (const name of ["discs", "halos"]) {
  checkTex(name);
  checkTexMoats(name);
  checkOffice(name);
}
checkStepOf("mst", "tree.txt", /\b12\b/);
checkStepOf("lp-rounding", "discs.txt", /penalty 3 · z 1/);
console.log(`The pictures are in ${folder}.`);
