// The frame's side of Open edX's JSInput, which calls it through JSChannel.
import { isFields } from "../../../wasm/instance/index.ts";
import type { ExerciseReport } from "../../library/element.ts";
import { setStanding } from "../exercise/standing.ts";

const SCOPE = "JSInput::";
/** The problem's `initial_state` names the student. A stored state replaces it, so it must do so too. */
const STATE = /^(?:student:(\S*) ?)?(.*)$/s;

function parse(data: unknown): unknown {
  try {
    return typeof data === "string" ? JSON.parse(data) : undefined;
  } catch {
    return undefined;
  }
}

/** The report on the first try, as soon as there is one for the attributes last set. */
class FirstTry {
  private latest?: ExerciseReport;
  private readonly waiting: ((report: ExerciseReport) => void)[] = [];

  constructor(private readonly element: HTMLElement) {
    element.addEventListener("attempt", (event) => {
      const report = (event as CustomEvent<ExerciseReport>).detail;
      if (report.practice) return;
      this.latest = report;
      for (const resolve of this.waiting.splice(0)) resolve(report);
    });
  }

  get(): Promise<ExerciseReport> {
    return new Promise((resolve) => {
      if (this.latest) resolve(this.latest);
      else this.waiting.push(resolve);
    });
  }

  set(state: string): void {
    this.latest = undefined;
    const [, student = "", attempt] = STATE.exec(state) ?? [];
    this.element.setAttribute("student", student);
    this.element.setAttribute("attempt", attempt);
  }
}

export function answerOpenEdx(element: HTMLElement): void {
  const firstTry = new FirstTry(element);
  const send = (message: object, origin: string): void =>
    parent.postMessage(JSON.stringify(message), /^https?:/.test(origin) ? origin : "*");
  const ready = (params: unknown): object => ({ method: `${SCOPE}__ready`, params });

  // Open edX passes the results through decodeURI, which changes nothing in these.
  async function call(method: string, params: unknown): Promise<object> {
    if (method === "getState")
      return {
        result: `student:${element.getAttribute("student") ?? ""} ${(await firstTry.get()).attempt}`,
      };
    if (method === "getGrade") {
      const { score, answered, questions } = await firstTry.get();
      return { result: JSON.stringify({ score, answered, questions }) };
    }
    if (method !== "setState") return { error: "method_not_found", message: method };
    if (typeof params === "string") firstTry.set(params);
    return {};
  }

  addEventListener("message", ({ source, origin, data }: MessageEvent<unknown>) => {
    const message = source === parent ? parse(data) : undefined;
    if (!isFields(message)) return;
    const { id, method, params } = message;
    if (typeof method !== "string" || !method.startsWith(SCOPE)) return;
    setStanding(element, "submit");
    const name = method.slice(SCOPE.length);
    if (name !== "__ready") void call(name, params).then((reply) => send({ id, ...reply }, origin));
    else if (params === "ping") send(ready("pong"), origin);
    else if (isFields(params) && params.type === "publish-request")
      send(ready({ type: "publish-reply", publish: [] }), origin);
  });
  // Open edX's JSChannel takes any greeting. Later versions of the library take only this one.
  send(ready({ type: "publish-request", publish: [] }), "*");
}
