// A question as still HTML, for paper and for Moodle.
import { slideOf } from "../../figure/export/slides.ts";
import { toSvg } from "../../figure/export/svg.ts";
import { reachOf } from "../../figure/moats/regions.ts";
import { sceneAt } from "../../figure/moats/scene.ts";
import { sceneOf, withoutRules } from "../../figure/picture/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { instantAt } from "../../figure/steps/instant.ts";
import { sentenceAt } from "../../figure/steps/sentences.ts";
import { amount } from "../../figure/words.ts";
import type { Asked } from "../exercise/draw.ts";
import type { Exercise } from "../exercise/exercise.ts";
import { costLines, moatLines, penaltyLines } from "../exercise/facts.ts";
import {
  choiceInWords,
  type Feedback,
  type Option,
  type Question,
  takesOneAnswer,
  withoutPaint,
} from "../exercise/question.ts";

/** Makes text safe as HTML. */
export type Escape = (text: string) => string;

export const OWN_NUMBERS = "Each question has numbers of its own.";

/** The text spells the rules out, so their plates need not cover the graph. */
function toPicture(scene: Scene): string {
  const instance = { ...scene.instance, description: undefined };
  const { size, scenes } = slideOf([withoutRules({ ...scene, instance })]);
  return toSvg(scenes[0], size);
}

function sceneAtStep({ instance, result }: Exercise, step: number): Scene {
  const answer = sceneOf(instance, result);
  const reach = result.trace && reachOf(result.trace, answer.graph);
  return { ...sceneAt(answer, result, { step, fraction: 0 }), reach };
}

/** An SVG of what the question is about. */
export function questionPicture({ exercise, question: { kind, step } }: Asked): string {
  if (step === undefined) return toPicture(sceneOf(exercise.instance));
  const scene = sceneAtStep(exercise, step);
  return toPicture(kind === "prune" ? withoutPaint(scene) : scene);
}

export function answerPicture({ exercise }: Asked, { step, forests }: Feedback): string {
  if (step !== undefined) return toPicture(sceneAtStep(exercise, step));
  return toPicture(sceneOf(exercise.instance, forests?.at(-1)?.[1]));
}

/** For each note of a walk-through, its step as an SVG, and its words. */
export function walkFigures(exercise: Exercise): [picture: string, words: string[]][] {
  const { instance, result, part } = exercise;
  if (!part.notes?.length) return [[toPicture(sceneOf(instance, result)), []]];
  return [...part.notes]
    .sort((a, b) => a.step - b.step)
    .map(({ step, text }) => [
      toPicture(sceneAtStep(exercise, step)),
      [sentenceAt(instance, result, step), text],
    ]);
}

export function paragraphs(texts: readonly (string | undefined)[], escape: Escape): string {
  return texts
    .map((text) => (text ? `<p>${escape(text).replaceAll("\n", "<br>")}</p>` : ""))
    .join("");
}

/** All the numbers that the question needs, since a picture may drop a label. */
export function factsHtml(
  { exercise: { instance, result }, question: { step } }: Asked,
  escape: Escape,
): string {
  const instant = step === undefined ? undefined : instantAt(result, { step, fraction: 0 });
  const facts = {
    "Edge costs": costLines(instance).join("; "),
    Demands: penaltyLines(instance).join(" "),
    Moats: instant ? moatLines(instance, instant).join("; ") : "",
  };
  return Object.entries(facts)
    .map(([name, text]) => text && `<p><b>${name}.</b> ${escape(text)}</p>`)
    .join("");
}

export function optionText({ label, detail }: Option): string {
  return detail ? `${label} (${detail})` : label;
}

/** The right answer, and then why. */
export function solutionLines(question: Question, { right, reasons, forests }: Feedback): string[] {
  const key = choiceInWords(question, right, takesOneAnswer(question) ? " or " : ", ");
  if (!forests) return [key, ...reasons];
  const [, [, algorithm], [name, best]] = forests;
  return [key, `${name}: ${amount(best.cost)}. The algorithm pays ${amount(algorithm.cost)}.`];
}
