import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { invocation, ROOT } from "../../../scripts/shell.js";

const COMMAND = "node_modules/prizeforest/dist/cli/prizeforest.js";

/** Each algorithm with and without a signal, which moves the work to a worker. */
const LIBRARY_USER = `import { readFileSync } from "node:fs";
import { parse, solve } from "prizeforest";
const { instance } = await parse(readFileSync("towns.txt"));
let place = "on the main thread";
process.on("worker", () => (place = "in a worker"));
const costs = [];
for (const signal of [undefined, new AbortController().signal])
  for (const algorithm of ["best", "lp-rounding"])
    costs.push((await solve(instance, { algorithm, signal })).cost);
console.log(JSON.stringify([...costs, place]));`;

/** Someone else's project, outside the checkout. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), "prizeforest user "));

  constructor() {
    this.write("package.json", '{"name": "user", "private": true, "type": "module"}');
  }

  write(name, text) {
    writeFileSync(join(this.folder, name), text);
  }

  run(command, ...words) {
    // `npm test` would pass on its own settings, the checkout's folder among them.
    const env = Object.fromEntries(
      Object.entries(process.env).filter(
        ([name]) => !/^npm_(config_local_prefix|package_|lifecycle_)/.test(name),
      ),
    );
    const { file, args, shell } = invocation(command, words);
    return execFileSync(file, args, { cwd: this.folder, env, shell, encoding: "utf8" });
  }

  /** Installs what is built, as a tarball. */
  installPackage() {
    const tarball = this.run("npm", "pack", "--ignore-scripts", "--silent", ROOT).trim();
    this.run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
  }

  /** The installed command's answer. */
  solve(node, ...args) {
    return JSON.parse(this.run(node, COMMAND, "solve", ...args, "--json"));
  }

  /** Throws unless the installed library and command both solve an instance under this Node. */
  checkSolving(node = process.execPath) {
    this.write("towns.txt", "edge a b 2\nedge b c 9\nconnect a b penalty 5\nconnect b c penalty 1");
    this.write("solve.js", LIBRARY_USER);
    assert.deepEqual(JSON.parse(this.run(node, "solve.js")), [3, 3, 3, 3, "in a worker"]);
    for (const algorithm of ["best", "lp-rounding", "exact"]) {
      assert.equal(this.solve(node, "towns.txt", "--algorithm", algorithm).cost, 3);
    }
    assert.match(this.run(node, COMMAND, "convert", "towns.txt", "--to", "svg"), /^<svg/);
    const byName = [
      "--no",
      "prizeforest",
      "convert",
      "towns.txt",
      "--to",
      "html",
      "--out",
      "t.html",
    ];
    this.run("npx", ...byName);
    assert.match(readFileSync(join(this.folder, "t.html"), "utf8"), /<prize-forest/);
  }
}
