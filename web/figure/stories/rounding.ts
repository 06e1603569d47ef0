import { amount, counted, shortAmount } from "../words.ts";
import type { Story } from "./story.ts";

export const ROUNDING: Story = {
  listing: {
    title: "LP rounding",
    lines: [
      [0, "Solve the cut relaxation: x of each edge is built, z of each demand is unmet", "start"],
      [0, "For each threshold:"],
      [1, "Give up the demands with a higher z, and meet the rest by primal-dual", "stage"],
      [0, "Return the cheapest of these forests", "answer"],
    ],
  },
  name: ({ value }, index) =>
    index === 0 ? "Relaxation" : value < 0 ? "Required only" : `z ≤ ${shortAmount(value)}`,
  sentence({ value, candidate }) {
    if (!candidate)
      return `The relaxation may build a share x of an edge, and pay for a share z of a demand. It costs ${amount(value)}, so no forest costs less.`;
    const kept =
      value < 0
        ? "Only the required demands are"
        : `The demands with z ≤ ${shortAmount(value)} are`;
    return `${kept} kept, and primal-dual meets them with ${counted(candidate.edges.length, "edge")}, for ${amount(candidate.cost)} in all.`;
  },
  ending: ({ result, stages }) =>
    `The cheapest of these forests is the answer. It costs ${amount(result.cost)}, against the relaxation's ${amount(stages[0].value)}.`,
};
