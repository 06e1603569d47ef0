import { countSteps, stepAt } from "../../figure/steps/cursor.ts";
import { sentenceAt } from "../../figure/steps/sentences.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import type { Store } from "../document/store.ts";
import { type Beat, paceOf } from "./pace.ts";

/** A screen reader cannot keep up with shorter steps. */
const SHORTEST_SPOKEN_MS = 1000;

/** Moves the cursor. It has no clock of its own: whoever plays it calls `advance`. */
export class Player {
  playing = false;
  speed = 1;
  private pace: readonly Beat[] = [];
  /** Milliseconds into the current step. */
  private elapsed = 0;
  private moving = false;

  constructor(
    private readonly store: Store,
    private readonly changed: () => void,
  ) {}

  get step(): number {
    const { solver, cursor } = this.store.state;
    return stepAt(solver.result, cursor);
  }

  get last(): number {
    return countSteps(this.store.state.solver.result) - 1;
  }

  /** Pauses when anything else moves the cursor or changes the result. Returns its undoing. */
  connect(): () => void {
    const leave = this.store.subscribe(({ cursor, solver }, before) => {
      if (this.moving) return;
      if (cursor !== before.cursor || solver.result !== before.solver.result) this.pause();
    });
    return () => {
      leave();
      this.pause();
    };
  }

  /** At the end, starts again. */
  play(): void {
    const { result } = this.store.state.solver;
    if (!result || this.last < 1) return;
    if (this.step === this.last) this.goTo(0);
    this.pace = paceOf(stepsOf(result));
    const { rest, growth } = this.pace[this.step];
    const fraction = this.store.state.cursor?.fraction ?? 0;
    // The step has been on show already, so the picture should move at once.
    this.elapsed = fraction > 0 ? rest + fraction * growth : Math.max(0, rest - 300);
    this.playing = true;
    this.changed();
  }

  pause(): void {
    if (!this.playing) return;
    this.playing = false;
    this.changed();
  }

  /** Goes to a step, pauses there and says what happens. */
  goTo(step: number): void {
    if (this.last < 1) return;
    this.store.seek({ step: Math.max(0, Math.min(step, this.last)), fraction: 0 });
    this.speak();
  }

  /** From between two steps, goes back to the earlier one. */
  back(): void {
    this.goTo(this.step - (this.store.state.cursor?.fraction ? 0 : 1));
  }

  speak(): void {
    const { result } = this.store.state.solver;
    if (result) this.store.say(sentenceAt(this.store.instance, result, this.step));
  }

  /** Plays on by some milliseconds. Unless `smooth`, the picture changes only from step to step. */
  advance(milliseconds: number, smooth = true): void {
    if (!this.playing) return;
    const length = (step: number): number => this.pace[step].rest + this.pace[step].growth;
    const from = this.step;
    let step = from;
    this.elapsed += milliseconds * this.speed;
    while (step < this.last && this.elapsed >= length(step)) this.elapsed -= length(step++);
    const { rest, growth } = this.pace[step];
    const fraction = smooth && growth > 0 ? Math.max(0, (this.elapsed - rest) / growth) : 0;
    if (step === from && fraction === this.store.state.cursor?.fraction) return;

    this.moving = true;
    this.store.seek({ step, fraction });
    this.moving = false;
    if (step === this.last) this.pause();
    if (step !== from && (step === this.last || length(step) / this.speed >= SHORTEST_SPOKEN_MS))
      this.speak();
  }
}
