import { rootsOf, solvedEnds } from "../../../wasm/instance/index.ts";
import type { Result, Trace } from "../../../wasm/solver/index.ts";
import { without } from "../items.ts";
import { growsGw } from "../methods.ts";
import { GHOST, ghostOf } from "../picture/marks/ghost.ts";
import { LABELS } from "../picture/marks/labels.ts";
import type { Answer } from "../picture/scene.ts";
import { type Mark, mark, type Scene } from "../picture/types.ts";
import { type Cursor, stepAt } from "../steps/cursor.ts";
import { holds } from "../steps/family.ts";
import { forestAt, givenUpAt, type Instant, instantAt } from "../steps/instant.ts";
import { stepsOf } from "../steps/steps.ts";
import { detailOf } from "./detail.ts";
import { moatsMark } from "./moats.ts";
import { filledMark, paintMark } from "./paint.ts";
import { reachOf } from "./regions.ts";
import { addedEdges, droppedEdges, lostDemands, witness } from "./spotlight.ts";

/** How strongly the moats show once they have stopped. */
const AFTERGLOW = 0.45;
/** The demands are why moats grow, so more of them are drawn than beside an answer. */
const MOST_LINKS = 20;

/** As a ghost, but one that saved pictures have too. */
function textbookMarks({ round: { textbook, outcome } }: Instant): Mark[] {
  if (!textbook) return [];
  const ghost = [...outcome.edges, ...without(textbook.edges, outcome.edges)];
  return [mark("textbook", GHOST.layer, (frame) => ghostOf(frame, ghost))];
}

function marksAt({ instance }: Scene, instant: Instant): Mark[] {
  const { step } = instant;
  if (step.kind === "outcome") return [moatsMark(instant, AFTERGLOW), ...textbookMarks(instant)];
  if (step.kind === "prune") {
    const { edge, moat } = step.event;
    const moats = moatsMark(instant, AFTERGLOW);
    if (moat < 0) return [moats, droppedEdges([edge])];
    const crossAt = holds(instant.family, moat, solvedEnds(instance)[2 * edge]) ? 0.72 : 0.28;
    return [moats, witness(instant, moat), droppedEdges([edge], crossAt)];
  }
  const marks = [moatsMark(instant, 1), paintMark(instant)];
  if (instant.time > step.time) return marks;
  const filled = step.kind === "merge" ? step.merges.map(({ edge }) => edge) : [];
  if (filled.length > 0) marks.push(filledMark(instant, filled));
  if (step.kind === "tight") marks.push(lostDemands(step.event.demands));
  return marks;
}

/** Among many moats on the move, labels cannot be read, and take longer to draw than all the rest. */
function withoutCrowdedLabels({ marks }: Scene, instant: Instant): readonly Mark[] {
  if (instant.time === instant.step.time) return marks;
  const draw: Mark["draw"] = (frame) =>
    detailOf(frame, instant.family) === "full" ? LABELS.draw(frame) : [];
  return marks.map((mark) => (mark === LABELS ? { ...mark, draw } : mark));
}

export function showing(
  scene: Scene,
  { edges, unmet, ruleCharges, root }: Answer,
  marks: readonly Mark[],
): Scene {
  return {
    ...scene,
    built: edges,
    unmet: new Set(unmet),
    ruleCharges,
    root: rootsOf(scene.instance).at(0) ?? root,
    marks: [...scene.marks, ...marks],
  };
}

function atStage(scene: Scene, { trace, relaxation }: Result, index: number): Scene {
  const { stages } = trace as Trace;
  const { added, candidate } = stages[index];
  const staged = { ...scene, unmetFractions: relaxation?.unmet };
  if (candidate) return showing(staged, candidate, []);
  const built = [...new Set(stages.slice(0, index + 1).flatMap((stage) => stage.added))];
  const marks = [...scene.marks, addedEdges(added)];
  return { ...staged, built, marks, unmet: undefined, ruleCharges: undefined };
}

/** The scene of a result's answer, turned into that of one instant of its playback. */
export function sceneAt(scene: Scene, result?: Result, cursor?: Cursor): Scene {
  if (!result?.trace || !cursor) return scene;
  const step = stepsOf(result)[stepAt(result, cursor)];
  if (step.kind === "answer")
    return showing(scene, result, [addedEdges(step.added), droppedEdges(step.dropped)]);
  if (step.kind === "stage") return atStage(scene, result, step.index);
  const instant = instantAt(result, cursor);
  if (!instant) return showing(scene, result.trace.rounds[result.trace.winner].outcome, []);
  const { outcome, paid } = instant.round;
  const marks = marksAt(scene, instant);
  const staged = {
    ...scene,
    marks: withoutCrowdedLabels(scene, instant),
    reach: reachOf(result.trace, scene.graph),
    mostLinks: MOST_LINKS,
  };
  if (step.kind === "outcome") return showing(staged, outcome, marks);
  const unmet = givenUpAt(instant).map((d) => scene.instance.demands[d].id);
  // Goemans-Williamson without a root settles on one only as it prunes.
  const root = growsGw(result) ? scene.graph.ids[instant.round.stillRoot ?? -1] : outcome.root;
  return {
    ...showing(staged, { edges: forestAt(instant), unmet, root }, marks),
    paid: new Set(paid),
  };
}
