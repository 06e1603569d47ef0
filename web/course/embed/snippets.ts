// What an author pastes elsewhere. `base` is the site's address.
import { type Shared, writeLink } from "../../formats/link/index.ts";
import { siteFolder } from "./address.ts";
import { attributes, instanceLines, startTag, titleOf } from "./markup.ts";
import { HEIGHTS, modeOf } from "./settings.ts";

const FENCE = "```";

export function appLink(shared: Shared, base: string): string {
  const folder = siteFolder(base);
  // Only a server finds a folder's index by itself.
  return writeLink(shared, folder.startsWith("file:") ? `${folder}index.html` : folder);
}

export function embedLink(shared: Shared, base: string): string {
  return writeLink(shared, `${siteFolder(base)}embed.html`);
}

function frame(shared: Shared, own: Record<string, string>): string {
  const common = { title: titleOf(shared), frameborder: "0", allow: "clipboard-write" };
  return `<iframe${attributes({ ...common, ...own })}></iframe>`;
}

export function iframeSnippet(shared: Shared, base: string, more = {}): string {
  const height = String(HEIGHTS[modeOf(shared.settings)]);
  const src = embedLink(shared, base);
  return frame(shared, { width: "100%", height, loading: "lazy", ...more, src });
}

function script(base: string, page?: string): string {
  const src = `${siteFolder(base)}prize-forest.js`;
  return `<script defer${attributes({ src, "data-page": page })}></script>`;
}

/** Every kind of Markdown leaves a `<pre>` alone, but only if it is the outermost tag. */
export function elementSnippet(shared: Shared, base: string): string {
  return `${script(base)}

<pre style="all: unset; display: block; margin: 1em 0">${startTag(shared)}
${instanceLines(shared)}
</prize-forest></pre>`;
}

/** For reStructuredText. */
export function sphinxSnippet(shared: Shared, base: string): string {
  return `.. raw:: html\n\n${elementSnippet(shared, base).replace(/^(?=.)/gm, "   ")}`;
}

/** Without `data-external`, self-contained output would inline the page and lose its fragment. */
export function quartoSnippet(shared: Shared, base: string): string {
  const iframe = iframeSnippet(shared, base, { "data-external": "1" });
  return [`${FENCE}{=html}`, iframe, FENCE].join("\n");
}

/** MyST's themes make a frame 60% as high as it is wide. Their own classes stretch it on a phone. */
export function mystSnippet(shared: Shared, base: string): string {
  const options = [":width: 100%", ":class: flex h-screen md:h-full", `:title: ${titleOf(shared)}`];
  return [`${FENCE}{iframe} ${embedLink(shared, base)}`, ...options, FENCE].join("\n");
}

/** With `src` the frame keeps its state between visits; with `data-src` it would be unloaded. */
export function revealSnippet({ instance, settings }: Shared, base: string): string {
  const plays = modeOf(settings) === "play";
  const shared = { instance, settings: plays ? { step: "0", ...settings } : settings };
  const iframe = frame(shared, {
    class: "r-stretch",
    ...(plays && { "data-prize-forest": "steps" }),
    src: embedLink(shared, base),
  });
  const lines = plays ? [iframe, script(base, "deck")] : [iframe];
  return `<section>\n  ${lines.join("\n  ")}\n</section>`;
}
