import { graphOf, type Instance, isRooted } from "../../../wasm/instance/index.ts";
import {
  type Evaluation,
  type MergeEvent,
  type Result,
  type RoundTrace,
  type Trace,
} from "../../../wasm/solver/index.ts";
import { without } from "../items.ts";
import { growsGw, METHODS } from "../methods.ts";
import { oncePer } from "../remember.ts";
import { amount, counted, describeResult, listed } from "../words.ts";
import { holds, splitBy } from "./family.ts";
import { type Instant, instantAt, isOutermost, phaseOf, totalGrown } from "./instant.ts";
import { demandName, edgeName, moatName, pricedEdges } from "./names.ts";
import { type Step, stepsOf } from "./steps.ts";

interface Context {
  instance: Instance;
  result: Result;
  instant: Instant;
}

function sum({ edges, edgeCost, penalty, cost }: Evaluation, which: string): string {
  const built = `builds ${counted(edges.length, "edge")} for ${amount(edgeCost)}`;
  return penalty > 0
    ? `${built} and pays ${amount(penalty)} ${which} penalties, ${amount(cost)} in all`
    : `${built} and pays no penalty`;
}

function start({ instance, result, instant }: Context): string {
  const { step, round, family } = instant;
  const { ids } = graphOf(instance);
  const growing = ids.filter((_, v) => family.y[v] > 0 || phaseOf(instant, v) === "growing");
  const who = growing.length > 5 ? counted(growing.length, "vertex", "vertices") : listed(growing);
  const grow = growing.length === 1 ? "grows a moat" : "grow moats";
  if (step.round > 0) {
    const again = `Round ${step.round + 1} starts afresh, with ${amount(round.paidPenalty)} in penalties counted as paid`;
    return growing.length > 0 ? `${again}, so only ${who} ${grow}.` : `${again}, so no moat grows.`;
  }
  if (growing.length === 0) return "Nothing gains by being connected, so no moat grows.";
  const { root } = round.outcome;
  const { stillRoot } = round;
  const chosen = !growsGw(result) && !isRooted(instance) && root !== undefined;
  const aside =
    stillRoot !== undefined
      ? `; ${ids[stillRoot]} ${isRooted(instance) ? "is" : "serves as"} the root, and stays still`
      : chosen
        ? `; the solver chose ${root} as the root`
        : "";
  const pace = growing.length === 1 ? "" : ", all at one speed";
  return `${METHODS[result.algorithm].story?.opening ?? ""}Nothing is built yet, so ${who}, with something to lose by staying apart, ${grow} to pay for edges${pace}${aside}.`;
}

const holdsRoot = ({ family, round: { stillRoot } }: Instant, moat: number): boolean =>
  stillRoot !== undefined && holds(family, moat, stillRoot);

function oneMerge({ instance, instant }: Context, { edge, moat, parts }: MergeEvent): string {
  const { family } = instant;
  const name = (set: number): string => moatName(instance, family, set);
  const paid = pricedEdges(instance, [edge]);
  const how = instance.edges[edge].required
    ? "joins them for nothing, being required"
    : "is paid for and built";
  const moving = (part: number): boolean => family.tightAt[part] >= family.born[moat];
  const [a, b] = moving(parts[0]) ? parts : [parts[1], parts[0]];
  const still = family.size[b] === 1 && family.y[b] === 0;
  const meeting = moving(b)
    ? `Moats ${name(a)} and ${name(b)} meet`
    : `Moat ${name(a)} reaches ${still ? graphOf(instance).ids[b] : `the ${holdsRoot(instant, b) ? "root's" : "tight"} moat ${name(b)}`}`;
  const open = new Set([...splitBy(family, moat), ...instant.round.paid]);
  // One component in balance does not settle a balance demand, nor does a root chosen later.
  const settled = (d: number): boolean =>
    "connect" in instance.demands[d] || ("reach" in instance.demands[d] && isRooted(instance));
  const met = splitBy(family, a).filter((d) => !open.has(d) && settled(d));
  const names = met.map((d) => demandName(instance, d));
  const gain =
    met.length === 0
      ? ""
      : `, which satisfies ${met.length > 2 ? counted(met.length, "demand") : `the ${met.length === 1 ? "demand" : "demands"} for ${listed(names)}`}`;
  return `${meeting}, so edge ${paid} ${how}${gain}`;
}

function merge(context: Context, merges: readonly MergeEvent[]): string {
  const { instance, instant } = context;
  const names = merges.map(({ edge }) => edgeName(instance, edge));
  const what =
    merges.length === 1
      ? oneMerge(context, merges[0])
      : merges.some(({ edge }) => instance.edges[edge].required)
        ? `Edges ${listed(names, 4)} are taken at the same instant, a required one for nothing`
        : `Edges ${listed(names, 4)} are paid for at the same instant, and built`;
  const stopped = merges.filter(
    ({ moat }) => isOutermost(instant, moat) && phaseOf(instant, moat) === "tight",
  );
  if (stopped.length === 0) return `${what}.`;
  if (stopped.length > 1)
    return `${what}; ${stopped.length} new moats have no more to gain, and stop.`;
  const which =
    merges.length === 1 ? "the new moat" : moatName(instance, instant.family, stopped[0].moat);
  return `${what}; ${which} ${holdsRoot(instant, stopped[0].moat) ? "holds the root" : "has no more to gain"}, and stops.`;
}

function tight({ instance, result, instant }: Context, moats: number[], demands: number[]): string {
  const { family } = instant;
  const name = (moat: number): string => moatName(instance, family, moat);
  if (growsGw(result)) {
    const spent = moats.filter((moat) => isOutermost(instant, moat)).map(name);
    return spent.length === 1
      ? `Moat ${spent[0]} has spent the penalties of its vertices, so it stops.`
      : `Moats ${listed(spent, 3)} have spent the penalties of their vertices, so they stop.`;
  }
  const paying = moats.filter((moat) => family.y[moat] > 0);
  const total = amount(totalGrown(instant, paying));
  const one = paying.length === 1;
  const who = one
    ? `Moat ${name(paying[0])} has`
    : `${paying.length > 3 ? counted(paying.length, "moat") : `Moats ${listed(paying.map(name))}`} together have`;
  const lost = demands.slice(0, 3).map((d) => demandName(instance, d));
  const what =
    demands.length === 0
      ? `leaving ${one ? "it" : "them"} apart`
      : `giving up ${demands.length > 3 ? counted(demands.length, "demand") : listed(lost)}`;
  return `${who} grown by ${total}, the whole penalty for ${what}, so ${one ? "it goes tight and stops" : "they go tight and stop"}.`;
}

function prune({ instance, result, instant }: Context, edge: number, moat: number): string {
  const name = pricedEdges(instance, [edge]);
  if (result.algorithm === "gw" && instance.demands.every(({ required }) => required))
    return `No demand needs edge ${name}, so it is pruned.`;
  if (moat < 0 && METHODS[result.algorithm].story)
    return `Edge ${name} does not lead to the root, so it is dropped.`;
  if (moat < 0)
    return `Edge ${name} is on a branch that costs at least what it collects, so it is pruned.`;
  return `Edge ${name} is the only one that leaves the tight set ${moatName(instance, instant.family, moat)}, so it is pruned.`;
}

/** Beside strong pruning. */
function textbookPruning({ outcome: strong, textbook }: RoundTrace): string {
  if (!textbook) return "";
  const more = without(textbook.edges, strong.edges).length;
  return more === 0
    ? " The textbook's pruning does no worse here."
    : ` That is strong pruning. Textbook pruning cuts off only moats that ran out, so it keeps the dashed ${more === 1 ? "edge" : "edges"} too, for ${amount(textbook.cost)}.`;
}

function outcome({ instant }: Context, { rounds }: Trace): string {
  const { step, round, family } = instant;
  const { edges } = round.outcome;
  const unpruned = edges.length > 1 && edges.length === family.merges.length;
  const who = rounds.length > 1 ? `round ${step.round + 1}` : "the algorithm";
  const text = `${unpruned ? `${round.textbook ? "Every branch pays its way" : "No tight set hangs by just one edge"}, so nothing is pruned: ` : ""}${who} ${sum(round.outcome, step.round > 0 ? "of the original" : "in")}`;

  return `${text[0].toUpperCase()}${text.slice(1)}.${textbookPruning(round)}`;
}

function winner(result: Result, { rounds, winner: best }: Trace): string {
  const costs = rounds.map((round) => amount(round.outcome.cost));
  if (result.algorithm === "gw")
    return `The pruned ${growsGw(result) ? "tree" : "forest"} is the answer of Goemans-Williamson: it costs ${costs[0]}.`;
  if (result.algorithm === "ssw")
    return `One round is all of Algorithm 1, and its answer costs ${costs[0]}.`;
  if (rounds.length === 1)
    return `No moat used up a penalty, so one round is enough: the algorithm's answer costs ${costs[0]}.`;
  if (costs.every((cost) => cost === costs[best]))
    return `The last round gave up nothing new, and no round is cheaper than round ${best + 1}, so that one wins at ${costs[best]}.`;
  const others = listed(costs.filter((_, round) => round !== best));
  return `The last round gave up nothing new, so the cheapest wins: round ${best + 1}, at ${costs[best]} against ${others}.`;
}

function answer(result: Result, { dropped, added }: Step & { kind: "answer" }): string {
  const { trace, algorithm, cost } = result;
  if (!trace?.rounds.length) return `${describeResult(result)}.`;
  const before = trace.rounds[trace.winner].outcome.cost;
  const who = METHODS[algorithm].searcher;
  const changes = Object.entries({ drops: dropped, adds: added }).flatMap(([verb, { length }]) =>
    length > 0 ? `${verb} ${counted(length, "edge")}` : [],
  );
  return `Beyond the paper's algorithm, ${who} ${listed(changes) || "moves the root"}, which takes the cost from ${amount(before)} to ${amount(cost)}.`;
}

/** What happens at a step, in one sentence. */
export function sentenceAt(instance: Instance, result: Result, index: number): string {
  const step = stepsOf(result)[index];
  const trace = result.trace as Trace;
  const { story } = METHODS[result.algorithm];
  if (story && result.trace?.stages.length && !("round" in step)) {
    const told = { instance, result, stages: trace.stages };
    return step.kind === "stage"
      ? story.sentence(step.stage, step.index, told)
      : story.ending(told);
  }
  if (step.kind === "answer") return answer(result, step);
  const instant = instantAt(result, { step: index, fraction: 0 });
  if (!instant || !("round" in step)) return winner(result, trace);
  const context = { instance, result, instant };
  switch (step.kind) {
    case "start":
      return start(context);
    case "merge":
      return merge(context, step.merges);
    case "tight":
      return tight(context, step.event.moats, step.event.demands);
    case "prune":
      return prune(context, step.event.edge, step.event.moat);
    case "outcome":
      return outcome(context, trace);
  }
}

/** In a longer run, it is looked for among the first and the last of the steps. */
const MOST_MEASURED = 150;

export const longestSentence = oncePer((result: Result, instance: Instance): string => {
  const steps = [...stepsOf(result).keys()];
  const sentences = [...new Set([...steps.slice(0, MOST_MEASURED), ...steps.slice(-3)])].map(
    (step) => sentenceAt(instance, result, step),
  );
  return sentences.reduce((a, b) => (b.length > a.length ? b : a));
});

/** For a result without a trace. */
export function whyNoSteps({ plan }: Result, stopped: boolean): string {
  if (plan)
    return "A plan within a budget lies outside the paper's algorithm, so there is nothing to play.";
  if (stopped) return "The solve was stopped, so there is nothing to play.";
  return "This graph is too large to play.";
}
