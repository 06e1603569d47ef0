// A question bank in Moodle XML: a category for each part, with a Cloze question for each variant.
import { strFromU8, strToU8 } from "fflate";
import { graphOf, invalid, PrizeForestError } from "../../../wasm/instance/index.ts";
import type { Evaluation } from "../../../wasm/solver/index.ts";
import { amount } from "../../figure/words.ts";
import type { Shared } from "../../formats/link/index.ts";
import { isLocal } from "../embed/address.ts";
import { attributes, escapeText, titleOf, xmlText } from "../embed/markup.ts";
import { embedLink } from "../embed/snippets.ts";
import { type Asked, drawSets } from "../exercise/draw.ts";
import type { Exercise } from "../exercise/exercise.ts";
import { canVary } from "../exercise/part.ts";
import { type Feedback, offersNone, solutionOf, takesOneAnswer } from "../exercise/question.ts";
import { checkHomework, heldBack, inPart } from "../homework/homework.ts";
import {
  factsHtml,
  optionText,
  OWN_NUMBERS,
  paragraphs,
  questionPicture,
  solutionLines,
  walkFigures,
} from "./question.ts";

export const USUAL_VARIANTS = "1-30";
const LEAST_TOTAL =
  "What is the least total that any choice of edges can reach: their cost, plus the penalties for what stays unconnected?";
const DECIMALS = "Write decimals with a point, as in 10.5.";

/** Cloze, MathJax and Moodle's emoticons all act on punctuation, but not on its entities. */
const escape = (text: string): string =>
  xmlText(text).replace(/[!-+\-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`);
/** Moodle decodes an option's entities once before it shows the rest as HTML. */
const escapeOption = (text: string): string => escape(text).replaceAll("&", "&amp;");
const words = (...texts: (string | undefined)[]): string => paragraphs(texts, escape);

/** Moodle strips tags from a name, and splits a category's at each slash. */
function nameOf(text: string): string {
  const harmless: Record<string, string> = { "<": "‹", ">": "›", "/": "∕" };
  const name = xmlText(text).replace(/[<>/]/g, (mark) => harmless[mark]);
  return escapeText([...name.replace(/\s+/g, " ")].slice(0, 120).join(""));
}

const textField = (name: string, html: string, files = ""): string =>
  `<${name} format="html"><text><![CDATA[${html}]]></text>${files}</${name}>`;

/** The pictures of one question. */
class Figures {
  files = "";
  private count = 0;

  /** Returns the HTML that shows it. */
  add(svg: string): string {
    const name = `figure-${++this.count}.svg`;
    const bytes = btoa(strFromU8(strToU8(svg), true));
    this.files += `<file name="${name}" path="/" encoding="base64">${bytes}</file>`;
    return `<p><img src="@@PLUGINFILE@@/${name}" alt="The network" width="560" class="img-fluid"></p>`;
  }
}

/** A student adds up rounded amounts, and each may be off in its last digit. */
function roundingIn({ instance }: Exercise, { edges, penalty, cost }: Evaluation): number {
  const slack = (value: number): number => {
    const exact = Math.abs(Number(amount(value).replaceAll(",", "")) - value) <= 1e-9 * value;
    return exact ? 0 : 0.01 * Math.min(1, value);
  };
  const amounts = [...edges.map((e) => graphOf(instance).costs[e]), penalty, cost];
  return amounts.reduce((sum, value) => sum + slack(value), 1e-9 * cost);
}

const numberField = (answer: number, tolerance: number): string =>
  `<p>{1:NUMERICAL:=${answer}:${tolerance}} ${DECIMALS}</p>`;

/** The prompt and the place for the answer, which holds the key. */
function clozeField({ exercise, question }: Asked, { right, forests, proven }: Feedback): string {
  if (question.kind === "number") return numberField(right[0], exercise.part.tolerance ?? 0);
  // Several forests may be optimal, so this asks for their cost.
  const best = forests?.at(-1)?.[1];
  if (best && !proven)
    throw new PrizeForestError(
      "too-large",
      "Its optimum was not proven in time, so a key could be wrong. Use a smaller instance.",
    );
  if (best) return words(LEAST_TOTAL) + numberField(best.cost, roundingIn(exercise, best));
  const options = question.options.map(
    (option, i) =>
      (right.includes(i) ? "=" : "") + escapeOption(optionText(option).replace(/\s+/g, " ")),
  );
  if (offersNone(question)) options.push(`${right.length === 0 ? "=" : ""}None`);
  const type = takesOneAnswer(question) ? "MULTICHOICE_V" : "MULTIRESPONSE";
  return `${words(question.prompt)}<div>{1:${type}:${options.join("~")}}</div>`;
}

function playbackLink({ instance, part }: Exercise, step = 0, base?: string): string {
  if (!base || isLocal(base)) return "";
  const settings = { mode: "play", algorithm: part.algorithm ?? "recursive", step: String(step) };
  const href = embedLink({ instance, settings }, base);
  return `<p><a${attributes({ href, target: "_blank", rel: "noopener" })}>Watch the algorithm on these numbers</a></p>`;
}

async function cloze(name: string, set: readonly Asked[], base?: string): Promise<string> {
  const figures = new Figures();
  const { part } = set[0].exercise;
  let [text, feedback] = [words(part.text, set.length > 1 ? OWN_NUMBERS : undefined), ""];
  for (const [nth, asked] of set.entries()) {
    const { exercise, question } = asked;
    const solution = await solutionOf(question);
    const heading =
      set.length > 1 ? `<h5 class="mt-4">${nth + 1}. ${escape(question.heading)}</h5>` : "";
    const [key, ...reasons] = solutionLines(question, solution);
    text +=
      heading +
      figures.add(questionPicture(asked)) +
      factsHtml(asked, escape) +
      clozeField(asked, solution);
    feedback += `${heading}<p><b>${escape(key)}</b></p>${words(...reasons)}`;
    if (canVary(part)) feedback += playbackLink(exercise, question.step, base);
  }
  const fields =
    textField("questiontext", text, figures.files) + textField("generalfeedback", feedback);
  return `<question type="cloze"><name><text>${name}</text></name>${fields}</question>`;
}

function description(name: string, exercise: Exercise, base?: string): string {
  const figures = new Figures();
  const steps = walkFigures(exercise).map(
    ([picture, texts]) => figures.add(picture) + words(...texts),
  );
  const text = words(exercise.part.text) + steps.join("") + playbackLink(exercise, 0, base);
  return `<question type="description"><name><text>${name}</text></name>${textField("questiontext", text, figures.files)}</question>`;
}

/** With a public `base`, the feedback links to the playback. */
export async function writeMoodleBank(
  shared: Shared,
  variants: readonly number[],
  base?: string,
): Promise<string> {
  if (variants.length === 0) throw invalid(`Name the variants, such as ${USUAL_VARIANTS}.`);
  const exercises = await checkHomework(shared);
  const title = nameOf(titleOf(shared));
  const entries: string[] = [];
  const held = heldBack(exercises.map(({ part }) => part));
  for (const [place, exercise] of exercises.entries()) {
    if (held.has(place)) continue;
    // Moodle lists categories by name.
    const number = String(place + 1).padStart(String(exercises.length).length, "0");
    const part = nameOf([`Part ${number}`, exercise.instance.title].filter(Boolean).join(": "));
    const [name, path] = exercises.length > 1 ? [part, `${title}/${part}`] : [title, title];
    entries.push(
      `<question type="category"><category><text>$course$/top/${path}</text></category></question>`,
    );
    try {
      if (exercise.questions.length === 0) entries.push(description(name, exercise, base));
      else if (!canVary(exercise.part))
        entries.push(await cloze(name, [{ exercise, question: exercise.questions[0] }]));
      else
        for (const [i, set] of (await drawSets(exercise, variants, false)).entries())
          entries.push(await cloze(`${name}, variant ${variants[i]}`, set, base));
    } catch (error) {
      throw inPart(error, place, exercises.length);
    }
  }
  return `<?xml version="1.0" encoding="UTF-8"?>\n<quiz>\n${entries.join("\n")}\n</quiz>\n`;
}
