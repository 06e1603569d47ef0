import {
  type Demand,
  type Instance,
  isDefaultDemandId,
  isRooted,
} from "../../wasm/instance/index.ts";
import type { Result } from "../../wasm/solver/index.ts";
import { whyStopped } from "../figure/words.ts";
import { writeName } from "../formats/text/write.ts";

const MOST_LISTED = 12;
const MOST_MEMBERS = 4;
const LABEL_WIDTH = 13;

/** A result for people to read. Long lists are cut short; `--json` has them whole. */
export function report(
  label: string,
  instance: Instance,
  result: Result,
  seconds: number,
  cutOff?: string,
): string[] {
  const { title, description, penaltyFactor = 1, edges, demands } = instance;
  const chosenRoot = isRooted(instance) ? "" : ", chosen by the solver";
  const factor = penaltyFactor === 1 ? "" : `, at penalty factor ${penaltyFactor}`;
  const built = result.edges.slice(0, MOST_LISTED).map((e) => {
    return `${writeName(edges[e].source)} – ${writeName(edges[e].target)}`;
  });
  const firstUnmet = new Set(result.unmet.slice(0, MOST_LISTED));
  const unmet = demands.filter(({ id }) => firstUnmet.has(id)).map(describe);
  const stopped = whyStopped(result);
  const [cost, edgeCost, penalty] = [result.cost, result.edgeCost, result.penalty].map(amount);

  const rows: [string, string | undefined][] = [
    ["Cost", `${cost} = edges ${edgeCost} + penalties ${penalty}${factor}`],
    ["Lower bound", `${amount(result.lowerBound)}${quality(result)}`],
    ["Built", share(result.edges.length, edges.length, "edge", built)],
    ["Unmet", share(result.unmet.length, demands.length, "demand", unmet)],
    ["Cut off", cutOff],
    instance.roots
      ? ["Roots", instance.roots.map(writeName).join(", ")]
      : ["Root", result.root === undefined ? undefined : writeName(result.root) + chosenRoot],
    ["Rounds", result.rounds?.map((round) => amount(round.cost)).join(", ")],
    ["Algorithm", `${result.algorithm}, ${seconds.toFixed(3)} s${stopped ? `, ${stopped}` : ""}`],
  ];
  return [
    title ? `${label}: ${title}` : label,
    ...(description?.split("\n").map((line) => `  ${line}`) ?? []),
    ...rows.flatMap(([name, text]) => (text ? `  ${name.padEnd(LABEL_WIDTH)}${text}` : [])),
  ];
}

export function progressLine({ cost, lowerBound }: Result, seconds: number): string {
  const [high, low] = [cost, lowerBound].map((value) => Number(value.toPrecision(8)));
  const gap = lowerBound > 0 ? `, gap ${(100 * (cost / lowerBound - 1)).toFixed(2)}%` : "";
  return `${Math.floor(seconds)} s: cost ${high}, bound ${low}${gap}. Ctrl-C stops here.`;
}

/** Without the noise that adding doubles leaves in the last digits. */
function amount(value: number): string {
  return String(Number.isInteger(value) ? value : Number(value.toPrecision(14)));
}

function quality({ optimal, cost, lowerBound }: Result): string {
  if (optimal) return " (the answer is optimal)";
  if (lowerBound <= 0) return "";
  const percent = Math.ceil((cost / lowerBound - 1) * 1000) / 10;
  return ` (the answer is at most ${percent}% above the optimum)`;
}

function share(count: number, total: number, noun: string, first: string[]): string {
  const more = count > first.length ? `, and ${count - first.length} more` : "";
  const list = count > 0 ? `: ${first.join(", ")}${more}` : "";
  return `${count} of ${total} ${noun}${total === 1 ? "" : "s"}${list}`;
}

function describe(demand: Demand): string {
  const vertices =
    "reach" in demand
      ? [demand.reach]
      : "connect" in demand
        ? demand.connect
        : Object.keys(demand.balance);
  const names = vertices.slice(0, MOST_MEMBERS).map(writeName).join(" – ");
  const members = vertices.length > MOST_MEMBERS ? `${names} – …` : names;
  const named = !isDefaultDemandId(demand.id) && writeName(demand.id) !== members;
  return named ? `${writeName(demand.id)} (${members})` : members;
}
