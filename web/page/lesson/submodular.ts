// Figures on what submodularity is needed for. Demand i is met by edge i, and one tiered rule prices them.
import type { Instance } from "../../../wasm/instance/index.ts";
import { evaluate } from "../../../wasm/solver/index.ts";
import { withoutRules } from "../../figure/picture/scene.ts";
import { splitBy } from "../../figure/steps/family.ts";
import { totalGrown } from "../../figure/steps/instant.ts";
import { amount } from "../../figure/words.ts";
import { Run } from "./growth.ts";
import type { Bar, MakeWalk, Stop, Walk } from "./walk.ts";

/** The penalty for both demands, as a multiple of that for one. */
const MULTIPLES = [1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4.5, 6, 7.5];

async function withBoth(instance: Instance, one: number, both: number): Promise<Stop> {
  const demands = instance.demands.map(({ id }) => id);
  const priced = (total: number): Instance => ({
    ...instance,
    rules: [{ kind: "tiered", demands, steps: [one, total - one] }],
  });
  // Past the sum, each demand's own family goes tight first, so the moats grow as they do at the sum.
  const allowed = Math.min(both, 2 * one);
  const run = await Run.of(priced(allowed));
  const { scene, instant } = run.at(Infinity);
  const bar = (name: string, lost: number[], limit: number): Bar => {
    const moats = [...instant.family.y.keys()].filter((moat) =>
      splitBy(instant.family, moat).some((d) => lost.includes(d)),
    );
    const y = totalGrown(instant, moats);
    const note = `${amount(y)} of ${amount(limit)}${y === limit ? ", tight" : ""}`;
    return { name, parts: [[y, y === limit ? "unmet" : "demand"]], limit, note };
  };
  const bars = [
    ...demands.map((id, d) => bar(`The ${id} moats`, [d], one)),
    bar("All four", [0, 1], both),
  ];
  // The rule's plate would show the penalty that was solved, and not the one chosen.
  const stop = { label: amount(both), scenes: [withoutRules(scene)], bars };
  const grown = amount(totalGrown(instant));
  if (both === allowed) {
    const how =
      both < 2 * one
        ? "All four moats go tight as one family"
        : "Two families go tight, and so does their union";
    return {
      ...stop,
      text: `Submodular. ${how}. The moats have grown by ${grown}, and the algorithm pays ${amount(run.result.cost)}, which they cover.`,
    };
  }
  const built = await Promise.all([[0], [1], [0, 1]].map((edges) => evaluate(instance, edges)));
  const optimum = Math.min(both, ...built.map(({ cost }) => cost));
  return {
    ...stop,
    text: `Not submodular. Both families are tight and every moat has stopped, but their union is not. The algorithm would pay ${amount(both)} with only ${grown} of growth behind it. That is ${amount(both / optimum)} times the optimum, ${amount(optimum)}. That is why the solver refuses such a penalty.`,
  };
}

/** A slider over the penalty for both demands, which starts at `first` times that for one. */
function overBoth(one: number, first: number, stop: (both: number) => Stop | Promise<Stop>): Walk {
  return {
    slider: "Penalty if both are unmet",
    stops: MULTIPLES.map((times) => () => stop(times * one)),
    first: MULTIPLES.indexOf(first),
    longest: one * Math.max(...MULTIPLES),
  };
}

export const union: MakeWalk = async (instance) => {
  const { penalty: one } = await evaluate(instance, [0]);
  return overBoth(one, 2, (both) => withBoth(instance, one, both));
};

export const prepaid: MakeWalk = async (instance) => {
  const { penalty: one } = await evaluate(instance, [0]);
  const stop = (both: number): Stop => {
    const left = both - one;
    const bar = (name: string, value: number): Bar => ({
      name,
      parts: [[value, "unmet"]],
      limit: one,
      note: amount(value),
    });
    const how =
      left > one
        ? "Not submodular. The problem that is left is dearer for this forest than the whole was"
        : "Submodular. Paying for the east has not raised this forest’s penalty";
    return {
      label: amount(both),
      bars: [bar("Its penalty at first", one), bar("With the east paid", left)],
      text: `${how}: the west now adds ${amount(both)} − ${amount(one)} = ${amount(left)}.`,
    };
  };
  return overBoth(one, 1.5, stop);
};

export const marginals: MakeWalk = async (instance) => {
  const edges = [...instance.edges.keys()];
  const totals = await Promise.all(
    [...edges, edges.length].map(
      async (lost) => (await evaluate(instance, edges.slice(lost))).penalty,
    ),
  );
  const stop = (paid: number): Stop => {
    const steps = edges.map((d) => (d < paid ? 0 : totals[d + 1] - totals[d]));
    return {
      label: String(paid),
      bars: steps.map((step, d) => ({
        name: `Give up ${instance.demands[d].id}`,
        parts: [[step, "unmet"]],
        limit: totals[d + 1] - totals[d],
        note: d < paid ? "paid" : `${amount(step)} more`,
      })),
      text: `With ${amount(totals[paid])} paid, the other demands add ${steps.slice(paid).map(amount).join(", then ")}. The steps still never rise.`,
    };
  };
  const stops = edges.slice(0, -1).map((paid) => () => stop(paid));
  return { slider: "Demands paid for in earlier rounds", stops, first: 1, longest: totals[1] };
};
