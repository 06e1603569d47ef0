// A homework on paper.
import type { Shared } from "../../formats/link/index.ts";
import { escapeText, titleOf } from "../embed/markup.ts";
import { type Asked, drawSets } from "../exercise/draw.ts";
import type { Exercise } from "../exercise/exercise.ts";
import { type Question, solutionOf } from "../exercise/question.ts";
import { namedVariant } from "../exercise/variant.ts";
import { checkHomework, heldBack, inPart } from "../homework/homework.ts";
import {
  answerPicture,
  factsHtml,
  optionText,
  OWN_NUMBERS,
  paragraphs,
  questionPicture,
  solutionLines,
  walkFigures,
} from "./question.ts";

const STYLE = `body{max-width:180mm;margin:12mm auto;padding:0 4mm;font:10pt/1.4 system-ui,sans-serif;color:#1d2528}
section+section{break-before:page;margin-top:20mm}
h1{margin:0 0 3mm;font-size:15pt}h2{margin:5mm 0 1mm;font-size:12pt;break-after:avoid}p{margin:1.5mm 0}
svg{width:100%;height:auto}.blank{height:9mm;border-bottom:1px solid #9ba7a8}
.row{display:grid;grid-template-columns:1fr 1fr;gap:4mm;margin:4mm 0;break-inside:avoid}
.option{display:inline-block;margin-right:5mm}
@media print{body{margin:0 auto}section+section{margin-top:0}}`;

const tag = (name: string, text: string): string => `<${name}>${escapeText(text)}</${name}>`;
const words = (...texts: (string | undefined)[]): string => paragraphs(texts, escapeText);
const row = (text: string, picture: string): string =>
  `<div class="row"><div>${text}</div>${picture}</div>`;

function titleIn({ heading }: Question, nth: number): string {
  return `${nth + 1}. ${heading}${heading.endsWith("?") ? "" : "."}`;
}

function posed(asked: Asked, nth: number): string {
  const { question } = asked;
  const options = question.options.map(
    (option) => `<span class="option">☐ ${escapeText(optionText(option))}</span>`,
  );
  const reply = options.length > 0 ? `<p>${options.join(" ")}</p>` : `<p class="blank"></p>`;
  const text = `${tag("b", titleIn(question, nth))}${words(question.prompt)}${factsHtml(asked, escapeText)}${reply}`;
  return row(text, questionPicture(asked));
}

async function solved(asked: Asked, nth: number): Promise<string> {
  const { question, exercise } = asked;
  const solution = await solutionOf(question);
  const [key, ...reasons] = solutionLines(question, solution);
  const numbers =
    exercise.variant === undefined
      ? undefined
      : `The numbers are those of variant ${exercise.variant}.`;
  const text = `${tag("b", `${titleIn(question, nth)} ${key}`)}${words(...reasons, numbers)}`;
  return row(text, answerPicture(asked, solution));
}

function partHtml(exercise: Exercise, set: readonly Asked[]): string {
  const intro = words(exercise.part.text, set.length > 1 ? OWN_NUMBERS : undefined);
  if (set.length > 0) return intro + set.map(posed).join("");
  return (
    intro +
    walkFigures(exercise)
      .map(([picture, texts]) => row(words(...texts), picture))
      .join("")
  );
}

/** A sheet for each variant, and then their keys. With no variants, it is the one that the settings name. */
export async function writeWorksheet(shared: Shared, wanted: readonly number[]): Promise<string> {
  const exercises = await checkHomework(shared);
  const variants = wanted.length > 0 ? wanted : [namedVariant(shared.settings.seed)];
  const [sheets, keys] = [variants.map(() => ""), variants.map(() => "")];
  const held = heldBack(exercises.map(({ part }) => part));
  for (const [place, exercise] of exercises.entries()) {
    if (held.has(place)) continue;
    const name = [`Part ${place + 1}`, exercise.instance.title].filter(Boolean).join(": ");
    const heading = exercises.length > 1 ? tag("h2", name) : "";
    const sets = await drawSets(exercise, variants, true).catch((error: unknown) => {
      throw inPart(error, place, exercises.length);
    });
    for (const [i, set] of sets.entries()) {
      sheets[i] += heading + partHtml(exercise, set);
      if (set.length > 0) keys[i] += heading + (await Promise.all(set.map(solved))).join("");
    }
  }
  const section = (prefix: string, i: number, body: string): string => {
    const variant = variants[i] === undefined ? "" : `, variant ${variants[i]}`;
    return `<section>${tag("h1", prefix + titleOf(shared) + variant)}${body}</section>`;
  };
  const sections = [
    ...sheets.map((body, i) => section("", i, `<p class="blank">Name</p>${body}`)),
    ...keys.flatMap((body, i) => (body ? section("Answers: ", i, body) : [])),
  ];
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
${tag("title", titleOf(shared))}
<style>${STYLE}</style>
<main>${sections.join("\n")}</main>
`;
}
