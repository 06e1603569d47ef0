// The forms in which the share dialog hands the instance over.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import * as snippets from "../../course/embed/snippets.ts";
import { openEdxProblem, writeScorm } from "../../course/embed/platforms.ts";
import { writeSingleFile } from "../../course/embed/single-file.ts";
import type { Shared } from "../../formats/link/index.ts";
import { copy, download, fileName } from "../controls/deliver.ts";
import { siteScripts } from "../site.ts";
import type { Sharing } from "./fields.ts";
import { qrCode } from "./qr-code.ts";

export interface Output {
  readonly label: string;
  readonly advice: string;
  /** It holds no address of this site. */
  readonly selfContained?: true;
  /** It is meant for an exercise, so choosing it sets that mode. */
  readonly graded?: true;
  /** May throw, to say why this instance cannot be shared so. */
  readonly render: (sharing: Sharing) => TemplateResult;
}

/** Mail programs and course platforms may cut a longer one. */
const LONGEST_SAFE_LINK = 2000;
/** A text area with megabytes in it stalls the page. Copy takes all of it. */
const MOST_SHOWN = 20_000;

function text(what: string, write: (shared: Shared, base: string) => string): Output["render"] {
  return ({ shared, base, workspace, act }) => {
    const written = write(shared, base);
    const copyIt = async (): Promise<string> =>
      (await copy(workspace, written, `the ${what}`)) ? "Copied" : "";
    const linkLength = /#pf\d-\w+/.test(written) ? written.length : 0;
    const caution = html`<p class="caution">
      At ${linkLength.toLocaleString("en-US")} characters, this may be cut short on its way. An HTML
      file is safer.
    </p>`;
    const field = html`<textarea
      readonly
      spellcheck="false"
      aria-label="The ${what}"
      .value=${written}
      @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
    ></textarea>`;
    return html`${written.length > MOST_SHOWN ? nothing : field}
      ${linkLength > LONGEST_SAFE_LINK ? caution : nothing}
      <button class="primary" @click=${() => act(copyIt)}>Copy the ${what}</button>`;
  };
}

function file(
  extension: string,
  mediaType: string,
  write: (shared: Shared, base: string) => Promise<string | Uint8Array>,
): Output["render"] {
  return ({ shared, base, workspace, act }) => {
    const name = fileName(workspace.store.state.doc, extension);
    const save = async (): Promise<string> => {
      download(workspace, { name, mediaType, data: await write(shared, base) });
      return `Saved ${name}`;
    };
    return html`<button class="primary" @click=${() => act(save)}>Download the file</button>`;
  };
}

function worksheet(sharing: Sharing): TemplateResult {
  const variants = createRef<HTMLInputElement>();
  const button = file("worksheet.html", "text/html", async (shared) => {
    const { readVariants, writeWorksheet } = await import("../exercise/worksheet.ts");
    return writeWorksheet(shared, readVariants(variants.value?.value ?? ""));
  });
  return html`<label class="field line">
      <span>Variants, such as 7 or 1-30</span>
      <input placeholder="As drawn" ${ref(variants)} />
    </label>
    ${button(sharing)}`;
}

/** In the order shown. */
export const OUTPUTS: Record<string, Output> = {
  link: {
    label: "Link",
    advice:
      "The link holds the whole instance, so nothing is uploaded. Later edits do not change it.",
    render: text("link", snippets.appLink),
  },
  qr: { label: "QR code", advice: "The same link, for a room full of phones.", render: qrCode },
  html: {
    label: "HTML file",
    advice: "One page with the solver inside. It works from disk, with no network.",
    selfContained: true,
    render: file("html", "text/html", (shared, base) =>
      writeSingleFile(shared, siteScripts(), base),
    ),
  },
  iframe: {
    label: "iframe",
    advice: "For Canvas, Moodle and any other editor that takes HTML but no scripts.",
    render: text("snippet", snippets.iframeSnippet),
  },
  element: {
    label: "Element",
    advice:
      "For a page of your own, in HTML or in Markdown: Pandoc, MkDocs and the like. The instance stays readable, and one script serves any number of them.",
    render: text("snippet", snippets.elementSnippet),
  },
  quarto: {
    label: "Quarto",
    advice: "Paste this into a .qmd file. It shows in HTML pages and slides.",
    render: text("snippet", snippets.quartoSnippet),
  },
  myst: {
    label: "MyST",
    advice: "Paste this into a page of MyST or Jupyter Book 2.",
    render: text("snippet", snippets.mystSnippet),
  },
  sphinx: {
    label: "Sphinx",
    advice: "Paste this into an .rst file. For a Markdown file, take the element instead.",
    render: text("snippet", snippets.sphinxSnippet),
  },
  reveal: {
    label: "reveal.js",
    advice:
      "One slide, which the instance fills. A clicker steps through a playback, from its beginning unless you choose a step, and then moves on.",
    render: text("snippet", snippets.revealSnippet),
  },
  scorm: {
    label: "SCORM",
    advice:
      "A SCORM 1.2 package for Moodle and most other platforms. In the mode Exercise it reports a score. Grading in the browser suits practice, not exams.",
    selfContained: true,
    graded: true,
    render: file("zip", "application/zip", (shared) => writeScorm(shared, siteScripts())),
  },
  edx: {
    label: "Open edX",
    advice:
      "A graded exercise. Paste this over the XML of a Custom JavaScript problem. Grading in the browser suits practice, not exams.",
    graded: true,
    render: text("problem", openEdxProblem),
  },
  worksheet: {
    label: "Worksheet",
    advice:
      "The exercise as a page to print, with a sheet for each variant. The answer keys come last.",
    selfContained: true,
    graded: true,
    render: worksheet,
  },
};
