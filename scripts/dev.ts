// Serves the page from its sources, and reloads it whenever one changes. The core is compiled again
// when a C++ file changes. The work on show comes back from the page's own autosave.

import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { createServer, type Plugin } from "vite";
import { ROOT, run } from "./shell.js";

const compileCore = (): Promise<unknown> => run("npx", ["tsx", "scripts/build.ts", "solver"]);

const fromSources: Plugin = {
  name: "from-sources",
  transformIndexHtml: {
    order: "pre",
    handler: (page) =>
      page.replace(
        'defer src="prize-forest.js"',
        `type="module" src="/@fs/${ROOT}web/page/main.ts"`,
      ),
  },
  // The glue of the core and of HiGHS is CommonJS, which only a bundler would convert.
  load: async (id) =>
    id.endsWith(".cjs")
      ? `const module = {}, exports = {};${await readFile(id, "utf8")}\nexport default module.exports;`
      : undefined,
};

let compiling = compileCore();
await compiling;
const server = await createServer({
  root: join(ROOT, "web/site"),
  configFile: false,
  cacheDir: join(ROOT, "build/dev"),
  plugins: [fromSources],
  optimizeDeps: { entries: ["../page/main.ts"] },
  server: { fs: { allow: [ROOT] }, port: Number(process.env.PORT ?? 5173) },
});
server.watcher.add([join(ROOT, "core"), join(ROOT, "wasm/bindings")]).on("change", (file) => {
  if (/\.(cpp|h)$/.test(file)) compiling = compiling.then(compileCore).catch(console.error);
});
(await server.listen()).printUrls();
