// npm run test:matrix [-- FILE OPTIMUM]: the packed tarball under every Node, and the old browsers.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { Project } from "../browser/support/project.ts";
import { fetchNode, NODE_VERSIONS } from "./nodes.ts";

const [file, optimum] = process.argv.slice(2);
const project = new Project();

function checkFile(node: string) {
  const cost = (algorithm: string) =>
    project.solve(node, resolve(process.env.INIT_CWD ?? "", file), "--algorithm", algorithm).cost;
  const costs = ["best", "exact", "lp-rounding"].map(cost);
  assert.deepEqual(costs.slice(0, 2), [Number(optimum), Number(optimum)]);
  assert(costs[2] >= costs[1] && costs[2] <= 2.54 * costs[1]);
  return `: best, exact and lp-rounding give ${costs.join(", ")}`;
}

try {
  project.installPackage();
  for (const version of NODE_VERSIONS) {
    const node = await fetchNode(version);
    project.checkSolving(node);
    console.log(`ok  Node ${project.run(node, "--version").trim()}${file ? checkFile(node) : ""}`);
  }
} finally {
  rmSync(project.folder, { recursive: true });
}
