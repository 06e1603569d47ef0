/** An answered question. Parts and questions are counted from 1. */
export interface QuestionReport {
  readonly part: number;
  readonly question: number;
  readonly task: string;
  readonly variant?: number;
  readonly answer: string;
  readonly right: string;
  readonly score: number;
  /** Its share of the whole score. */
  readonly weight: number;
}

/** How far a student is with an exercise. docs/teaching.md describes the fields. */
export interface ExerciseReport {
  readonly task: string;
  readonly variant?: number;
  readonly score: number;
  readonly answered: number;
  readonly questions: number;
  readonly marks: readonly QuestionReport[];
  readonly complete: boolean;
  readonly practice: boolean;
  readonly attempt: string;
}
