// One part of a homework, as its author set it.
import { type Instance, invalid, PrizeForestError } from "../../../wasm/instance/index.ts";
import { type Algorithm, ALGORITHMS } from "../../../wasm/solver/index.ts";
import { type Task, TASKS } from "../embed/settings.ts";

export const USUAL_QUESTIONS = 6;
export const MOST_OPTIONS = 20;
/** Of edges, and of vertices. It keeps a list of options usable, and a saved attempt short. */
const MOST_ITEMS = 200;

export interface Note {
  readonly step: number;
  readonly text: string;
}

export interface Part {
  readonly instance: Instance;
  /** A task whose questions the solver makes, a question of the author's own, or a walk-through. */
  readonly task: Task | "number" | "choice" | "walk";
  /** The author's words. For a question of their own, the question. */
  readonly text?: string;
  readonly mostQuestions?: number;
  readonly answer?: number;
  /** How far from `answer` a right one may be. */
  readonly tolerance?: number;
  readonly options?: readonly string[];
  /** Of the options. */
  readonly right?: readonly number[];
  readonly explanation?: string;
  readonly algorithm?: Algorithm;
  readonly notes?: readonly Note[];
}

/** What each task uses, besides its instance and its text. */
export const FIELDS: Record<Part["task"], readonly (keyof Part)[]> = {
  build: [],
  predict: ["mostQuestions"],
  prune: [],
  rounds: ["mostQuestions"],
  number: ["answer", "tolerance", "explanation"],
  choice: ["options", "right", "explanation"],
  walk: ["algorithm", "notes"],
};

/** The author's own answers and notes hold only for the numbers as drawn. */
export function canVary({ task }: Part): boolean {
  return TASKS.some((known) => known === task);
}

export function checkSize({ vertices = [], edges }: Instance): void {
  const ids = new Set(vertices.map(({ id }) => id));
  if (edges.length === 0) throw invalid("An exercise needs some edges.");
  if (edges.length <= MOST_ITEMS)
    for (const { source, target } of edges) ids.add(source).add(target);
  const [count, what] =
    edges.length > MOST_ITEMS ? [edges.length, "edges"] : [ids.size, "vertices"];
  if (count <= MOST_ITEMS) return;
  const message = `An exercise can have at most ${MOST_ITEMS} ${what}, and this instance has ${count}.`;
  throw new PrizeForestError("too-large", message);
}

const isWords = (value: unknown): boolean => typeof value === "string" && value.trim() !== "";
const isBelow = (value: number, end: number): boolean =>
  Number.isInteger(value) && value >= 0 && value < end;

function faultIn(part: Part): string | undefined {
  const { task, text = "", explanation = "", mostQuestions = 1, tolerance = 0 } = part;
  const { options = [], right = [], notes = [], algorithm = "recursive" } = part;
  if (typeof text !== "string" || typeof explanation !== "string") return "Its words are no text.";
  if (!isBelow(mostQuestions - 1, 20)) return "Ask from 1 to 20 questions.";
  if ((task === "number" || task === "choice") && !isWords(text)) return "Write the question.";
  if (task === "number" && !(Number.isFinite(part.answer) && tolerance >= 0))
    return "Give the right answer.";
  if (task === "choice") {
    if (!isBelow(options.length - 2, MOST_OPTIONS - 1))
      return `Give from 2 to ${MOST_OPTIONS} choices.`;
    if (!options.every(isWords)) return "Fill in each choice, or remove it.";
    if (new Set(options.map((option) => option.trim())).size < options.length)
      return "Two choices are the same.";
    if (right.length === 0 || !right.every((i) => isBelow(i, options.length)))
      return "Tick the right choice.";
  }
  if (!ALGORITHMS.includes(algorithm)) return "Its algorithm is not known.";
  if (!notes.every((note) => isBelow(note.step, Infinity) && isWords(note.text)))
    return "Write each note, or remove it.";
  return undefined;
}

/** The part with only what its task uses. Throws if any of that is missing or wrong. */
export function checkPart(given: Part): Part {
  if (!Object.hasOwn(FIELDS, given.task)) throw invalid("Its task is not known.");
  const { instance, task, text } = given;
  const used = Object.fromEntries(FIELDS[task].map((name) => [name, given[name]]));
  const part: Part = { instance, task, text, ...used };
  checkSize(instance);
  const fault = faultIn(part);
  if (fault) throw invalid(fault);
  return part;
}
