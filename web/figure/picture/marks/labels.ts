// Labels are placed in order of importance, and one that finds no room is left out.
import { isDefaultDemandId, isRooted } from "../../../../wasm/instance/index.ts";
import { isPlaceKey } from "../../../formats/globe.ts";
import { oncePer } from "../../remember.ts";
import { clipped, percent, shortAmount } from "../../words.ts";
import { LabelSpace, textWidth } from "../label-space.ts";
import { dash } from "../outline.ts";
import {
  chargeOf,
  demandRoutes,
  isRoot,
  isUnmet,
  isUnreached,
  linkedDemands,
  outerRadius,
  rolesOf,
  shownShare,
} from "../roles.ts";
import { edgeRoute, type Pixel, pointOn, type Route } from "../routes.ts";
import { platesOf, TAG } from "../rule-places.ts";
import { path, type Run, text, wordsOf } from "../shape.ts";
import { type Frame, mark, type Size } from "../types.ts";
import { noEntrySigns } from "./edges.ts";

interface Label {
  /** What a click on it picks. */
  of?: { kind: "edges" | "demands"; index: number };
  runs: Run[];
  /** What will do where all of them find no room. */
  name?: Run[];
  size: number;
  weight: number;
  /** Tells a minor vertex's name from a cost, where both are numbers. */
  italic?: boolean;
  /** The centres to try, best first. */
  places: (box: Size) => Pixel[];
}

/** The spacing of the vertices from which each kind of label is shown. */
const SHOWN_FROM = { terminals: 30, builtCosts: 66, names: 66, costs: 100 };
/** A name such as "Lisbon" tells the reader more than "v12" does, so it shows as early as a terminal's. */
const WORD = /\p{L}{3}|\p{Lo}/u;
/** So few are named however dense the graph is, unless the picture is a thumbnail. */
const FEW_TERMINALS = 12;
const ROOMY_WIDTH = 360;
const MOST_POINTED = 60;
/** With more arcs than these, a label is the bare amount, and then only the unmet ones have any. */
const MOST_WORDED = 6;
const MOST_PRICED = 20;
/** Bold type is wider, and two labels that touch read as one. */
const BOLD_WIDTH = 1.06;
const LABEL_GAP = 3;

const DIRECTIONS = [0, 4, 2, 6, 1, 7, 3, 5].map((eighth): Pixel => [
  Math.sin((eighth * Math.PI) / 4),
  -Math.cos((eighth * Math.PI) / 4),
]);

/** For each vertex asked for, how much its edges are in the way in each of the DIRECTIONS. */
function clutterAround(frame: Frame, vertices: readonly number[]): Map<number, number[]> {
  const { x, y, scene } = frame;
  const clutter = new Map(vertices.map((v) => [v, DIRECTIONS.map(() => 0)]));
  if (clutter.size === 0) return clutter;
  const built = new Set(scene.built);
  for (const e of frame.edges) {
    for (const end of [2 * e, 2 * e + 1]) {
      const [v, other] = [scene.graph.ends[end], scene.graph.ends[end ^ 1]];
      const sums = clutter.get(v);
      if (!sums) continue;
      const [dx, dy] = v === other ? [0, -1] : [x[other] - x[v], y[other] - y[v]];
      const length = Math.sqrt(dx * dx + dy * dy) || 1;
      const weight = built.has(e) ? 4 : 1;
      for (let i = 0; i < DIRECTIONS.length; i++) {
        const alignment = (1 + (DIRECTIONS[i][0] * dx + DIRECTIONS[i][1] * dy) / length) / 2;
        const cube = alignment * alignment * alignment;
        sums[i] += weight * cube * cube;
      }
    }
  }
  return clutter;
}

/** A penalty that an earlier round paid, and what is left of it. */
function struckOut({ palette }: Frame, penalty: number): Run[] {
  return [
    [shortAmount(penalty), palette.muted, true],
    [" → 0", palette.unmet],
  ];
}

/** A variable of the relaxation, while that is played. */
function relaxed({ scene, palette }: Frame, name: "x" | "z", index: number): Run[] {
  const value =
    scene.unmetFractions && (name === "x" ? scene.fractions : scene.unmetFractions)?.[index];
  const isTrivial = name === "x" ? !value || value < 0.005 : scene.instance.demands[index].required;
  if (value === undefined || isTrivial) return [];
  return [[` · ${name} ${Math.abs(Number(value.toFixed(2)))}`, palette.demand]];
}

function vertexLabel(frame: Frame, v: number, clutter: number[], size: number): Label {
  const { instance, graph, root } = frame.scene;
  const { ink, muted, demand, unmet } = frame.palette;
  const { prizes, terminals } = rolesOf(instance);
  const id = graph.ids[v];
  // On a map, a vertex that is named by its place shows that well enough.
  const name = instance.map && isPlaceKey(id) ? "" : clipped(id);
  const major = terminals.has(v) || isRoot(frame.scene, v);
  const runs: Run[] = [[name, major ? ink : muted]];
  const prize = prizes.get(v);
  if (prize) {
    const paid = terminals
      .get(v)
      ?.some((d) => "reach" in instance.demands[d] && frame.scene.paid?.has(d));
    if (paid) runs.push([" · ", muted], ...struckOut(frame, prize));
    else runs.push([` · ${shortAmount(prize)}`, isUnreached(frame, v) ? unmet : muted]);
  }
  const reaching = terminals.get(v)?.find((d) => "reach" in instance.demands[d]);
  if (reaching !== undefined) runs.push(...relaxed(frame, "z", reaching));
  const share = shownShare(frame, v);
  if (share !== undefined) runs.push([` · ${percent(share)}`, share > 0 ? demand : unmet]);
  if (id === root && !isRooted(instance)) runs.push([" (chosen root)", muted]);
  for (const d of terminals.get(v)?.slice(0, 3) ?? []) {
    const charge = chargeOf(instance.demands[d], id);
    if (charge)
      runs.push([
        ` ${charge > 0 ? "+" : "−"}${Math.abs(charge)}`,
        isUnmet(frame, d) ? unmet : demand,
      ]);
  }
  if (!name && runs[1]) runs[1] = [runs[1][0].replace(/^ (?:· )?/, ""), runs[1][1]];
  const gap = Math.max(outerRadius(frame, v), major ? 1.5 * frame.radius : 0) + 5;
  const order = [...DIRECTIONS.keys()].sort((a, b) => clutter[a] - clutter[b]);
  const places = ({ width, height }: Size): Pixel[] =>
    order.map((i) => {
      const [sx, sy] = DIRECTIONS[i];
      return [
        frame.x[v] + sx * gap + (Math.round(sx) * width) / 2,
        frame.y[v] + sy * gap + (Math.round(sy) * height) / 2,
      ];
    });
  return {
    runs,
    name: runs.length > 1 ? runs.slice(0, 1) : undefined,
    size: major ? size : size - 1,
    weight: major ? 600 : 400,
    italic: !major,
    places,
  };
}

function along(route: Route): Pixel[] {
  return [0.5, 0.4, 0.6, 0.3, 0.7].map((t) => pointOn(route, t));
}

function costLabel(frame: Frame, e: number, built: boolean, size: number): Label {
  const route = edgeRoute(frame, e);
  const [[ax, ay], [bx, by]] = [pointOn(route, 0.4), pointOn(route, 0.6)];
  const length = Math.hypot(bx - ax, by - ay) || 1;
  const [nx, ny] = [(by - ay) / length, (ax - bx) / length];
  // A built edge stays unbroken, with its cost beside it.
  const beside = ({ width, height }: Size): Pixel[] => {
    const away = (Math.abs(nx) * width + Math.abs(ny) * height) / 2 + 3;
    const sides = ny > 0 ? [-away, away] : [away, -away];
    return along(route).flatMap(([x, y]) =>
      sides.map((side): Pixel => [x + side * nx, y + side * ny]),
    );
  };
  return {
    runs: [
      [shortAmount(frame.scene.graph.costs[e]), built ? frame.palette.forest : frame.palette.muted],
      ...relaxed(frame, "x", e),
    ],
    of: { kind: "edges", index: e },
    size: size - 2,
    weight: built ? 600 : 400,
    places: built ? beside : (): Pixel[] => along(route),
  };
}

function penaltyLabel(frame: Frame, d: number, size: number, terse: boolean): Label {
  const { id, required } = frame.scene.instance.demands[d];
  const penalty = rolesOf(frame.scene.instance).stakes[d];
  const unmet = isUnmet(frame, d);
  const name = isDefaultDemandId(id) ? "" : clipped(id);
  const word = terse ? "" : "penalty ";
  const price = penalty ? `${word}${shortAmount(penalty)}` : name;
  return {
    runs:
      penalty && frame.scene.paid?.has(d)
        ? struckOut(frame, penalty)
        : [
            [required ? "required" : price, unmet ? frame.palette.unmet : frame.palette.demand],
            ...relaxed(frame, "z", d),
          ],
    of: { kind: "demands", index: d },
    size: size - 1,
    weight: 600,
    places: () => demandRoutes(frame, d).slice(0, 3).flatMap(along),
  };
}

function wantedLabels(frame: Frame): Label[] {
  const { scene, spacing } = frame;
  const { terminals, roots } = rolesOf(scene.instance);
  const size = spacing < 90 ? 12 : 13;
  const built = new Set([...scene.built, ...(scene.ghost ?? [])]);
  const from = <T>(least: number, list: readonly T[]): readonly T[] =>
    spacing >= (scene.labelled ? SHOWN_FROM.terminals : least) ? list : [];
  const singled = (kind: "vertices" | "edges"): number[] =>
    [...scene.pointed[kind], ...scene.selection[kind]].slice(0, MOST_POINTED);

  const isMajor = (v: number): boolean => terminals.has(v) || isRoot(scene, v);
  const major = frame.vertices.filter(isMajor);
  const standOut = major.length <= FEW_TERMINALS && frame.width >= ROOMY_WIDTH;
  const vertices = new Set([
    ...major.filter((v) => scene.instance.map && roots.has(v)).slice(0, FEW_TERMINALS),
    ...(standOut ? major : from(SHOWN_FROM.terminals, major)),
    ...singled("vertices"),
    ...from(SHOWN_FROM.terminals, frame.vertices).filter((v) => WORD.test(scene.graph.ids[v])),
    ...from(SHOWN_FROM.names, frame.vertices),
  ]);
  const linked = from(SHOWN_FROM.terminals, linkedDemands(frame));
  const priced = linked.length > MOST_PRICED ? linked.filter((d) => isUnmet(frame, d)) : linked;
  const terse = spacing < SHOWN_FROM.names || linked.length > MOST_WORDED;
  const few = frame.edges.length <= 12;
  const sparse = frame.edges.length <= 4 * frame.vertices.length + 20;
  const edges = new Set([
    ...from(SHOWN_FROM.builtCosts, frame.edges).filter(
      (e) => built.has(e) || relaxed(frame, "x", e).length > 0,
    ),
    ...from(few ? SHOWN_FROM.builtCosts : SHOWN_FROM.costs, sparse ? frame.edges : []),
    ...singled("edges"),
  ]);
  return [
    ...[...clutterAround(frame, [...vertices])].map(([v, clutter]) =>
      vertexLabel(frame, v, clutter, size),
    ),
    ...priced.map((d) => penaltyLabel(frame, d, size, terse)),
    ...[...edges].map((e) => costLabel(frame, e, built.has(e), size)),
  ];
}

export const placedLabels = oncePer((frame: Frame): (Label & Size & { centre: Pixel })[] => {
  const space = new LabelSpace(frame);
  for (const v of frame.spacing >= SHOWN_FROM.terminals ? frame.vertices : []) {
    const side = 1.6 * outerRadius(frame, v);
    space.block([frame.x[v], frame.y[v]], { width: side, height: side });
  }
  const plates = platesOf(frame);
  for (const plate of plates) space.block(plate.centre, plate);
  for (const sign of [...plates.flatMap(({ tags }) => tags), ...noEntrySigns(frame)])
    space.block(sign, { width: TAG - 2, height: TAG - 2 });
  return wantedLabels(frame).flatMap((label) => {
    const { size, weight, places, name } = label;
    for (const runs of name ? [label.runs, name] : [label.runs]) {
      const width = textWidth(wordsOf(runs), size);
      const box = { width: (weight > 400 ? BOLD_WIDTH : 1) * width + LABEL_GAP, height: size };
      const centre = width > 0 && space.claim(places(box), box);
      if (centre) return { ...label, ...box, runs, centre };
    }
    return [];
  });
});

/** A halo alone would let a line show between the letters, so a bar lies behind them. */
export const LABELS = mark("labels", "top", (frame) => {
  const labels = placedLabels(frame);
  const halo = { colour: frame.palette.paper, width: 5 };
  const bars = labels.map(({ centre: [x, y], width, height }) =>
    dash(x - 0.4 * (width - height), y, 0.8 * (width - height)),
  );
  return [
    ...path(bars, { stroke: halo.colour, width: 11 }),
    ...labels.map(({ centre: [x, y], runs, size, weight, italic }) =>
      text([x, y + 0.36 * size], runs, { size, weight, italic, halo, centred: true }),
    ),
  ];
});
