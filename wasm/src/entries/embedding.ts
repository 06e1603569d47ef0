// The writers of snippets, single files and course packages.

export { isLocal } from "../formats/embed/address.ts";
export { escapeText, titleOf } from "../formats/embed/markup.ts";
export { openEdxProblem, writeScorm } from "../formats/embed/platforms.ts";
export { writeSingleFile, type SiteScripts } from "../formats/embed/single-file.ts";
export {
  appLink,
  elementSnippet,
  iframeSnippet,
  mystSnippet,
  quartoSnippet,
  revealSnippet,
  sphinxSnippet,
} from "../formats/embed/snippets.ts";
