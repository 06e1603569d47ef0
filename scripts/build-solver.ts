import { copyFile, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { build, type Rolldown } from "vite";
import { BUILD_TARGET } from "../web/browser-floor.js";
import { cmakeBuild } from "./cmake.ts";
import { ROOT, run } from "./shell.js";

const HIGHS = dirname(createRequire(import.meta.url).resolve("highs"));

function writeTextModule(file: string, text: string): Promise<void> {
  return writeFile(file, `export default ${JSON.stringify(text)};\n`);
}

async function bundleWorker(folder: string): Promise<string> {
  const entry = join(ROOT, "wasm/solver", folder, "worker.ts");
  const [{ output }] = (await build({
    root: ROOT,
    configFile: false,
    logLevel: "warn",
    build: {
      write: false,
      target: BUILD_TARGET,
      lib: { entry, formats: ["iife"], name: "worker" },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

/** Deflated first: base 64 of the plain binary would gzip a third worse. */
async function packBinary(file: string): Promise<string> {
  return deflateRawSync(await readFile(file), { level: 9 }).toString("base64");
}

async function packTightly(file: string): Promise<string> {
  await run("cmake", [`-DFILE=${file}`, "-P", join(ROOT, "scripts/xz.cmake")]);
  return readFile(`${file}.xz`, "base64");
}

/** Without its branches for Node, whose imports would trouble a bundler. It needs none of them. */
async function portableHighsGlue(): Promise<string> {
  const glue = await readFile(join(HIGHS, "highs.js"), "utf8");
  const portable = glue
    .replace(/var ENVIRONMENT_IS_NODE=[^;]*;/, "var ENVIRONMENT_IS_NODE=false;")
    .replaceAll(/require\("node:\w+"\)/g, "undefined");
  if (!portable.includes("ENVIRONMENT_IS_NODE=false") || /\brequire\(/.test(portable)) {
    throw new Error("The highs package has changed how it looks for Node.");
  }
  return portable;
}

/** Compiles the core, and writes the modules that package.json's "imports" names. */
export async function buildSolver(): Promise<void> {
  const folder = await cmakeBuild("wasm", "bindings");
  await copyFile(join(folder, "core.js"), join(folder, "core.cjs"));
  await writeFile(join(folder, "highs.cjs"), await portableHighsGlue());
  const texts = {
    "core-bytes.js": packBinary(join(folder, "core.wasm")),
    "core-xz-bytes.js": packTightly(join(folder, "core.wasm")),
    "worker-source.js": bundleWorker("runner"),
    "highs-bytes.js": packBinary(join(HIGHS, "highs.wasm")),
    "highs-worker-source.js": bundleWorker("highs"),
  };
  for (const [name, text] of Object.entries(texts))
    await writeTextModule(join(folder, name), await text);
}
