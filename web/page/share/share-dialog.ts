import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { checkSettings, type Settings } from "../../course/embed/settings.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { leftOutOfText } from "../../formats/notes.ts";
import { showDialog } from "../controls/dialog.ts";
import { chips } from "../controls/styles.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { applySettings, currentSettings } from "../element/settings.ts";
import { siteAddress } from "../site.ts";
import { faultOf } from "../solving/fault.ts";
import { SiteAddress } from "./address.ts";
import { choices, FIELDS } from "./fields.ts";
import { OUTPUTS } from "./outputs.ts";
import { shareStyles } from "./styles.ts";

const OUTPUT_LABELS = Object.fromEntries(
  Object.entries(OUTPUTS).map(([id, { label }]) => [id, label]),
);

class ShareForm extends View {
  static override properties = reactive("settings", "output", "outcome");
  static override styles = [chips, shareStyles];

  declare private settings: Settings;
  declare output: string;
  /** Of the last button pressed. */
  declare private outcome?: { text: string; failed?: true };
  /** What to go back to, while an output has turned the mode to Exercise. */
  private ungraded?: Settings;
  private address = new SiteAddress();
  private readonly preview = document.createElement("prize-forest") as PrizeForestElement;

  protected override whileShown(): (() => void)[] {
    const { store } = this.preview.workspace;
    this.address = new SiteAddress(this.workspace.host.getAttribute("editor") ?? "");
    store.wantSteps();
    store.open({ instance: asDrawn(this.state.doc) });
    this.change(currentSettings(this.workspace.host as PrizeForestElement));
    return [
      store.subscribe(({ solver }, before) => {
        if (solver.status !== before.solver.status) this.requestUpdate();
      }),
    ];
  }

  private change(changes: Partial<Settings>): void {
    this.settings = checkSettings({ ...this.settings, ...changes }).settings;
    this.outcome = undefined;
    applySettings(this.preview, this.settings);
    this.preview.reset();
  }

  private choose(output: string): void {
    this.output = output;
    this.outcome = undefined;
    const { settings, ungraded } = this;
    if (OUTPUTS[output].graded && settings.mode !== "exercise") {
      this.ungraded = settings;
      this.change({ mode: "exercise", step: undefined, panels: undefined });
    } else if (!OUTPUTS[output].graded && ungraded) {
      [this.settings, this.ungraded] = [ungraded, undefined];
      this.change({});
    }
  }

  private async act(action: () => Promise<string>): Promise<void> {
    this.outcome = { text: "Working…" };
    try {
      this.outcome = { text: await action() };
    } catch (error) {
      this.outcome = { text: faultOf(error).message, failed: true };
    }
  }

  private product(): TemplateResult {
    const { workspace } = this;
    const settings = { ...this.settings };
    if (this.output !== "scorm") delete settings.mastery;
    try {
      return OUTPUTS[this.output].render({
        shared: { instance: asDrawn(this.state.doc), settings },
        base: this.address.base,
        workspace,
        act: (action) => void this.act(action),
      });
    } catch (error) {
      return html`<p class="error" role="alert">${faultOf(error).message}</p>`;
    }
  }

  protected override render(): TemplateResult {
    const { settings, output, outcome, preview } = this;
    const { advice, selfContained } = OUTPUTS[output];
    const change = (changes: Partial<Settings>): void => {
      this.ungraded = undefined;
      this.change(changes);
    };
    const sample = html`<a href="${siteAddress()}course.html" target="_blank"
      >See a sample course page</a
    >`;
    return html`
      <section class="output">
        ${choices("Share as", OUTPUT_LABELS, output, (id) => this.choose(id))}
        <p class="muted">${advice}</p>
        ${leftOutOfText(this.store.instance).map((line) => html`<p class="muted">${line}</p>`)}
        ${selfContained ? nothing : this.address.field(() => this.requestUpdate())}
        ${guard([settings, output, this.address.base], () => this.product())}
        <p role="status" class=${outcome?.failed ? "error" : "done"}>${outcome?.text}</p>
        ${siteAddress() ? sample : nothing}
      </section>
      <section class="fields">
        ${FIELDS.map((field) => field({ settings, output, stepCount: preview.stepCount, change }))}
      </section>
      <figure>
        <figcaption>Preview. Try it out: what you do in it is not shared.</figcaption>
        ${preview}
      </figure>
    `;
  }
}

define("pf-share-form", ShareForm);

export function showShareDialog({ workspace }: PrizeForestElement, output = "link"): void {
  const form = html`<pf-share-form .workspace=${workspace} .output=${output}></pf-share-form>`;
  showDialog(workspace, "Share", form, "1160px");
}
