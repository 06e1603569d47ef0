import { html, type TemplateResult } from "lit";
import { showDialog } from "../controls/dialog.ts";
import { type AmountEntry, field, fieldStyles } from "../controls/field.ts";
import { define, View, type Workspace } from "../controls/view.ts";
import { setBudget } from "../document/edits/penalties.ts";
import type { State, Store } from "../document/store.ts";

export function budgetEntry(store: Store): AmountEntry {
  const limit = (most: number | undefined, gesture?: string): void =>
    void store.edit({ ...setBudget(store.instance, most), gesture });
  return {
    label: "Budget for edges",
    amount: store.instance.budget,
    placeholder: "none",
    use: limit,
    clear: (gesture) => limit(undefined, gesture),
  };
}

/** In the Rules tab of a large instance, the same field is a long way down. */
class BudgetForm extends View {
  static override styles = fieldStyles;

  protected override dependsOn({ doc }: State): unknown[] {
    return [doc.instance.budget];
  }

  protected override render(): TemplateResult {
    return field(this.store, { ...budgetEntry(this.store), captioned: true });
  }
}

define("pf-budget", BudgetForm);

export function showBudget(workspace: Workspace): void {
  const close = (): void => dialog.close();
  const press = (event: KeyboardEvent): void => {
    if (event.key !== "Enter") return;
    // Or it would go on to press the button that gets the focus back.
    event.preventDefault();
    close();
  };
  const content = html`<form
    class="stacked"
    @submit=${(event: Event) => event.preventDefault()}
    @keydown=${press}
  >
    <p class="muted">
      The answer is then the plan with the least penalty whose edges cost at most this. It spends
      the budget even where an edge costs more than the penalties that it avoids.
    </p>
    <pf-budget .workspace=${workspace}></pf-budget>
    <button class="primary" @click=${close}>Done</button>
  </form>`;
  const dialog = showDialog(workspace, "Budget", content, "340px");
}
