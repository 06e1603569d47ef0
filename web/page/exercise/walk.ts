import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { define, reactive } from "../controls/view.ts";
import { StopView } from "./stop.ts";

/** The playback, and beside it the author's note on the step that it has come to. */
class Walk extends StopView {
  static override properties = reactive("step");

  declare private step?: number;

  private seek(step: number): void {
    const player = this.renderRoot.querySelector("prize-forest");
    if (player) this.step = player.step = step;
    this.settle();
  }

  protected override render(): TemplateResult {
    const { session, step = 0 } = this;
    const {
      instance,
      algorithm = "recursive",
      notes = [],
    } = session.homework.parts[session.stops[session.index].part];
    const noted = notes.map((note) => note.step).sort((a, b) => a - b);
    const [last, next] = [noted.filter((at) => at <= step).at(-1), noted.find((at) => at > step)];
    const shown = notes.filter((note) => note.step === last);
    const label = last === undefined ? "First note" : "Next note";
    return html`<prize-forest
        class="stage"
        ?inert=${this.settling}
        mode="play"
        panels=""
        editor=""
        algorithm=${algorithm}
        theme=${this.workspace.host.getAttribute("theme") ?? nothing}
        .instance=${guard([], () => instance)}
        step=${guard([], () => 0)}
        @step=${({ detail }: CustomEvent<{ step: number }>) => (this.step = detail.step)}
      ></prize-forest>
      <div class="side">
        ${this.top("Walk-through")}
        <div aria-live="polite">
          ${shown.map(
            (note) =>
              html`<div class="feedback given">
                <h3>Step ${note.step}</h3>
                <p class="words">${note.text}</p>
              </div>`,
          )}
        </div>
        ${this.foot(next === undefined ? undefined : this.button(label, () => this.seek(next)))}
      </div>`;
  }
}

define("pf-exercise-walk", Walk);
