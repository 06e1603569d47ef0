// Questions that the author wrote.
import type { Choice } from "./attempt.ts";
import type { Part } from "./part.ts";
import { type Feedback, marked, type Question } from "./question.ts";

const HEADING = "Question";

export function numberQuestion({ answer = 0, tolerance = 0, explanation }: Part): Question {
  const mark = ([given]: Choice): Promise<Feedback> => {
    // 0.3 is 0.1 from 0.2, though not in binary.
    const correct = Math.abs(given - answer) <= tolerance + 1e-12 * (Math.abs(answer) + tolerance);
    const key = `The answer is ${answer}${tolerance > 0 ? `, give or take ${tolerance}` : ""}.`;
    return Promise.resolve({
      score: Number(correct),
      verdict: correct ? "Right." : "Not quite.",
      reasons: explanation ? [key, explanation] : [key],
      right: [answer],
    });
  };
  return { kind: "number", heading: HEADING, prompt: "", options: [], mark };
}

export function choiceQuestion({ options = [], right = [], explanation }: Part): Question {
  const reasons = explanation ? [explanation] : [];
  // Ticking every box earns nothing.
  const scoreOf = (choice: Choice): number => {
    const hits = choice.filter((i) => right.includes(i)).length;
    const misses = (choice.length - hits) / Math.max(1, options.length - right.length);
    return Math.max(0, hits / right.length - misses);
  };
  return {
    kind: right.length > 1 ? "choices" : "choice",
    heading: HEADING,
    prompt: right.length > 1 ? "Pick all that are right." : "",
    options: options.map((label) => ({ label, detail: "" })),
    mark: (choice) => Promise.resolve({ ...marked(scoreOf(choice)), reasons, right }),
  };
}
