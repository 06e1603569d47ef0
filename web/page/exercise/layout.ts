import { html, type TemplateResult } from "lit";
import type { Workspace } from "../controls/view.ts";
import type { Panel } from "../panels/table.ts";

const EXERCISE: Panel = {
  id: "exercise",
  label: "Exercise",
  place: "tab",
  modes: ["exercise"],
  load: () => import("./exercise.ts"),
};

/** The exercise takes the whole element, so that no other view can give its answer away. */
export function renderExercise(workspace: Workspace): TemplateResult {
  return html`<div class="frame exercise">
    <pf-outlet .workspace=${workspace} .panel=${EXERCISE}></pf-outlet>
    <pf-messages .workspace=${workspace}></pf-messages>
  </div>`;
}
