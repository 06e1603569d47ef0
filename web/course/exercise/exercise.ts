import {
  graphOf,
  type Instance,
  isPinned,
  PrizeForestError,
} from "../../../wasm/instance/index.ts";
import { type Result, solve } from "../../../wasm/solver/index.ts";
import { instantAt } from "../../figure/steps/instant.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { buildQuestion } from "./build.ts";
import { nextEventQuestion } from "./next-event.ts";
import { choiceQuestion, numberQuestion } from "./own.ts";
import { canVary, type Part, USUAL_QUESTIONS } from "./part.ts";
import { pruningQuestion } from "./pruning.ts";
import type { Question } from "./question.ts";
import { roundQuestions } from "./rounds.ts";
import { hash, VARIANTS, vary } from "./variant.ts";

const MOST_SKIPPED = 30;

/** A part on one set of numbers, with its questions. A walk-through has none. */
export interface Exercise {
  readonly part: Part;
  readonly variant?: number;
  /** Differs where a saved attempt would mean something else. */
  readonly fingerprint: number;
  /** The variant's. */
  readonly instance: Instance;
  /** With its trace. Of Algorithm 2, unless a walk-through names another. */
  readonly result: Result;
  readonly questions: readonly Question[];
}

/** `count` of them, evenly spaced from the first on. */
function spread<T>(all: readonly T[], count: number): T[] {
  const length = Math.max(0, Math.min(count, all.length));
  return Array.from({ length }, (_, i) => all[Math.floor((i * all.length) / length)]);
}

/** About the first round. Tight families are rarer than merges, so they get up to half the places. */
function predictions(
  instance: Instance,
  result: Result,
  { task, mostQuestions = USUAL_QUESTIONS }: Part,
): Question[] {
  const steps = stepsOf(result);
  const last = steps.findIndex(({ kind }) => kind === "prune" || kind === "outcome") - 1;
  const ask = (make: typeof pruningQuestion, step: number): Question[] => {
    const instant = instantAt(result, { step, fraction: 0 });
    const question = instant && make({ instance, result, instant, step });
    return question && question.options.length > (question.kind === "next" ? 1 : 0)
      ? [question]
      : [];
  };
  if (last < 0) return [];
  const pruning = ask(pruningQuestion, last);
  if (task === "prune") return pruning;

  const growing = [...Array(last).keys()].filter((step) => growthAfter(steps, step) > 0);
  const before = (kind: string): number[] =>
    growing.filter((step) => steps[step + 1].kind === kind);
  const [merges, tights] = [before("merge"), before("tight")];
  const places = Math.max(1, mostQuestions - pruning.length);
  const chosen = spread(tights, Math.max(Math.ceil(places / 2), places - merges.length));
  chosen.push(...spread(merges, places - chosen.length));
  const events = chosen.sort((a, b) => a - b).flatMap((step) => ask(nextEventQuestion, step));
  return [...events, ...pruning].slice(0, mostQuestions);
}

/** Only what questions depend on, so that a new title, wording or key loses no attempt. */
function fingerprintOf(instance: Instance, task: string, questions: readonly Question[]): number {
  const { costs } = graphOf(instance);
  const edges = instance.edges.map(({ source, target }, e) => [
    source,
    target,
    costs[e].toPrecision(6),
  ]);
  const prices = instance.demands.map(({ required, penalty }) => required || (penalty ?? 0));
  const asked = questions.map(({ step, options }) => [step, options.length]);
  const { penaltyFactor = 1 } = instance;
  const pins = instance.edges.flatMap((edge, e) => (isPinned(edge) ? [[e, !edge.forbidden]] : []));
  // Saved attempts at an instance without these must keep their fingerprint.
  const conditions = penaltyFactor === 1 && pins.length === 0 ? [] : [penaltyFactor, pins];
  return hash(JSON.stringify([task, edges, prices, asked, ...conditions]));
}

async function questionsOf(part: Part, instance: Instance, result: Result): Promise<Question[]> {
  switch (part.task) {
    case "build":
      return [buildQuestion(instance, result)];
    case "predict":
    case "prune":
      return predictions(instance, result, part);
    case "rounds":
      return roundQuestions(instance, result, part.mostQuestions ?? USUAL_QUESTIONS);
    case "number":
      return [numberQuestion(part)];
    case "choice":
      return [choiceQuestion(part)];
    case "walk":
      return [];
  }
}

export async function compose(part: Part, variant?: number): Promise<Exercise> {
  const instance = variant === undefined ? part.instance : vary(part.instance, variant);
  const result = await solve(instance, { algorithm: part.algorithm ?? "recursive", trace: true });
  const questions = await questionsOf(part, instance, result);
  const fingerprint = fingerprintOf(instance, part.task, questions);
  return { part, variant, fingerprint, instance, result, questions };
}

/** A variant that leaves nothing to ask gives way to the next. */
export async function prepare(part: Part, variant?: number): Promise<Exercise> {
  if (!canVary(part)) return compose(part);
  for (let skipped = 0; skipped <= (variant === undefined ? 0 : MOST_SKIPPED); skipped++) {
    const next = variant === undefined ? undefined : (variant + skipped) % VARIANTS;
    const exercise = await compose(part, next);
    if (exercise.questions.length > 0) return exercise;
  }
  const why = part.task === "rounds" ? "needs no second round" : "builds nothing";
  const message = `The algorithm ${why} on this instance, so there is nothing to ask.`;
  throw new PrizeForestError("unsupported", message);
}
