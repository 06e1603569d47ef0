import { css, html, type TemplateResult } from "lit";
import { until } from "lit/directives/until.js";
import type { Instance } from "../../../wasm/instance/index.ts";
import { type Algorithm, ALGORITHM_TABLE, solve } from "../../../wasm/solver/index.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { thumbnail } from "../viewport/thumbnail.ts";

const SIZE = { width: 260, height: 146 };
/** A larger graph shows without its answer, which would keep the solver from the user's work. */
const MOST_SOLVED_EDGES = 1000;

export const previewStyles = css`
  .preview,
  .preview > svg {
    display: block;
    width: 100%;
    aspect-ratio: ${SIZE.width} / ${SIZE.height};
  }
  .preview {
    border: 1px solid var(--pf-line);
    border-radius: var(--pf-radius);
    background: var(--pf-paper);
    overflow: hidden;
  }
`;

/** The graph at once, and its answer when that is known. */
export function preview(instance: Instance, algorithm?: Algorithm): TemplateResult {
  const bare = thumbnail(sceneOf(instance), SIZE);
  const needsHighs = algorithm && ALGORITHM_TABLE[algorithm].highs !== "never";
  const solved =
    instance.edges.length > MOST_SOLVED_EDGES
      ? bare
      : solve(instance, { algorithm: needsHighs ? undefined : algorithm }).then(
          (result) => thumbnail(sceneOf(instance, result), SIZE),
          () => bare,
        );
  return html`<span class="preview">${until(solved, bare)}</span>`;
}
