// A lazy part: all that `mode="exercise"` shows. docs/teaching.md describes it.
import { css, html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Instance } from "../../../wasm/instance/index.ts";
import { checkSettings, EXERCISE_SETTINGS } from "../../course/embed/settings.ts";
import { readAttempt } from "../../course/exercise/attempt.ts";
import { homeworkOf } from "../../course/homework/homework.ts";
import { Session } from "../../course/homework/session.ts";
import { asDrawn } from "../../figure/layout/drawing.ts";
import { reactive, View } from "../controls/view.ts";
import { faultOf } from "../solving/fault.ts";
import { boardFor } from "./board.ts";
import "./ending.ts";
import { LocalCopy } from "./local-copy.ts";
import "./sheet.ts";
import { STANDING_ATTRIBUTE, standingOf } from "./standing.ts";
import type { Flow } from "./stop.ts";
import { whenRemembered } from "./storage.ts";
import "./walk.ts";

/** Starts a session whenever the instance or an attribute changes, keeps it, and reports on it. */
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
  private copy?: LocalCopy;
  /** The student's own button led to the stop on show. */
  private led = false;

  protected override whileShown(): (() => void)[] {
    const { host } = this.workspace;
    const start = (): void => void this.begin(() => this.open());
    const attributes = new MutationObserver((changes) => {
      if (changes.some(({ attributeName }) => attributeName !== STANDING_ATTRIBUTE)) return start();
      if (!this.latest) this.keep();
      this.requestUpdate();
    });
    attributes.observe(host, {
      attributeFilter: [...EXERCISE_SETTINGS, "student", "attempt", STANDING_ATTRIBUTE],
    });
    const leave = this.store.subscribe(({ doc }, before) => {
      if (doc.instance !== before.doc.instance) start();
    });
    if (this.started !== this.store.instance) start();
    return [
      leave,
      whenRemembered(
        () => this.copy?.key,
        () => this.followOtherTab(),
      ),
      (): void => attributes.disconnect(),
    ];
  }

  /** A guest uses no storage, and a page that sets `attempt` keeps the work itself. */
  private wantsCopy(): boolean {
    const { host } = this.workspace;
    const standing = standingOf(host);
    if (standing) return standing !== "preview" && standing !== "alone";
    return host.matches(":is([standalone], [data-own-page]):not([attempt])");
  }

  private open(): Promise<Session> {
    const read = (name: string): string | undefined =>
      this.workspace.host.getAttribute(name) || undefined;
    const { settings, faults } = checkSettings(
      Object.fromEntries(EXERCISE_SETTINGS.map((name) => [name, read(name)])),
    );
    if (faults.length > 0) throw new Error(faults[0]);
    const [student, given] = [read("student"), read("attempt")];
    const shared = { instance: asDrawn(this.state.doc), settings };
    const homework = homeworkOf(shared);
    this.copy = this.wantsCopy() ? new LocalCopy([shared, student]) : undefined;
    const attempt = this.copy ? this.copy.choose(given) : given;
    return Session.start(homework, { ...settings, student, attempt });
  }

  private followOtherTab(): void {
    const { session, copy } = this;
    const attempt = session && copy?.news(session.attempt);
    if (session && attempt)
      void this.begin(() => Session.start(session.homework, { ...session.sitting, attempt }));
  }

  private async begin(make: () => Promise<Session>, led = false): Promise<void> {
    const turn = (this.latest = {});
    // An instance and its settings arrive one after the other.
    await Promise.resolve();
    if (turn !== this.latest || this.state.openings === 0) return;
    this.started = this.store.instance;
    try {
      const session = await make();
      if (turn !== this.latest) return;
      [this.session, this.fault, this.led, this.latest] = [session, undefined, led, undefined];
      this.report(session, session.answers.length > 0);
    } catch (error) {
      if (turn === this.latest) [this.session, this.fault] = [undefined, faultOf(error).message];
    }
  }

  private keep(): void {
    const { session, copy } = this;
    const { host } = this.workspace;
    const standing = standingOf(host);
    // A further try must not push out a first one that the platform may still lack.
    if (!session || (standing && session.terms.practice)) return;
    const given = readAttempt(host.getAttribute("attempt") ?? "");
    copy?.keep(session.attempt, standing === "saved" || given?.id === session.terms.id);
  }

  private report(session: Session, marked: boolean): void {
    if (session !== this.session || this.latest) return;
    const detail = session.report;
    for (const type of marked ? ["attempt", "score"] : ["attempt"]) {
      this.workspace.host.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
    }
    this.keep();
  }

  private stop(session: Session): unknown {
    const { workspace } = this;
    const flow: Flow = {
      session,
      led: this.led,
      changed: (marked) => this.report(session, marked),
      again: () => void this.begin(() => session.again(), true),
      goTo: (index) => {
        [session.index, this.led] = [index, true];
        this.requestUpdate();
      },
    };
    const stop = session.stops.at(session.index);
    if (!stop)
      return html`<pf-exercise-ending .workspace=${workspace} .flow=${flow}></pf-exercise-ending>`;
    if (stop.number === undefined)
      return html`<pf-exercise-walk .workspace=${workspace} .flow=${flow}></pf-exercise-walk>`;
    const { exercise } = session.asked[stop.number];
    return html`<pf-exercise-sheet
      .workspace=${guard([], () => boardFor(exercise, workspace))}
      .flow=${flow}
      .number=${stop.number}
    ></pf-exercise-sheet>`;
  }

  protected override render(): unknown {
    const { session, fault } = this;
    if (fault) return html`<p class="error" role="alert">${fault}</p>`;
    return session ? keyed(session, html`${keyed(session.index, this.stop(session))}`) : nothing;
  }
}
