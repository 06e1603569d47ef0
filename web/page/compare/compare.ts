import { css, html, nothing, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Algorithm } from "../../../wasm/solver/index.ts";
import { reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { findings, followerStyles, withoutBudget } from "../panels/follower-view.ts";
import { Follower } from "../panels/follower.ts";
import { cards, cardStyles } from "./cards.ts";
import { bestOf, compare, type Comparison } from "./comparison.ts";
import { chooseUnlimited } from "../trade-off/unlimited.ts";
import "../controls/dialog.ts";

const SMALL = { width: 200, height: 150 };
const LARGE = { width: 380, height: 285 };
const WORDS = { start: "Compare the methods", working: "Solving…" };

/** Every method's answer to the instance. Choosing one makes it the element's algorithm. */
export default class ComparePanel extends View {
  static override properties = reactive("enlarged");
  static override styles = [
    followerStyles,
    cardStyles,
    css`
      pf-dialog {
        --pf-dialog-width: 1120px;
        --card-width: min(100%, 290px);
      }
      .enlarge {
        justify-self: start;
      }
    `,
  ];

  declare enlarged: boolean;
  private readonly follower = new Follower<Comparison>(compare, () => this.heard());

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance, doc.algorithm, doc.best];
  }

  protected override whileShown(): (() => void)[] {
    return [this.follower.follow(this.store)];
  }

  private heard(): void {
    const { shown } = this.follower;
    const best = shown && bestOf(shown.value);
    if (best) this.store.learn(shown.instance, best);
    this.requestUpdate();
  }

  private choose(algorithm: Algorithm): void {
    this.enlarged = false;
    chooseUnlimited(this.store, algorithm);
  }

  private show(comparison: Comparison, instance: Instance): TemplateResult {
    const { layout, algorithm = "best", best } = this.state.doc;
    const chosen = this.store.instance.budget === undefined ? algorithm : undefined;
    const bound = chosen && instance === this.store.instance ? best : bestOf(comparison);
    const view = { instance, layout, comparison, bound, chosen, choose: this.choose.bind(this) };
    return html`
      ${cards({ ...view, size: SMALL })}
      <button class="enlarge" @click=${() => (this.enlarged = true)}>Enlarge side by side</button>
      <pf-dialog
        heading="The methods side by side"
        .open=${this.enlarged}
        @close=${() => (this.enlarged = false)}
      >
        ${this.enlarged ? cards({ ...view, size: LARGE }) : nothing}
      </pf-dialog>
    `;
  }

  protected override render(): TemplateResult {
    return html`
      <p class="muted">One instance, solved by each method. Choose one to use it on the graph.</p>
      ${withoutBudget(this.state)}
      ${findings(this.follower, this.store.instance, WORDS, this.show.bind(this))}
    `;
  }
}
