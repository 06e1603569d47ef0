// A homework is a list of parts. It travels as the setting `homework`, beside an instance that has
// only its title. A single exercise is a homework of one part, which needs no such setting.
import { type Instance, invalid, isBare, PrizeForestError } from "../../../wasm/instance/index.ts";
import { countSteps } from "../../figure/steps/cursor.ts";
import { fromBase62, toBase62 } from "../../formats/link/base62.ts";
import { seal, unseal } from "../../formats/link/envelope.ts";
import { readLink, type Shared, writeLink } from "../../formats/link/index.ts";
import { type Settings, taskOf } from "../embed/settings.ts";
import { type Exercise, prepare } from "../exercise/exercise.ts";
import { canVary, checkPart, type Part, USUAL_QUESTIONS } from "../exercise/part.ts";
import { namedVariant } from "../exercise/variant.ts";

export const MOST_PARTS = 20;
/** So that any attempt fits in the 4,096 characters that SCORM 1.2 keeps. */
export const MOST_QUESTIONS = 60;
export const WEIGHTING =
  "Each part with questions counts equally, and its questions share that weight.";
const PREFIX = "pfh1-";

export interface Homework {
  readonly title?: string;
  readonly parts: readonly Part[];
}

/** With the instance as a link. */
type Packed = Omit<Part, "instance"> & { instance: string };

/** Names the part in its error, where there are several. */
export function inPart(error: unknown, place: number, count: number): unknown {
  if (count === 1 || !(error instanceof PrizeForestError)) return error;
  return new PrizeForestError(error.code, `Part ${place + 1}: ${error.message}`);
}

function checkParts(parts: readonly Part[]): Part[] {
  if (parts.length === 0 || parts.length > MOST_PARTS)
    throw invalid(`A homework has from 1 to ${MOST_PARTS} parts, and this has ${parts.length}.`);
  return parts.map((part, place) => {
    try {
      return checkPart(part);
    } catch (error) {
      throw inPart(error, place, parts.length);
    }
  });
}

/** Sealed as a link is, which also keeps the author's answers from being read in a page's source. */
function writeParts(parts: readonly Part[]): string {
  const packed = parts.map((part): Packed => {
    const instance = { ...part.instance };
    delete instance.description;
    return { ...part, instance: writeLink({ instance, settings: {} }, "") };
  });
  const words = new TextEncoder().encode(JSON.stringify(packed));
  return PREFIX + toBase62(seal({ words, columns: new Uint8Array() }));
}

function readParts(text: string): Part[] {
  if (!text.startsWith(PREFIX)) throw invalid("This homework needs a later Prize Forest.");
  try {
    const bytes = fromBase62(text.slice(PREFIX.length));
    const words = new TextDecoder().decode(bytes && unseal(bytes)?.words);
    const packed = (JSON.parse(words) as Packed[]).slice(0, MOST_PARTS + 1);
    return checkParts(
      packed.map((part) => ({ ...part, instance: readLink(part.instance).instance })),
    );
  } catch (error) {
    if (error instanceof PrizeForestError) throw error;
    throw invalid("This homework is damaged. Ask for it again.");
  }
}

export function homeworkOf({ instance, settings }: Shared): Homework {
  const { title } = instance;
  if (settings.homework) return { title, parts: readParts(settings.homework) };
  const mostQuestions = Number(settings.questions ?? USUAL_QUESTIONS);
  return { title, parts: checkParts([{ instance, task: taskOf(settings), mostQuestions }]) };
}

/** What a link, a file or a package holds of it. */
export function shareHomework({ title, parts: given }: Homework, more: Settings = {}): Shared {
  const parts = checkParts(given);
  const [first] = parts;
  const settings: Settings = { ...more, mode: "exercise" };
  const titled = (instance: Instance): Instance => (title ? { ...instance, title } : instance);
  if (parts.length === 1 && canVary(first) && !first.text) {
    const { task, mostQuestions = USUAL_QUESTIONS } = first;
    const questions = mostQuestions !== USUAL_QUESTIONS && { questions: String(mostQuestions) };
    return { instance: titled(first.instance), settings: { ...settings, task, ...questions } };
  }
  return {
    instance: titled({ version: 1, edges: [], demands: [] }),
    settings: { ...settings, homework: writeParts(parts) },
  };
}

function networkOf({ instance }: Part): string {
  const pairs = instance.edges.map(({ source, target }) => JSON.stringify([source, target].sort()));
  return pairs.sort().join();
}

/**
 * The walk-throughs that work that counts leaves out, by their place, each with the reason. Other
 * numbers on the same network would be no cure, since they leave many answers as they are.
 */
export function heldBack(parts: readonly Part[]): Map<number, string> {
  const asked = parts.map((part) => part.task !== "walk" && networkOf(part));
  const held = new Map<number, string>();
  for (const [place, part] of parts.entries()) {
    const spoilt = part.task === "walk" ? asked.indexOf(networkOf(part)) : -1;
    const reason = `Part ${place + 1} is left out of work that counts: it plays the network of part ${spoilt + 1}, and would give answers away.`;
    if (spoilt >= 0) held.set(place, reason);
  }
  return held;
}

/** Each part with its questions. */
export async function prepareAll({ parts }: Homework, variant?: number): Promise<Exercise[]> {
  const exercises: Exercise[] = [];
  for (const [place, part] of parts.entries()) {
    const exercise = await prepare(part, variant).catch((error: unknown) => {
      throw inPart(error, place, parts.length);
    });
    exercises.push(exercise);
  }
  return exercises;
}

function faultIn({ part, instance, result, questions }: Exercise): string | undefined {
  if (part.task === "build" && isBare(instance))
    return "This instance has no demands, so there is nothing to ask.";
  if (part.task === "build" && questions[0].options.length === 0)
    return "Every edge is required or forbidden, so there is nothing to ask.";
  const lost = part.notes?.find(({ step }) => step >= countSteps(result));
  return lost && `A note is on step ${lost.step}, but the last step is ${countSteps(result) - 1}.`;
}

/** Throws where a student could not do it. It is to be called before anything is handed out. */
export async function checkHomework(shared: Shared): Promise<Exercise[]> {
  const exercises = await prepareAll(homeworkOf(shared), namedVariant(shared.settings.seed));
  for (const [place, exercise] of exercises.entries()) {
    const fault = faultIn(exercise);
    if (fault) throw inPart(invalid(fault), place, exercises.length);
  }
  const count = exercises.flatMap(({ questions }) => questions).length;
  if (count <= MOST_QUESTIONS) return exercises;
  const message = `A homework can ask at most ${MOST_QUESTIONS} questions, and this asks ${count}.`;
  throw new PrizeForestError("too-large", message);
}
