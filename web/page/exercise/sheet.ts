import { html, nothing, type TemplateResult } from "lit";
import { evaluate, type Evaluation } from "../../../wasm/solver/index.ts";
import type { Choice } from "../../course/exercise/attempt.ts";
import type { Asked } from "../../course/exercise/draw.ts";
import { canVary } from "../../course/exercise/part.ts";
import { type Feedback, offersNone, withoutPaint } from "../../course/exercise/question.ts";
import { droppedEdges } from "../../figure/moats/spotlight.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { describeCost } from "../../figure/words.ts";
import { readNumber } from "../controls/amounts.ts";
import { define, reactive } from "../controls/view.ts";
import { cameraButtons } from "../element/layout.ts";
import { faultOf } from "../solving/fault.ts";
import { growTo, itemsOf, optionAt } from "./board.ts";
import { comparison, facts, optionList, price, reasons } from "./pieces.ts";
import { standingOf } from "./standing.ts";
import { StopView } from "./stop.ts";

/** One question: the picture, and beside it the options or the feedback. */
class Sheet extends StopView {
  static override properties = reactive("forest", "checking", "none", "obstacle");

  declare number: number;
  /** On show, where the student builds: theirs, or one that they compare it with. */
  declare private forest?: Evaluation;
  declare private checking?: boolean;
  declare private none?: boolean;
  /** Why the last press gave no answer. */
  declare private obstacle?: string;
  /** Why the typed text is no number. */
  private misread?: string;

  private get asked(): Asked {
    return this.session.asked[this.number];
  }

  private get feedback(): Feedback | undefined {
    return this.session.hidden ? undefined : this.session.feedback.at(this.number);
  }

  private get choice(): Choice {
    return this.session.answers.at(this.number) ?? this.session.draft;
  }

  private get closed(): boolean {
    return Boolean(this.checking) || this.number < this.session.answers.length;
  }

  protected override whileShown(): (() => void)[] {
    const { graph, stage, host } = this.workspace;
    // Where the sheet scrolls as a whole, a finger on the picture must scroll it too.
    graph.greedy = host.hasAttribute("standalone") && !matchMedia("(pointer: coarse)").matches;
    this.stageQuestion();
    return [
      graph.connect(),
      stage.filter((scene) => ({ ...this.dress(scene), labelled: true })),
      stage.interact({ pick: (hit) => this.pick(optionAt(this.asked.question.options, hit)) }),
    ];
  }

  private itemsIn(choice: Choice): ReturnType<typeof itemsOf> {
    const { kind, options } = this.asked.question;
    return kind === "number" ? {} : itemsOf(options, choice);
  }

  private dress(scene: Scene): Scene {
    const { kind, step } = this.asked.question;
    const { forest, feedback } = this;
    const { edges = [] } = this.itemsIn(feedback?.right ?? this.choice);
    if (step === undefined || !this.state.solver.result) {
      const own = sceneOf(scene.instance, forest);
      const built = kind === "build" && !feedback ? edges : own.built;
      return { ...own, built, pointed: scene.pointed };
    }
    if (kind !== "prune") return scene;
    const built = scene.built.filter((e) => !edges.includes(e));
    return { ...scene, built, marks: [...withoutPaint(scene).marks, droppedEdges(edges)] };
  }

  /** Sets the picture for the question, or for its feedback. */
  private stageQuestion(): void {
    const { feedback } = this;
    const step = feedback?.step ?? this.asked.question.step;
    if (step !== undefined) this.store.seek({ step, fraction: 0 });
    if (feedback?.forests) this.showForest(feedback.forests[0][1]);
    else this.stageDraft();
  }

  private price(): Promise<Evaluation> {
    return evaluate(this.asked.exercise.instance, this.itemsIn(this.choice).edges ?? []);
  }

  private stageDraft(speak = false): void {
    const { choice, feedback } = this;
    const { kind } = this.asked.question;
    this.store.select(feedback || kind === "build" || kind === "prune" ? {} : this.itemsIn(choice));
    this.workspace.stage.changed.send();
    this.requestUpdate();
    if (kind !== "build") return;
    this.price().then(
      (forest) => {
        if (choice !== this.choice || this.feedback) return;
        this.showForest(forest);
        if (speak) this.store.say(describeCost(forest));
      },
      (error: unknown) => (this.obstacle = faultOf(error).message),
    );
  }

  private showForest(forest: Evaluation): void {
    this.forest = forest;
    this.workspace.stage.changed.send();
  }

  private redraft(change: () => void, none = false): void {
    if (this.closed) return this.requestUpdate();
    change();
    [this.none, this.obstacle] = [none, undefined];
    this.stageDraft(true);
    this.flow.changed(false);
  }

  private pick(option: number): void {
    if (option >= 0) this.redraft(() => this.session.pick(option));
  }

  private type({ target }: Event): void {
    this.redraft(() => {
      try {
        [this.session.draft, this.misread] = [
          [readNumber((target as HTMLInputElement).value)],
          undefined,
        ];
      } catch (error) {
        [this.session.draft, this.misread] = [[], faultOf(error).message];
      }
    });
  }

  private async findObstacle(): Promise<string | undefined> {
    const { question } = this.asked;
    if (question.kind === "build" && (await this.price()).cost === Infinity)
      return "A required demand is still unmet. Connect it first.";
    if (this.choice.length > 0 || (this.none && offersNone(question))) return undefined;
    return question.kind === "number"
      ? (this.misread ?? "Type a number first.")
      : "Pick an answer first.";
  }

  private async check(): Promise<void> {
    const { session, flow } = this;
    this.obstacle = await this.findObstacle();
    if (this.obstacle) return;
    await session.check();
    flow.changed(true);
    if (session.hidden) return flow.goTo(session.neighbour(1) ?? session.index);
    this.settle();
    this.stageQuestion();
    const { kind, step } = this.asked.question;
    if (kind === "next") growTo(this.store, step ?? 0, this.feedback?.step ?? 0);
    const feedback = await this.focusOn(".feedback", true);
    // Both, where they fit.
    for (const at of [this.renderRoot.querySelector(".foot"), feedback])
      at?.scrollIntoView({ block: "nearest" });
  }

  private give(): void {
    if (this.closed) return;
    this.checking = true;
    this.check()
      .catch((error: unknown) => (this.obstacle = faultOf(error).message))
      .finally(() => (this.checking = false));
  }

  private reply(): TemplateResult {
    const { feedback, choice, forest } = this;
    const { question } = this.asked;
    if (feedback?.forests)
      return comparison(feedback.forests, forest, (other) => this.showForest(other));
    if (question.kind !== "number")
      return optionList(question, choice, feedback, {
        pick: (option) => this.pick(option),
        point: (pointed) => this.store.point(this.itemsIn(pointed)),
        none: Boolean(this.none),
        pickNone: () => this.redraft(() => (this.session.draft = []), !this.none),
      });
    if (feedback) return html`<p>You answered ${choice[0]}.</p>`;
    return html`<label
      >Your answer
      <input
        autocomplete="off"
        value=${choice.at(0) ?? ""}
        ?readonly=${this.closed}
        @input=${(event: Event) => this.type(event)}
        @keydown=${({ key, isComposing }: KeyboardEvent) => key === "Enter" && !isComposing && this.give()}
    /></label>`;
  }

  /** What a student must know before they answer for a grade. */
  private terms(): unknown {
    const { hidden, terms, questions, sitting } = this.session;
    if (!hidden) return nothing;
    const several = questions.length > 1;
    const graded = several && !sitting.handin && standingOf(this.workspace.host)?.includes("sav");
    const lines = [
      several &&
        terms.fresh &&
        canVary(this.asked.exercise.part) &&
        "Each question has numbers of its own.",
      "An answer cannot be changed.",
      graded && "You may take a break, but you get a grade only after the last one.",
    ];
    return html`<p class="caption">${lines.filter(Boolean).join(" ")}</p>`;
  }

  private body(): TemplateResult {
    const { feedback, obstacle, checking } = this;
    if (feedback) return html`${reasons(feedback, this.reply())}${this.foot()}`;
    const { prompt } = this.asked.question;
    const label = this.session.hidden ? "Give this answer" : checking ? "Checking…" : "Check";
    return html`${prompt ? html`<p>${prompt}</p>` : nothing} ${this.reply()}
    ${obstacle ? html`<p class="notice wrong" role="alert">${obstacle}</p>` : nothing}
    ${this.foot(this.button(label, () => this.give()))} ${this.terms()}`;
  }

  protected override render(): TemplateResult {
    const { workspace, feedback, forest } = this;
    const { graph } = workspace;
    const { question, exercise } = this.asked;
    const name = feedback?.forests?.find(([, other]) => other === forest)?.[0];
    const instant = html`<pf-instant-line .workspace=${workspace}></pf-instant-line>`;
    return html`<div class="stage">
        <div class="picture">
          ${graph.element}
          <pf-description .workspace=${workspace}></pf-description>
        </div>
        <pf-messages .workspace=${workspace}></pf-messages>
        <div class="summary">
          <div class="key">${question.step === undefined ? price(forest, name) : instant}</div>
          ${cameraButtons(graph)}
        </div>
      </div>
      <div class="side">
        ${this.top(question.heading, exercise.variant)} ${this.body()}
        ${facts(exercise, question.step)}
      </div>`;
  }
}

define("pf-exercise-sheet", Sheet);
