import { existsSync } from "node:fs";
import { join } from "node:path";
import { ROOT, run } from "../../scripts/shell.js";

/** The oldest that is promised, the last without `getBuiltinModule`, and each long-term line. */
export const NODE_VERSIONS = ["20.19.0", "22.2.0", "22", "24", "26"];

/** Not a dependency, whose `node` would replace the user's own in every npm script. */
export async function fetchNode(version: string): Promise<string> {
  const { platform, arch } = process;
  const prefix = platform === "darwin" && arch === "arm64" ? "node-bin" : "node";
  const name = `${prefix}-${platform === "win32" ? "win" : platform}-${arch}`;
  const folder = join(ROOT, "build/nodes", version);
  const node = join(
    folder,
    "node_modules",
    name,
    platform === "win32" ? "bin/node.exe" : "bin/node",
  );
  if (!existsSync(node)) {
    const flags = ["--no-save", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error"];
    await run("npm", ["install", "--prefix", folder, ...flags, `${name}@${version}`]);
  }
  return node;
}
