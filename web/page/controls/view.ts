import {
  type CSSResultGroup,
  type CSSResultOrNative,
  html,
  LitElement,
  type PropertyDeclarations,
  type TemplateResult,
} from "lit";
import type { State, Store } from "../document/store.ts";
import type { Stage } from "../viewport/stage.ts";
import type { Viewport } from "../viewport/viewport.ts";
import type { Signal } from "./signal.ts";
import { controls } from "./styles.ts";

/** What one `<prize-forest>` gives to its views. */
export interface Workspace {
  readonly store: Store;
  readonly stage: Stage;
  readonly graph: Viewport;
  /** Send a tab's id to bring that tab to the front. */
  readonly tabs: Signal<string>;
  /** The element itself, for its attributes and its events. */
  readonly host: HTMLElement;
}

/** Properties that render the element again when they change, and that no attribute mirrors. */
export function reactive(...names: string[]): PropertyDeclarations {
  return Object.fromEntries(names.map((name) => [name, { attribute: false }]));
}

/** The options of a `select`, from their labels by value. */
export function optionsOf(labels: Record<string, string>, chosen: unknown): TemplateResult[] {
  return Object.entries(labels).map(
    ([value, label]) =>
      html`<option value=${value} ?selected=${value === chosen}>${label}</option>`,
  );
}

/** An element with the styles of `controls` under its own. */
export class Control extends LitElement {
  protected static override finalizeStyles(own: CSSResultGroup = []): CSSResultOrNative[] {
    return super.finalizeStyles([controls, own]);
  }

  protected async focusOn(selector: string, preventScroll = false): Promise<HTMLElement | null> {
    await this.updateComplete;
    // A field draws itself after the view around it.
    await this.renderRoot.querySelector<LitElement>("pf-field")?.updateComplete;
    const target = this.renderRoot.querySelector<HTMLElement>(selector);
    target?.focus({ preventScroll });
    return target;
  }
}

/** A piece of the page that renders again whenever the state that it depends on changes. */
export class View extends Control {
  static override properties = reactive("workspace");

  declare workspace: Workspace;
  private undoings: (() => void)[] = [];

  protected get store(): Store {
    return this.workspace.store;
  }

  protected get state(): State {
    return this.store.state;
  }

  /** Starts what should last while the view is shown, and returns the functions that end it. */
  protected whileShown(): (() => void)[] {
    return [];
  }

  /** The parts of the state that it shows. */
  protected dependsOn?(state: State): unknown[];

  override connectedCallback(): void {
    super.connectedCallback();
    const leave = this.store.subscribe((state, before) => {
      const earlier = this.dependsOn?.(before) ?? [];
      if (this.dependsOn?.(state).some((value, i) => value !== earlier[i])) this.requestUpdate();
    });
    this.undoings = [leave, ...this.whileShown()];
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const undo of this.undoings.splice(0)) undo();
  }
}

/** A page may load the script twice. */
export function define(name: string, element: CustomElementConstructor): void {
  if (!customElements.get(name)) customElements.define(name, element);
}
