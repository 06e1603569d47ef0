// The forests that are best for some penalty factor, and the factors that lead to them.
import type { Instance } from "../../../wasm/instance/index.ts";
import { type Sweep, sweep, type SweepPoint } from "../../../wasm/solver/index.ts";
import { sharesResult } from "../document/apply.ts";
import type { Analyse } from "../panels/follower.ts";

/** Seconds. */
export const TIME_LIMIT = 10;

const NOTCHES = [
  1, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9,
];

export const sweepFactor: Analyse<Sweep> = async (instance, signal, show) =>
  show(await sweep(instance, { signal, timeLimit: TIME_LIMIT }));

/** For a `Follower`: the first of a run of instances that differ only in what a sweep ignores. */
export function ignoringFactor(): (instance: Instance) => Instance {
  let first: Instance | undefined;
  const sameBut = (a: Instance, b: Instance): boolean =>
    sharesResult({ ...a, penaltyFactor: b.penaltyFactor, budget: b.budget }, b);
  return (instance) => (first = first && sameBut(first, instance) ? first : instance);
}

/** The number of the point that is best at this factor. */
export function pointAt(points: readonly SweepPoint[], factor: number): number {
  return points.findLastIndex((point) => point.factor <= factor);
}

/** A factor with few digits, at which point `i` alone is best. */
export function factorFor(points: readonly SweepPoint[], i: number): number {
  const [from, to] = [points[i].factor, points.at(i + 1)?.factor ?? Infinity];
  if (from < 1 && to > 1) return 1;
  const middle = to === Infinity ? 1.1 * from : (from + to) / 2;
  const rounded = Array.from({ length: 15 }, (_, digits) => Number(middle.toPrecision(digits + 1)));
  return rounded.find((factor) => factor > from && factor < to) ?? middle;
}

/** A slider's stops: 0, then round numbers from a tenth to ten, and on as far as these factors need. */
export function stopsFor(factors: readonly number[]): number[] {
  const powers = factors.filter((factor) => factor > 0).map(Math.log10);
  const [low, high] = [
    Math.min(-1, ...powers.map(Math.floor)),
    Math.max(1, ...powers.map(Math.ceil)),
  ];
  const decades = Array.from({ length: high - low }, (_, i) => low + i);
  const stops = decades.flatMap((power) => NOTCHES.map((notch) => Number(`${notch}e${power}`)));
  return [0, ...stops, Number(`1e${high}`)];
}
