import { html, nothing, type TemplateResult } from "lit";
import { checkSettings, type Settings } from "../../course/embed/settings.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import type { Shared } from "../../formats/link/index.ts";
import { showDialog } from "../controls/dialog.ts";
import { chips } from "../controls/styles.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { currentSettings } from "../element/settings.ts";
import { isProvisional } from "../solving/solver.ts";
import type { Panel } from "../panels/table.ts";
import { siteAddress } from "../site.ts";
import { choices, modeField, MORE_FIELDS } from "./fields.ts";
import "./output.ts";
import { Preview } from "./preview.ts";
import { formStyles } from "./styles.ts";

const WAYS = { link: "Link", embed: "Embed", file: "File", course: "Course" };
type Way = keyof typeof WAYS;

const ADVICE = {
  link: "The link holds the whole network, so nothing is uploaded. Later edits do not change it.",
  embed: "Paste this into a page, notes or slides.",
  file: "One HTML page with the solver inside. It works from disk, with no network.",
};

const COURSE: Panel = {
  id: "course",
  label: "Course",
  place: "tab",
  modes: [],
  load: () => import("./course/course.ts"),
};

const SOLVED_AFRESH =
  "This holds the problem, which is solved afresh when it is opened. The answer on show is not proven best, so that one may differ. To pass on this very answer, use File, Save.";

class ShareForm extends View {
  static override properties = reactive("shared", "way", "more");
  static override styles = [chips, formStyles];

  declare way: Way;
  declare private shared: Shared;
  /** The further options are unfolded. */
  declare private more?: boolean;
  private readonly preview = new Preview();

  protected override whileShown(): (() => void)[] {
    const settings = currentSettings(this.workspace.host as PrizeForestElement);
    this.shared = { instance: asDrawn(this.state.doc), settings };
    return [
      this.preview.element.workspace.store.subscribe(({ solver }, before) => {
        if (solver.status !== before.solver.status) this.requestUpdate();
      }),
    ];
  }

  private change(changes: Partial<Settings>): void {
    const { instance, settings } = this.shared;
    this.shared = { instance, settings: checkSettings({ ...settings, ...changes }).settings };
  }

  private get previewed(): boolean {
    return Boolean(this.more) || this.way === "embed";
  }

  protected override updated(): void {
    const width = this.way === "course" ? "1240px" : this.previewed ? "1100px" : "480px";
    this.parentElement?.style.setProperty("--pf-dialog-width", width);
  }

  private plain(way: keyof typeof ADVICE): TemplateResult {
    const { shared, preview, workspace } = this;
    const form = {
      settings: shared.settings,
      stepCount: preview.element.stepCount,
      change: (changes: Partial<Settings>) => this.change(changes),
    };
    const sample = html`<a href="${siteAddress()}course.html" target="_blank"
      >See a sample page.</a
    >`;
    const { result } = this.state.solver;
    return html`<div class=${this.previewed ? "columns" : ""}>
      <section>
        <p class="muted">${ADVICE[way]} ${way === "embed" && siteAddress() ? sample : nothing}</p>
        ${result && isProvisional(result) ? html`<p class="muted">${SOLVED_AFRESH}</p>` : nothing}
        ${modeField(form)}
        <pf-share-output .workspace=${workspace} .shared=${shared} .kind=${way}></pf-share-output>
        <details
          ?open=${this.more}
          @toggle=${({ target }: Event) => (this.more = (target as HTMLDetailsElement).open)}
        >
          <summary>More options</summary>
          <section>${MORE_FIELDS.map((field) => field(form))}</section>
        </details>
      </section>
      ${this.previewed ? preview.render(shared, "Preview. What you do in it is not shared.") : nothing}
    </div>`;
  }

  protected override render(): TemplateResult {
    const { way, workspace } = this;
    return html`<div class="ways">
        ${choices("Share as", WAYS, way, (id) => (this.way = id as Way))}
      </div>
      ${this.state.doc.text?.mistake ? html`<p class="error">The text has a mistake, so this shares the drawing without what you typed last.</p>` : nothing}
      ${way === "course" ? html`<pf-outlet .workspace=${workspace} .panel=${COURSE}></pf-outlet>` : this.plain(way)}`;
  }
}

define("pf-share-form", ShareForm);

export function showShareDialog({ workspace }: PrizeForestElement, way: Way = "link"): void {
  showDialog(
    workspace,
    "Share",
    html`<pf-share-form .workspace=${workspace} .way=${way}></pf-share-form>`,
  );
}
