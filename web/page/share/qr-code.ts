import { html, type TemplateResult } from "lit";
import { unsafeHTML } from "lit/directives/unsafe-html.js";
import { renderSVG } from "uqr";
import { appLink } from "../../course/embed/snippets.ts";
import { download, fileName } from "../controls/deliver.ts";
import { showDialog } from "../controls/dialog.ts";
import type { Sharing } from "./fields.ts";

/** What the largest QR code holds, in bytes. An address is all ASCII. */
const CAPACITY = 2953;

export function qrCode({ shared, base, workspace }: Sharing): TemplateResult {
  const link = appLink(shared, base);
  if (link.length > CAPACITY) {
    const [length, most] = [link.length, CAPACITY].map((count) => count.toLocaleString("en-US"));
    throw new RangeError(
      `This link is too long for a QR code: it has ${length} characters, and a code holds ${most}. Share the link or an HTML file instead.`,
    );
  }
  // Only squares: none of the link's text is in this markup.
  const data = renderSVG(link, { ecc: "L", boostEcc: true, border: 4 });
  const crisp = data.replace("<svg ", '<svg shape-rendering="crispEdges" ');
  const picture = html`<div class="qr" role="img" aria-label="QR code of the link">
    ${unsafeHTML(crisp)}
  </div>`;
  const heading = shared.instance.title ?? "Scan to open";
  const enlarge = (): unknown => showDialog(workspace, heading, picture, "calc(100dvh - 72px)");
  const name = fileName(workspace.store.state.doc, "qr.svg");
  const save = (): void => download(workspace, { name, mediaType: "image/svg+xml", data: crisp });
  return html`${picture}
    <div class="chips">
      <button class="primary" @click=${enlarge}>Show it large</button>
      <button @click=${save}>Download as SVG</button>
    </div>`;
}
