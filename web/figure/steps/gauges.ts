import { type Instance } from "../../../wasm/instance/index.ts";
import type { Gauge, Gauges, readGauges, Result, Trace } from "../../../wasm/solver/index.ts";
import { growsGw } from "../methods.ts";
import { type Cursor, stepAt } from "./cursor.ts";
import { type Instant, instantAt, phaseOf, totalGrown } from "./instant.ts";
import { growthAfter, stepsOf } from "./steps.ts";

/** Each gauge is a submodular minimisation over the moats. */
const MOST_GAUGES = 40;
const MOST_GAUGED_MOATS = 500;

/** A gauge at an instant. Where the penalty is used up, nothing is left of `y` and `penalty`. */
export interface Reading extends Gauge {
  readonly usedUp: boolean;
}

export type Readings = Record<keyof Gauges, Reading[]>;

const spare = ({ y, penalty }: Gauge): number => penalty - y;

/**
 * What is tight already has nothing to spare, so any family may take it in and be no less tight.
 * Leaving it out, with the penalty that it has used, keeps the gauge to what is still at stake.
 */
function read(instant: Instant, gauge: Gauge): Reading {
  const moats = gauge.moats.filter((moat) => phaseOf(instant, moat) !== "tight");
  const y = totalGrown(instant, moats);
  const penalty = gauge.penalty - (totalGrown(instant, gauge.moats) - y);
  const usedUp = gauge.penalty > 0 && gauge.penalty < Infinity && penalty <= 1e-7 * gauge.penalty;
  return usedUp ? { moats: gauge.moats, y: 0, penalty: 0, usedUp } : { moats, y, penalty, usedUp };
}

export function whyNoGauges(
  instance: Instance,
  result: Result,
  instant: Instant,
): string | undefined {
  const count = instance.demands.length + (instance.rules?.length ?? 0);
  if (count > MOST_GAUGES || instant.family.y.length > MOST_GAUGED_MOATS)
    return "This instance is too large for gauges.";
  if (growsGw(result))
    return "Here a moat grows until the y of it and the moats inside it add up to its vertices' penalties.";
  return undefined;
}

/** When the growth that follows the cursor's step ends. */
export function growsUntil(result: Result, cursor: Cursor | undefined, instant: Instant): number {
  const steps = stepsOf(result);
  const index = stepAt(result, cursor);
  const next = growthAfter(steps, index) > 0 ? steps[index + 1] : instant.step;
  return "time" in next ? next.time : instant.step.time;
}

/** The instant at the cursor, if the picture shows the rules' gauges then. */
export function gaugedInstant(
  instance: Instance,
  result: Result,
  cursor: Cursor,
): Instant | undefined {
  const instant = instance.rules?.length ? instantAt(result, cursor) : undefined;
  if (!instant || instant.step.kind === "outcome") return undefined;
  return whyNoGauges(instance, result, instant) ? undefined : instant;
}

/** A trace's gauges. The core is asked once for each step's time, one question at a time. */
export class GaugeBook {
  /** Why the core could not answer. It is not asked again. */
  failure?: unknown;
  private readonly known = new Map<string, Gauges>();
  private asking = false;

  constructor(
    private readonly instance: Instance,
    readonly trace: Trace,
    private readonly ask: typeof readGauges,
    private readonly arrived: () => void,
  ) {}

  /** Nothing until the core has answered; `arrived` says when to look again. */
  at(round: number, time: number): Gauges | undefined {
    const key = `${round} ${time}`;
    if (!this.known.has(key) && !this.asking && !this.failure) {
      this.asking = true;
      void this.ask(this.instance, this.trace, { round, time })
        .then(
          (gauges) => this.known.set(key, gauges),
          (error: unknown) => (this.failure = error),
        )
        .finally(() => {
          this.asking = false;
          this.arrived();
        });
    }
    return this.known.get(key);
  }

  /** Between two steps, each gauge follows the tighter of its families at those steps. */
  during(instant: Instant, until: number): Readings | undefined {
    const { round, time } = instant.step;
    const [before, after] = [this.at(round, time), this.at(round, until)];
    if (!before) return undefined;
    const blend = (kind: keyof Gauges): Reading[] =>
      before[kind].map((gauge, i) => {
        const first = read(instant, gauge);
        const second = after && instant.time > time ? read(instant, after[kind][i]) : first;
        return spare(second) < spare(first) ? second : first;
      });
    return { demands: blend("demands"), rules: blend("rules") };
  }
}
