import { chmod, rm, writeFile } from "node:fs/promises";
import { dirname, join, normalize } from "node:path";
import { build, type BuildOptions, type Plugin, type Rolldown } from "vite";
import { BUILD_TARGET } from "../web/browser-floor.js";
import { noticeFor } from "./notice.ts";
import { ROOT, run } from "./shell.js";

type Files = Rolldown.RolldownOutput["output"];

const HIGHS_RUNNER = "solver/highs/highs.ts";

async function bundle(options: BuildOptions, plugins: Plugin[] = []): Promise<Files> {
  const [{ output }] = (await build({
    root: ROOT,
    configFile: false,
    logLevel: "warn",
    plugins,
    build: { target: BUILD_TARGET, minify: false, ...options },
  })) as Rolldown.RolldownOutput[];
  return output;
}

function bundleLibrary(): Promise<Files> {
  const entry = {
    index: "web/library/index.ts",
    element: "web/page/element/module.ts",
    highs: `wasm/${HIGHS_RUNNER}`,
  };
  return bundle({ outDir: "dist/library", lib: { entry, formats: ["es"] } });
}

/** HiGHS is most of the package's size, so the command borrows the library's. */
const BORROW_HIGHS: Plugin = {
  name: "borrow-highs",
  enforce: "pre",
  resolveId: (id, importer = "") =>
    join(dirname(importer), id).endsWith(normalize(HIGHS_RUNNER))
      ? { id: "../library/highs.js", external: "absolute" }
      : null,
};

/** All that `solve` needs is one CommonJS file, which Node starts much sooner than modules. */
async function bundleCommand(): Promise<Files> {
  const entry = { prizeforest: "web/command/main.ts" };
  const output: Rolldown.OutputOptions = {
    entryFileNames: "[name].js",
    chunkFileNames: "[name].js",
    codeSplitting: { groups: [{ name: "start", tags: ["$initial"] }] },
  };
  const files = await bundle(
    {
      outDir: "dist/cli",
      lib: { entry, formats: ["cjs"] },
      rolldownOptions: { external: /^node:/, platform: "node", output },
    },
    [BORROW_HIGHS],
  );
  await writeFile(join(ROOT, "dist/cli/package.json"), '{ "type": "commonjs" }\n');
  await chmod(join(ROOT, "dist/cli/prizeforest.js"), 0o755);
  return files;
}

/** Writes dist/library, dist/cli and dist/types, with every dependency bundled in. */
export async function buildLibrary(): Promise<void> {
  await rm(join(ROOT, "dist/types"), { recursive: true, force: true });
  const [library, command] = await Promise.all([
    bundleLibrary(),
    bundleCommand(),
    run("npx", ["tsc", "--project", "tsconfig.types.json"]),
  ]);
  await writeFile(join(ROOT, "dist/licenses.txt"), await noticeFor([...library, ...command]));
}
