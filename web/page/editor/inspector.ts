import { html, nothing, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { ITEM_KINDS, type Items } from "../../figure/items.ts";
import type { Hit } from "../../figure/picture/hit.ts";
import { type Action, actionButton } from "../controls/action.ts";
import { field, fieldStyles } from "../controls/field.ts";
import { isTyping } from "../controls/typing.ts";
import { define, reactive, View } from "../controls/view.ts";
import type { State } from "../document/store.ts";
import { itemActions } from "./actions.ts";
import type { Editor, Field } from "./editor.ts";
import { type CardControl, FORMS, groupForm } from "./inspector-forms.ts";
import { headingOf, noteOn } from "./inspector-notes.ts";
import { placeCard } from "./inspector-place.ts";
import { inspectorStyles } from "./inspector-styles.ts";
import "../controls/menu.ts";

const FIELDS: Record<Field, string> = {
  first: "pf-menu, input:enabled, button",
  amount: ".amount input",
  card: ".card",
};

function hitsOf(selection: Items): Hit[] {
  return ITEM_KINDS.flatMap((kind) => selection[kind].map((index) => ({ kind, index })));
}

/** A double click's first half opens the card, which may put a button under the second. */
const IGNORE_SECOND_CLICK = {
  capture: true,
  handleEvent(event: MouseEvent): void {
    if (event.detail < 2) return;
    event.stopPropagation();
    event.preventDefault();
  },
};

/** The card that floats beside the selection and edits it in place. */
class Inspector extends View {
  static override properties = reactive("editor");
  static override styles = [fieldStyles, inspectorStyles];

  declare editor: Editor;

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

  private control(control: CardControl): TemplateResult {
    if ("use" in control) return field(this.store, { ...control, captioned: true });
    if ("run" in control) return actionButton(control, true);
    return html`<pf-menu label=${control.heading} .groups=${[control]}></pf-menu>`;
  }

  /** A field has dealt with these keys first, and holds Enter back if it refuses. */
  private press(event: KeyboardEvent): void {
    const isEntered = event.key === "Enter" && !event.isComposing && isTyping(event);
    if (!isEntered && event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    this.backToGraph();
    this.editor.leaveCard();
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
    const leaving = (action: Action): TemplateResult =>
      actionButton({
        ...action,
        run: () => {
          this.backToGraph();
          action.run();
        },
      });
    const close: Action = { label: "Close", icon: "close", run: () => this.editor.dismiss() };
    const heading = several ? `${hits.length} selected` : headingOf(this.store.instance, hits[0]);
    return keyed(
      several || `${name} ${index}`,
      html`<div
        class="card"
        role="group"
        tabindex="-1"
        aria-label=${several ? "Selection" : `Selected ${name}`}
        @keydown=${(event: KeyboardEvent) => this.press(event)}
        @click=${IGNORE_SECOND_CLICK}
      >
        <div class="row">
          ${heading ? html`<span class="count">${heading}</span>` : nothing}
          ${form.map((control) => this.control(control))}
        </div>
        <div class="corner">
          ${[itemActions(this.editor, selection).remove, close].map(leaving)}
        </div>
        ${several ? nothing : noteOn(this.editor, hits[0])}
      </div>`,
    );
  }
}

define("pf-inspector", Inspector);
