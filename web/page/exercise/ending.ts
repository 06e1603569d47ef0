import { html, nothing, type TemplateResult } from "lit";
import { copy } from "../controls/deliver.ts";
import { define, reactive } from "../controls/view.ts";
import { standingOf } from "./standing.ts";
import { StopView } from "./stop.ts";

const LONGEST_NAME = 60;

/**
 * The end of work that counts. The score shows only once a platform has recorded it: before that,
 * a student could drop the attempt and keep what its score says of their answers.
 */
class Ending extends StopView {
  static override properties = reactive("copied");

  declare private copied?: boolean;

  private rename({ target }: Event): void {
    this.session.name = (target as HTMLInputElement).value.trim();
    this.copied = false;
    this.flow.changed(false);
    this.requestUpdate();
  }

  private handIn(): TemplateResult {
    const { name, report } = this.session;
    const copyIt = async (): Promise<unknown> =>
      (this.copied = await copy(this.workspace, report.attempt, "the code"));
    const code = html`<textarea
        readonly
        rows="3"
        aria-label="Your hand-in code"
        .value=${report.attempt}
        @focus=${({ target }: Event) => (target as HTMLTextAreaElement).select()}
      ></textarea>
      <button class="primary" @click=${copyIt}>
        ${this.copied ? "Copied" : "Copy the code"}
      </button>`;
    return html`<p>
        Nothing is handed in yet. Give your name, and send the code that appears to your lecturer,
        who marks it.
      </p>
      <label
        >Your name
        <input
          autocomplete="name"
          maxlength=${LONGEST_NAME}
          value=${name}
          @input=${(event: Event) => this.rename(event)}
      /></label>
      ${name ? code : nothing}
      <details>
        <summary>Is this someone else’s work?</summary>
        <p>
          On a shared computer, drop their answers and their code to begin your own. Your lecturer
          will see that yours was not the first attempt here.
        </p>
        ${this.button("Drop them, and begin", this.flow.again, "")}
      </details>`;
  }

  private outcome(): unknown {
    const standing = standingOf(this.workspace.host);
    if (standing === "saving") return html`<p role="status">Saving…</p>`;
    if (standing !== "saved" || this.session.questions.length === 0) return nothing;
    return html`${this.scoreLine()}
      <p>The course platform has recorded it.</p>`;
  }

  protected override render(): TemplateResult {
    const { sitting, questions } = this.session;
    return html`<div class="side ending">
      ${this.top(questions.length > 0 ? "All answered" : "That is all")}
      ${sitting.handin ? this.handIn() : this.outcome()} ${this.foot()}
    </div>`;
  }
}

define("pf-exercise-ending", Ending);
