import { css, html, nothing, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Result } from "../../../wasm/solver/index.ts";
import { oncePer } from "../../figure/remember.ts";
import { counted } from "../../figure/words.ts";
import { type CutOff, cutOff } from "../../formats/pieces.ts";
import { withPart } from "../controls/parts.ts";
import { define, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import type { SceneFilter } from "../viewport/stage.ts";

const ofResult = oncePer(({ unmet, root }: Result, instance: Instance) =>
  unmet.length > 0 ? cutOff(instance, root) : undefined,
);

const cutOffIn = ({ solver: { result }, doc }: State): CutOff | undefined =>
  result && ofResult(result, doc.instance);

/** Says that pieces of the network cut demands off, and shows the pieces on request. */
class CutOffButton extends View {
  static override styles = css`
    :host {
      display: contents;
    }
    button.quiet {
      padding-inline: 4px;
      font-size: 13px;
    }
  `;

  private hide?: () => void;
  /** It stays while the next answer is awaited, or the line would jump. */
  private cut?: CutOff;

  protected override dependsOn({ solver }: State): unknown[] {
    return [solver.result, solver.fault];
  }

  protected override whileShown(): (() => void)[] {
    return [() => this.show()];
  }

  private show(filter?: SceneFilter): void {
    this.hide?.();
    this.hide = filter && this.workspace.stage.filter(filter);
    this.requestUpdate();
  }

  private toggle(): void {
    if (this.hide) return this.show();
    void withPart(
      this.store,
      () => import("../rules/pieces.ts"),
      ({ withPieces }) => this.show((scene, state) => withPieces(scene, cutOffIn(state)?.pieces)),
    );
  }

  protected override render(): TemplateResult | typeof nothing {
    const { result, stale, fault } = this.state.solver;
    if (result ?? fault ?? !stale) this.cut = cutOffIn(this.state);
    if (!this.cut) return nothing;
    return html`<button class="quiet error" title=${this.cut.words} @click=${() => this.toggle()}>
      ${counted(this.cut.demands.length, "demand")} cut off: ${this.hide ? "hide" : "show"} pieces
    </button>`;
  }
}

define("pf-cut-off", CutOffButton);
