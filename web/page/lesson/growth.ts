// Figures that follow one round as it grows.
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import { readGauges, type Result, solve, type Trace } from "../../../wasm/solver/index.ts";
import { sceneAt } from "../../figure/moats/scene.ts";
import { forestStyle } from "../../figure/picture/marks/edges.ts";
import { circle, type Pixel, polyline } from "../../figure/picture/outline.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { path, text } from "../../figure/picture/shape.ts";
import { type Mark, mark, type Scene } from "../../figure/picture/types.ts";
import type { Cursor } from "../../figure/steps/cursor.ts";
import { membersOf } from "../../figure/steps/family.ts";
import {
  type Instant,
  instantAt,
  outermostOf,
  paintersOf,
  phaseOf,
  totalGrown,
} from "../../figure/steps/instant.ts";
import { edgeName, moatName } from "../../figure/steps/names.ts";
import { growthAfter, stepsOf } from "../../figure/steps/steps.ts";
import { amount, counted } from "../../figure/words.ts";
import type { Bar, MakeWalk, Stop } from "./walk.ts";

/** A solved round, to be looked at at any time of its growth. */
export class Run {
  private constructor(
    readonly instance: Instance,
    readonly result: Result,
  ) {}

  static async of(instance: Instance): Promise<Run> {
    return new Run(instance, await solve(instance, { algorithm: "ssw", trace: true }));
  }

  /** The stretches of growth between two events. */
  get stretches(): { step: number; from: number; length: number }[] {
    const steps = stepsOf(this.result);
    return steps.flatMap((at, step) => {
      const length = growthAfter(steps, step);
      return length > 0 && "time" in at ? { step, from: at.time, length } : [];
    });
  }

  /** Past the end of growth, this is its last step. */
  at(time: number): { scene: Scene; instant: Instant } {
    const { instance, result } = this;
    const within = this.stretches.find(({ from, length }) => time < from + length);
    const end = stepsOf(result).findIndex(({ kind }) => kind === "prune" || kind === "outcome") - 1;
    const cursor: Cursor = within
      ? { step: within.step, fraction: (time - within.from) / within.length }
      : { step: end, fraction: 0 };
    const scene = sceneAt(sceneOf(instance, result), result, cursor);
    return { scene, instant: instantAt(result, cursor) as Instant };
  }
}

/** A component, shrunk to a point. */
interface Point {
  readonly moat: number;
  readonly growing: boolean;
  readonly degree: number;
}

const POINT_RADIUS = 13;

/** Each point lies on the most central vertex of its component. */
function shrunkMark(
  instance: Instance,
  { family }: Instant,
  points: Point[],
  links: number[][],
): Mark {
  return mark("shrunk", "vertices", (frame) => {
    const { x, y, palette } = frame;
    const place = (moat: number): Pixel => {
      const members = [...membersOf(family, moat)];
      const spread = (v: number): number =>
        members.reduce((sum, u) => sum + Math.hypot(x[u] - x[v], y[u] - y[v]), 0);
      const middle = members.reduce((best, v) => (spread(v) < spread(best) ? v : best));
      return [x[middle], y[middle]];
    };
    const lines = links.map((ends) => polyline(ends.map(place)));
    const discs = points.flatMap(({ moat, growing, degree }) => {
      const [atX, atY] = place(moat);
      const [fill, ink] = growing
        ? [palette.demand, palette.paper]
        : [palette.paper, palette.muted];
      const type = { size: 14, weight: 600, centred: true };
      const halo = { colour: palette.paper, width: 4 };
      const name = moatName(instance, family, moat, Infinity);
      return [
        ...path([circle(atX, atY, POINT_RADIUS)], { fill, stroke: growing ? fill : ink }),
        text([atX, atY + 5], [[String(degree), ink]], type),
        text([atX, atY - POINT_RADIUS - 6], [[name, palette.ink]], { ...type, size: 12, halo }),
      ];
    });
    return [...path(lines, forestStyle(frame)), ...discs];
  });
}

function shrunk(run: Run, time: number): Stop {
  const { scene, instant } = run.at(time);
  const { ends } = graphOf(run.instance);
  const kept = run.result.edges;
  const tops = outermostOf(instant);
  const links = kept
    .map((e) => [tops[ends[2 * e]], tops[ends[2 * e + 1]]])
    .filter(([a, b]) => a !== b);
  const points = [...new Set(tops.subarray(0, instant.family.vertexCount))].map((moat) => ({
    moat,
    growing: phaseOf(instant, moat) === "growing",
    degree: links.filter((link) => link.includes(moat)).length,
  }));
  const growing = points.filter((point) => point.growing);
  const degrees = growing.map(({ degree }) => degree);
  const sum = degrees.reduce((total, degree) => total + degree, 0);
  const marks = scene.marks.filter(({ name }) => name !== "paint");
  return {
    label: amount(time),
    scenes: [
      { ...scene, built: kept, marks, unmet: undefined, mostLinks: 0 },
      { ...scene, marks: [shrunkMark(run.instance, instant, points, links)] },
    ],
    text: `${counted(growing.length, "moat")} growing, with degrees ${degrees.join(" + ")} = ${sum}. That is at most 2 × ${growing.length}. No hollow point has degree 1.`,
  };
}

export const shrink: MakeWalk = async (instance) => {
  const run = await Run.of(instance);
  const stops = run.stretches.map(
    ({ from, length }) =>
      () =>
        shrunk(run, from + length / 2),
  );
  return { slider: "Time", stops, first: stops.length >> 1 };
};

async function constraints(run: Run, time: number): Promise<Stop> {
  const { instance, result } = run;
  const { scene, instant } = run.at(time);
  const { ends, costs } = graphOf(instance);
  const bar = (name: string, used: number, limit: number, tone: "forest" | "unmet"): Bar => ({
    name,
    parts: [[used, tone]],
    limit,
    note: `${amount(used)} ≤ ${amount(limit)}`,
  });
  const edges = Array.from(costs, (cost, e) => {
    const paid = totalGrown(instant, paintersOf(instant, ends[2 * e], ends[2 * e + 1]).flat());
    return bar(`Edge ${edgeName(instance, e)}`, paid, cost, "forest");
  });
  const { rules } = await readGauges(instance, result.trace as Trace, { round: 0, time });
  return {
    label: amount(time),
    scenes: [scene],
    bars: [...edges, ...rules.map(({ y, penalty }) => bar("Fullest family", y, penalty, "unmet"))],
    text: `Every constraint holds, so the dual’s value, Σy = ${amount(totalGrown(instant))}, is a lower bound on the optimum.`,
  };
}

export const dual: MakeWalk = async (instance) => {
  const run = await Run.of(instance);
  const { duration } = run.at(Infinity).instant.family;
  const stops = Array.from(
    { length: 10 },
    (_, i) => () => constraints(run, (duration * (i + 1)) / 10),
  );
  const longest = Math.max(run.result.cost, ...graphOf(instance).costs);
  return { slider: "Time", stops, first: 5, longest };
};
