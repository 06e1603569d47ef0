// This browser's copy of an attempt. It outlasts a reload and a lost connection, and makes one
// sitting of all the browser's tabs. It alone holds the open question's numbers.
import {
  type Attempt,
  continues,
  readAttempt,
  writeAttempt,
} from "../../course/exercise/attempt.ts";
import { hash } from "../../course/exercise/variant.ts";
import { recall, remember } from "./storage.ts";

/** Follows the attempt once a course platform is known to have it. */
const RECORDED = " recorded";

export class LocalCopy {
  readonly key: string;
  /** What was last taken from the storage or put there. */
  private known?: string;

  /** `work` is all that tells this work from other work on the same page. */
  constructor(work: unknown) {
    this.key = `attempt:${hash(JSON.stringify([location.pathname, work])).toString(36)}`;
  }

  private read(): { text: string; attempt: Attempt; recorded: boolean } | undefined {
    const stored = recall(this.key) ?? "";
    const [text] = stored.split(" ");
    const attempt = readAttempt(text);
    return attempt && { text, attempt, recorded: stored.endsWith(RECORDED) };
  }

  /** The attempt to go on with, given the platform's. */
  choose(given?: string): string | undefined {
    const [own, theirs] = [this.read(), readAttempt(given)];
    // A platform that had this attempt and now has none has begun a new one.
    const usable = given ? theirs && own && continues(own.attempt, theirs) : own && !own.recorded;
    return (this.known = usable ? own?.text : given);
  }

  /** What another tab has made of this attempt, if that is to take its place. */
  news(current: Attempt): string | undefined {
    const own = this.read();
    if (!own || own.text === this.known) return undefined;
    if (current.answers.length > 0 && !continues(own.attempt, current)) return undefined;
    return (this.known = own.text);
  }

  keep(attempt: Attempt, recorded: boolean): void {
    const [own, written] = [this.read(), writeAttempt(attempt)];
    const same = own?.attempt.id === attempt.id;
    const outrun = same && own.attempt.answers.length > attempt.answers.length;
    const text = own && same && (outrun || written === this.known) ? own.text : written;
    if (text === written) this.known = text;
    remember(this.key, text + (recorded || (same && own.recorded) ? RECORDED : ""));
  }
}
