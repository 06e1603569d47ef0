// Figures of the families on which the factors are as bad as promised.
import { evaluate, solve } from "../../../wasm/solver/index.ts";
import { longWayRound, missedHub, SIZES, type WorstCase } from "../../examples/worst-cases.ts";
import { LABELS } from "../../figure/picture/marks/labels.ts";
import { sceneOf } from "../../figure/picture/scene.ts";
import { amount } from "../../figure/words.ts";
import type { Bar, Stop, Walk } from "./walk.ts";

/** With more vertices, their names and costs would hide the picture. */
const MOST_LABELLED = 8;

function family(make: (size: number) => WorstCase, algorithm: "ssw" | "recursive"): Walk {
  const [name, factor] = algorithm === "ssw" ? ["One round", 3] : ["The recursion", 2];
  const stop = async (size: number): Promise<Stop> => {
    const { instance, cheapest } = make(size);
    const [answer, optimum] = [
      await solve(instance, { algorithm }),
      await evaluate(instance, cheapest),
    ];
    const ratio = answer.cost / optimum.cost;
    const scenes = [answer, optimum].map((forest) => {
      const scene = sceneOf(instance, forest);
      const marks = scene.marks.filter((mark) => mark !== LABELS || size <= MOST_LABELLED);
      // With `paid`, a label does not say what share of its vertex's demands is met.
      return { ...scene, marks, mostLinks: 0, paid: new Set<number>() };
    });
    const note = `${amount(ratio)} ≤ ${factor}`;
    const bar: Bar = { name: "Ratio", parts: [[ratio, "unmet"]], limit: factor, note };
    const text = `${name}, in the first picture, pays ${amount(answer.cost)}. The optimum, in the second, costs ${amount(optimum.cost)}.`;
    return { label: String(size), scenes, bars: [bar], text };
  };
  return {
    slider: "Size n",
    stops: SIZES.map((size) => () => stop(size)),
    first: 1,
    longest: factor,
  };
}

export const ring = (): Walk => family(longWayRound, "ssw");
export const hub = (): Walk => family(missedHub, "recursive");
