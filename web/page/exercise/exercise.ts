// A lazy part: all that `mode="exercise"` shows. docs/teaching.md describes it.
import { css, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Instance } from "../../../wasm/instance/index.ts";
import { checkSettings } from "../../course/embed/settings.ts";
import { type Assignment, assignmentOf } from "../../course/exercise/exercise.ts";
import { Session, type Sitting } from "../../course/exercise/session.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { reactive, View } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import { boardFor } from "./board.ts";
import "./sheet.ts";

const ATTRIBUTES = ["task", "questions", "seed", "retry", "student", "attempt"];

/** Starts a session whenever the instance or an attribute changes, and reports on it. */
export default class ExerciseView extends View {
  static override properties = reactive("session", "fault");
  static override styles = css`
    :host {
      display: grid;
      grid-template: minmax(0, 1fr) / minmax(0, 1fr);
      container-type: size;
    }
    p {
      place-self: center;
      padding: 24px;
    }
  `;

  declare private session?: Session;
  declare private fault?: string;
  private latest?: object;
  private started?: Instance;

  protected override whileShown(): (() => void)[] {
    const start = (): void => void this.begin("start");
    const attributes = new MutationObserver(start);
    attributes.observe(this.workspace.host, { attributeFilter: ATTRIBUTES });
    const leave = this.store.subscribe(({ doc }, before) => {
      if (doc.instance !== before.doc.instance) start();
    });
    if (this.started !== this.store.instance) start();
    return [leave, (): void => attributes.disconnect()];
  }

  private read(): [Assignment, Sitting] {
    const [task, questions, seed, retry, student, attempt] = ATTRIBUTES.map(
      (name) => this.workspace.host.getAttribute(name) || undefined,
    );
    const { faults } = checkSettings({ task, questions, seed, retry });
    if (faults.length > 0) throw new Error(faults[0]);
    const assignment = assignmentOf(asDrawn(this.state.doc), { task, questions });
    return [assignment, { seed, retry, student, attempt }];
  }

  private async begin(how: "start" | "again"): Promise<void> {
    const turn = (this.latest = {});
    // An instance and its settings arrive one after the other.
    await Promise.resolve();
    if (turn !== this.latest || this.state.openings === 0) return;
    this.started = this.store.instance;
    try {
      const session = await Session[how](...this.read());
      if (turn !== this.latest) return;
      [this.session, this.fault] = [session, undefined];
      this.report(session, session.answers.length > 0);
    } catch (error) {
      if (turn === this.latest) [this.session, this.fault] = [undefined, faultOf(error).message];
    }
  }

  private report(session: Session, marked: boolean): void {
    if (session !== this.session) return;
    const detail = session.report;
    for (const type of marked ? ["attempt", "score"] : ["attempt"]) {
      this.workspace.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
    }
  }

  protected override render(): unknown {
    const { session, fault, workspace } = this;
    if (fault) return html`<p class="error" role="alert">${fault}</p>`;
    if (!session) return nothing;
    return keyed(
      session,
      html`<pf-exercise-sheet
        .workspace=${guard([session], () => boardFor(session.exercise, workspace))}
        .session=${session}
        .changed=${(marked: boolean) => this.report(session, marked)}
        .again=${() => this.begin("again")}
      ></pf-exercise-sheet>`,
    );
  }
}
