// An explanation in words, for the page and the command.
import { type Demand, type Edge, type Instance, ruleDemands } from "../../wasm/instance/index.ts";
import type { Evaluation, Explanation, Subject } from "../../wasm/solver/index.ts";
import { RULE_VIEWS } from "./rule-kinds.ts";
import { demandNumbers, nameOf } from "./steps/names.ts";
import { amount, counted, listed, ruleName, shortAmount, threshold } from "./words.ts";

const TIE = 1e-9;
const MOST_NAMED = 3;

/** "add 16.6 of edges and save 9 in penalties". */
function consequences(from: Evaluation, to: Evaluation): string {
  const shifts = {
    "of edges": to.edgeCost - from.edgeCost,
    "in penalties": to.penalty - from.penalty,
  };
  const parts = Object.entries(shifts)
    .filter(([, shift]) => Math.abs(shift) > TIE * from.cost)
    .map(
      ([what, shift]) => `${shift > 0 ? "add" : "save"} ${shortAmount(Math.abs(shift))} ${what}`,
    );
  return listed(parts) || "cost the same";
}

/** An estimate says so. */
const hedge = ({ proven }: Explanation): string => (proven ? "" : "about ");

function breakEvenOf(found: Explanation, way: "up" | "down"): string {
  return hedge(found) + threshold(found.breakEven ?? 0, way);
}

/** ", with Alder and Birch,": the other demands that change sides along with this one. */
function companions(
  instance: Instance,
  demand: Demand,
  { answer, alternative, chosen }: Explanation,
): string {
  const [here, there] = [answer.unmet, alternative?.unmet ?? []];
  const turned = new Set(chosen ? there : here);
  for (const id of [demand.id, ...(chosen ? here : there)]) turned.delete(id);
  if (turned.size === 0) return "";
  if (turned.size > MOST_NAMED) return `, with ${counted(turned.size, "other demand")},`;
  return `, with ${listed(instance.demands.filter(({ id }) => turned.has(id)).map(nameOf))},`;
}

/** A cap that is reached makes one more loss cost less than its penalty. */
function capNotes(instance: Instance, { id }: Demand, { unmet }: Evaluation): string[] {
  const lost = new Set(unmet);
  const notes = (instance.rules ?? []).flatMap((rule, r) => {
    if (rule.kind !== "capped" || !lost.has(id) || !Object.hasOwn(rule.weights, id)) return [];
    const total = Object.entries(rule.weights).reduce(
      (sum, [member, weight]) => sum + (lost.has(member) ? weight : 0),
      0,
    );
    return total >= rule.cap
      ? `${ruleName(instance, r)} is at its cap of ${amount(rule.cap)}, so a higher penalty under it changes nothing. A higher cap may.`
      : [];
  });
  return notes.slice(0, 1);
}

function ofDemand(instance: Instance, demand: Demand, found: Explanation): string {
  const { answer, alternative, chosen, breakEven } = found;
  if (!alternative) return "It cannot be met: no edges that may be built join its vertices.";
  const would = consequences(answer, alternative);
  const ruled = instance.rules?.some((rule) => ruleDemands(rule).includes(demand.id));
  const weighed = instance.rules?.some(
    (rule) => RULE_VIEWS[rule.kind].weighsMoney && ruleDemands(rule).includes(demand.id),
  );
  const penalty = weighed ? "its penalty outside rules" : "its penalty";
  const others = companions(instance, demand, found);
  const moves = alternative.root !== answer.root && "reach" in demand;
  const how = moves ? ` by moving the free root to ${alternative.root}` : "";
  const meeting = `${"reach" in demand ? "Reaching" : "Meeting"} it${how}${others}`;
  if (breakEven === null) return "At a penalty factor of 0, no penalty gets it met.";
  if (!chosen && breakEven === 0)
    return `${meeting} would ${would}, so any rise in ${penalty} gets it met.`;
  if (!chosen)
    return `${meeting} would ${would}, so it is met once ${penalty} passes ${breakEvenOf(found, "up")}.`;
  if (breakEven === 0 && answer.edgeCost === 0) return "It is met at no cost.";
  if (breakEven === 0) {
    const reason = ruled ? "its rules and the other demands pay" : "the other demands pay";
    return `It would be met even with no penalty ${weighed ? "outside rules" : "of its own"}: ${reason} for the edges.`;
  }
  if (demand.required)
    return `It is required. Left to choose, the solver would meet it at a penalty above ${breakEvenOf(found, "up")}.`;
  return `Leaving it unmet${others} would ${would}, so it is met while ${penalty} is above ${breakEvenOf(found, "up")}.`;
}

function ofEdge({ required, forbidden }: Edge, found: Explanation): string {
  const { answer, alternative, chosen, breakEven } = found;
  if (!alternative) return "There is no answer without it: a required demand needs it.";
  const would = consequences(answer, alternative);
  const price = answer.cost - alternative.cost;
  const adds =
    price > TIE * answer.cost ? `, which adds ${hedge(found)}${amount(price)} to the cost` : "";
  const pin = required || forbidden ? `It is ${required ? "required" : "forbidden"}${adds}. ` : "";
  if (breakEven === 0) return `${pin}Even at no cost it would not make the answer cheaper.`;
  const limit = `below ${breakEvenOf(found, "down")}`;
  if (pin) return `${pin}Left to choose, the solver would build it at a cost ${limit}.`;
  return chosen
    ? `Doing without it would ${would}, so it is built while its cost is ${limit}.`
    : `Building it would ${would}, so it is built once its cost falls ${limit}.`;
}

/** Why the answer is as it is, then any warnings. */
export function whyInWords(instance: Instance, subject: Subject, found: Explanation): string[] {
  const { answer, alternative, range, proven } = found;
  const item =
    "edge" in subject
      ? instance.edges[subject.edge]
      : instance.demands[demandNumbers(instance.demands).get(subject.demand) ?? 0];
  const lines = ["id" in item ? ofDemand(instance, item, found) : ofEdge(item, found)];
  if ("id" in item && alternative) lines.push(...capNotes(instance, item, answer));
  const pinned = item.required || ("forbidden" in item && item.forbidden);
  if (!pinned && alternative && alternative.cost < answer.cost * (1 - TIE)) {
    lines.push(
      `That forest costs only ${amount(alternative.cost)}, so this answer is not the best.`,
    );
  }
  if (!proven && range)
    lines.push(
      `This is an estimate. The true value lies between ${threshold(range[0], "down")} and ${threshold(range[1], "up")}.`,
    );
  return lines;
}
