// What a question, a walk-through and the ending have in common.
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import { percent } from "../../course/exercise/question.ts";
import { heldBack, WEIGHTING } from "../../course/homework/homework.ts";
import type { Session } from "../../course/homework/session.ts";
import { chips } from "../controls/styles.ts";
import { reactive, View } from "../controls/view.ts";
import { layout } from "../element/styles.ts";
import { toneOf } from "./pieces.ts";
import { type Standing, standingOf } from "./standing.ts";
import { sheetStyles } from "./styles.ts";

/** A stop takes no tap for this long after it has changed, so that a double tap counts once. */
const SETTLING_MS = 450;
const LOST =
  "Your saved attempt is damaged, or belongs to another exercise. This one starts afresh.";

const HAND_IN = "At the end you get a code, which you must send to your lecturer.";

const WARNINGS: Partial<Record<Standing, string>> = {
  unsaved:
    "Not saved: the course platform has not taken your work. It is sent again by itself while this page is open, or when you come back in this browser.",
  outdone: "The course platform has a result of yours already. Only a higher one replaces it.",
  submit: "Press Submit, under this frame, to have your answers recorded.",
  preview:
    "This is a preview, so nothing is recorded. To work for a grade, leave it and enter the activity.",
  alone: "No course platform answered, so your work here is not recorded.",
};

export interface Flow {
  readonly session: Session;
  /** The student's own button led here, and went with the last stop. */
  readonly led: boolean;
  readonly changed: (marked: boolean) => void;
  readonly goTo: (index: number) => void;
  readonly again: () => void;
}

export class StopView extends View {
  static override properties = reactive("flow", "settling");
  static override styles = [chips, layout, sheetStyles];

  declare flow: Flow;
  declare protected settling?: boolean;
  private timer?: ReturnType<typeof setTimeout>;

  protected get session(): Session {
    return this.flow.session;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    if (!this.flow.led) return;
    this.settle();
    void this.focusOn("h2", true);
  }

  protected settle(): void {
    clearTimeout(this.timer);
    this.settling = true;
    this.timer = setTimeout(() => (this.settling = false), SETTLING_MS);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    this.toggleAttribute("settling", Boolean(this.settling));
  }

  /** Whether a press is only the second half of a double one. */
  protected isEcho({ detail }: MouseEvent): boolean {
    return Boolean(this.settling) || detail > 1;
  }

  protected button(label: string, act: () => void, look = "primary"): TemplateResult {
    const press = (event: MouseEvent): void => void (this.isEcho(event) || act());
    return html`<button
      class=${look}
      aria-disabled=${this.settling ? "true" : nothing}
      @click=${press}
    >
      ${label}
    </button>`;
  }

  /** What a student must know before they begin. */
  private briefing(): unknown {
    const { homework, index, hidden, sitting, marked } = this.session;
    if (index > 0 || !hidden) return nothing;
    const held = heldBack(homework.parts).values();
    const lines = [sitting.handin && HAND_IN, marked.length > 1 && WEIGHTING, ...held].filter(
      Boolean,
    );
    return lines.length > 0 ? html`<p class="notice given">${lines.join(" ")}</p>` : nothing;
  }

  protected top(heading: string, variant?: number): TemplateResult {
    const { homework, stops, index, lostAttempt, answers, hidden, terms } = this.session;
    const place = stops.at(index)?.part;
    const part = place === undefined ? undefined : homework.parts[place];
    const several = homework.parts.length > 1;
    const caption = [
      homework.title,
      several && place !== undefined && `Part ${place + 1} of ${homework.parts.length}`,
      several && part?.instance.title,
      // A worksheet for that number would have the key.
      variant !== undefined && !(hidden && terms.fresh) && `Variant ${variant}`,
    ].filter(Boolean);
    const standing = standingOf(this.workspace.host);
    const warnings = [lostAttempt && answers.length === 0 && LOST, standing && WARNINGS[standing]];
    return html`<div class="warnings" role="status">
        ${warnings.map((line) => (line ? html`<p class="notice ${standing === "unsaved" ? "wrong" : "partly"}">${line}</p>` : nothing))}
      </div>
      ${this.briefing()}
      <div>
        <p class="caption" ?hidden=${caption.length === 0}>${caption.join(" · ")}</p>
        <h2 tabindex="-1">${heading}</h2>
      </div>
      ${part?.text ? html`<p class="words">${part.text}</p>` : nothing}`;
  }

  protected scoreLine(): TemplateResult {
    const { score, practice } = this.session.report;
    return html`<p role="status">
        ${practice ? "Practice score" : "Score"}
        <b class="headline number">${percent(score)}%</b
        >${this.session.questions.length > 1 ? " in all" : ""}
      </p>
      ${this.session.marked.length > 1 ? html`<p class="caption">${WEIGHTING}</p>` : nothing}`;
  }

  private progress(): unknown {
    const { questions, stops, index, feedback, hidden, complete } = this.session;
    if (complete && !hidden && questions.length > 0) return this.scoreLine();
    const number = stops.at(index)?.number;
    if (questions.length < 2 || number === undefined) return nothing;
    const tone = (i: number): string =>
      i >= feedback.length ? "" : hidden ? "given" : toneOf(feedback[i].score);
    return html`<p class="muted">
      Question ${number + 1} of ${questions.length}<span class="dots"
        >${questions.map((_, i) => html`<i class=${tone(i)}></i>`)}</span
      >
    </p>`;
  }

  /** The way on from a stop that asks for nothing more. */
  private onward(): unknown {
    const { session, flow } = this;
    const next = session.neighbour(1);
    if (next === undefined)
      return session.hidden || session.questions.length === 0
        ? nothing
        : this.button("Try again", flow.again, "");
    const isQuestion = session.stops.at(next)?.number !== undefined;
    return this.button(isQuestion ? "Next question" : "Continue", () => flow.goTo(next));
  }

  /** It follows the stop's own content, so that no option can hide beyond it. */
  protected foot(action = this.onward()): TemplateResult {
    const back = this.session.neighbour(-1);
    const label = this.session.hidden ? "← Walk-through" : "← Back";
    return html`<div class="foot">
      ${this.progress()}
      <div class="buttons">
        ${back === undefined ? nothing : this.button(label, () => this.flow.goTo(back), "quiet")}${action}
      </div>
    </div>`;
  }
}
