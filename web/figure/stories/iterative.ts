import { amount, counted } from "../words.ts";
import type { Story } from "./story.ts";

export const ITERATIVE: Story = {
  listing: {
    title: "The iterative method",
    lines: [
      [
        0,
        "Candidate 1: Goemans-Williamson, with the penalties divided by 1.252",
        "start",
        "grow",
        "merge",
        "tight",
        "prune",
        "outcome",
      ],
      [0, "Candidate 2: a Steiner tree on the vertices that never ran out", "stage"],
      [0, "Candidate 3: set the others' penalties to 0, if they have any, and recurse", "restart"],
      [0, "Return the cheapest, at the true penalties", "answer"],
    ],
  },
  opening: "For the first candidate, Goemans-Williamson runs on the penalties divided by 1.252. ",
  name: (_, index) => `Steiner tree ${index + 1}`,
  sentence({ vertices, candidate }, index, { stages }) {
    const next =
      index + 1 < stages.length
        ? "Next the same method runs again, for the third, with the others' penalties at 0."
        : "No penalty ran out, so there is no third.";
    return `The second candidate is a Steiner tree on the root and the ${counted(vertices.length - 1, "vertex", "vertices")} that never ran out, found by Best: ${amount(candidate?.cost ?? 0)} in all. ${next}`;
  },
  ending({ result, stages }) {
    const claim =
      result.guarantee === 2
        ? "Only the factor 2 is proven for this run"
        : `It is proven within ${result.guarantee} times the optimum`;
    return `The cheapest of the ${2 * stages.length} candidates is the answer, at ${amount(result.cost)}. ${claim}.`;
  },
};
