import { type Instant, phaseOf, totalGrown } from "../../../figure/steps/instant.ts";
import type { Instance } from "../../../wasm/src/entries/instance.ts";
import type { Gauge, Gauges, Trace } from "../../../wasm/src/entries/solver.ts";

export type ReadGauges = (
  instance: Instance,
  trace: Trace,
  at: { round: number; time: number },
) => Promise<Gauges>;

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

/** A trace's gauges. The core is asked once for each step's time, one question at a time. */
export class GaugeBook {
  /** Why the core could not answer. It is not asked again. */
  failure?: unknown;
  private readonly known = new Map<string, Gauges>();
  private asking = false;

  constructor(
    private readonly instance: Instance,
    readonly trace: Trace,
    private readonly ask: ReadGauges,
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
