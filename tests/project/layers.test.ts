import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../../scripts/shell.js";

const read = (...path: string[]) => readFileSync(join(ROOT, "core", ...path), "utf8");

const layers = [...read("CMakeLists.txt").matchAll(/^add_folder_library\(([\w /]+)\)/gm)].map(
  ([, words]) => {
    const [name, folder, ...uses] = words.split(" ");
    return { name, folder, uses };
  },
);

const allowed = (layer?: (typeof layers)[number]): string[] =>
  layer
    ? [
        layer.folder,
        ...layer.uses.flatMap((use) => allowed(layers.find(({ name }) => name === use))),
      ]
    : [];

const sources = readdirSync(join(ROOT, "core"), { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => /\.(h|cpp)$/.test(file));

test.each([...new Set(sources.map((file) => posix.dirname(file)))])(
  "core/%s includes only the layers that it links to",
  (folder) => {
    const includes = sources
      .filter((file) => posix.dirname(file) === folder)
      .flatMap((file) =>
        [...read(file).matchAll(/^#include "([\w/]+)\//gm)].map(([, layer]) => ({ file, layer })),
      );
    const linked = allowed(layers.find((layer) => layer.folder === folder));
    expect(includes).not.toEqual([]);
    expect(includes.filter(({ layer }) => !linked.includes(layer))).toEqual([]);
  },
);
