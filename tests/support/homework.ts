// A homework with every kind of part, and a student who does it.
import { solutionOf, takesOneAnswer } from "../../web/course/exercise/question.ts";
import { LIABILITY_CAP } from "../../web/examples/rules.ts";
import { readText } from "../../web/formats/text/read.ts";
import { SPUR } from "./spur.ts";

const spur = readText(SPUR);

/** Its words are those that Cloze, MathJax, emoticons, Open edX or HTML would act on. */
export const HOMEWORK = {
  title: "Week 3 / $seed <b>",
  parts: [
    { instance: spur, task: "predict", mostQuestions: 3, text: "Be the algorithm (y) 8-)" },
    {
      instance: readText(`${SPUR}\nedge b d 30`),
      task: "walk",
      notes: [{ step: 1, text: "Here {d} stops." }],
    },
    {
      instance: spur,
      task: "number",
      text: "What is half of the optimum, plus 0.5? {1:NM:=1} $$x$$",
      answer: 10.5,
      tolerance: 0.1,
      explanation: "It is 20 / 2 + 0.5.",
    },
    { instance: LIABILITY_CAP.instance, task: "build" },
    {
      instance: spur,
      task: "choice",
      text: "Which moat stops first?",
      options: ["{a} #1 ~ =x", "{d} <i>(n)</i> & \\", "%50% neither"],
      right: [1],
    },
  ],
};

/** The right answer to a question, or one that earns nothing. */
export async function choiceFor(question, rightly) {
  const { right } = await solutionOf(question);
  if (rightly) return takesOneAnswer(question) ? right.slice(0, 1) : right;
  if (question.kind === "number") return [right[0] + 1];
  const others = [...question.options.keys()].filter((i) => !right.includes(i));
  return question.kind === "build" ? [...question.options.keys()] : others.slice(0, 1);
}

/** Gives the next answers of a session, each rightly or not. */
export async function work(session, rightly) {
  for (const right of rightly) {
    session.draft = await choiceFor(session.asked.at(-1).question, right);
    await session.check();
  }
  return session;
}
