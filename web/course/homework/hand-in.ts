// Marks a class's hand-in codes. A code is a finished attempt with its student's name.
import type { ExerciseReport, QuestionReport } from "./report.ts";
import { oncePer } from "../../figure/remember.ts";
import { joinRows, nameToCell } from "../../formats/table/cells.ts";
import { type Attempt, readAttempt } from "../exercise/attempt.ts";
import { percent } from "../exercise/question.ts";
import { hash } from "../exercise/variant.ts";
import type { Homework } from "./homework.ts";
import { Session } from "./session.ts";

/** A code, or a run that is too long for a word and so must be what is left of one. */
const CODE = /pfa\d[-_]\w*|[\dA-Za-z]{32,}/gi;
/** Mail programs break long lines, and quote them with `>`. */
const NEXT_PIECE = /^[\s>]+([\dA-Za-z]+)/;
const MOST_PIECES = 60;

export interface HandIn {
  readonly line: number;
  readonly code: string;
  readonly name: string;
  readonly report: ExerciseReport;
  /** What the lecturer should look into. */
  readonly remarks: string[];
}

export interface Marking {
  readonly handIns: HandIn[];
  /** One sentence for each code that was not marked. */
  readonly faults: string[];
}

/**
 * The setting `handin` for a password. The marking page asks for the password, since a student has
 * all else that it takes to mark their own code.
 */
export function lockOf(password: string): string {
  return hash(`hand-in ${password.trim().normalize()}`).toString(36);
}

function* codesIn(text: string): Generator<{ line: number; code: string; attempt?: Attempt }> {
  let [line, read] = [1, 0];
  for (const { 0: first, index } of text.matchAll(CODE)) {
    if (index < read) continue;
    line += text.slice(read, index).split("\n").length - 1;
    let [code, end] = [first, index + first.length];
    for (let pieces = 1; !readAttempt(code) && pieces < MOST_PIECES; pieces++) {
      const piece = NEXT_PIECE.exec(text.slice(end, end + 5000));
      if (!piece) break;
      [code, end] = [code + piece[1], end + piece[0].length];
    }
    const attempt = readAttempt(code);
    yield { line, code: attempt ? code : first, attempt };
    read = attempt ? end : index + first.length;
    line += text.slice(index, read).split("\n").length - 1;
  }
}

const plainName = (name: string): string =>
  name.normalize().trim().toLowerCase().replace(/\s+/g, " ");

/** By code, so that one more code does not have the whole class marked again. */
const reportsOn = oncePer<Homework, [], Map<string, ExerciseReport | undefined>>(() => new Map());

async function mark(
  homework: Homework,
  code: string,
  attempt: Attempt,
): Promise<ExerciseReport | undefined> {
  const reports = reportsOn(homework);
  if (!reports.has(code)) reports.set(code, (await Session.resume(homework, {}, attempt))?.report);
  return reports.get(code);
}

/** `text` may be whole mails or a table: all that is no code is passed over. */
export async function markCodes(
  homework: Homework,
  text: string,
  signal?: AbortSignal,
): Promise<Marking> {
  const { handIns, faults }: Marking = { handIns: [], faults: [] };
  const ids = new Map<HandIn, number>();
  for (const { line, code, attempt } of codesIn(text)) {
    signal?.throwIfAborted();
    const name = attempt?.name.trim() || `No name, line ${line}`;
    const same = handIns.find((earlier) => earlier.code === code);
    const report = attempt && (await mark(homework, code, attempt));
    if (!attempt)
      faults.push(
        `Line ${line}: the code ${code.slice(0, 16)}… is damaged or cut short. Ask for it again.`,
      );
    else if (same) faults.push(`Line ${line}: this is ${name}’s code of line ${same.line} again.`);
    else if (!report) faults.push(`Line ${line}: ${name}’s code is for another homework.`);
    else {
      const handIn: HandIn = { line, code, name, report, remarks: [] };
      if (!report.complete) handIn.remarks.push("Not finished.");
      if (report.practice) handIn.remarks.push("Not the first attempt in its browser.");
      for (const other of handIns) {
        const namesake = plainName(other.name) === plainName(name);
        if (!namesake && (ids.get(other) !== attempt.id || attempt.id === 0)) continue;
        const remark = (about: HandIn): string =>
          namesake
            ? `Also handed in on line ${about.line}.`
            : `The same work as ${about.name}’s, under another name.`;
        other.remarks.push(remark(handIn));
        handIn.remarks.push(remark(other));
      }
      ids.set(handIn, attempt.id);
      handIns.push(handIn);
    }
  }
  return { handIns, faults };
}

/** Each student's first. */
export function onePerStudent(handIns: readonly HandIn[]): HandIn[] {
  const names = handIns.map(({ name }) => plainName(name));
  return handIns.filter((_, i) => names.indexOf(names[i]) === i);
}

/** "2.1" for the first question of part 2. */
export const labelOf = ({ part, question }: QuestionReport): string => `${part}.${question}`;

/** One mark for each question that anyone answered, in order. */
export function questionsIn(handIns: readonly HandIn[]): QuestionReport[] {
  const marks = handIns.flatMap(({ report }) => report.marks);
  marks.sort((a, b) => a.part - b.part || a.question - b.question);
  return [...new Map(marks.map((mark) => [labelOf(mark), mark])).values()];
}

/** From 0 to 1, or nothing where that question has no answer. */
export function scoreAt({ report }: HandIn, asked: QuestionReport): number | undefined {
  return report.marks.find((mark) => labelOf(mark) === labelOf(asked))?.score;
}

/** A row for each hand-in, with its scores in percent. */
export function writeMarks(handIns: readonly HandIn[]): string {
  const questions = questionsIn(handIns);
  const row = (handIn: HandIn): (string | number)[] => [
    nameToCell(handIn.name),
    percent(handIn.report.score),
    ...questions
      .map((asked) => scoreAt(handIn, asked))
      .map((score) => (score === undefined ? "" : percent(score))),
    handIn.remarks.length > 0 ? nameToCell(handIn.remarks.join(" ")) : "",
    handIn.code,
  ];
  const header = [
    "name",
    "score",
    ...questions.map((asked) => `question ${labelOf(asked)} (weight ${percent(asked.weight)}%)`),
    "remarks",
    "code",
  ];
  return joinRows([header, ...handIns.map(row)]);
}
