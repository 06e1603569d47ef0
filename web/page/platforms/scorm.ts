// The page of a SCORM 1.2 package.
import { percent } from "../../course/exercise/question.ts";
import type { ExerciseReport } from "../../library/element.ts";
import type { PrizeForestElement } from "../element/element.ts";
import startEmbed from "../embed/embed.ts";

/** All but `LMSGetValue` return "true" or "false". */
interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

/** A commit can be a blocking request, so a run of picks shares one. */
const DRAFT_PAUSE_MS = 1000;
const NO_PLATFORM = "No course platform answered, so your work here is not recorded.";
const NOT_SAVED =
  "The course platform did not save your work. It is sent again with your next answer.";

const succeeded = (outcome: unknown): boolean => String(outcome) === "true";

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

/** HH:MM:SS. */
function timespan(milliseconds: number): string {
  const seconds = Math.floor(milliseconds / 1000);
  const parts = [
    Math.min(9999, Math.floor(seconds / 3600)),
    Math.floor(seconds / 60) % 60,
    seconds % 60,
  ];
  return parts.map((part) => String(part).padStart(2, "0")).join(":");
}

function valuesFor(report: ExerciseReport, mastery: string): Record<string, string> {
  const values = { "cmi.suspend_data": report.attempt, "cmi.core.lesson_status": "incomplete" };
  // Given a score and a pass mark, a platform would fail an attempt that is only half done.
  if (!report.complete) return values;
  const raw = percent(report.score);
  const verdict = raw >= Number(mastery) ? "passed" : "failed";
  return {
    ...values,
    "cmi.core.score.min": "0",
    "cmi.core.score.max": "100",
    "cmi.core.score.raw": String(raw),
    "cmi.core.lesson_status": mastery === "" ? "completed" : verdict,
  };
}

function report(element: PrizeForestElement, api: Api): void {
  const get = (name: string): string => {
    const value = api.LMSGetValue(name);
    return typeof value === "string" || typeof value === "number" ? String(value) : "";
  };
  // The platform's pass mark comes from the manifest, unless a teacher has changed it there.
  const mastery = get("cmi.student_data.mastery_score") || (element.getAttribute("mastery") ?? "");
  const reviewing = get("cmi.core.lesson_mode") === "review";
  let complete = element.mode !== "exercise";
  let unsaved: Record<string, string> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;

  function save(): void {
    clearTimeout(timer);
    if (reviewing) return;
    const values = {
      ...unsaved,
      // Set at once, since a closing window may never get to finish.
      "cmi.core.exit": complete ? "" : "suspend",
      "cmi.core.session_time": timespan(performance.now()),
    };
    const outcomes = Object.entries(values).map(([name, value]) => api.LMSSetValue(name, value));
    if ([...outcomes, api.LMSCommit("")].every(succeeded)) unsaved = undefined;
    else element.workspace.store.notify({ tone: "error", lines: [NOT_SAVED] });
  }

  element.setAttribute("student", get("cmi.core.student_id"));
  element.setAttribute("attempt", get("cmi.suspend_data"));
  element.addEventListener("attempt", (event) => {
    const { detail } = event as CustomEvent<ExerciseReport>;
    // A recorded result stands, even where its attempt can no longer be shown.
    const recorded = /^(completed|passed|failed)$/.test(get("cmi.core.lesson_status"));
    if (detail.practice || (recorded && !detail.complete)) return void (complete = true);
    [unsaved, complete] = [valuesFor(detail, mastery), detail.complete];
    clearTimeout(timer);
    timer = setTimeout(save, DRAFT_PAUSE_MS);
  });
  element.addEventListener("score", save);
  const finish = (): void => {
    save();
    api.LMSFinish("");
  };
  addEventListener("pagehide", finish, { once: true });

  if (complete) unsaved = { "cmi.core.lesson_status": "completed" };
  // Some platforms take a package that ends as "not attempted" to be completed.
  else if (get("cmi.core.lesson_status") === "not attempted")
    unsaved = { "cmi.core.lesson_status": "incomplete" };
  if (unsaved) save();
}

export default function startScorm(element: PrizeForestElement): void {
  startEmbed(element);
  const api = findApi();
  if (api && succeeded(api.LMSInitialize(""))) return report(element, api);
  // Opening the instance clears any notice.
  const warn = (): void => element.workspace.store.notify({ tone: "note", lines: [NO_PLATFORM] });
  if (element.workspace.store.state.openings > 0) warn();
  else element.addEventListener("change", warn, { once: true });
}
