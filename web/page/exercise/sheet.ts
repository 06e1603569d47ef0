import { html, nothing, type TemplateResult } from "lit";
import { evaluate, type Evaluation } from "../../../wasm/solver/index.ts";
import { type Feedback, takesOneAnswer } from "../../course/exercise/question.ts";
import type { Session } from "../../course/exercise/session.ts";
import { droppedEdges } from "../../figure/moats/spotlight.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { describeCost } from "../../figure/words.ts";
import { chips } from "../controls/styles.ts";
import { define, reactive, View } from "../controls/view.ts";
import { cameraButtons } from "../element/layout.ts";
import { layout } from "../element/styles.ts";
import { faultOf } from "../solving/fault.ts";
import { growTo, itemsOf, optionAt } from "./board.ts";
import { facts } from "./facts.ts";
import { comparison, optionList, price, progress, reasons, scoreLine } from "./pieces.ts";
import { sheetStyles } from "./styles.ts";

const LOST =
  "Your saved attempt is damaged, or belongs to another exercise. This one starts afresh.";

/** One session: the picture, and beside it the question or its feedback. */
class Sheet extends View {
  static override properties = reactive("session", "forest", "checking");
  static override styles = [chips, layout, sheetStyles];

  declare session: Session;
  declare changed: (marked: boolean) => void;
  declare again: () => void;
  /** On show, where the student builds: theirs, or one that they compare it with. */
  declare private forest?: Evaluation;
  declare private checking?: boolean;

  private get feedback(): Feedback | undefined {
    return this.session.feedback.at(this.session.index);
  }

  protected override whileShown(): (() => void)[] {
    const { graph, stage, host } = this.workspace;
    graph.greedy = host.hasAttribute("standalone");
    if (this.session.lostAttempt) this.store.notify({ tone: "note", lines: [LOST] });
    this.stageQuestion();
    return [
      graph.connect(),
      stage.filter((scene) => ({ ...this.dress(scene), labelled: true })),
      stage.interact({ pick: (hit) => this.pick(optionAt(this.session.question.options, hit)) }),
    ];
  }

  protected override firstUpdated(): void {
    // The button that asked for another try went with the last sheet.
    if (this.session.practice) void this.readFrom("h2");
  }

  /** The edges that are picked. */
  private get drafted(): readonly number[] {
    const { question, draft } = this.session;
    return itemsOf(question.options, draft).edges ?? [];
  }

  private dress(scene: Scene): Scene {
    const { question, draft } = this.session;
    const { forest, feedback } = this;
    if (question.kind === "build" || !this.state.solver.result) {
      const own = sceneOf(scene.instance, forest);
      const built = question.kind === "build" && !feedback ? this.drafted : own.built;
      return { ...own, built, pointed: scene.pointed };
    }
    if (question.kind !== "prune") return scene;
    const { edges = [] } = itemsOf(question.options, feedback?.right ?? draft);
    const built = scene.built.filter((e) => !edges.includes(e));
    // Paint has no bearing on pruning, and would pass for built edges.
    const marks = scene.marks.filter(({ layer }) => layer !== "paint");
    return { ...scene, built, marks: [...marks, droppedEdges(edges)] };
  }

  /** Sets the picture for the question on show, or for its feedback. */
  private stageQuestion(): void {
    const { feedback } = this;
    const step = feedback?.step ?? this.session.question.step;
    if (step !== undefined) this.store.seek({ step, fraction: 0 });
    if (feedback?.forests) this.showForest(feedback.forests[0][1]);
    else this.stageDraft();
  }

  private stageDraft(speak = false): void {
    const { question, draft, exercise } = this.session;
    const drawnInScene = question.kind === "build" || question.kind === "prune";
    this.store.select(drawnInScene ? {} : itemsOf(question.options, draft));
    this.workspace.stage.changed.send();
    this.requestUpdate();
    if (question.kind !== "build") return;
    evaluate(exercise.instance, this.drafted).then(
      (forest) => {
        if (draft !== this.session.draft) return;
        this.showForest(forest);
        if (speak) this.store.say(describeCost(forest));
      },
      (error: unknown) => this.fail(error),
    );
  }

  private showForest(forest: Evaluation): void {
    this.forest = forest;
    this.workspace.stage.changed.send();
  }

  private fail(error: unknown): void {
    this.store.notify({ tone: "error", lines: [faultOf(error).message] });
  }

  private pick(option: number): void {
    if (option < 0 || this.feedback || this.checking) return;
    this.session.pick(option);
    this.stageDraft(true);
    this.changed(false);
  }

  /** Why the draft cannot be checked yet. */
  private async obstacle(): Promise<string | undefined> {
    const { question, draft, exercise } = this.session;
    if (takesOneAnswer(question) && draft.length === 0) return "Pick an answer first.";
    if (question.kind !== "build") return undefined;
    const { cost } = await evaluate(exercise.instance, this.drafted);
    return cost < Infinity ? undefined : "A required demand is still unmet. Connect it first.";
  }

  private async check(): Promise<void> {
    const { session, store } = this;
    const obstacle = await this.obstacle();
    store.notify(obstacle === undefined ? undefined : { tone: "note", lines: [obstacle] });
    if (obstacle) return;
    await session.check();
    this.changed(true);
    this.stageQuestion();
    const [from, to] = [session.question.step, this.feedback?.step];
    if (session.question.kind === "next") growTo(store, from ?? 0, to ?? 0);
    void this.readFrom(".feedback");
  }

  private advance(): void {
    if (this.checking) return;
    if (!this.feedback) {
      this.checking = true;
      this.check()
        .catch((error: unknown) => this.fail(error))
        .finally(() => (this.checking = false));
    } else if (this.session.complete) this.again();
    else {
      this.session.moveOn();
      this.stageQuestion();
      void this.readFrom("h2");
    }
  }

  private async readFrom(selector: string): Promise<void> {
    await this.focusOn(selector, true);
    this.renderRoot.querySelector(".scroll")?.scrollTo(0, 0);
  }

  private body(): TemplateResult {
    const { session, feedback, store, forest } = this;
    const { question, draft, answers, index } = session;
    const options = optionList(question, answers.at(index) ?? draft, feedback, {
      pick: (option) => this.pick(option),
      point: (choice) => store.point(itemsOf(question.options, choice)),
    });
    if (!feedback)
      return html`<p>${question.prompt}</p>
        ${options}`;
    const { forests } = feedback;
    const table = forests
      ? comparison(forests, forest, (other) => this.showForest(other))
      : nothing;
    return html`${reasons(feedback, table)}${forests ? nothing : options}`;
  }

  private action(): string {
    if (!this.feedback) return this.checking ? "Checking…" : "Check";
    return this.session.complete ? "Try again" : "Next question";
  }

  protected override render(): TemplateResult {
    const { workspace, session, feedback, forest } = this;
    const { graph } = workspace;
    const { question, exercise } = session;
    const variant = exercise.variant === undefined ? undefined : `Variant ${exercise.variant}`;
    const caption = [exercise.instance.title, variant].filter(Boolean).join(" · ");
    const name = feedback?.forests?.find(([, other]) => other === forest)?.[0];
    return html`<div class="stage">
        <div class="picture">
          ${graph.element}
          <pf-description .workspace=${workspace}></pf-description>
        </div>
        <pf-messages .workspace=${workspace}></pf-messages>
        <div class="summary">
          <div class="key">
            ${
              question.kind === "build"
                ? price(forest, name)
                : html`<pf-instant-line .workspace=${workspace}></pf-instant-line>`
            }
          </div>
          ${cameraButtons(graph)}
        </div>
      </div>
      <div class="side">
        <div class="scroll">
          <div class="top">
            <p class="caption muted" ?hidden=${!caption}>${caption}</p>
            <h2 tabindex="-1">${question.heading}</h2>
          </div>
          ${this.body()} ${facts(exercise, question.step)}
        </div>
        <div class="foot">
          ${session.complete ? scoreLine(session) : progress(session)}
          <button class=${session.complete ? "" : "primary"} @click=${() => this.advance()}>
            ${this.action()}
          </button>
        </div>
      </div>`;
  }
}

define("pf-exercise-sheet", Sheet);
