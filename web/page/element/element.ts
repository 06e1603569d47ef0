import {
  html,
  LitElement,
  nothing,
  type PropertyDeclarations,
  type PropertyValues,
  type TemplateResult,
} from "lit";
import { checkInstance, graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { type Algorithm, type Result, solve } from "../../../wasm/solver/index.ts";
import { type Mode, modeOf } from "../../course/embed/settings.ts";
import { countSteps, stepAt } from "../../figure/steps/cursor.ts";
import { counted, describeResult } from "../../figure/words.ts";
import type { PrizeForestElement as PublicElement } from "../../library/element.ts";
import { iconButton } from "../controls/icons.ts";
import { withPart } from "../controls/parts.ts";
import { Signal } from "../controls/signal.ts";
import { controls, theme } from "../controls/styles.ts";
import type { Workspace } from "../controls/view.ts";
import type { UserDocument } from "../document/document.ts";
import { type State, Store } from "../document/store.ts";
import { renderExercise } from "../exercise/layout.ts";
import { panelsFor } from "../panels/table.ts";
import { siteAddress } from "../site.ts";
import { faultOf } from "../solving/fault.ts";
import { Stage } from "../viewport/stage.ts";
import { Viewport } from "../viewport/viewport.ts";
import { renderLayout } from "./layout.ts";
import { openSource, ownText, sourceAt } from "./sources.ts";
import { layout } from "./styles.ts";

export const NARROW_BELOW = 700;
/** A larger network cannot be followed step by step. */
const MOST_PLAYED_EDGES = 1000;

/** `<prize-forest>`. docs/embedding.md lists its attributes, properties and events. */
export class PrizeForestElement extends LitElement implements PublicElement {
  static override properties: PropertyDeclarations = {
    mode: { reflect: true },
    algorithm: { reflect: true },
    theme: { reflect: true },
    panels: { reflect: true },
    src: { reflect: true },
    editor: { reflect: true },
    standalone: { type: Boolean, reflect: true },
    step: { type: Number, noAccessor: true },
    narrow: { state: true },
    pageActions: { state: true },
  };
  static override styles = [theme, controls, layout];

  declare mode?: Mode;
  declare algorithm?: Algorithm;
  declare theme?: "light" | "dark" | "auto";
  declare panels?: string;
  declare src?: string;
  /** The site that "Open in the editor" leads to. By default, where the script came from. */
  declare editor?: string;
  /** The element is the whole page, so it fills the window and takes the wheel. */
  declare standalone: boolean;
  declare private narrow: boolean;

  /** For the site's own scripts; no part of the public interface. */
  readonly workspace: Workspace;
  /** Likewise: buttons to show beside Reset. */
  declare pageActions?: TemplateResult;
  private readonly store = new Store(solve);
  private undoings: (() => void)[] = [];
  private interrupted = false;
  /** A step asked for before there was an instance. */
  private firstStep?: number;
  /** What the page's author put here, as opposed to what the reader made of it. */
  private original?: UserDocument;
  private textRead = "";

  constructor() {
    super();
    const { store } = this;
    const stage = new Stage(store);
    this.workspace = {
      store,
      stage,
      graph: new Viewport(store, stage),
      tabs: new Signal(),
      host: this,
    };
    store.subscribe((state, before) => this.follow(state, before));
  }

  get instance(): Instance {
    return this.store.instance;
  }

  /** One that is not valid leaves the last in place, with a notice. */
  set instance(instance: Instance) {
    try {
      this.store.open({ instance: checkInstance(structuredClone(instance)) });
    } catch (error) {
      this.store.notify({ tone: "error", lines: [faultOf(error).message] });
    }
  }

  /** The answer for the current instance, or nothing while there is none. */
  get result(): Result | undefined {
    return this.store.state.solver.result;
  }

  get stepCount(): number {
    return countSteps(this.result);
  }

  /** Counted from 0. The last step is the answer. */
  get step(): number {
    return stepAt(this.result, this.store.state.cursor);
  }

  set step(step: number | null | undefined) {
    const whole = typeof step === "number" && step >= 0 ? Math.floor(step) : undefined;
    if (this.store.state.openings === 0) this.firstStep = whole;
    else this.store.seek(whole === undefined ? undefined : { step: whole, fraction: 0 });
    if (whole !== undefined) this.store.wantSteps();
  }

  /** Back to the author's instance and step. Undo brings the reader's edits back. */
  reset(): void {
    const { original, store } = this;
    const { instance, text, algorithm } = store.state.doc;
    if (original && (original.instance !== instance || original.text !== text)) {
      store.open({ ...original, algorithm, lineage: undefined }, "Reset");
    }
    store.select();
    this.step = Number(this.getAttribute("step") ?? NaN);
    this.workspace.graph.fit();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    // A property set before the element was defined hides the accessor.
    if (Object.hasOwn(this, "instance")) {
      const { instance } = this;
      Reflect.deleteProperty(this, "instance");
      this.instance = instance;
    }
    const size = new ResizeObserver(
      ([{ contentRect }]) => (this.narrow = contentRect.width < NARROW_BELOW),
    );
    size.observe(this);
    const content = new MutationObserver(() => this.readContent());
    content.observe(this, { childList: true, characterData: true, subtree: true });
    // While the page is being parsed, the element's text may be there only in part.
    const parsed = (): void => this.readContent();
    document.addEventListener("DOMContentLoaded", parsed);
    this.undoings = [
      this.workspace.graph.connect(),
      (): void => size.disconnect(),
      (): void => content.disconnect(),
      (): void => document.removeEventListener("DOMContentLoaded", parsed),
    ];
    if (this.interrupted) this.store.solveAgain();
    this.readContent();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const undo of this.undoings.splice(0)) undo();
    this.interrupted = this.store.state.solver.status === "solving";
    this.store.stopSolving();
  }

  private readContent(): void {
    this.requestUpdate();
    const text = ownText(this);
    if (document.readyState === "loading" || this.src || text === this.textRead) return;
    this.textRead = text;
    if (text !== "") void openSource(this.store, { read: () => Promise.resolve(text) });
  }

  protected override willUpdate(changed: PropertyValues): void {
    const { src, store } = this;
    if (changed.has("algorithm")) store.chooseAlgorithm(this.algorithm ?? undefined);
    if (modeOf(this) !== "view" || this.panels) store.wantSteps();
    this.workspace.graph.greedy = Boolean(this.standalone);
    if (changed.has("src") && src) void openSource(store, sourceAt(src));
  }

  private follow(state: State, before: State): void {
    const { doc, solver, cursor, openings } = state;
    if (openings !== before.openings && state.history.undo.length === 0) this.original = doc;
    if (before.openings === 0 && openings > 0) this.step = this.firstStep;
    if (doc.algorithm !== before.doc.algorithm) this.algorithm = doc.algorithm;
    if (doc.instance !== before.doc.instance) this.tell("change", { instance: doc.instance });
    if (cursor?.step !== before.cursor?.step)
      this.tell("step", { step: this.step, stepCount: this.stepCount });
    if (!cursor !== !before.cursor) this.requestUpdate();
    if (solver.status === before.solver.status) return;
    this.requestUpdate();
    if (solver.status === "solved") this.tell("solve", { result: solver.result });
    // An element that only loads with its page stays silent.
    const outcome =
      solver.fault?.message ?? (solver.result && describeResult(solver.result, doc.best));
    if (modeOf(this) === "exercise") return;
    if (outcome && state.history.undo.length + state.history.redo.length > 0)
      this.store.sayOutcome(outcome);
  }

  private tell(type: "change" | "solve" | "step", detail: object): void {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
  }

  /** Not in the app. */
  private guestActions(): unknown {
    if (this.standalone && this.headed) return nothing;
    const editor = this.editor ?? siteAddress();
    const open = (): void =>
      void withPart(
        this.store,
        () => import("../share/editor-link.ts"),
        ({ openInEditor }) => openInEditor(this, editor),
      );
    return html`${iconButton("reset", "Reset", () => this.reset())}
    ${editor ? iconButton("external", "Open in the editor", open) : nothing}${this.pageActions}`;
  }

  private get headed(): boolean {
    return this.querySelector(":scope > [slot=header]") !== null;
  }

  protected override render(): TemplateResult {
    if (modeOf(this) === "exercise") return renderExercise(this.workspace);
    const { instance, result } = this;
    const editing = modeOf(this) === "edit";
    const size = `${counted(graphOf(instance).ids.length, "vertex", "vertices")} and ${counted(instance.edges.length, "edge")}`;
    const answer = result ? ` ${describeResult(result, this.store.state.doc.best)}.` : "";
    this.workspace.graph.element.setAttribute(
      "aria-label",
      `${instance.title ?? "Graph"}: ${size}.${answer}`,
    );
    return renderLayout(this.workspace, {
      panels: panelsFor(modeOf(this), this.panels ?? undefined),
      narrow: this.narrow,
      headed: this.headed,
      unplayed: editing && instance.edges.length > MOST_PLAYED_EDGES && !this.store.state.cursor,
      actions: this.guestActions(),
    });
  }
}
