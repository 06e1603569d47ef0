// Hands over what is shared, in one form.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { openEdxProblem, writeScorm } from "../../course/embed/platforms.ts";
import { writeSingleFile } from "../../course/embed/single-file.ts";
import * as snippets from "../../course/embed/snippets.ts";
import { readVariants } from "../../course/exercise/variant.ts";
import type { Shared } from "../../formats/link/index.ts";
import { leftOutOfText } from "../../formats/notes.ts";
import { copy, download, fileName } from "../controls/deliver.ts";
import { chips } from "../controls/styles.ts";
import { define, reactive, View } from "../controls/view.ts";
import { siteScripts } from "../site.ts";
import { faultOf } from "../solving/fault.ts";
import { SiteAddress } from "./address.ts";
import { select } from "./fields.ts";
import { showQrCode } from "./qr-code.ts";
import { formStyles } from "./styles.ts";

export type OutputKind = "link" | "embed" | "file" | "scorm" | "moodle" | "edx" | "worksheet";

/** Mail programs and course platforms may cut a longer one. */
const LONGEST_SAFE_LINK = 2000;
/** A text area with megabytes in it stalls the page. Copy takes all of it. */
const MOST_SHOWN = 20_000;

type Write = (shared: Shared, base: string) => string;

/** By the names that `convert --to` gives them. */
const EMBEDS: Record<string, [label: string, write: Write]> = {
  iframe: ["Any page or course platform (iframe)", snippets.iframeSnippet],
  element: ["Your own HTML or Markdown (element)", snippets.elementSnippet],
  quarto: ["Quarto", snippets.quartoSnippet],
  myst: ["MyST or Jupyter Book 2", snippets.mystSnippet],
  sphinx: ["Sphinx, in an .rst file", snippets.sphinxSnippet],
  reveal: ["reveal.js, as a slide", snippets.revealSnippet],
};
const EMBED_LABELS = Object.fromEntries(Object.entries(EMBEDS).map(([id, [label]]) => [id, label]));

class Output extends View {
  static override properties = reactive("shared", "kind", "variants", "embed", "outcome");
  static override styles = [chips, formStyles];

  declare shared: Shared;
  declare kind: OutputKind;
  declare variants: string;
  declare private embed?: string;
  /** Of the last button pressed. */
  declare private outcome?: { text: string; failed?: true };
  private address = new SiteAddress();

  protected override whileShown(): (() => void)[] {
    this.address = new SiteAddress(this.workspace.host.getAttribute("editor") ?? "");
    return [];
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (changed.has("shared") || changed.has("kind") || changed.has("embed"))
      this.outcome = undefined;
  }

  /** Runs what a button does, and shows the words that it returns, or its error. */
  private async act(action: () => unknown): Promise<void> {
    this.outcome = { text: "Working…" };
    try {
      const said = await action();
      this.outcome = { text: typeof said === "string" ? said : "" };
    } catch (error) {
      this.outcome = { text: faultOf(error).message, failed: true };
    }
  }

  private text(what: string, write: Write): TemplateResult {
    const { workspace, shared } = this;
    const written = write(shared, this.address.base);
    const copyIt = async (): Promise<string> =>
      (await copy(workspace, written, `the ${what}`)) ? "Copied" : "";
    const long = /#pf\d-\w+/.test(written) && written.length > LONGEST_SAFE_LINK;
    const caution = html`<p class="caution">
      At ${written.length.toLocaleString("en-US")} characters, this may be cut short on its way. A
      file is safer.
    </p>`;
    const field = html`<textarea
      readonly
      class="code"
      rows=${what === "link" ? 2 : 5}
      spellcheck="false"
      aria-label="The ${what}"
      .value=${written}
      @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
    ></textarea>`;
    const qr = html`<button
      @click=${() => this.act(() => showQrCode(workspace, written, shared.instance))}
    >
      QR code
    </button>`;
    return html`${written.length > MOST_SHOWN ? nothing : field} ${long ? caution : nothing}
      <div class="chips">
        <button class="primary" @click=${() => this.act(copyIt)}>Copy the ${what}</button>
        ${what === "link" ? qr : nothing}
      </div>`;
  }

  private file(
    extension: string,
    mediaType: string,
    write: () => Promise<string | Uint8Array>,
  ): TemplateResult {
    const name = fileName({ ...this.state.doc, instance: this.shared.instance }, extension);
    const save = async (): Promise<string> => {
      download(this.workspace, { name, mediaType, data: await write() });
      return `Saved ${name}`;
    };
    return html`<div class="chips">
      <button class="primary" @click=${() => this.act(save)}>Download the file</button>
    </div>`;
  }

  private product(): TemplateResult {
    const { shared, embed = "iframe" } = this;
    const { base } = this.address;
    switch (this.kind) {
      case "link":
        return this.text("link", snippets.appLink);
      case "embed":
        return html`${select("For", EMBED_LABELS, embed, (id) => (this.embed = id))}
        ${this.text("snippet", EMBEDS[embed][1])}`;
      case "file":
        return this.file("html", "text/html", () => writeSingleFile(shared, siteScripts(), base));
      case "scorm":
        return this.file("zip", "application/zip", () => writeScorm(shared, siteScripts()));
      case "edx":
        return this.text("problem", openEdxProblem);
      case "moodle":
        return this.file("moodle.xml", "application/xml", async () =>
          (await import("../../course/print/moodle.ts")).writeMoodleBank(
            shared,
            readVariants(this.variants),
            base,
          ),
        );
      case "worksheet":
        return this.file("worksheet.html", "text/html", async () =>
          (await import("../../course/print/worksheet.ts")).writeWorksheet(
            shared,
            readVariants(this.variants),
          ),
        );
    }
  }

  private productOrFault(): TemplateResult {
    try {
      return this.product();
    } catch (error) {
      return html`<p class="error" role="alert">${faultOf(error).message}</p>`;
    }
  }

  protected override render(): TemplateResult {
    const { shared, kind, embed, outcome, address } = this;
    const pointsHere = ["link", "embed", "edx"].includes(kind);
    return html`${guard([shared, kind, embed, address.base], () => this.productOrFault())}
      <p role="status" class=${outcome?.failed ? "error" : "done"}>${outcome?.text}</p>
      ${leftOutOfText(shared.instance).map((line) => html`<p class="muted">${line}</p>`)}
      ${pointsHere ? address.field(() => this.requestUpdate()) : nothing}`;
  }
}

define("pf-share-output", Output);
