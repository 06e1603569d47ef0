import { css, html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Evaluation, Result } from "../../../wasm/solver/index.ts";
import type { Drawing } from "../../figure/layout/drawing.ts";
import { METHODS } from "../../figure/methods.ts";
import { EDGES, FOREST } from "../../figure/picture/marks/edges.ts";
import { VERTICES } from "../../figure/picture/marks/vertices.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import { amount } from "../../figure/words.ts";
import { thumbnail } from "../viewport/thumbnail.ts";

const THUMBNAIL = { width: 170, height: 116 };
const MOST_THUMBNAIL_EDGES = 3000;

export const roundsStyles = css`
  .rounds {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(max(84px, 30%), 1fr));
    gap: 6px;
    padding: 12px 16px;
  }
  .rounds button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0;
    padding: 0 0 5px;
    overflow: hidden;
    font-size: 12px;
    line-height: 1.3;
  }
  .rounds button > svg {
    margin-bottom: 4px;
    background: var(--pf-paper);
  }
  .rounds button[aria-current="true"] {
    border-color: var(--pf-forest);
    box-shadow: 0 0 0 1px var(--pf-forest);
  }
  .rounds .beyond {
    border-style: dashed;
    border-color: var(--pf-edge);
  }
  .rounds b {
    font-size: 14px;
  }
  .rounds .won {
    color: var(--pf-forest);
  }
`;

/** Each round's or stage's forest and cost, then the result if it is another. A card leads to its step. */
export function roundsStrip(
  { instance, layout }: Drawing,
  result: Result,
  current: number | undefined,
  goTo: (step: number) => void,
): TemplateResult {
  const { rounds = [], winner } = result.trace ?? {};
  const steps = stepsOf(result);
  const now = current === undefined ? undefined : steps[current];
  const shownRound =
    now && ("round" in now ? now.round : now.kind === "winner" ? winner : undefined);
  const picture = (answer: Evaluation): unknown =>
    instance.edges.length > MOST_THUMBNAIL_EDGES
      ? nothing
      : guard([answer], () =>
          thumbnail(
            { ...sceneOf(instance, answer, layout), marks: [EDGES, FOREST, VERTICES] },
            THUMBNAIL,
          ),
        );
  const { name, story } = METHODS[result.algorithm];
  const card = (
    step: number,
    title: unknown,
    forest: Evaluation,
    isNow: boolean,
    look = "",
  ): unknown =>
    html`<button class=${look} aria-current=${isNow} @click=${() => goTo(step)}>
      ${picture(forest)}<span>${title}</span>
      <b class="number">${amount(forest.cost)}</b>
    </button>`;
  const cards = steps.flatMap((step, i) => {
    if (step.kind === "answer") return card(i, name, result, step === now, "beyond");
    if (step.kind === "stage" && step.stage.candidate)
      return card(i, story?.name(step.stage, step.index), step.stage.candidate, step === now);
    if (step.kind !== "outcome") return [];
    const won = step.round === winner && rounds.length > 1 && !story;
    const title = `Round ${step.round + 1}${won ? " wins" : ""}`;
    return card(i, title, rounds[step.round].outcome, step.round === shownRound, won ? "won" : "");
  });
  return html`<div class="rounds" role="group" aria-label="Rounds">${cards}</div>`;
}
