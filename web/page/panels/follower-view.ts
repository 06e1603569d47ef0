import { css, html, nothing, type TemplateResult } from "lit";
import type { Instance } from "../../../wasm/instance/index.ts";
import type { State } from "../document/store.ts";
import type { Follower } from "./follower.ts";

export const followerStyles = css`
  :host {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 12px;
    padding: 16px;
    font-size: 13px;
  }
  :host > button {
    justify-self: start;
  }
  .findings {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .findings[inert] {
    opacity: 0.35;
    transition: opacity 0.15s 0.1s;
  }
`;

export function withoutBudget({ doc }: State): unknown {
  if (doc.instance.budget === undefined) return nothing;
  return html`<p class="error">
    This tab leaves your budget out. The graph shows the plan within it.
  </p>`;
}

/** A follower's findings, faded while they are about an earlier instance, or why there are none. */
export function findings<Value>(
  follower: Follower<Value>,
  current: Instance,
  words: { readonly start: string; readonly working: string },
  draw: (value: Value, instance: Instance) => unknown,
): TemplateResult {
  const { shown, fault, waitsToBeAsked } = follower;
  if (waitsToBeAsked) {
    return html`<p class="muted">This network is large, so that can take a while.</p>
      <button @click=${() => void follower.start(current)}>${words.start}</button>`;
  }
  if (fault) {
    return html`<p role="status">${fault}</p>
      <button @click=${() => void follower.start(current)}>Try again</button>`;
  }
  if (!shown) return html`<p class="muted" role="status">${words.working}</p>`;
  return html`<div class="findings" ?inert=${shown.instance !== current}>
    ${draw(shown.value, shown.instance)}
  </div>`;
}
