import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, EditorState, type Text } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import { html, nothing, type PropertyValues, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import { amount, counted } from "../../figure/words.ts";
import { historyActions } from "../controls/action.ts";
import { icon } from "../controls/icons.ts";
import { reactive, View } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import type { State } from "../document/store.ts";
import { editorExtensions } from "./editor.ts";
import { idleDemands, mistakesIn } from "./mistakes.ts";
import { changeBetween, diagnosticOf, itemAt } from "./places.ts";
import { reminder } from "./reminder.ts";
import { styles } from "./styles.ts";
import { shownText, typeText } from "./typing.ts";

/** Up to this many lines, the text follows every frame of a drag. Past it, it waits for a pause. */
const MOST_LIVE_LINES = 1000;
/** Past this many, writing the text stalls the page, so it waits to be asked for. */
const MOST_UNASKED_LINES = 50_000;
const PAUSE_MS = { small: 200, large: 700 };
/** A line half typed is no mistake yet. */
const PATIENCE_MS = 1000;
/** Typing that goes on after a longer rest is an undo step of its own. */
const REST_MS = 1500;

/** Marks a change that comes from the store, and so must not go back to it. */
const followed = Annotation.define<true>();

function lineCount({
  instance: { vertices = [], edges, demands, rules = [] },
}: UserDocument): number {
  return vertices.length + edges.length + demands.length + rules.length;
}

const sameText = (a: UserDocument, b?: UserDocument): boolean =>
  a.instance === b?.instance && a.text === b.text && a.lineage === b.lineage;

/** The instance in the text format. The text and the drawing follow each other. */
export default class TextPanel extends View {
  static override properties = reactive("problems", "reminding");
  static override styles = styles;

  declare private problems?: readonly Diagnostic[];
  declare private reminding?: boolean;

  private editor?: EditorView;
  /** The work that the editor holds, apart from what is typed and not yet read. */
  private shown?: UserDocument;
  private unread = false;
  /** The instance before this run of typing. */
  private untyped?: Instance;
  /** The lineage of a huge work whose text the user asked for. */
  private askedFor?: object;
  /** The store is being changed from here. */
  private writing = false;
  private lastTyped = 0;
  private timer?: ReturnType<typeof setTimeout>;
  private patience?: ReturnType<typeof setTimeout>;

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance, doc.text];
  }

  protected override whileShown(): (() => void)[] {
    const leave = this.store.subscribe(({ doc, solver }, before) => {
      if (this.writing) return;
      if (!sameText(doc, before.doc)) {
        const prompt = !this.large || this.editor?.hasFocus || doc.lineage !== before.doc.lineage;
        if (prompt) this.settle();
        else this.settleLater();
      } else if (solver.fault !== before.solver.fault) this.diagnose();
    });
    void this.updateComplete.then(() => this.settle());
    return [leave, (): void => this.finishTyping()];
  }

  private get large(): boolean {
    return lineCount(this.state.doc) > MOST_LIVE_LINES;
  }

  private get withheld(): boolean {
    const { doc } = this.state;
    return lineCount(doc) > MOST_UNASKED_LINES && this.askedFor !== doc.lineage;
  }

  private get mistake(): boolean {
    return this.state.doc.text?.mistake !== undefined;
  }

  private read(source: string): void {
    const { doc } = this.state;
    const edit = typeText(doc, source, (this.untyped ??= doc.instance));
    if (edit.text?.mistake && source === doc.text?.source) return;
    this.writing = true;
    this.store.edit(edit);
    this.writing = false;
  }

  private newState(doc: string): EditorState {
    const travel = (way: "undo" | "redo"): void => {
      this.finishTyping();
      this.store[way]();
    };
    return EditorState.create({
      doc,
      extensions: [
        editorExtensions({
          instance: () => this.store.instance,
          history: historyActions(this.store, travel),
        }),
        EditorView.updateListener.of((update) => this.heard(update)),
      ],
    });
  }

  /** Brings the editor up to the work, and the work up to what was typed. */
  private settle(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.withheld) return;
    const { shown, editor, unread } = this;
    const { doc } = this.state;
    this.unread = false;
    if (!sameText(doc, shown)) {
      this.untyped = undefined;
      this.show(shownText(doc), shown?.lineage !== doc.lineage);
      // Version 1 stored a text that was not yet read as if it had a mistake.
      if (doc.text?.mistake) this.read(doc.text.source);
    } else if (unread && editor) this.read(editor.state.doc.toString());
    this.shown = this.state.doc;
    this.diagnose();
    this.pointAtCaret();
  }

  private settleLater(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), PAUSE_MS[this.large ? "large" : "small"]);
  }

  private show(text: string, afresh: boolean): void {
    const { editor } = this;
    if (!editor) {
      this.editor = new EditorView({
        state: this.newState(text),
        root: this.shadowRoot ?? undefined,
      });
      return this.requestUpdate();
    }
    if (afresh) {
      editor.scrollDOM.scrollTop = 0;
      return editor.setState(this.newState(text));
    }
    const changes = changeBetween(editor.state.doc.toString(), text.replace(/\r\n?/g, "\n"));
    if (!changes) return;
    // With the focus here, this is an undo or a redo, and the caret goes to what it changed.
    const caret = {
      selection: { anchor: changes.from + changes.insert.length },
      scrollIntoView: true,
    };
    editor.dispatch({ changes, annotations: followed.of(true), ...(editor.hasFocus && caret) });
  }

  private heard({ transactions, selectionSet }: ViewUpdate): void {
    if (!transactions.some((each) => each.docChanged && !each.annotation(followed))) {
      if (selectionSet) this.pointAtCaret();
      return;
    }
    const now = performance.now();
    if (now - this.lastTyped > REST_MS) this.store.endGesture();
    this.lastTyped = now;
    // A huge text that is typed or pasted here was asked for.
    this.askedFor = this.state.doc.lineage;
    this.unread = true;
    this.settleLater();
  }

  private finishTyping(): void {
    if (this.timer !== undefined) this.settle();
    if (this.lastTyped > 0) this.store.endGesture();
    this.lastTyped = 0;
  }

  private diagnose(): void {
    const { editor, state } = this;
    if (!editor || this.timer !== undefined || !sameText(state.doc, this.shown)) return;
    clearTimeout(this.patience);
    const wait = this.lastTyped + PATIENCE_MS - performance.now();
    if (this.mistake && this.lastTyped > 0 && wait > 0) {
      this.patience = setTimeout(() => this.diagnose(), wait);
      return;
    }
    const problems = this.problemsIn(editor.state.doc);
    if (problems.length === 0 && !this.problems?.length) return;
    this.problems = problems;
    editor.dispatch(setDiagnostics(editor.state, problems));
  }

  private problemsIn(text: Text): Diagnostic[] {
    const { fault } = this.state.solver;
    const faults = this.mistake ? mistakesIn(text.toString()) : fault?.place.path ? [fault] : [];
    const errors = faults.map((each) => diagnosticOf(text, each)).sort((a, b) => a.from - b.from);
    // Finding a demand's line reads the whole text.
    const idle = this.mistake
      ? []
      : idleDemands(this.store.instance).slice(0, this.large ? 1 : undefined);
    return [
      ...errors,
      ...idle.map((each): Diagnostic => ({ ...diagnosticOf(text, each), severity: "warning" })),
    ];
  }

  /** Lights up in the picture what the caret's line says. */
  private pointAtCaret(): void {
    const { editor } = this;
    if (!editor?.hasFocus || this.large) return;
    const { doc, selection } = editor.state;
    const inStep = !this.mistake && this.timer === undefined;
    this.store.point(inStep ? itemAt(doc, selection.main.head) : undefined);
  }

  /** The message takes room from the editor, and must not push the caret's line out of sight. */
  protected override updated(changed: PropertyValues): void {
    if (changed.has("problems") && this.editor?.hasFocus)
      this.editor.dispatch({ scrollIntoView: true });
  }

  private goTo({ from }: Diagnostic): void {
    const { editor } = this;
    const anchor = Math.min(from, editor?.state.doc.length ?? 0);
    editor?.dispatch({ selection: { anchor }, scrollIntoView: true });
    editor?.focus();
  }

  private offer(): TemplateResult {
    const ask = (): void => {
      this.askedFor = this.state.doc.lineage;
      this.settle();
      this.requestUpdate();
    };
    return html`<div class="offer">
      <p>
        This instance makes about ${amount(lineCount(this.state.doc))} lines. Showing them takes a
        moment, and so will each edit.
      </p>
      <button @click=${ask}>Show the text</button>
    </div>`;
  }

  protected override render(): TemplateResult {
    if (this.withheld) return this.offer();
    const { problems = [], reminding = false } = this;
    const { edges, demands } = this.store.instance;
    const leave = (): void => {
      this.finishTyping();
      this.store.point();
    };
    const entry = (problem: Diagnostic): TemplateResult =>
      html`<button class="quiet problem" @click=${() => this.goTo(problem)}>
        <span class=${problem.severity}>${icon("warning")}</span>
        <span class=${problem.severity}>${problem.message}</span>
      </button>`;
    const lastGood = html`<p class="muted">The picture shows the last good text.</p>`;
    return html`<div class="editor" @focusin=${() => this.settle()} @focusout=${leave}>
        ${this.editor?.dom}
      </div>
      <div id="status" aria-live="polite">
        ${problems.map(entry)}${this.mistake && problems.length > 0 ? lastGood : nothing}
      </div>
      <div class="foot">
        <p class="muted number">
          ${counted(edges.length, "edge")}, ${counted(demands.length, "demand")}
        </p>
        <button
          class="quiet"
          aria-expanded=${reminding}
          @click=${() => (this.reminding = !reminding)}
        >
          Syntax ${icon(reminding ? "down" : "up")}
        </button>
      </div>
      ${reminding ? reminder() : nothing}`;
  }
}
