import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";
import type { Rolldown } from "vite";
import { ROOT } from "./shell.js";

/** The solver's build puts these in, so the bundler never sees where they came from. */
const PREBUILT = ["highs"].map((name) => join(ROOT, "node_modules", name));

const RUNTIME = `The WebAssembly modules and their loaders

They hold parts of Emscripten (copyright the Emscripten authors) and of musl (copyright Rich Felker
and others), both under the MIT licence, whose terms stand above. They also hold parts of LLVM's
C++ library, under the Apache License 2.0 with LLVM Exceptions.`;

/** For a package that leaves its licence file in its repository: what that file says. */
const UNSHIPPED: Record<string, string | undefined> = {
  saxes: `Copyright (c) Contributors, and for sax, from which it was forked, Isaac Z. Schlueter and
Contributors. Both are under the ISC licence, whose terms stand above with d3-zoom.`,
  "xz-decompress": `Copyright (c) Tim Perry, and for xzwasm and walloc, on which it is based, Steve
Sanderson and Igalia, S.L. All are under the MIT licence, whose terms stand above. It also holds
XZ Embedded, by Lasse Collin and Igor Pavlov, which is in the public domain.`,
};

async function licenceOf(folder: string): Promise<string> {
  const manifest = await readFile(join(folder, "package.json"), "utf8");
  const { name, version } = JSON.parse(manifest) as { name: string; version: string };
  const file = (await readdir(folder)).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? await readFile(join(folder, file), "utf8") : UNSHIPPED[name];
  if (!text) throw new Error(`${name} is bundled, but has no licence file to ship with it.`);
  return `${name} ${version}\n\n${text.trim()}`;
}

/** Our own licence, and that of every package with code in these files. */
export async function noticeFor(
  files: readonly (Rolldown.OutputChunk | Rolldown.OutputAsset)[],
): Promise<string> {
  const bundled = files
    .flatMap((file) => (file.type === "chunk" ? file.moduleIds : []))
    .flatMap((id) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id.replaceAll("\\", "/")) ?? []);
  const folders = [ROOT, ...[...new Set([...bundled, ...PREBUILT])].sort()];
  const licences = await Promise.all(folders.map(licenceOf));
  return `${[...licences, RUNTIME].join(`\n\n${"=".repeat(80)}\n\n`)}\n`;
}
