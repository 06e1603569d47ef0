// "What happens next?", once the moats have stopped.
import { graphOf, type Instance, solvedEnds } from "../../../wasm/instance/index.ts";
import { holds } from "../../figure/steps/family.ts";
import { forestAt, type Instant, instantAt } from "../../figure/steps/instant.ts";
import { edgeName, moatName } from "../../figure/steps/names.ts";
import { sentenceAt } from "../../figure/steps/sentences.ts";
import { stepsOf } from "../../figure/steps/steps.ts";
import { amount, listed } from "../../figure/words.ts";
import type { Choice } from "./attempt.ts";
import { type Feedback, markSeveral, type Moment, type Question } from "./question.ts";

const MOST_REASONS = 5;

/** `pruned` is the instant after pruning. */
function whyKept(instance: Instance, pruned: Instant, edge: number): string {
  const { family } = pruned;
  const ends = solvedEnds(instance);
  const leaves = (e: number, moat: number): boolean =>
    holds(family, moat, ends[2 * e]) !== holds(family, moat, ends[2 * e + 1]);
  const name = edgeName(instance, edge);
  if (instance.edges[edge].required) return `Edge ${name} stays: it is required.`;
  const tight = family.tightAt.findIndex((time, moat) => time < Infinity && leaves(edge, moat));
  if (tight < 0) return `Edge ${name} stays: it leaves no tight set.`;
  const others = forestAt(pruned).filter((e) => e !== edge && leaves(e, tight));
  const names = listed(others.map((e) => edgeName(instance, e)));
  return `Edge ${name} stays: it leaves the tight set ${moatName(instance, family, tight)}, but so ${others.length > 1 ? "do" : "does"} ${names}.`;
}

/** Asked at the last step before pruning. Whatever the order of pruning, the same edges go. */
export function pruningQuestion({ instance, result, instant, step }: Moment): Question {
  const steps = stepsOf(result);
  const outcome = steps.findIndex(({ kind }) => kind === "outcome");
  const forest = forestAt(instant).sort((a, b) => a - b);
  const right = [...forest.keys()].filter((i) => !instant.round.outcome.edges.includes(forest[i]));

  const mark = (choice: Choice): Promise<Feedback> => {
    const wrong = choice.filter((i) => !right.includes(i));
    const pruned = instantAt(result, { step: outcome, fraction: 0 }) as Instant;
    const prunings = steps
      .slice(0, outcome)
      .flatMap((at, i) =>
        at.kind === "prune" && !instance.edges[at.event.edge].required
          ? sentenceAt(instance, result, i)
          : [],
      );
    return Promise.resolve({
      ...markSeveral(choice, right),
      reasons: [
        ...wrong.slice(0, MOST_REASONS).map((i) => whyKept(instance, pruned, forest[i])),
        ...prunings.slice(0, MOST_REASONS),
        sentenceAt(instance, result, outcome),
      ],
      right,
      step: outcome,
    });
  };
  return {
    kind: "prune",
    heading: "Which edges are pruned?",
    prompt:
      "Every moat has stopped. Pick all the edges that pruning removes, if any. A vertex that never grew counts as tight." +
      (forest.some((e) => instance.edges[e].required) ? " A required edge always stays." : ""),
    options: forest.map((edge) => ({
      edge,
      label: edgeName(instance, edge),
      detail: amount(graphOf(instance).costs[edge]),
    })),
    step,
    mark,
  };
}
