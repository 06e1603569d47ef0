import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";

/** A `select` of labels by value. Without `label`, it must stand in a `label` element. */
export function choose(
  labels: Partial<Record<string, string>>,
  chosen: string,
  use: (value: string) => void,
  label?: string,
): TemplateResult {
  return html`<select
    aria-label=${label ?? nothing}
    @change=${(event: Event) => use((event.target as HTMLSelectElement).value)}
  >
    ${Object.entries(labels).map(
      ([value, text]) =>
        html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`,
    )}
  </select>`;
}
