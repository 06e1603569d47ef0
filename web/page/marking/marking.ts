// Runs mark.html, where a lecturer marks a class's hand-in codes.
import { css, html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { checkSettings } from "../../course/embed/settings.ts";
import { hash } from "../../course/exercise/variant.ts";
import {
  type HandIn,
  lockOf,
  markCodes,
  type Marking,
  writeMarks,
} from "../../course/homework/hand-in.ts";
import { homeworkOf, WEIGHTING } from "../../course/homework/homework.ts";
import { oncePer } from "../../figure/remember.ts";
import { counted } from "../../figure/words.ts";
import { readLink, type Shared, writeLink } from "../../formats/link/index.ts";
import { readText } from "../../formats/text/read.ts";
import { download, fileName } from "../controls/deliver.ts";
import { chips, theme } from "../controls/styles.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { PrizeForestElement } from "../element/element.ts";
import { recall, remember } from "../exercise/storage.ts";
import { readDraft } from "../share/course/draft.ts";
import { Preview } from "../share/preview.ts";
import { formStyles } from "../share/styles.ts";
import { faultOf } from "../solving/fault.ts";
import { byQuestion, byStudent, tableStyles } from "./tables.ts";

/** The homework in an HTML file that was handed out. Nothing in the file is run. */
function linkIn(page: string): string {
  const element = new DOMParser().parseFromString(page, "text/html").querySelector("prize-forest");
  if (!element)
    throw new Error("This file holds no homework. Choose the HTML file that the students got.");
  const { settings } = checkSettings(
    Object.fromEntries([...element.attributes].map(({ name, value }) => [name, value])),
  );
  return writeLink({ instance: readText(element.textContent), settings }, "");
}

const homeworkIn = oncePer(homeworkOf);
const codesKey = (shared: Shared): string => `codes:${hash(writeLink(shared, "")).toString(36)}`;

class MarkingPage extends View {
  static override properties = reactive(
    "shared",
    "password",
    "codes",
    "marking",
    "fault",
    "viewed",
  );
  static override styles = [
    theme,
    chips,
    formStyles,
    tableStyles,
    css`
      :host {
        min-height: 100dvh;
        box-sizing: border-box;
        padding: 24px max(16px, 50% - 480px) 64px;
        background: var(--pf-panel);
        color: var(--pf-ink);
        font: 14px/1.45 var(--pf-font);
      }
      h1,
      h2 {
        margin: 12px 0 0;
        font-size: 20px;
        overflow-wrap: anywhere;
      }
      h2 {
        font-size: 16px;
      }
      figure {
        position: static;
      }
    `,
  ];

  declare private shared?: Shared;
  declare private password: string;
  declare private codes: string;
  /** Nothing while the codes are being marked. */
  declare private marking?: Marking;
  declare private fault?: string;
  declare private viewed?: { handIn: HandIn; shared: Shared };
  private underWay?: AbortController;
  private readonly preview = new Preview();

  protected override whileShown(): (() => void)[] {
    [this.password, this.codes] = [readDraft()?.password ?? "", ""];
    const follow = (): void => void (location.hash && this.open(() => location.hash));
    addEventListener("hashchange", follow);
    follow();
    return [(): void => removeEventListener("hashchange", follow)];
  }

  private async open(link: () => string | Promise<string>): Promise<void> {
    try {
      const { instance, settings } = readLink(await link());
      const shared = { instance, settings: checkSettings(settings).settings };
      if (!shared.settings.handin) throw new Error("This was not handed out for hand-in codes.");
      [this.shared, this.fault, this.codes] = [shared, undefined, recall(codesKey(shared)) ?? ""];
      history.replaceState(null, "", writeLink(shared, location.href));
      await this.mark();
    } catch (error) {
      [this.shared, this.fault] = [undefined, faultOf(error).message];
    }
  }

  private get unlocked(): boolean {
    return this.shared?.settings.handin === lockOf(this.password);
  }

  private async mark(): Promise<void> {
    this.underWay?.abort();
    const { signal } = (this.underWay = new AbortController());
    this.marking = this.viewed = this.fault = undefined;
    if (!this.shared || !this.unlocked) return;
    try {
      const marking = await markCodes(homeworkIn(this.shared), this.codes, signal);
      if (!signal.aborted) this.marking = marking;
    } catch (error) {
      if (!signal.aborted) this.fault = faultOf(error).message;
    }
  }

  private view({ instance, settings }: Shared, handIn: HandIn): void {
    const shown = Object.entries(settings).filter(
      ([name]) => name !== "handin" && name !== "answers",
    );
    this.viewed = { handIn, shared: { instance, settings: Object.fromEntries(shown) } };
    this.preview.element.setAttribute("attempt", handIn.code);
    void this.updateComplete.then(() => this.preview.element.scrollIntoView({ block: "nearest" }));
  }

  private results(shared: Shared): unknown {
    const { marking, viewed, fault } = this;
    if (!marking) return fault ? nothing : html`<p role="status">Marking…</p>`;
    const { handIns, faults } = marking;
    const name = fileName(shared, "marks.csv");
    const save = (): void =>
      download(this.workspace, { name, mediaType: "text/csv", data: writeMarks(handIns) });
    const tables = html`<div><button class="primary" @click=${save}>Save as CSV</button></div>
      <h2>By student</h2>
      <p class="muted">${WEIGHTING}</p>
      ${byStudent(handIns, (handIn) => this.view(shared, handIn))}
      ${viewed && this.preview.render(viewed.shared, `${viewed.handIn.name}’s answers`)}
      <h2>By question</h2>
      ${byQuestion(handIns, homeworkIn(shared))}`;
    return html`<p role="status">
        ${this.codes.trim() ? `${counted(handIns.length, "hand-in")} marked.` : ""}
      </p>
      ${faults.map((line) => html`<p class="error">${line}</p>`)}
      ${handIns.length > 0 ? tables : nothing}`;
  }

  private homeworkFields(): TemplateResult {
    const link = ({ target }: Event): void =>
      void this.open(() => (target as HTMLInputElement).value);
    const file = ({ target }: Event): void =>
      void this.open(async () =>
        linkIn((await (target as HTMLInputElement).files?.[0].text()) ?? ""),
      );
    return html`<label class="field"
        ><span>The link that the students got</span><input @input=${link}
      /></label>
      <label class="field"
        ><span>Or the file that they got</span><input type="file" accept=".html" @change=${file}
      /></label>`;
  }

  private markingFields(shared: Shared): TemplateResult {
    const type =
      (name: "password" | "codes") =>
      ({ target }: Event): void => {
        this[name] = (target as HTMLInputElement).value;
        if (name === "codes") remember(codesKey(shared), this.codes);
        void this.mark();
      };
    if (!this.unlocked)
      return html`<label class="field"
          ><span>Marking password</span><input autocomplete="off" @input=${type("password")}
        /></label>
        <p class="muted">
          The page opens as soon as it is right. It was shown under Share, Course, when the homework
          was handed out.
        </p>`;
    return html`<label class="field">
        <span>The students’ codes. Paste whole mails if you like. They stay in this browser.</span>
        <textarea
          class="code"
          rows="6"
          spellcheck="false"
          .value=${live(this.codes)}
          @input=${type("codes")}
        ></textarea>
      </label>
      ${this.results(shared)}`;
  }

  protected override render(): TemplateResult {
    const { shared, fault } = this;
    const title = shared?.instance.title;
    return html`<h1>Mark hand-ins${title ? `: ${title}` : ""}</h1>
      ${shared ? this.markingFields(shared) : this.homeworkFields()}
      ${fault ? html`<p class="error" role="alert">${fault}</p>` : nothing}
      ${shared ? html`<p><a href="mark.html">Mark another homework</a></p>` : nothing}`;
  }
}

export default function startMarking(element: PrizeForestElement): void {
  define("pf-marking", MarkingPage);
  const page = new MarkingPage();
  page.workspace = { ...element.workspace, host: page };
  element.replaceWith(page);
}
