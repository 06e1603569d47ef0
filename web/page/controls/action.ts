// One thing that the user can do. Toolbars, menus, the card and the list of keys are lists of these.
import { html, nothing, type TemplateResult } from "lit";
import type { Pixel } from "../../figure/picture/outline.ts";
import type { Store } from "../document/store.ts";
import { icon, type IconName } from "./icons.ts";

export interface Action {
  readonly label: string;
  /** As `keyOf` writes them, such as "T", "Shift+Enter" or "Mod+Z". */
  readonly keys?: readonly string[];
  readonly icon?: IconName;
  /** A few more words: beside it in a menu, or as a button's tooltip. */
  readonly hint?: string;
  /** Makes it a switch. */
  readonly on?: boolean;
  readonly disabled?: boolean;
  /** Gets the key that asked for it, if one did. */
  readonly run: (key?: string) => unknown;
}

export interface ActionGroup {
  readonly heading?: string;
  readonly actions: readonly Action[];
}

export const ARROWS: Record<string, Pixel> = {
  ArrowLeft: [-1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
  ArrowRight: [1, 0],
};

/** "Mod" is Ctrl or ⌘. Shift is left out where it has only chosen the sign, as in "?". */
export function keyOf({
  key = "",
  code,
  ctrlKey,
  metaKey,
  altKey,
  shiftKey,
}: KeyboardEvent): string {
  const mod = ctrlKey || metaKey;
  // On a keyboard without Latin letters, the key's place decides.
  const name = mod && /^[^ -~]$/.test(key) ? code.replace("Key", "") : key;
  const shift = shiftKey && /^[a-z]/i.test(name);
  const prefixes = [altKey && "Alt", mod && "Mod", shift && "Shift"].filter(Boolean);
  return [...prefixes, name.length === 1 ? name.toUpperCase() : name].join("+");
}

const SIGNS: Record<string, string | undefined> = {
  ArrowLeft: "←",
  ArrowUp: "↑",
  ArrowDown: "↓",
  ArrowRight: "→",
  Escape: "Esc",
  " ": "Space",
};

export function keyInWords(key: string): string {
  const command = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";
  return key.replace("Mod", command).replace(/\w+$| /, (name) => SIGNS[name] ?? name);
}

/** Runs the first action that has the event's key, and returns whether there was one. */
export function runKey(actions: readonly Action[], event: KeyboardEvent): boolean {
  const key = keyOf(event);
  const action = actions.find(({ keys, disabled }) => !disabled && keys?.includes(key));
  if (!action || event.defaultPrevented) return false;
  // A slide show around the element should not turn its page as well.
  event.preventDefault();
  event.stopPropagation();
  action.run(key);
  return true;
}

export function historyActions(
  store: Store,
  travel = (way: "undo" | "redo"): void => store[way](),
): Action[] {
  const action = (way: "undo" | "redo", label: string, ...keys: string[]): Action => ({
    label,
    keys,
    icon: way,
    hint: store.state.history[way].at(-1)?.say,
    run: () => travel(way),
  });
  return [action("undo", "Undo", "Mod+Z"), action("redo", "Redo", "Mod+Shift+Z", "Mod+Y")];
}

/** With `worded`, the label stands beside the icon. */
export function actionButton(action: Action, worded = false): TemplateResult {
  const { label, keys = [], hint, on, disabled, run } = action;
  const key = keys.length > 0 ? ` (${keyInWords(keys[0])})` : "";
  return html`<button
    class=${worded ? "quiet worded" : "icon"}
    aria-label=${label}
    aria-pressed=${on ?? nothing}
    title="${label}${hint ? `: ${hint}` : ""}${key}"
    ?disabled=${disabled}
    @click=${() => run()}
  >
    ${action.icon && icon(action.icon)}${worded ? html`<span>${label}</span>` : nothing}
  </button>`;
}
