import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ITEM_KINDS, type Items } from "../../figure/items.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { icon, iconButton } from "../controls/icons.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { faultOf } from "../solving/solver.ts";
import type { Editor, Field } from "./editor.ts";
import { type CardControl, type Command, type Entry, FORMS, groupForm } from "./inspector-forms.ts";
import { headingOf, noteOn } from "./inspector-notes.ts";
import { placeCard } from "./inspector-place.ts";
import { inspectorStyles } from "./inspector-styles.ts";
import "../controls/menu.ts";

const FIELDS: Record<Field, string> = {
  first: "pf-menu, input:enabled, button",
  amount: "input.number",
  card: ".card",
};

function hitsOf(selection: Items): Hit[] {
  return ITEM_KINDS.flatMap((kind) => selection[kind].map((index) => ({ kind, index })));
}

/** The card that floats beside the selection and edits it in place. */
class Inspector extends View {
  static override properties = reactive("editor", "fault");
  static override styles = inspectorStyles;

  declare editor: Editor;
  declare private fault?: string;
  private shown?: Items;

  protected override dependsOn({ doc, selection, solver }: State): unknown[] {
    return [doc.instance, selection, solver.result];
  }

  protected override whileShown(): (() => void)[] {
    return [
      this.editor.changed.subscribe(() => this.requestUpdate()),
      this.editor.fieldWanted.subscribe((field) => void this.enter(field)),
      this.workspace.graph.drawn.subscribe(() => this.place()),
    ];
  }

  private async enter(field: Field): Promise<void> {
    const control = await this.focusOn(FIELDS[field], true);
    if (control instanceof HTMLInputElement) control.select();
  }

  private place(): void {
    const card = this.renderRoot.querySelector<HTMLElement>(".card");
    const { graph } = this.workspace;
    if (card && graph.frame?.scene.instance === this.store.instance)
      placeCard(card, graph, hitsOf(this.state.selection));
  }

  private backToGraph(): void {
    const { graph } = this.workspace;
    if (this.editor.state.cursor) graph.element.focus({ preventScroll: true });
    else graph.engage();
  }

  private field({ label, value, edit, placeholder = "" }: Entry): TemplateResult {
    const text = String(value ?? "");
    const { selection } = this.state;
    const commit = (input: HTMLInputElement): boolean => {
      if (selection !== this.state.selection) return true;
      try {
        if (input.value !== text) this.editor.edit(edit(input.value));
        input.value = text;
        this.fault = undefined;
        this.requestUpdate();
      } catch (error) {
        this.fault = faultOf(error).message;
      }
      return this.fault === undefined;
    };
    const press = (event: KeyboardEvent): void => {
      if (event.key !== "Enter" || event.isComposing) return;
      event.preventDefault();
      if (commit(event.target as HTMLInputElement)) this.backToGraph();
    };
    const isName = typeof value === "string";
    return html`<label
      >${label}<input
        class=${isName ? "name" : "number"}
        inputmode=${isName ? "text" : "decimal"}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${placeholder}
        data-saved=${text}
        .value=${text}
        @change=${(event: Event) => commit(event.target as HTMLInputElement)}
        @keydown=${press}
    /></label>`;
  }

  private button({ icon: name, label, run, on, title }: Command): TemplateResult {
    return html`<button
      class="quiet"
      aria-pressed=${on ?? nothing}
      title=${title ?? nothing}
      @click=${run}
    >
      ${icon(name)}${label}
    </button>`;
  }

  private control(control: CardControl): TemplateResult {
    if ("edit" in control) return this.field(control);
    if ("switches" in control)
      return html`<span class="pair">${control.switches.map((each) => this.button(each))}</span>`;
    if ("run" in control) return this.button(control);
    return html`<pf-menu label=${control.label} .groups=${[{ items: control.items }]}></pf-menu>`;
  }

  private escape(event: KeyboardEvent): void {
    if (event.key !== "Escape") return;
    event.stopPropagation();
    for (const input of this.renderRoot.querySelectorAll("input"))
      input.value = input.dataset.saved ?? "";
    this.fault = undefined;
    this.backToGraph();
  }

  protected override willUpdate(): void {
    if (this.shown !== this.state.selection) this.fault = undefined;
    this.shown = this.state.selection;
  }

  protected override updated(): void {
    this.place();
  }

  protected override render(): unknown {
    const { selection } = this.state;
    const { inspected, dragging } = this.editor.state;
    const hits = selection === inspected && !dragging ? hitsOf(selection) : [];
    if (hits.length === 0) return nothing;
    const [{ kind, index }] = hits;
    const several = hits.length > 1;
    const { name, controlsOf } = FORMS[kind];
    const form = several
      ? groupForm(this.store, this.editor, selection)
      : controlsOf(this.store, this.editor, index);
    const remove = (): void => {
      this.backToGraph();
      this.editor.remove(selection);
    };
    const heading = several ? `${hits.length} selected` : headingOf(this.store.instance, hits[0]);
    return keyed(
      several || `${name} ${index}`,
      html`<div
        class="card"
        role="group"
        tabindex="-1"
        aria-label=${several ? "Selection" : `Selected ${name}`}
        @keydown=${(event: KeyboardEvent) => this.escape(event)}
      >
        <div class="row">
          ${heading ? html`<span class="count clipped">${heading}</span>` : nothing}
          ${form.map((control) => this.control(control))} ${iconButton("trash", "Delete", remove)}
        </div>
        ${this.fault ? html`<p class="error" role="alert">${this.fault}</p>` : nothing}
        ${several ? nothing : noteOn(this.editor, hits[0])}
      </div>`,
    );
  }
}

define("pf-inspector", Inspector);
