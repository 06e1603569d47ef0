// Gets values into a SCORM 1.2 platform's record, and says whether they arrived.
import type { Standing } from "../exercise/standing.ts";

/** All but `LMSGetValue` return "true" or "false". */
export interface Api {
  LMSInitialize(empty: ""): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
  LMSCommit(empty: ""): unknown;
  LMSFinish(empty: ""): unknown;
}

export type Values = Record<string, string>;

const RETRY_MS = { first: 2000, longest: 30_000 };
const PROBE_MS = 15_000;
/** A platform need not keep any other field. */
const NEEDED = /(suspend_data|lesson_status|score\.raw)$/;

export const succeeded = (outcome: unknown): boolean => String(outcome) === "true";

/** Whether the server that this page came from still serves it, and does not ask for a login. */
async function isServed(): Promise<boolean> {
  const signal = AbortSignal.timeout(PROBE_MS);
  return fetch(location.href, {
    method: "HEAD",
    cache: "no-store",
    redirect: "manual",
    signal,
  }).then(
    ({ status }) => status > 0 && status < 500,
    () => false,
  );
}

/** Another valid value for the field, which does little harm if it is the last to arrive. */
function nearly(name: string, value: string): string {
  if (name.endsWith("lesson_status")) return value === "incomplete" ? "browsed" : "incomplete";
  if (name.endsWith(".exit")) return value === "" ? "suspend" : "";
  if (name.endsWith(".type")) return "performance";
  if (name.endsWith(".result")) return "neutral";
  if (/(score\.\w+|weighting)$/.test(name)) return Math.abs(Number(value) - 0.01).toFixed(2);
  return name.endsWith(".id") ? `${value}.` : `${value} `;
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

export class Recorder {
  private readonly wanted: Values = {};
  private readonly arrived: Values = {};
  private sending = Promise.resolve();
  private timer?: ReturnType<typeof setTimeout>;
  private failures = 0;
  /** Offline, Moodle still reports success. A player that works offline fails this from the start. */
  private readonly canProbe = isServed();

  constructor(
    private readonly api: Api,
    private readonly tell: (standing: Standing) => void,
  ) {
    addEventListener("online", () => this.sendAfter(0));
  }

  private get pending(): [string, string][] {
    return Object.entries(this.wanted).filter(([name, value]) => this.arrived[name] !== value);
  }

  private set(values: [string, string][]): boolean {
    this.api.LMSSetValue("cmi.core.session_time", timespan(performance.now()));
    const refused = values.filter(([name, value]) => !succeeded(this.api.LMSSetValue(name, value)));
    return !refused.some(([name]) => NEEDED.test(name));
  }

  /** The values are set at once, since a closing window may never get to finish. */
  save(values: Values, pause = 0): void {
    Object.assign(this.wanted, values);
    if (this.pending.length === 0) return;
    this.set(Object.entries(values));
    if (this.failures === 0) this.tell("saving");
    this.sendAfter(pause);
  }

  finish(): void {
    clearTimeout(this.timer);
    this.set(this.pending);
    this.api.LMSCommit("");
    this.api.LMSFinish("");
  }

  private sendAfter(pause: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => void (this.sending = this.sending.then(() => this.send())),
      pause,
    );
  }

  private async send(): Promise<void> {
    const [{ pending }, wasOnline] = [this, navigator.onLine];
    if (pending.length === 0) return;
    const taken = [this.set(pending), succeeded(this.api.LMSCommit(""))].every(Boolean);
    if (taken && (!(await this.canProbe) || (wasOnline && (await isServed())))) {
      Object.assign(this.arrived, Object.fromEntries(pending));
      this.failures = 0;
      return this.tell(this.pending.length > 0 ? "saving" : "saved");
    }
    // Moodle sends only what has changed since the last commit, even if that one failed. So other
    // values are committed now, and the right ones are then news to any later commit.
    for (const [name] of pending) Reflect.deleteProperty(this.arrived, name);
    this.set(this.pending.map(([name, value]) => [name, nearly(name, value)]));
    this.api.LMSCommit("");
    this.set(this.pending);
    this.tell("unsaved");
    this.sendAfter(Math.min(RETRY_MS.longest, RETRY_MS.first * 2 ** this.failures++));
  }
}
