import { css, html, type TemplateResult } from "lit";
import { METHODS } from "../../figure/methods.ts";
import { type FactorProof, type Standing, STANDINGS } from "../../../wasm/solver/index.ts";
import { reachOf } from "../../figure/moats/regions.ts";
import { showing } from "../../figure/moats/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { amount, counted } from "../../figure/words.ts";
import { View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { findings, followerStyles, withoutBudget } from "../panels/follower-view.ts";
import { improves } from "../solving/solver.ts";
import { Follower } from "../panels/follower.ts";
import { argument, argumentStyles } from "./argument.ts";
import { makeProofCase, type ProofCase } from "./proof-case.ts";
import { scale, scaleStyles } from "./scale.ts";
import { setsMark } from "./sets-mark.ts";

const WORDS = { start: "Work out the proof", working: "Finding an optimal forest…" };

const NAMES: Record<Standing, string> = {
  paid: "Paid by the optimum too",
  single: "Cut one of its edges",
  multiple: "Cut several of its edges",
};

/** The paper's analysis on this instance. Unless playback is on, the graph shows the optimum. */
export default class ProofPanel extends View {
  static override styles = [
    followerStyles,
    argumentStyles,
    scaleStyles,
    css`
      .standings {
        display: grid;
        margin: 0 -8px;
      }
      .standings > * {
        display: grid;
        grid-template-columns: 16px 1fr auto;
        align-items: center;
        gap: 8px;
        padding: 3px 8px;
        font-weight: 400;
        text-align: left;
        white-space: normal;
      }
      .count {
        white-space: nowrap;
      }
      .swatch {
        height: 16px;
        border: 1.5px solid var(--tone);
        border-radius: 50%;
        background: var(--wash);
      }
      .paid {
        --tone: var(--pf-demand);
        --wash: var(--pf-demand-wash);
        border-style: dashed;
      }
      .single {
        --tone: var(--pf-forest);
        --wash: var(--pf-forest-wash);
      }
      .multiple {
        --tone: var(--pf-unmet);
        --wash: var(--pf-unmet-wash);
        border-width: 3px;
      }
    `,
  ];

  private readonly follower = new Follower(makeProofCase, () => this.refresh());
  /** The one standing to colour, if the reader has chosen one. */
  private only?: Standing;

  protected override dependsOn({ doc, cursor }: State): unknown[] {
    return [doc.instance, doc.algorithm, cursor === undefined];
  }

  protected override whileShown(): (() => void)[] {
    return [
      this.follower.follow(this.store),
      this.workspace.stage.filter((scene, state) =>
        state.cursor ? scene : this.showOptimum(scene),
      ),
    ];
  }

  private refresh(): void {
    this.requestUpdate();
    this.workspace.stage.changed.send();
  }

  private showOptimum(scene: Scene): Scene {
    const { shown } = this.follower;
    const isPlanned = this.store.instance.budget !== undefined;
    if (isPlanned || shown?.instance !== scene.instance || !shown.value.instant) return scene;
    const { optimum, proof, instant, trace } = shown.value;
    const shownOptimum = showing(scene, optimum, [setsMark(instant, proof.sets, this.only)]);
    return {
      ...shownOptimum,
      fractions: undefined,
      stale: false,
      reach: trace && reachOf(trace, scene.graph),
    };
  }

  private standing(standing: Standing, proof: FactorProof): TemplateResult {
    const count = proof.sets.filter((set) => set.standing === standing).length;
    const y = { paid: proof.yPaid, single: proof.ySingle, multiple: proof.yMultiple }[standing];
    const toggle = (): void => {
      this.only = this.only === standing ? undefined : standing;
      this.refresh();
    };
    return html`<button class="quiet" aria-pressed=${this.only === standing} @click=${toggle}>
      <span class="swatch ${standing}"></span>
      <span>${NAMES[standing]} <span class="count muted">(${counted(count, "set")})</span></span>
      <span class="number"
        >${standing === "multiple" ? html`<var>m</var> = ` : ""}${amount(y)}</span
      >
    </button>`;
  }

  private show({ proof }: ProofCase): TemplateResult {
    const picture = this.state.cursor
      ? html`<button @click=${() => this.store.seek(undefined)}>Show the proof's picture</button>`
      : "";
    const promised = this.store.instance.edges.some(({ required }) => required);
    return html`
      <p>
        The
        ${this.state.cursor || this.store.instance.budget !== undefined ? "proof's " : ""}picture
        shows an optimal forest, which costs
        OPT&nbsp;=&nbsp;<strong>${amount(proof.optimum.value)}</strong>, over the first round's
        moats. They grew by Σy&nbsp;=&nbsp;${amount(proof.dual)}. The tight sets are in colour:
      </p>
      ${picture}
      ${promised ? html`<p class="muted">Every answer pays for the required edges, so these amounts leave them out.</p>` : ""}
      <div class="standings" role="group" aria-label="Tight sets, and their y">
        ${STANDINGS.map((standing) => this.standing(standing, proof))}
        <p>
          <span></span><span>All tight sets, whose y is their penalty</span>
          <span class="number"><var>P</var> = ${amount(proof.tightPenalty)}</span>
        </p>
      </div>
      ${argument(proof)} ${scale(proof)}
    `;
  }

  protected override render(): TemplateResult {
    const { algorithm = "best" } = this.state.doc;
    const other = html`<p class="error">
      This is not the proof for ${METHODS[algorithm].name}, which you chose. It follows the paper's
      method on the same instance.
    </p>`;
    return html`
      <h2>Why Recursive is within twice the optimum</h2>
      ${algorithm === "recursive" || improves(algorithm) ? "" : other} ${withoutBudget(this.state)}
      ${findings(this.follower, this.store.instance, WORDS, this.show.bind(this))}
    `;
  }
}
