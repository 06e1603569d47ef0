import { readFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { SiteScripts } from "../course/embed/single-file.ts";
import { systemFailure } from "./system-failure.ts";

/** The command is built into dist/cli, beside the site. */
const SITE = join(dirname(fileURLToPath(import.meta.url)), "../site");

function read(name: string): Promise<string> {
  return readFile(join(SITE, name), "utf8").catch((error: unknown) => {
    throw systemFailure(`read ${name} from the built site, ${SITE}`, error);
  });
}

export async function siteScripts(): Promise<SiteScripts> {
  const { entry, sizes } = JSON.parse(await read("prize-forest-parts.json")) as SiteScripts;
  return { entry, sizes, read };
}
