import { html, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import type { Shared } from "../../formats/link/index.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { applySettings } from "../element/settings.ts";

/** What the reader will see. It solves nothing until it is first shown. */
export class Preview {
  readonly element = document.createElement("prize-forest") as PrizeForestElement;
  private shown?: Shared;
  private opened?: Instance;

  render(shared: Shared, caption: string): TemplateResult {
    const { element } = this;
    if (shared !== this.shown) {
      element.workspace.store.wantSteps();
      if (shared.instance !== this.opened)
        element.workspace.store.open({ instance: shared.instance });
      applySettings(element, shared.settings);
      element.reset();
      [this.shown, this.opened] = [shared, shared.instance];
    }
    return html`<figure>
      <figcaption>${caption}</figcaption>
      ${element}
    </figure>`;
  }
}
