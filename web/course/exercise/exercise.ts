import {
  graphOf,
  type Instance,
  isPinned,
  PrizeForestError,
} from "../../../wasm/instance/index.ts";
import { type Result, solve } from "../../../wasm/solver/index.ts";
import { instantAt } from "../../figure/steps/instant.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { checkExerciseSize } from "../embed/exercise-size.ts";
import { type Settings, type Task, taskOf } from "../embed/settings.ts";
import { buildQuestion } from "./build.ts";
import { nextEventQuestion } from "./next-event.ts";
import { pruningQuestion } from "./pruning.ts";
import type { Question } from "./question.ts";
import { roundQuestions } from "./rounds.ts";
import { hash, VARIANTS, vary } from "./variant.ts";

const MOST_SKIPPED = 30;
const USUAL_QUESTIONS = 6;

/** What the author set. */
export interface Assignment {
  readonly instance: Instance;
  readonly task: Task;
  readonly mostQuestions: number;
}

export function assignmentOf(
  instance: Instance,
  { task, questions }: Partial<Settings>,
): Assignment {
  return { instance, task: taskOf({ task }), mostQuestions: Number(questions ?? USUAL_QUESTIONS) };
}

export interface Exercise {
  readonly task: Task;
  readonly variant?: number;
  /** Differs where a saved attempt would mean something else. */
  readonly fingerprint: number;
  /** The variant's. */
  readonly instance: Instance;
  /** Of Algorithm 2, with its trace. */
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
  { task, mostQuestions }: Assignment,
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

/** Only what questions depend on, so that a new title or another file format loses no attempt. */
function fingerprintOf(instance: Instance, task: Task, questions: readonly Question[]): number {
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

async function compose(assignment: Assignment, variant?: number): Promise<Exercise> {
  const { task } = assignment;
  const instance = variant === undefined ? assignment.instance : vary(assignment.instance, variant);
  const result = await solve(instance, { algorithm: "recursive", trace: true });
  const questions =
    task === "build"
      ? [buildQuestion(instance, result)]
      : task === "rounds"
        ? await roundQuestions(instance, result, assignment.mostQuestions)
        : predictions(instance, result, assignment);
  const fingerprint = fingerprintOf(instance, task, questions);
  return { task, variant, fingerprint, instance, result, questions };
}

/** A variant that leaves nothing to ask gives way to the next. */
export async function prepare(assignment: Assignment, variant?: number): Promise<Exercise> {
  checkExerciseSize(assignment.instance);
  for (let skipped = 0; skipped <= (variant === undefined ? 0 : MOST_SKIPPED); skipped++) {
    const next = variant === undefined ? undefined : (variant + skipped) % VARIANTS;
    const exercise = await compose(assignment, next);
    if (exercise.questions.length > 0) return exercise;
  }
  const why = assignment.task === "rounds" ? "needs no second round" : "builds nothing";
  const message = `The algorithm ${why} on this instance, so there is nothing to ask.`;
  throw new PrizeForestError("unsupported", message);
}
