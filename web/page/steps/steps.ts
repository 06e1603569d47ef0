import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Result, Trace } from "../../../wasm/solver/index.ts";
import type { Items } from "../../figure/items.ts";
import { moatAt } from "../../figure/moats/moats.ts";
import { moatOutlines } from "../../figure/moats/spotlight.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { stepAt } from "../../figure/steps/cursor.ts";
import type { Family } from "../../figure/steps/family.ts";
import { type GaugeBook, growsUntil, whyNoGauges } from "../../figure/steps/gauges.ts";
import { exists, type Instant, instantAt } from "../../figure/steps/instant.ts";
import { sentenceAt, whyNoSteps } from "../../figure/steps/sentences.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import type { Activity } from "../../figure/stories/story.ts";
import { View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { faultOf } from "../solving/fault.ts";
import { type Dials, gaugeList, gaugeStyles } from "./gauge-list.ts";
import { inspector, inspectorStyles } from "./inspector.ts";
import { moatTree, MOST_TREE_MOATS, treeStyles } from "./moat-tree.ts";
import { pseudocode, pseudocodeStyles } from "./pseudocode.ts";
import { roundsStrip, roundsStyles } from "./rounds.ts";

type Section = "Pseudocode" | "Penalties" | "Moats";

/** The Steps tab: the rounds, the pseudocode, the gauges and the laminar family. */
export default class StepsPanel extends View {
  static override styles = [
    roundsStyles,
    pseudocodeStyles,
    gaugeStyles,
    treeStyles,
    inspectorStyles,
    css`
      :host {
        position: relative;
        font-size: 13px;
      }
      :host > p {
        padding: 16px;
      }
      details {
        padding: 0 16px;
        border-top: 1px solid var(--pf-line);
      }
      details[open] {
        padding-bottom: 12px;
      }
      summary {
        padding: 9px 0;
        font-weight: 600;
        cursor: pointer;
      }
      summary::marker {
        color: var(--pf-muted);
        font-size: 11px;
      }
      .note {
        color: var(--pf-muted);
        font-size: 12px;
      }
    `,
  ];

  private readonly folded = new Set<Section>();
  private book?: GaugeBook;
  /** Shown until the core has answered for a new step, so that the list does not blink. */
  private readings?: Dials;
  private chosen?: { family: Family; moat: number };
  private pointed?: { family: Family; moats: readonly number[] };

  protected override dependsOn({ solver, cursor }: State): unknown[] {
    return [solver.result, solver.status, cursor];
  }

  protected override whileShown(): (() => void)[] {
    const { stage, graph } = this.workspace;
    const click = (event: MouseEvent): void => this.pick(event);
    graph.element.addEventListener("click", click);
    return [
      stage.filter((scene) => this.outline(scene)),
      stage.changed.subscribe(() => this.requestUpdate()),
      (): void => graph.element.removeEventListener("click", click),
    ];
  }

  private get instant(): Instant | undefined {
    const { solver, cursor } = this.state;
    return solver.result && cursor && instantAt(solver.result, cursor);
  }

  private chosenAt(instant: Instant): number | undefined {
    const { chosen } = this;
    return chosen?.family === instant.family && exists(instant, chosen.moat)
      ? chosen.moat
      : undefined;
  }

  private outline(scene: Scene): Scene {
    const { instant, pointed } = this;
    if (!instant) return scene;
    const chosen = this.chosenAt(instant);
    const moats =
      pointed?.family === instant.family ? pointed.moats : chosen === undefined ? [] : [chosen];
    if (moats.length === 0) return scene;
    return { ...scene, marks: [...scene.marks, moatOutlines(instant, moats)] };
  }

  /** A click on a vertex inspects its own moat, and one on a band inspects that band's. */
  private pick(event: MouseEvent): void {
    const { graph } = this.workspace;
    const { instant } = this;
    if (!instant || !graph.frame) return;
    const hit = graph.hit(event);
    this.choose(
      hit?.kind === "vertices" ? hit.index : moatAt(graph.frame, instant, graph.pixelOf(event)),
    );
  }

  private choose(moat?: number): void {
    const family = this.instant?.family;
    this.chosen = family && moat !== undefined ? { family, moat } : undefined;
    if (this.chosen) this.folded.delete("Moats");
    this.workspace.stage.changed.send();
    void this.updateComplete.then(() => this.reveal());
  }

  /** Scrolls the tab, and never the page around the element, to the inspected moat. */
  private reveal(): void {
    const facts = this.renderRoot.querySelector("dl")?.getBoundingClientRect();
    const tab = (this.getRootNode() as ShadowRoot).host;
    if (facts) tab.scrollTop += Math.max(0, facts.bottom + 12 - tab.getBoundingClientRect().bottom);
  }

  private point(moats?: readonly number[]): void {
    const family = this.instant?.family;
    this.pointed = family && moats && { family, moats };
    this.workspace.stage.changed.send();
  }

  private goTo(result: Result, step: number): void {
    this.store.seek({ step, fraction: 0 });
    this.store.say(sentenceAt(this.store.instance, result, step));
  }

  private gauges(result: Result, trace: Trace, instant: Instant): unknown {
    const { instance } = this.store;
    const obstacle = whyNoGauges(instance, result, instant);
    if (obstacle) return html`<p class="note">${obstacle}</p>`;
    const book = this.workspace.stage.gaugesOf(trace);
    if (this.book !== book) [this.book, this.readings] = [book, undefined];
    if (book.failure) return html`<p class="error">${faultOf(book.failure).message}</p>`;
    const { round } = instant.step;
    const now = book.during(instant, growsUntil(result, this.state.cursor, instant));
    if (now) this.readings = { now, original: book.at(0, 0), marginal: book.at(round, 0) };
    const point = (items?: Partial<Items>, moats?: readonly number[]): void => {
      this.store.point(items);
      this.point(moats);
    };
    return html`<p class="note">
        The Σy and the penalty of the family of moats that is nearest to giving each one up.
      </p>
      <div aria-busy=${!now}>
        ${this.readings ? gaugeList(instance, this.readings, point) : nothing}
      </div>`;
  }

  private moats(instant: Instant): TemplateResult {
    const { instance } = this.store;
    const chosen = this.chosenAt(instant);
    const actions = {
      point: (moat?: number): void => this.point(moat === undefined ? undefined : [moat]),
      choose: (moat?: number): void => this.choose(moat),
    };
    const tree = (): TemplateResult =>
      html`<p class="note">Each bar is a moat over its members, and as long as its y.</p>
        ${moatTree(this.state.doc, instant, chosen, actions)}`;
    return html`${instant.family.y.length > MOST_TREE_MOATS ? nothing : tree()}
    ${inspector(instance, instant, chosen, actions.choose)}`;
  }

  private section(name: Section, content: () => unknown): TemplateResult {
    const open = !this.folded.has(name);
    const toggle = (event: Event): void => {
      event.preventDefault();
      if (!this.folded.delete(name)) this.folded.add(name);
      this.requestUpdate();
    };
    return html`<details .open=${open}>
      <summary @click=${toggle}>${name}</summary>
      ${open ? content() : nothing}
    </details>`;
  }

  private activity(result: Result, instant: Instant | undefined): Activity {
    const { cursor } = this.state;
    if (!instant && cursor && stepAt(result, cursor) === 0) return "start";
    if (!instant) return cursor && stepsOf(result)[stepAt(result, cursor)].kind;
    const { kind, round, time } = instant.step;
    return instant.time > time ? "grow" : kind === "start" && round > 0 ? "restart" : kind;
  }

  protected override render(): TemplateResult {
    const { solver, cursor } = this.state;
    const { result, status } = solver;
    const trace = result?.trace;
    if (!trace) {
      const why = result ? whyNoSteps(result, status === "stopped") : "There is no answer.";
      return html`<p class="muted">${status === "solving" ? "Solving…" : why}</p>`;
    }
    const { instant } = this;
    const step = cursor && stepAt(result, cursor);
    const activity = this.activity(result, instant);
    const inRound = (content: (at: Instant) => unknown) => (): unknown =>
      instant ? content(instant) : html`<p class="note">Press play, or choose a round above.</p>`;
    const gauges = inRound((at) => this.gauges(result, trace, at));
    const moats = inRound((at) => this.moats(at));
    return html`
      ${guard([result, step], () => roundsStrip(this.state.doc, result, step, (to) => this.goTo(result, to)))}
      ${this.section("Pseudocode", () => guard([result, activity], () => pseudocode(result, activity)))}
      ${trace.rounds.length > 0 ? [this.section("Penalties", gauges), this.section("Moats", moats)] : nothing}
    `;
  }
}
