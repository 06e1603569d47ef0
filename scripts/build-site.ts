import { createHash } from "node:crypto";
import { cp, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build, defaultClientConditions, type Plugin, type Rolldown } from "vite";
import type { Manifest } from "../web/page/part-loader.ts";
import { registering } from "../web/page/site.ts";
import { noticeFor } from "./notice.ts";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const MAIN = "prize-forest.js";
const NOTICE = "prize-forest-licenses.js";

/** Older than the floor, since a browser below it must still read the script to say so. */
const SYNTAX = ["chrome80", "firefox78", "safari14"];

const LIBRARY = /[\\/](?:wasm[\\/](?:instance|solver)|web[\\/](?:formats|course))[\\/]/;

/** A file of the library goes only into the parts that use it, though an index file lists it. */
export const BY_USE = { moduleSideEffects: [{ test: LIBRARY, sideEffects: false }] };

/** A minifier leaves the text of templates alone. */
const TIGHT_STYLES: Plugin = {
  name: "tight-styles",
  transform: (code) =>
    code.replace(/\bcss`[^`]*`/g, (styles) =>
      styles
        .replace(/\/\*.*?\*\//gs, "")
        .replace(/\s*\n\s*/g, " ")
        .replace(/(?<=[{};:,]) | (?=\{)/g, ""),
    ),
};

async function bundle(
  entry: string,
  output: Rolldown.OutputOptions,
): Promise<Rolldown.OutputChunk[]> {
  const result = await build({
    root: ROOT,
    configFile: false,
    logLevel: "warn",
    plugins: [TIGHT_STYLES],
    resolve: { conditions: ["site", ...defaultClientConditions] },
    build: {
      write: false,
      target: SYNTAX,
      modulePreload: false,
      lib: { entry: join(ROOT, entry), formats: [output.format as "cjs" | "iife"], name: "loader" },
      rolldownOptions: { treeshake: BY_USE, output: { minify: true, ...output } },
    },
  });
  return ([result].flat() as Rolldown.RolldownOutput[])
    .flatMap((built) => built.output)
    .filter((file) => file.type === "chunk");
}

/** The chunk and all that it imports, however indirectly. */
function closure(file: string, chunks: Rolldown.OutputChunk[]): string[] {
  const files = new Set([file]);
  for (const name of files) {
    chunks.find((chunk) => chunk.fileName === name)?.imports.forEach((next) => files.add(next));
  }
  return [...files];
}

/** How the bundler writes `import()` in CommonJS: the start of `Promise.resolve().then(…require…)`. */
const LAZY_REQUIRE =
  /Promise\.resolve\(\)(?=\.then\(\(\)=>[\w$.(]*require\(["`]\.\/([^"`]+)["`]\))/g;

/** The chunk as a classic script, in the form that web/page/part-loader.ts expects. */
function wrap({ fileName, code, dynamicImports }: Rolldown.OutputChunk, registry: string): string {
  const body = code.replace(LAZY_REQUIRE, 'siteLoader.load("$1")');
  const missed = dynamicImports.find(
    (file) => file !== fileName && !body.includes(`siteLoader.load("${file}")`),
  );
  if (missed)
    throw new Error(`${fileName} imports ${missed} in a way that the loader cannot follow.`);
  const factory = `function(module,exports,require,siteLoader){"use strict";${body}\n}`;
  return registering(registry, fileName, factory);
}

/** Without a byte-order mark, a script is read in its host page's encoding. */
function writeScript(path: string, code: string): Promise<void> {
  return writeFile(path, `\uFEFF${code}`);
}

/** Writes web/site/ as it is, prize-forest.js, and a script beside it for each lazy part. */
export async function buildSite(directory = join(ROOT, "dist/site")): Promise<void> {
  const chunks = await bundle("web/page/main.ts", {
    format: "cjs",
    entryFileNames: MAIN,
    chunkFileNames: "prize-forest-[name].js",
  });
  const [loader] = await bundle("web/page/part-loader.ts", { format: "iife" });

  const hash = createHash("sha256");
  for (const { code } of chunks) hash.update(code);
  const registry = `prizeForest_${hash.digest("hex").slice(0, 10)}`;
  const inMain = closure(MAIN, chunks);
  const needs = Object.fromEntries(
    chunks.map(({ fileName }) => [
      fileName,
      closure(fileName, chunks).filter((file) => !inMain.includes(file)),
    ]),
  );
  const parts = chunks.filter(({ fileName }) => !inMain.includes(fileName));
  const sizes = Object.fromEntries(parts.map(({ fileName, code }) => [fileName, code.length]));
  // The licences are a part too, so that they go into every single file.
  const notice = await noticeFor(chunks);
  needs[NOTICE] = [NOTICE];
  sizes[NOTICE] = notice.length;
  const manifest: Manifest = { registry, entry: MAIN, needs, sizes };

  await rm(directory, { recursive: true, force: true });
  await cp(join(ROOT, "web/site"), directory, { recursive: true });
  let main = "/*! Prize Forest, MIT licence. For what is bundled here, see licenses.txt. */\n";
  for (const chunk of chunks) {
    if (inMain.includes(chunk.fileName)) main += wrap(chunk, registry);
    else await writeScript(join(directory, chunk.fileName), wrap(chunk, registry));
  }
  main += `(()=>{${loader.code}\nloader.start(${JSON.stringify(manifest)})})();\n`;
  await writeScript(join(directory, MAIN), main);
  await writeFile(join(directory, "licenses.txt"), notice);
  const comment = `function(){/*\n${notice.replaceAll("*/", "* /")}*/}`;
  await writeScript(join(directory, NOTICE), registering(registry, NOTICE, comment));
  await writeFile(join(directory, "prize-forest-parts.json"), JSON.stringify(manifest));
}
