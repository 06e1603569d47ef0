// The page of a SCORM 1.2 package.
import { percent } from "../../course/exercise/question.ts";
import type { ExerciseReport, QuestionReport } from "../../library/element.ts";
import type { PrizeForestElement } from "../element/element.ts";
import startEmbed from "../embed/embed.ts";
import { setStanding } from "../exercise/standing.ts";
import { type Api, Recorder, succeeded, type Values } from "./scorm-record.ts";

/** A commit can be a blocking request, so a run of picks shares one. */
const DRAFT_PAUSE_MS = 1000;
/** A field holds 255 characters, and the recorder may add one. */
const LONGEST_ANSWER = 254;
/** In pixels: a bar that a platform keeps at the top of its window, and the least height of use. */
const ROOM = { bar: 64, least: 480 };
const STATUS = "cmi.core.lesson_status";

function apiAbove(start: Window | null): Api | undefined {
  for (let at = start; at; at = at.parent === at ? null : at.parent) {
    try {
      const api = Reflect.get(at, "API") as Partial<Api> | undefined;
      if (api?.LMSInitialize) return api as Api;
    } catch {
      // A window of another origin. One above it may be ours again.
    }
  }
  return undefined;
}

/** Up the parents, and then up from the window that opened this one. */
function findApi(): Api | undefined {
  return apiAbove(window) ?? apiAbove(top?.opener as Window | null);
}

function read(api: Api, name: string): string {
  const value = api.LMSGetValue(name);
  return typeof value === "string" || typeof value === "number" ? String(value) : "";
}

/** In words, as a fill-in: the letters of a choice would mean other options for each student. */
function interaction(mark: QuestionReport, number: number): [string, string][] {
  const { part, question, task, answer, right, score, weight } = mark;
  const cut = (text: string): string =>
    text
      .replaceAll("–", "-")
      .slice(0, LONGEST_ANSWER)
      .replace(/\p{Cs}/u, "");
  return Object.entries({
    id: `part-${part}-${task}-${question}`,
    type: task === "number" ? "numeric" : "fill-in",
    weighting: (100 * weight).toFixed(2),
    student_response: cut(answer),
    "correct_responses.0.pattern": cut(right),
    result: score === 1 ? "correct" : score === 0 ? "wrong" : (percent(score) / 100).toFixed(4),
  }).map(([name, value]) => [`cmi.interactions.${number}.${name}`, value]);
}

function valuesFor(report: ExerciseReport, mastery: string, earlier: number): Values {
  const { attempt, marks, complete, questions, score } = report;
  const values = {
    "cmi.suspend_data": attempt,
    ...Object.fromEntries(marks.flatMap(interaction)),
    "cmi.core.exit": complete ? "" : "suspend",
  };
  // Given a score and a pass mark, a platform would fail an attempt that is only half done.
  if (!complete || questions === 0)
    return { ...values, [STATUS]: complete ? "completed" : "incomplete" };
  // The first release recorded whole numbers, and merely opening such an attempt changes no grade.
  const raw = Math.floor(percent(score)) === earlier ? earlier : percent(score);
  const verdict = 100 * score + 1e-9 >= Number(mastery) ? "passed" : "failed";
  return {
    ...values,
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": String(raw),
    [STATUS]: mastery === "" ? "completed" : verdict,
  };
}

function onReport(element: HTMLElement, use: (report: ExerciseReport) => void): void {
  element.addEventListener("attempt", (event) => {
    const { detail } = event as CustomEvent<ExerciseReport>;
    if (!detail.practice) use(detail);
  });
}

function record(element: HTMLElement, api: Api, recorder: Recorder): void {
  // The platform's pass mark comes from the manifest, unless a teacher has changed it there.
  const mastery =
    read(api, "cmi.student_data.mastery_score") || (element.getAttribute("mastery") ?? "");
  const earlier = parseFloat(read(api, "cmi.core.score.raw"));
  const settled = /^(completed|passed|failed)$/.test(read(api, STATUS));
  let answered = -1;
  element.setAttribute("attempt", read(api, "cmi.suspend_data"));
  setStanding(element, "saving");
  onReport(element, (report) => {
    // A recorded result stands, even where its attempt can no longer be shown.
    if (report.complete ? percent(report.score) < earlier : settled && earlier >= 0)
      return setStanding(element, "outdone");
    recorder.save(
      valuesFor(report, mastery, earlier),
      report.answered === answered ? DRAFT_PAUSE_MS : 0,
    );
    answered = report.answered;
  });
}

/** Shows a finished attempt. Any work that is done here is a preview. */
function review(element: HTMLElement, api: Api): void {
  const attempt = read(api, "cmi.suspend_data");
  let finished: boolean | undefined;
  element.setAttribute("attempt", attempt);
  onReport(element, ({ complete }) => {
    finished ??= complete;
    setStanding(element, finished ? "saved" : "preview");
  });
}

/** Moodle's frame is higher than a laptop's window, and starts far down its page. */
function comeIntoView(element: HTMLElement): void {
  if (!frameElement) return;
  element.style.maxHeight = `${Math.max(ROOM.least, parent.innerHeight - ROOM.bar)}px`;
  element.style.scrollMarginTop = `${ROOM.bar}px`;
  element.scrollIntoView({ block: "start" });
}

export default function startScorm(element: PrizeForestElement): void {
  startEmbed(element);
  const api = findApi();
  if (!api || !succeeded(api.LMSInitialize(""))) return setStanding(element, "alone");
  comeIntoView(element);
  const recorder = new Recorder(api, (standing) => counts && setStanding(element, standing));
  addEventListener("pagehide", () => recorder.finish(), { once: true });

  const mode = read(api, "cmi.core.lesson_mode");
  const counts =
    !["browse", "review"].includes(mode) && read(api, "cmi.core.credit") !== "no-credit";
  // Moodle takes a package that ends as "not attempted" to be completed, even in a preview.
  if (read(api, STATUS) === "not attempted")
    recorder.save({ [STATUS]: counts ? "incomplete" : "browsed" });
  element.setAttribute("student", read(api, "cmi.core.student_id"));
  setStanding(element, "preview");
  if (mode === "review") review(element, api);
  else if (counts && element.mode === "exercise") record(element, api, recorder);
  else if (counts) recorder.save({ [STATUS]: "completed" });
}
