import { ALGORITHM_TABLE, ALGORITHMS } from "../../../wasm/solver/index.ts";
import type { Shared } from "../../formats/link/index.ts";
import { isLocal, siteFolder } from "./address.ts";
import { escapeText, instanceLines, startTag, titleOf } from "./markup.ts";
import { modeOf, type Settings } from "./settings.ts";

/** The built site's scripts, wherever they are read from. */
export interface SiteScripts {
  /** The name of the script that defines the element. */
  readonly entry: string;
  /** The length of each lazy part, by its name. */
  readonly sizes: Readonly<Record<string, number>>;
  readonly read: (name: string) => Promise<string>;
}

/** A single file opens no other files, so it never needs these. */
const MAP_READER = /-(?:geopackage|osm|projection|shapefile|wkt)\.js$/;

/** Only the text editor and the solver of linear programs are longer. */
const HEAVY_PART = 200_000;

function canReach(heavyPart: string, settings: Settings): boolean {
  // A package should stay under 2 MB, which is PHP's own limit for an upload.
  if (modeOf(settings) === "exercise") return heavyPart.includes("highs");
  return (
    !["view", "play"].includes(modeOf(settings)) ||
    Boolean(settings.panels) ||
    ALGORITHMS.some(
      (name) => name === settings.algorithm && ALGORITHM_TABLE[name].highs !== "never",
    )
  );
}

/** `</script` and `<!--` occur only in literals and comments, where an escape means the same. */
function inline(script: string): string {
  return script.replace(
    /(?<=<\/)s(?=cript)|(?<=<!)-(?=-)/gi,
    (mark) => `\\x${mark.charCodeAt(0).toString(16)}`,
  );
}

/** A page that needs nothing else. With a public `base`, it offers to open in that site's editor. */
export async function writeSingleFile(
  shared: Shared,
  { entry, sizes, read }: SiteScripts,
  base?: string,
  page: "embed" | "scorm" = "embed",
): Promise<string> {
  const names = Object.keys(sizes).filter(
    (name) =>
      !MAP_READER.test(name) && (sizes[name] < HEAVY_PART || canReach(name, shared.settings)),
  );
  const [main, ...parts] = await Promise.all([entry, ...names].map(read));
  const editor = !base || isLocal(base) ? undefined : siteFolder(base);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(titleOf(shared))}</title>
<link rel="icon" href="data:,">
<style>body{margin:0}prize-forest{height:100dvh;border-radius:0}:not(:defined){display:none}</style>
</head>
<body>
<main>
${startTag(shared, { editor })}<pre>
${instanceLines(shared)}
</pre></prize-forest>
</main>
<noscript>Prize Forest solves in your browser, so it needs JavaScript.</noscript>
${parts.map((part) => `<script>${inline(part)}</script>`).join("\n")}
<script data-page="${page}">${inline(main)}</script>
</body>
</html>
`;
}
