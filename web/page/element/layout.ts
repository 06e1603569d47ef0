import { html, nothing, type TemplateResult } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { repeat } from "lit/directives/repeat.js";
import { actionButton } from "../controls/action.ts";
import type { Workspace } from "../controls/view.ts";
import type { Panel } from "../panels/table.ts";
import type { Viewport } from "../viewport/viewport.ts";
import "./caption.ts";
import "../solving/cost-line.ts";
import "./description.ts";
import "./legend.ts";
import "./messages.ts";
import "../panels/outlet.ts";
import "../panels/tabs.ts";
import "../playback/instant-line.ts";

interface Arrangement {
  panels: readonly Panel[];
  /** The tabs become a sheet. */
  narrow: boolean;
  /** The host page has put something in the `header` slot. */
  headed: boolean;
  /** The playback row waits to be asked for. */
  unplayed: boolean;
  /** Buttons that go beside those of the camera. */
  actions: unknown;
}

export function cameraButtons(graph: Viewport, actions?: unknown): TemplateResult {
  return html`<div class="camera" role="group" aria-label="View">
    <span class="zoom">${graph.cameraActions.map((action) => actionButton(action))}</span>${actions}
  </div>`;
}

export function renderLayout(
  workspace: Workspace,
  { panels, narrow, headed, unplayed, actions }: Arrangement,
): TemplateResult {
  const { graph } = workspace;
  const at = (place: Panel["place"]): Panel[] => panels.filter((panel) => panel.place === place);
  const outlets = (place: Panel["place"]): unknown =>
    repeat(
      at(place),
      ({ id }) => id,
      (panel) => html`<pf-outlet .workspace=${workspace} .panel=${panel}></pf-outlet>`,
    );
  const listed = at("tab");
  const tabs = html`<pf-tabs .workspace=${workspace} .panels=${listed} .sheet=${narrow}></pf-tabs>`;
  return html`<div
    class=${classMap({ frame: true, narrow, unplayed, tooled: at("tools").length > 0 })}
  >
    <div class="header" ?hidden=${!headed}>
      <slot name="header"></slot><slot name="actions"></slot>
    </div>
    <div class="stage">
      <div class="picture">
        ${graph.element}
        <pf-description .workspace=${workspace}></pf-description>
        <div class="tools">${outlets("tools")}</div>
      </div>
      <pf-caption .workspace=${workspace} .titled=${!headed}></pf-caption>
      <pf-messages .workspace=${workspace}></pf-messages>
      <div class="summary ${actions === nothing ? "" : "guest"}">
        <div class="key">
          <pf-instant-line hidden .workspace=${workspace}></pf-instant-line>
          <pf-cost-line .workspace=${workspace}></pf-cost-line>
          <pf-legend aria-hidden="true" .workspace=${workspace}></pf-legend>
        </div>
        ${cameraButtons(graph, actions)}
      </div>
    </div>
    <div class="bottom">${outlets("bottom")}</div>
    ${listed.length > 0 ? tabs : nothing}
  </div>`;
}
