// Figures that lay the first round's moats over an optimal forest.
import { graphOf, type Instance } from "../../../wasm/instance/index.ts";
import {
  evaluate,
  type Evaluation,
  type Standing,
  STANDINGS,
  type TightSet,
  type Trace,
} from "../../../wasm/solver/index.ts";
import { without } from "../../figure/items.ts";
import { reachOf } from "../../figure/moats/regions.ts";
import { addedEdges, droppedEdges, moatOutlines } from "../../figure/moats/spotlight.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import type { Mark, Scene } from "../../figure/picture/types.ts";
import { holds, splitBy } from "../../figure/steps/family.ts";
import { givenUpAt, type Instant } from "../../figure/steps/instant.ts";
import { demandName, moatName, pricedEdges } from "../../figure/steps/names.ts";
import { amount, listed } from "../../figure/words.ts";
import { type ProofCase, proofCaseOf } from "../proof/proof-case.ts";
import { setsMark } from "../proof/sets-mark.ts";
import type { Bar, MakeWalk, Stop } from "./walk.ts";

interface Study extends ProofCase {
  readonly instance: Instance;
  readonly instant: Instant;
  /** The forest over the moats, with these sets in colour. */
  readonly scene: (forest: Evaluation, sets: readonly TightSet[], ...marks: Mark[]) => Scene;
  readonly names: (sets: readonly { moat: number }[]) => string;
  readonly those: (standing: Standing) => TightSet[];
}

async function studyOf(instance: Instance): Promise<Study> {
  const found = await proofCaseOf(instance);
  const instant = found.instant as Instant;
  return {
    ...found,
    instance,
    instant,
    scene: (forest, sets, ...more) => {
      const plain = sceneOf(instance, forest);
      const marks = [...plain.marks, setsMark(instant, sets), ...more];
      return { ...plain, marks, reach: reachOf(found.trace as Trace, plain.graph) };
    },
    names: (sets) =>
      listed(sets.map(({ moat }) => moatName(instance, instant.family, moat, Infinity))),
    those: (standing) => found.proof.sets.filter((set) => set.standing === standing),
  };
}

const cutBy = (sets: readonly TightSet[]): number[] => [
  ...new Set(sets.flatMap((set) => set.cutEdges)),
];

export const kinds: MakeWalk = async (instance) => {
  const { proof, optimum, instant, scene, names, those } = await studyOf(instance);
  const [p, s, m] = [proof.yPaid, proof.ySingle, proof.yMultiple].map(amount);
  const stop = (standing: Standing): Stop => {
    const sets = those(standing);
    const edges = pricedEdges(instance, cutBy(sets));
    const split = new Set(sets.flatMap(({ moat }) => splitBy(instant.family, moat)));
    const met = [...split].filter((d) => !optimum.unmet.includes(instance.demands[d].id));
    const meets = `The optimum meets ${listed(met.map((d) => demandName(instance, d)))}, which ${names(sets)} gave up`;
    const text = {
      paid: `The optimum gives up all that ${names(sets)} splits, so it pays for this set too. Its width is p = ${p}.`,
      single: `${meets}, and leaves that set by one edge, ${edges}. Its width is s = ${s}.`,
      multiple: `${meets}, and leaves that set by several edges, ${edges}. Its width is m = ${m}.`,
    }[standing];
    return { label: standing, scenes: [scene(optimum, sets, addedEdges(cutBy(sets)))], text };
  };
  const all: Stop = {
    label: "all three",
    scenes: [scene(optimum, proof.sets)],
    text: `The tight sets that grew are ${names(proof.sets)}. Their widths add up to P = p + s + m = ${p} + ${s} + ${m} = ${amount(proof.tightPenalty)}.`,
  };
  return { slider: "Kind", stops: [() => all, ...STANDINGS.map((kind) => () => stop(kind))] };
};

export const charge: MakeWalk = async (instance) => {
  const { proof, optimum, instant, scene, names, those } = await studyOf(instance);
  const { family } = instant;
  const { ends } = graphOf(instance);
  const twice = those("multiple").map(({ moat }) => moat);
  const moats = [...family.y.keys()].filter((moat) => family.y[moat] > 0);
  const widthOf = (some: number[]): number => some.reduce((sum, moat) => sum + family.y[moat], 0);
  const stop = (moat: number): Stop => {
    const leaving = optimum.edges.filter(
      (e) => holds(family, moat, ends[2 * e]) !== holds(family, moat, ends[2 * e + 1]),
    );
    const [once, again] = [moats, twice].map((all) =>
      widthOf(all.filter((other) => other <= moat)),
    );
    const [name, y] = [names([{ moat }]), amount(family.y[moat])];
    const how =
      leaving.length === 0
        ? `No edge of the optimum leaves ${name}, so its width, ${y}, counts against the optimum’s penalty.`
        : `${name} has paid its width, ${y}, towards ${pricedEdges(instance, leaving)}.`;
    const more = twice.includes(moat) ? " It is a multiple set, so we count it twice." : "";
    const total = moat === moats.at(-1) ? ` In all, Σy + m = ${amount(proof.optimum.bound)}.` : "";
    const note = `${amount(once)} + ${amount(again)} ≤ ${amount(optimum.cost)}`;
    const parts: Bar["parts"] = [
      [once, "demand"],
      [again, "unmet"],
    ];
    return {
      label: name,
      scenes: [scene(optimum, [], moatOutlines(instant, [moat]), addedEdges(leaving))],
      bars: [{ name: "Counted so far", parts, limit: optimum.cost, note }],
      text: how + more + total,
    };
  };
  return { slider: "Moat", stops: moats.map((moat) => () => stop(moat)), longest: optimum.cost };
};

export const drop: MakeWalk = async (instance) => {
  const { optimum, instant, scene, names, those } = await studyOf(instance);
  const singles = those("single");
  const edges = cutBy(singles);
  const stop = async (count: number, gone: boolean): Promise<Stop> => {
    const dropped = edges.slice(0, count);
    const forest = await evaluate(instance, without(optimum.edges, dropped));
    const latest = dropped.slice(-1);
    const sets = singles.filter(({ cutEdges }) => latest.includes(cutEdges[0]));
    const shown = scene(forest, singles, droppedEdges(gone ? [] : latest));
    const lost = instance.demands.flatMap(({ id }, d) =>
      forest.unmet.includes(id) && !optimum.unmet.includes(id) ? demandName(instance, d) : [],
    );
    const text =
      count === 0
        ? `This is the optimal forest, in the problem that is left. The penalties of the tight sets are paid, and struck out. One of its edges leaves ${names(singles)}.`
        : gone
          ? `The demand ${listed(lost)} is now unmet. But a tight set splits it, so it is paid for already and costs nothing more.`
          : `Drop ${pricedEdges(instance, latest)}. The set ${names(sets)} had paid ${listed(sets.map(({ y }) => amount(y)))} towards it, so it cannot have cost less than that.`;
    const parts: Bar["parts"] = [[forest.edgeCost, "forest"]];
    return {
      label: count === 0 ? "the optimum" : gone ? "what that costs" : "drop an edge",
      scenes: [{ ...shown, paid: new Set(givenUpAt(instant)) }],
      bars: [{ name: "Its edges", parts, limit: optimum.edgeCost, note: amount(forest.edgeCost) }],
      text,
    };
  };
  const stops = [...edges.keys(), edges.length].map((count) => () => stop(count, false));
  return {
    slider: "Step",
    stops: [...stops, () => stop(edges.length, true)],
    longest: optimum.edgeCost,
  };
};

export const saving: MakeWalk = async (instance) => {
  const { proof, optimum, those } = await studyOf(instance);
  const dropped = cutBy(those("single"));
  const { edgeCost } = await evaluate(instance, without(optimum.edges, dropped));
  const { value: rest, bound } = proof.trimmedOptimum;
  const bar = (name: string, edges: number, penalty: number, limit?: number): Bar => ({
    name,
    parts: [
      [edges, "forest"],
      [penalty, "unmet"],
    ],
    limit,
    note: `${amount(edges)} + ${amount(penalty)}`,
  });
  const stop: Stop = {
    label: "",
    bars: [
      bar("The optimum", optimum.edgeCost, optimum.penalty),
      bar("What is left of it", edgeCost, rest - edgeCost, bound),
    ],
    text: `Its edges fall by ${amount(optimum.edgeCost - edgeCost)}, which is at least s = ${amount(proof.ySingle)}. Its penalty falls by ${amount(optimum.penalty - (rest - edgeCost))}, which is at least p = ${amount(proof.yPaid)}. The outline is the bound, OPT − s − p = ${amount(bound)}.`,
  };
  return { slider: "", stops: [() => stop], longest: optimum.cost };
};
