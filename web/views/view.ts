import { type CSSResultGroup, LitElement, type PropertyDeclarations } from "lit";
import type { State, Store } from "../state/store.ts";
import type { Signal } from "./signal.ts";
import { controls } from "./styles.ts";
import type { Stage } from "./viewport/stage.ts";
import type { Viewport } from "./viewport/viewport.ts";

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

/** A piece of the page that renders again whenever the state changes. */
export class View extends LitElement {
  static override properties: PropertyDeclarations = { workspace: { attribute: false } };
  static override styles: CSSResultGroup = controls;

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

  /** Narrow this where rendering is costly: pointing and playback change the state every frame. */
  protected dependsOn(state: State): unknown[] {
    return [state];
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const leave = this.store.subscribe((state, before) => {
      const earlier = this.dependsOn(before);
      if (this.dependsOn(state).some((value, i) => value !== earlier[i])) this.requestUpdate();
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
