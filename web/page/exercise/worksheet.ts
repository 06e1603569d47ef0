// An exercise on paper. Its sheet shows only the bare instance, since each later picture would
// give the answer before it away.
import { graphOf, invalid } from "../../../wasm/instance/index.ts";
import { escapeText, titleOf } from "../../course/embed/markup.ts";
import { assignmentOf, type Exercise, prepare } from "../../course/exercise/exercise.ts";
import { type Question, takesOneAnswer } from "../../course/exercise/question.ts";
import { variantNamed, VARIANTS } from "../../course/exercise/variant.ts";
import { slideOf } from "../../figure/export/slides.ts";
import { toSvg } from "../../figure/export/svg.ts";
import { sceneAt } from "../../figure/moats/scene.ts";
import { sceneOf, withoutRules } from "../../figure/picture/scene.ts";
import type { Scene } from "../../figure/picture/types.ts";
import { edgeName } from "../../figure/steps/names.ts";
import { amount } from "../../figure/words.ts";
import type { Shared } from "../../formats/link/index.ts";
import { penaltyLines } from "./facts.ts";

const MOST_VARIANTS = 200;

const STYLE = `body{max-width:180mm;margin:12mm auto;padding:0 4mm;font:10.5pt/1.4 system-ui,sans-serif;color:#1d2528}
section+section{break-before:page;margin-top:20mm}
h1{margin:0 0 3mm;font-size:15pt}p{margin:1.5mm 0}ol{padding-left:6mm}li{break-inside:avoid}
svg{width:100%;height:auto}.sheet>svg{display:block;max-width:130mm;margin:auto}
.blank{height:9mm;margin-bottom:3mm;border-bottom:1px solid #9ba7a8}
.answer{display:grid;grid-template-columns:3fr 2fr;gap:4mm;margin-bottom:3mm}
@media print{body{margin:0 auto}section+section{margin-top:0}}`;

/** "7, 12, 20-25". */
export function readVariants(text: string): number[] {
  const variants: number[] = [];
  for (const piece of text.split(",").filter((part) => part.trim())) {
    const [, from, to = from] = /^\s*(\d+)(?:\s*[-–]\s*(\d+))?\s*$/.exec(piece) ?? [];
    if (!(Number(from) <= Number(to) && Number(to) < VARIANTS))
      throw invalid(
        `“${piece.trim()}” is no variant. Write numbers up to ${amount(VARIANTS - 1)}, such as 7 or 1-30.`,
      );
    if (variants.length + Number(to) - Number(from) >= MOST_VARIANTS)
      throw invalid(`A worksheet holds at most ${MOST_VARIANTS} variants.`);
    for (let variant = Number(from); variant <= Number(to); variant++) variants.push(variant);
  }
  return variants;
}

const tag = (name: string, text: string): string => `<${name}>${escapeText(text)}</${name}>`;

const titleIn = ({ heading }: Question): string =>
  heading.endsWith("?") ? heading : `${heading}.`;

/** The sheet spells the rules out, so their plates need not cover the graph. */
function picture(scene: Scene): string {
  const { size, scenes } = slideOf([withoutRules(scene)]);
  return toSvg(scenes[0], size);
}

function heading({ instance, variant }: Exercise, prefix = ""): string {
  const title = titleOf({ instance, settings: {} });
  return tag("h1", `${prefix}${title}${variant === undefined ? "" : `, variant ${variant}`}`);
}

function sheet(exercise: Exercise): string {
  const { instance, questions, task } = exercise;
  const costs = Array.from(graphOf(instance).costs, (cost, e) => {
    const { required, forbidden } = instance.edges[e];
    const price = forbidden ? "forbidden" : `${amount(cost)}${required ? ", required" : ""}`;
    return `${edgeName(instance, e)}:\u00a0${price}`;
  });
  const asked = questions.map(
    (question) =>
      `<li>${tag("b", titleIn(question))} ${escapeText(question.prompt)}<div class="blank"></div></li>`,
  );
  const advice =
    task === "build"
      ? ""
      : tag("p", "Grow the moats and prune, by hand. Time starts at 0 in each round.");
  return `<section class="sheet">${heading(exercise)}<p class="blank">Name</p>${picture(sceneOf(instance))}
<p><b>Edge costs.</b> ${escapeText(costs.join("; "))}</p>
<p><b>Penalties.</b> ${escapeText(penaltyLines(instance).join(" "))}</p>${advice}<ol>${asked.join("")}</ol></section>`;
}

async function answer({ instance, result }: Exercise, question: Question): Promise<string> {
  const single = takesOneAnswer(question);
  const { right, forests } = await question.mark(single ? [0] : []);
  const { reasons, step } = await question.mark(single ? right.slice(0, 1) : right);
  const best = forests?.at(-1);
  const labels = right.map((i) => question.options[i].label).join(single ? " or " : ", ") || "None";
  const words = best
    ? [`${best[0]}: ${amount(best[1].cost)}. The algorithm pays ${amount(result.cost)}.`]
    : reasons;
  const cursor = step === undefined ? undefined : { step, fraction: 0 };
  const scene = sceneAt(sceneOf(instance, best?.[1] ?? result), result, cursor);
  const text = [
    tag("b", `${titleIn(question)} ${labels}`),
    ...words.map((reason) => tag("p", reason)),
  ];
  return `<li><div class="answer"><div>${text.join("")}</div>${picture(scene)}</div></li>`;
}

async function key(exercise: Exercise): Promise<string> {
  const answers: string[] = [];
  for (const question of exercise.questions) answers.push(await answer(exercise, question));
  return `<section>${heading(exercise, "Answers: ")}<ol>${answers.join("")}</ol></section>`;
}

/** A page for each variant, and then their keys. With no variants, it is the one that the settings name. */
export async function writeWorksheet(shared: Shared, variants: readonly number[]): Promise<string> {
  const { instance, settings } = shared;
  const named =
    settings.seed && settings.seed !== "student" ? variantNamed(settings.seed) : undefined;
  const [sheets, keys]: string[][] = [[], []];
  for (const variant of variants.length > 0 ? variants : [named]) {
    const exercise = await prepare(assignmentOf(instance, settings), variant);
    sheets.push(sheet(exercise));
    keys.push(await key(exercise));
  }
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag("title", titleOf(shared))}
<style>${STYLE}</style>
<main>${[...sheets, ...keys].join("\n")}</main>
`;
}
