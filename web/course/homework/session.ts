import type { ExerciseReport, QuestionReport } from "./report.ts";
import {
  type Answer,
  type Attempt,
  type Choice,
  readAttempt,
  writeAttempt,
} from "../exercise/attempt.ts";
import { toggled } from "../exercise/build.ts";
import { type Asked, counterpart, drawAfresh } from "../exercise/draw.ts";
import type { Exercise } from "../exercise/exercise.ts";
import { canVary } from "../exercise/part.ts";
import {
  choiceInWords,
  type Feedback,
  type Question,
  takesOneAnswer,
} from "../exercise/question.ts";
import { anyBelow, hash, namedVariant, VARIANTS } from "../exercise/variant.ts";
import { heldBack, type Homework, prepareAll } from "./homework.ts";

/** The terms of the work, and who does it. Each is an attribute of the element. */
export interface Sitting {
  readonly seed?: string;
  readonly retry?: string;
  readonly answers?: string;
  readonly handin?: string;
  readonly student?: string;
  readonly attempt?: string;
}

/** A question or a walk-through: what is on show at one time. */
export interface Stop {
  readonly part: number;
  /** A question's place in its part. */
  readonly nth: number;
  /** Its place among all the questions. A walk-through has none. */
  readonly number?: number;
}

type Terms = Pick<Attempt, "id" | "fresh" | "variant" | "practice">;

const anyId = (): number => 1 + anyBelow(2 ** 35 - 1);

const hidesAnswers = ({ answers, handin }: Sitting): boolean =>
  answers === "hidden" || Boolean(handin);

function newTerms(sitting: Sitting): Terms {
  const { seed, retry, student } = sitting;
  const named = namedVariant(seed);
  const fresh = hidesAnswers(sitting) && (retry ? retry === "new" : named === undefined);
  const drawn = retry === "new" || (seed === "student" && !student);
  const fixed = seed === "student" && student ? hash(student) % VARIANTS : named;
  const variant = fresh ? undefined : drawn ? anyBelow(VARIANTS) : fixed;
  return { id: anyId(), fresh, variant, practice: false };
}

function isPossible(question: Question, choice: Choice, least: number): boolean {
  if (takesOneAnswer(question) && (choice.length < least || choice.length > 1)) return false;
  if (question.kind === "number") return choice.every(Number.isFinite);
  return choice.every((option) => option in question.options);
}

/**
 * One student's way through a homework. An answer is final once it is given.
 *
 * Where answers are hidden, the work counts. Each question then has numbers of its own, which are
 * not in the reported attempt until it is answered. So no other sitting can be asked the same.
 */
export class Session {
  readonly stops: Stop[] = [];
  readonly questions: Stop[] = [];
  /** The questions that are answered, and the next. */
  readonly asked: Asked[] = [];
  readonly answers: Choice[] = [];
  readonly feedback: Feedback[] = [];
  draft: Choice = [];
  name = "";
  /** The stop on show. Where answers are hidden, one past the last stop is the end. */
  index = 0;
  /** A saved attempt was given and could not be used. */
  lostAttempt = false;

  private constructor(
    readonly homework: Homework,
    readonly sitting: Sitting,
    readonly terms: Terms,
    /** One for each part. With fresh numbers, these only say which questions there are. */
    readonly exercises: readonly Exercise[],
  ) {
    const held = heldBack(this.hidden ? homework.parts : []);
    for (const [part, { questions }] of exercises.entries()) {
      if (questions.length === 0 && !held.has(part)) this.stops.push({ part, nth: 0 });
      for (const nth of questions.keys()) {
        const stop = { part, nth, number: this.questions.length };
        this.questions.push(stop);
        this.stops.push(stop);
      }
    }
  }

  private static async open(homework: Homework, sitting: Sitting, terms: Terms): Promise<Session> {
    return new Session(homework, sitting, terms, await prepareAll(homework, terms.variant));
  }

  private static async begin(homework: Homework, sitting: Sitting, terms: Terms): Promise<Session> {
    const session = await Session.open(homework, sitting, terms);
    session.asked.push(...(await session.ask(0)));
    return session;
  }

  /** Marks the attempt's answers afresh. Nothing if it is an attempt at something else. */
  static async resume(
    homework: Homework,
    sitting: Sitting,
    saved: Attempt,
  ): Promise<Session | undefined> {
    const { id, fresh, variant, practice } = saved;
    const session = await Session.open(homework, sitting, { id, fresh, variant, practice });
    return (await session.replay(saved)) ? session : undefined;
  }

  static async start(homework: Homework, sitting: Sitting): Promise<Session> {
    const [saved, terms] = [readAttempt(sitting.attempt), newTerms(sitting)];
    // Nothing is lost with an attempt that has no answers, and its numbers may have been seen.
    const outdated = saved?.answers.length === 0 && terms.fresh && !saved.fresh;
    const resumed = saved && !outdated && (await Session.resume(homework, sitting, saved));
    if (resumed) return resumed;
    const session = await Session.begin(homework, sitting, terms);
    session.lostAttempt = Boolean(sitting.attempt) && !outdated;
    return session;
  }

  again(): Promise<Session> {
    const { homework, sitting } = this;
    const terms = sitting.retry === "new" ? newTerms(sitting) : { ...this.terms, id: anyId() };
    return Session.begin(homework, sitting, { ...terms, practice: true });
  }

  /** No answer, reason or mark is shown. */
  get hidden(): boolean {
    return hidesAnswers(this.sitting);
  }

  get complete(): boolean {
    return this.answers.length === this.questions.length;
  }

  /** The parts that have questions. */
  get marked(): Exercise[] {
    return this.exercises.filter(({ questions }) => questions.length > 0);
  }

  private get fingerprint(): number {
    const each = this.marked.map(({ fingerprint }) => fingerprint);
    return each.length === 1 ? each[0] : hash(each.join());
  }

  /** With the open question's numbers. */
  get attempt(): Attempt {
    const { terms, fingerprint, name, asked } = this;
    const answer = (choice: Choice, i: number): Answer => ({
      variant: terms.fresh ? asked[i].exercise.variant : undefined,
      choice,
    });
    const answers = this.answers.map(answer);
    const draft = this.complete ? undefined : answer(this.draft, answers.length);
    return { ...terms, fingerprint, name, answers, draft };
  }

  /** Each part with questions weighs the same, and its questions share that weight. */
  private reportOn(number: number): QuestionReport {
    const { part, nth } = this.questions[number];
    const { exercise, question } = this.asked[number];
    const { score, right } = this.feedback[number];
    return {
      part: part + 1,
      question: nth + 1,
      task: exercise.part.task,
      variant: exercise.variant,
      answer: choiceInWords(question, this.answers[number]),
      right: choiceInWords(question, right, takesOneAnswer(question) ? " or " : ", "),
      score,
      weight: 1 / (this.marked.length * this.exercises[part].questions.length),
    };
  }

  get report(): ExerciseReport {
    const { attempt, complete, terms, questions } = this;
    const marks = this.answers.map((_, number) => this.reportOn(number));
    const { part, variant } = this.asked.at(-1)?.exercise ?? this.exercises[0];
    const allRight = complete && marks.every(({ score }) => score === 1);
    return {
      task: part.task,
      variant,
      score: allRight ? 1 : marks.reduce((sum, { score, weight }) => sum + score * weight, 0),
      answered: marks.length,
      questions: questions.length,
      marks,
      complete,
      practice: terms.practice,
      attempt: writeAttempt(terms.fresh ? { ...attempt, draft: undefined } : attempt),
    };
  }

  pick(option: number): void {
    const { question } = this.asked[this.answers.length];
    this.draft = takesOneAnswer(question) ? [option] : toggled(this.draft, option);
  }

  /** Gives the draft as the answer to the open question. */
  async check(): Promise<void> {
    const { draft, answers } = this;
    const feedback = await this.asked[answers.length].question.mark(draft);
    this.asked.push(...(await this.ask(answers.length + 1)));
    this.feedback.push(feedback);
    answers.push(draft);
    this.draft = [];
  }

  /** The nearest stop in that direction that the student may see. */
  neighbour(way: 1 | -1): number | undefined {
    const { stops, hidden } = this;
    const open = this.answers.length;
    if (way > 0 && stops.at(this.index)?.number === open) return undefined;
    for (let index = this.index + way; index >= 0 && index <= stops.length; index += way) {
      if (index === stops.length) return hidden ? index : undefined;
      if (!hidden || (stops[index].number ?? open) === open) return index;
    }
    return undefined;
  }

  /** The question of that number, unless there is none, or none on the saved numbers. */
  private async ask(number: number, saved?: Answer): Promise<Asked[]> {
    if (number >= this.questions.length) return [];
    const { part, nth } = this.questions[number];
    const model = this.exercises[part];
    if (this.terms.fresh && !saved) return [await drawAfresh(model, nth)];
    const asked = await counterpart(model, nth, canVary(model.part) ? saved?.variant : undefined);
    return asked ? [asked] : [];
  }

  private async replay({ fingerprint, name, answers, draft }: Attempt): Promise<boolean> {
    if (fingerprint !== this.fingerprint) return false;
    for (const [number, answer] of answers.entries()) {
      const asked = (await this.ask(number, answer)).at(0);
      if (!asked || !isPossible(asked.question, answer.choice, 1)) return false;
      this.asked.push(asked);
      this.answers.push(answer.choice);
      this.feedback.push(await asked.question.mark(answer.choice));
      this.index = this.stops.indexOf(this.questions[number]) + 1;
    }
    // Only a hand-in code has a name, and its marker reads from the start.
    if (!this.hidden) this.index = name ? 0 : Math.min(this.index, this.stops.length - 1);
    else if (name) this.index = this.stops.length;
    [this.name, this.draft] = [name, draft?.choice ?? []];
    if (this.complete) return this.draft.length === 0;
    this.asked.push(...(await this.ask(answers.length, draft)));
    const open = this.asked.at(answers.length);
    return open !== undefined && isPossible(open.question, this.draft, 0);
  }
}
