// "Build it yourself".
import { graphOf, type Instance, isPinned } from "../../../wasm/instance/index.ts";
import { evaluate, type Evaluation, type Result, solve } from "../../../wasm/solver/index.ts";
import { without } from "../../figure/items.ts";
import { edgeName, pricedEdges } from "../../figure/steps/names.ts";
import { amount, listed } from "../../figure/words.ts";
import type { Choice } from "./attempt.ts";
import type { Feedback, Question } from "./question.ts";
import { demandList } from "./wording.ts";

const PROOF_SECONDS = 10;

const cheaper = (a: number, b: number): boolean => a < b * (1 - 1e-9);

export function toggled(choice: Choice, option: number): Choice {
  if (choice.includes(option)) return without(choice, [option]);
  return [...choice, option].sort((a, b) => a - b);
}

/** The options. The others are required or forbidden, which leaves nothing to choose. */
function openEdges({ edges }: Instance): number[] {
  return edges.flatMap((edge, e) => (isPinned(edge) ? [] : e));
}

/** 1 at the optimum, falling evenly to 0 at twice that, or sooner at the cost of building nothing. */
function scoreOfCost(cost: number, optimum: number, idle: number): number {
  if (!cheaper(optimum, cost)) return 1;
  const worthless = Math.min(2 * optimum, cheaper(optimum, idle) ? idle : Infinity);
  return cost < worthless ? (worthless - cost) / (worthless - optimum) : 0;
}

/** The single edge that it would have paid most to add or to remove. */
async function bestChange(instance: Instance, own: Evaluation): Promise<string> {
  let [edge, best] = [-1, own];
  for (const e of openEdges(instance)) {
    const changed = await evaluate(instance, toggled(own.edges, e));
    if (cheaper(changed.cost, best.cost)) [edge, best] = [e, changed];
  }
  if (edge < 0) return "No one edge, added or removed, improves your forest. It takes several.";
  const [name, shift] = [pricedEdges(instance, [edge]), best.penalty - own.penalty];
  if (!own.edges.includes(edge)) {
    const saved =
      shift === -Infinity ? "meet what is required" : `save ${amount(-shift)} in penalties`;
    return `Adding ${name} would ${saved}.`;
  }
  return shift > 0
    ? `Edge ${name} costs more than the ${amount(shift)} in penalties that it saves.`
    : `Edge ${name} can go: without it, you would pay no more in penalties.`;
}

function difference(instance: Instance, own: Evaluation, best: Result): string {
  const [spare, missing] = [without(own.edges, best.edges), without(best.edges, own.edges)];
  const [lost, won] = [without(best.unmet, own.unmet), without(own.unmet, best.unmet)];
  const edges = [
    ...(missing.length > 0 ? [`also builds ${pricedEdges(instance, missing)}`] : []),
    ...(spare.length > 0 ? [`does without ${pricedEdges(instance, spare)}`] : []),
  ];
  const demands = [
    ...(won.length > 0 ? [`meets ${demandList(instance, won)}`] : []),
    ...(lost.length > 0 ? [`gives up ${demandList(instance, lost)}`] : []),
  ];
  const effect = demands.length > 0 ? `So it ${listed(demands)}.` : "It meets the same demands.";
  return `The ${best.optimal ? "optimum" : "best known"} ${edges.join(", and ")}. ${effect}`;
}

function praise(instance: Instance, { unmet, penalty }: Evaluation): string {
  return penalty > 0 && unmet.length > 0
    ? `You were right to give up ${demandList(instance, unmet)}: no way of connecting more saves more than it costs.`
    : "No other choice of edges costs less.";
}

function againstAlgorithm(own: number, algorithm: number): string {
  const [gap, total] = [amount(Math.abs(own - algorithm)), amount(algorithm)];
  if (cheaper(own, algorithm))
    return `You beat the algorithm by ${gap}. It pays ${total}, and promises only to stay within twice the optimum.`;
  if (!cheaper(algorithm, own)) return `The algorithm also pays ${total}.`;
  return `The algorithm pays ${total}${own < Infinity ? `, which is ${gap} less` : ""}.`;
}

async function mark(
  instance: Instance,
  algorithm: Result,
  best: Result,
  choice: Choice,
): Promise<Feedback> {
  const open = openEdges(instance);
  const own = await evaluate(
    instance,
    choice.map((option) => open[option]),
  );
  const score = scoreOfCost(own.cost, best.cost, (await evaluate(instance, [])).cost);
  const target = best.optimal ? "the optimum" : "the best known";
  const verdict =
    score === 1
      ? `Your ${amount(own.cost)} ${best.optimal ? "is optimal" : "is as good as any known"}.`
      : own.cost === Infinity
        ? "A required demand is unmet."
        : `Your ${amount(own.cost)} is ${amount(own.cost - best.cost)} above ${target}.`;
  const reasons =
    score < 1 ? [await bestChange(instance, own), difference(instance, own, best)] : [];
  if (score === 1 && best.optimal) reasons.push(praise(instance, own));
  return {
    score,
    verdict,
    reasons: [...reasons, againstAlgorithm(own.cost, algorithm.cost)],
    right:
      score === 1 ? choice : open.flatMap((e, option) => (best.edges.includes(e) ? option : [])),
    proven: best.optimal,
    forests: [
      ["Yours", own],
      ["Algorithm", algorithm],
      [best.optimal ? "Optimum" : "Best known", best],
    ],
  };
}

export function buildQuestion(instance: Instance, algorithm: Result): Question {
  const { costs } = graphOf(instance);
  let best: Result | undefined;
  return {
    kind: "build",
    heading: "Build it yourself",
    prompt:
      "Pick edges so that their cost, plus the penalties for what stays unconnected, is as low as you can make it.",
    options: openEdges(instance).map((edge) => ({
      edge,
      label: edgeName(instance, edge),
      detail: amount(costs[edge]),
    })),
    mark: async (choice) => {
      best ??= await solve(instance, { algorithm: "exact", timeLimit: PROOF_SECONDS });
      return mark(instance, algorithm, best, choice);
    },
  };
}
