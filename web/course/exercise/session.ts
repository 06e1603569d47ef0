import type { ExerciseReport } from "../../library/element.ts";
import { type Attempt, type Choice, readAttempt, writeAttempt } from "./attempt.ts";
import { toggled } from "./build.ts";
import { type Assignment, type Exercise, prepare } from "./exercise.ts";
import { type Feedback, type Question, takesOneAnswer } from "./question.ts";
import { hash, variantNamed, VARIANTS } from "./variant.ts";

/** Who is working, as far as the page knows. Each is an attribute of the element. */
export interface Sitting {
  readonly seed?: string;
  readonly retry?: string;
  readonly student?: string;
  readonly attempt?: string;
}

const anyVariant = (): number => Math.floor(Math.random() * VARIANTS);

function variantFor({ seed, retry, student }: Sitting, saved?: Attempt): number | undefined {
  if (retry === "new") return saved?.variant ?? anyVariant();
  if (seed !== "student") return seed ? variantNamed(seed) : undefined;
  return saved?.variant ?? (student ? hash(student) % VARIANTS : anyVariant());
}

function fits({ fingerprint, answers, draft }: Attempt, exercise: Exercise): boolean {
  const { questions } = exercise;
  const possible = (choice: Choice, i: number): boolean => {
    const question = questions.at(i);
    if (!question) return i === answers.length && choice.length === 0;
    const least = i === answers.length ? 0 : 1;
    const counts = !takesOneAnswer(question) || (choice.length >= least && choice.length <= 1);
    return counts && choice.every((option) => option < question.options.length);
  };
  return fingerprint === exercise.fingerprint && [...answers, draft].every(possible);
}

/** One student's way through one exercise. */
export class Session {
  readonly answers: Choice[] = [];
  readonly feedback: Feedback[] = [];
  draft: Choice = [];
  /** The question on show. It stays until the student moves on from its feedback. */
  index = 0;
  /** A saved attempt was given and could not be used. */
  lostAttempt = false;

  private constructor(
    readonly exercise: Exercise,
    /** A further try, after the answers have been seen. */
    readonly practice: boolean,
  ) {}

  static async start(assignment: Assignment, sitting: Sitting): Promise<Session> {
    const saved = sitting.attempt ? readAttempt(sitting.attempt) : undefined;
    const session = new Session(await prepare(assignment, variantFor(sitting, saved)), false);
    if (saved && fits(saved, session.exercise)) await session.resume(saved);
    else session.lostAttempt = Boolean(sitting.attempt);
    return session;
  }

  static async again(assignment: Assignment, { seed, retry }: Sitting): Promise<Session> {
    return new Session(await prepare(assignment, variantFor({ seed, retry })), true);
  }

  get question(): Question {
    return this.exercise.questions[this.index];
  }

  get complete(): boolean {
    return this.answers.length === this.exercise.questions.length;
  }

  get report(): ExerciseReport {
    const { answers, draft, complete, practice, exercise } = this;
    const { task, variant, fingerprint, questions } = exercise;
    return {
      task,
      variant,
      score: this.feedback.reduce((sum, { score }) => sum + score, 0) / questions.length,
      answered: answers.length,
      questions: questions.length,
      complete,
      practice,
      attempt: writeAttempt({ fingerprint, variant, answers, draft }),
    };
  }

  pick(option: number): void {
    this.draft = takesOneAnswer(this.question) ? [option] : toggled(this.draft, option);
  }

  async check(): Promise<void> {
    const { draft } = this;
    this.feedback.push(await this.question.mark(draft));
    this.answers.push(draft);
    this.draft = [];
  }

  moveOn(): void {
    if (!this.complete) this.index = this.answers.length;
  }

  private async resume({ answers, draft }: Attempt): Promise<void> {
    for (const answer of answers) {
      this.draft = answer;
      await this.check();
      this.moveOn();
    }
    this.draft = draft;
  }
}
