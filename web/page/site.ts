import type { SiteScripts } from "../course/embed/single-file.ts";
import type { Loader } from "./part-loader.ts";

/** Absent from the package's module, whose parts a bundler loads. */
declare const siteLoader: Loader;

/** The folder that prize-forest.js came from, or "" if it came from none. */
export function siteAddress(): string {
  const url = typeof siteLoader === "undefined" ? "" : siteLoader.url;
  return /^(https?|file):/.test(url) ? new URL(".", url).href : "";
}

/** A chunk as a script, given the text of its factory. */
export function registering(registry: string, file: string, factory: string): string {
  return `(self.${registry}=self.${registry}||{})[${JSON.stringify(file)}]=${factory};\n`;
}

/** Rebuilt from the functions that they defined, since `fetch` fails from disk and in a sandbox. */
export function siteScripts(): SiteScripts {
  const { manifest, factories, load, start } = siteLoader;
  const { registry, entry, needs, sizes } = manifest;
  const text = (file: string): string => registering(registry, file, String(factories[file]));
  const read = async (file: string): Promise<string> => {
    await load(file);
    if (file !== entry) return text(file);
    const inEntry = Object.keys(needs).filter((name) => !(name in sizes));
    return `${inEntry.map(text).join("")}(${String(start)})(${JSON.stringify(manifest)});`;
  };
  return { entry, sizes, read };
}
