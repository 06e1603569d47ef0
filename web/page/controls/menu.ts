import { css, html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { type Action, type ActionGroup, keyInWords } from "./action.ts";
import { icon, type IconName } from "./icons.ts";
import { Control, define } from "./view.ts";

const GAP = 6;

/** A button that opens a list of actions. With `icon`, the label is only its name. */
class Menu extends Control {
  static override properties: PropertyDeclarations = {
    label: {},
    icon: {},
    groups: { attribute: false },
  };
  static override styles = css`
    :host {
      display: inline-flex;
    }
    dialog::backdrop {
      background: none;
    }
    dialog {
      inset: auto;
      min-width: 210px;
      max-height: calc(100dvh - 12px);
      margin: 0;
      padding: 0 4px;
      box-shadow: var(--pf-shadow);
      color: var(--pf-ink);
    }
    [role="group"] {
      display: grid;
      padding: 4px 0;
    }
    [role="group"] + [role="group"] {
      border-top: 1px solid var(--pf-line);
    }
    [role="group"] button {
      justify-content: space-between;
      gap: 24px;
      padding: 0 10px;
      font-weight: 400;
      outline-offset: -2px;
    }
    .muted {
      font-size: 12px;
    }
  `;

  declare label: string;
  declare icon?: IconName;
  declare groups: readonly ActionGroup[];

  /** A modal dialog, since only that rises above the element's bounds in every browser of the floor. */
  private get list(): HTMLDialogElement {
    return this.renderRoot.querySelector("dialog") as HTMLDialogElement;
  }

  private get choices(): HTMLButtonElement[] {
    return [...this.list.querySelectorAll<HTMLButtonElement>("button:enabled")];
  }

  /** Opens below the button, as far as the window allows. */
  private show(): void {
    const { list } = this;
    list.showModal();
    const { left, bottom } = this.getBoundingClientRect();
    const within = (wanted: number, room: number): string =>
      `${Math.max(GAP, Math.min(wanted, room - GAP))}px`;
    list.style.left = within(left, innerWidth - list.offsetWidth);
    list.style.top = within(bottom + GAP, innerHeight - list.offsetHeight);
    this.choices.at(0)?.focus();
  }

  override focus(options?: FocusOptions): void {
    this.renderRoot.querySelector("button")?.focus(options);
  }

  private leave(): void {
    this.list.close();
    this.focus();
  }

  private press(event: KeyboardEvent): void {
    event.stopPropagation();
    if (event.key === "Tab" || event.key === "Escape") return this.leave();
    const { choices } = this;
    const from = choices.indexOf(event.target as HTMLButtonElement);
    const to = { ArrowDown: from + 1, ArrowUp: from - 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    choices.at(to % choices.length)?.focus();
  }

  private item({
    label,
    keys,
    hint = keys && keyInWords(keys[0]),
    on: checked,
    disabled,
    run,
  }: Action): TemplateResult {
    const choose = (): void => {
      this.leave();
      run();
    };
    return html`<button
      class="quiet"
      role=${checked === undefined ? "menuitem" : "menuitemcheckbox"}
      aria-checked=${checked ?? nothing}
      ?disabled=${disabled}
      @click=${choose}
    >
      ${label} ${checked ? icon("check") : html`<span class="muted">${hint}</span>`}
    </button>`;
  }

  protected override render(): TemplateResult {
    const groups = this.groups.map(
      ({ heading, actions }) =>
        html`<div role="group" aria-label=${heading ?? nothing}>
          ${actions.map((action) => this.item(action))}
        </div>`,
    );
    return html`<button
        class=${this.icon ? "icon" : "quiet"}
        aria-label=${this.label}
        title=${this.icon ? this.label : nothing}
        aria-haspopup="menu"
        @click=${() => this.show()}
      >
        ${this.icon ? icon(this.icon) : this.label}
      </button>
      <dialog
        class="card"
        aria-label=${this.label}
        @keydown=${(event: KeyboardEvent) => this.press(event)}
        @click=${(event: Event) => event.target === this.list && this.leave()}
      >
        <div role="menu" aria-label=${this.label}>${groups}</div>
      </dialog>`;
  }
}

define("pf-menu", Menu);
