import { graphOf } from "../../../wasm/instance/index.ts";
import { amount, counted } from "../words.ts";
import type { Story } from "./story.ts";

export const SPANNING_TREE: Story = {
  listing: {
    title: "The spanning-tree heuristic",
    lines: [
      [0, "Make each terminal a group", "start"],
      [0, "While there are several groups:"],
      [1, "Join the nearest two terminals of different groups, by a shortest path", "stage"],
      [0, "Return the edges of these paths", "answer"],
    ],
  },
  name: (_, index) => (index === 0 ? "Terminals" : `Path ${index}`),
  sentence({ vertices, value }, index, { instance }) {
    if (index === 0)
      return `The heuristic finds a minimum spanning tree of the distances between the ${counted(vertices.length, "terminal")}, shortest first.`;
    const [from, to] = vertices
      .map((v) => graphOf(instance).ids[v])
      .map((id) => (instance.roots?.includes(id) ? "the roots" : id));
    return `Of the terminals that are still apart, ${from} and ${to} are nearest, so their shortest path, of ${amount(value)}, is built.`;
  },
  ending({ result, stages }) {
    const total = stages.reduce((sum, { value }) => sum + value, 0);
    return `The paths add up to ${amount(total)}, which is at most twice the optimum. With each edge paid once, the tree costs ${amount(result.cost)}.`;
  },
};
