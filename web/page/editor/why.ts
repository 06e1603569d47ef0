import { css, html, nothing, type PropertyValues } from "lit";
import { isPinned } from "../../../wasm/instance/index.ts";
import { explain, type Explanation, type Subject } from "../../../wasm/solver/index.ts";
import { without } from "../../figure/items.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { whyInWords } from "../../figure/why.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { MOST_EDGES_UNASKED, REST_MS } from "../panels/follower.ts";
import { faultOf } from "../solving/fault.ts";

/** Seconds. */
const TIME_LIMIT = { unasked: 3, asked: 20 };

/** In the card: why the answer treats a demand or an edge as it does, with the other forest as a ghost. */
class Why extends View {
  static override properties = reactive("subject", "found", "fault", "running");
  static override styles = css`
    :host {
      display: block;
      min-height: 2.7em;
    }
    button.quiet {
      min-height: 24px;
      padding: 0 4px;
      color: var(--pf-forest);
    }
  `;

  declare subject: Subject;
  declare private found?: Explanation;
  declare private fault?: string;
  declare private running?: AbortController;
  /** What `found` is, or will be, about. */
  private question: unknown[] = [];
  private timer?: ReturnType<typeof setTimeout>;

  protected override dependsOn({ doc, solver }: State): unknown[] {
    return [doc.instance, solver.result, solver.status];
  }

  protected override whileShown(): (() => void)[] {
    return [
      this.workspace.stage.filter((scene, state) => this.haunted(scene, state)),
      (): void => this.forget(),
    ];
  }

  /** Who has pinned an edge wants to see what came of it, and not the forest without the pin. */
  private get ghost(): number[] | undefined {
    const edge =
      "edge" in this.subject ? this.store.instance.edges.at(this.subject.edge) : undefined;
    return edge && isPinned(edge) ? undefined : this.found?.alternative?.edges;
  }

  private haunted(scene: Scene, { cursor }: State): Scene {
    const edges = this.question[0] === scene.instance && this.ghost;
    return edges && !cursor ? { ...scene, ghost: edges } : scene;
  }

  private forget(): void {
    clearTimeout(this.timer);
    this.running?.abort();
    this.question = [];
    this.running = this.found = this.fault = undefined;
  }

  private get large(): boolean {
    return this.store.instance.edges.length > MOST_EDGES_UNASKED;
  }

  private async ask(timeLimit: number, algorithm?: "exact"): Promise<void> {
    const { signal } = (this.running = new AbortController());
    const edges = this.state.solver.result?.edges;
    try {
      const found = await explain(this.store.instance, this.subject, {
        edges,
        timeLimit,
        algorithm,
        signal,
      });
      if (!signal.aborted) this.found = found;
    } catch (error) {
      if (!signal.aborted) this.fault = faultOf(error, this.store.instance).message;
    }
    if (!signal.aborted) this.running = undefined;
  }

  protected override willUpdate(): void {
    const { doc, solver } = this.state;
    const ready = solver.status !== "solving";
    const question = [doc.instance, solver.result, ready, JSON.stringify(this.subject)];
    if (question.every((part, i) => part === this.question[i])) return;
    this.forget();
    this.question = question;
    if (ready && !this.large && doc.instance.budget === undefined)
      this.timer = setTimeout(() => void this.ask(TIME_LIMIT.unasked), REST_MS);
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has("found")) this.workspace.stage.changed.send();
  }

  private offer(label: string, algorithm?: "exact"): unknown {
    const { running } = this;
    const ask = (): void => void (running || this.ask(TIME_LIMIT.asked, algorithm));
    return html`<button class="quiet" @click=${ask}>${running ? "Working…" : label}</button>`;
  }

  private explanation(found: Explanation): unknown {
    const { answer, chosen, proven } = found;
    const { subject } = this;
    const [yes, no] = "edge" in subject ? ["Built.", "Not built."] : ["Met.", "Unmet."];
    const other = this.ghost ?? answer.edges;
    const keys = [
      without(other, answer.edges).length > 0 && "Dashed edges would be built.",
      without(answer.edges, other).length > 0 && "Faded edges would go.",
    ].filter(Boolean);
    return html`${this.state.solver.result ? html`<b class=${chosen ? "" : "error"}>${chosen ? yes : no}</b>` : nothing}
    ${whyInWords(this.store.instance, subject, found).join(" ")}
    ${keys.length > 0 ? html`<span class="muted">${keys.join(" ")}</span>` : nothing}
    ${proven ? nothing : this.offer("Try to prove it", "exact")}`;
  }

  protected override render(): unknown {
    const { found, fault } = this;
    if (this.state.doc.instance.budget !== undefined)
      return html`<p class="muted">
        Under a budget there is no break-even value. Make it required to see what would have to go.
      </p>`;
    const waiting =
      this.large && this.state.solver.status !== "solving"
        ? this.offer("Why?")
        : html`<span class="muted patient">Working out why…</span>`;
    return html`<p aria-live="polite">${fault ?? (found ? this.explanation(found) : waiting)}</p>`;
  }
}

define("pf-why", Why);
