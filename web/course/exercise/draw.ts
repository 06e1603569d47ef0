// Numbers of its own for each question. On shared numbers, the picture of a later question shows
// the answer to an earlier one.
import { graphOf, invalid } from "../../../wasm/instance/index.ts";
import { compose, type Exercise } from "./exercise.ts";
import { canVary } from "./part.ts";
import { choiceInWords, type Question, solutionOf } from "./question.ts";
import { anyBelow, hash, VARIANTS } from "./variant.ts";

/** Those below this take two bytes of an attempt. */
const SHORT_VARIANTS = 16_000;
/** Most variants share one answer. Choosing among several lets the other answers come up too. */
const CANDIDATES = 8;
const MOST_TRIES = 200;

export interface Asked {
  readonly exercise: Exercise;
  readonly question: Question;
}

/** What stands for the model's nth question in a variant, if the variant has any such question. */
export async function counterpart(
  model: Exercise,
  nth: number,
  variant?: number,
): Promise<Asked | undefined> {
  const wanted = model.questions[nth];
  if (variant === undefined) return { exercise: model, question: wanted };
  const alike = ({ questions }: Exercise): Question[] =>
    questions.filter(({ heading }) => heading === wanted.heading);
  const exercise = await compose(model.part, variant);
  const question = alike(exercise).at(alike(model).indexOf(wanted)) ?? alike(exercise).at(-1);
  return question && { exercise, question };
}

/** The optimum is slow to prove, so the algorithm's forest stands in for it. */
async function answerTo({ exercise, question }: Asked): Promise<string> {
  if (question.kind === "build") return exercise.result.edges.join();
  return choiceInWords(question, (await solutionOf(question)).right);
}

/** One candidate for each answer that comes up. */
async function byAnswer(
  attempt: (tried: number) => Promise<Asked | undefined>,
): Promise<Map<string, Asked>> {
  const found = new Map<string, Asked>();
  for (let tried = 0, count = 0; tried < MOST_TRIES && count < CANDIDATES; tried++) {
    const asked = await attempt(tried);
    if (!asked) continue;
    const answer = await answerTo(asked);
    if (!found.has(answer)) found.set(answer, asked);
    count++;
  }
  return found;
}

/** The nth question on numbers that no one has seen. */
export async function drawAfresh(model: Exercise, nth: number): Promise<Asked> {
  const asDrawn = { exercise: model, question: model.questions[nth] };
  if (!canVary(model.part)) return asDrawn;
  const found = await byAnswer(() => counterpart(model, nth, anyBelow(SHORT_VARIANTS)));
  return [...found.values()].at(anyBelow(found.size)) ?? asDrawn;
}

function numbersOf({ exercise: { instance } }: Asked): string {
  return JSON.stringify([[...graphOf(instance).costs], instance.demands, instance.rules]);
}

/**
 * The model's questions, once for each variant, and the same on every call. No question has the
 * numbers of another in its set, or of its like in another set. With `named`, a set's first
 * question has the numbers of that very variant where it can.
 */
export async function drawSets(
  model: Exercise,
  variants: readonly (number | undefined)[],
  named: boolean,
): Promise<Asked[][]> {
  if (!canVary(model.part))
    return variants.map(() => model.questions.map((question) => ({ exercise: model, question })));
  const sets = variants.map((): Asked[] => []);
  for (const nth of model.questions.keys()) {
    const used = new Set<string>();
    const uses = new Map<string, number>();
    for (const [place, variant] of variants.entries()) {
      const inSet = sets[place].map(numbersOf);
      const unused = async (number?: number): Promise<Asked | undefined> => {
        const asked = await counterpart(model, nth, number);
        const numbers = asked ? numbersOf(asked) : "";
        return used.has(numbers) || inSet.includes(numbers) ? undefined : asked;
      };
      let asked = named && nth === 0 ? await unused(variant) : undefined;
      if (!asked) {
        const found = await byAnswer((tried) =>
          unused(hash(`${variant} ${nth} ${tried}`) % VARIANTS),
        );
        const rarest = [...found.keys()]
          .sort((a, b) => (uses.get(a) ?? 0) - (uses.get(b) ?? 0))
          .at(0);
        asked = found.get(rarest ?? "");
        uses.set(rarest ?? "", (uses.get(rarest ?? "") ?? 0) + 1);
      }
      if (!asked)
        throw invalid(
          `Only ${place} different variants of this instance have such a question. Ask for fewer, or give it more edges or larger amounts.`,
        );
      used.add(numbersOf(asked));
      sets[place].push(asked);
    }
  }
  return sets;
}
