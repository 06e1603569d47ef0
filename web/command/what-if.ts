import { type Instance, invalid, isDefaultDemandId } from "../../wasm/instance/index.ts";
import {
  explain,
  type Explanation,
  type Goal,
  type Plan,
  plan,
  type Subject,
  type Sweep,
  sweep,
} from "../../wasm/solver/index.ts";
import { without } from "../figure/items.ts";
import { demandLabel, edgeName, nameOf, pricedEdges } from "../figure/steps/names.ts";
import { whyInWords } from "../figure/why.ts";
import { amount, describeCost, planVerdict } from "../figure/words.ts";
import type { Parsed } from "../formats/parse.ts";
import type { WhatIfCall } from "./arguments.ts";
import { labelOf, load, toFailure } from "./input.ts";
import { print, warn } from "./terminal.ts";

const MOST_SUGGESTED = 6;
const TIME_IS_UP = "The time limit cut the work short.";

/** A demand without a name of its own can be asked for as `solve` shows it: `Fir`, or `a-b`. */
function resolved({ demands }: Instance, subject: Subject): Subject {
  if (!("demand" in subject) || demands.some(({ id }) => id === subject.demand)) return subject;
  const plain = (name: string): string => name.replace(/\s*[–-]\s*/g, "-");
  const named = demands.filter((demand) => plain(nameOf(demand)) === plain(subject.demand));
  if (named.length === 1) return { demand: named[0].id };
  const some = (named.length > 0 ? named : demands).slice(0, MOST_SUGGESTED);
  const names = some.map((demand) =>
    named.length > 0 || !isDefaultDemandId(demand.id) ? demand.id : nameOf(demand),
  );
  const fault = named.length > 0 ? "Several demands are" : "There is no demand";
  const advice =
    names.length > 0
      ? ` Name one such as ${names.map((name) => JSON.stringify(name)).join(", ")}.`
      : "";
  throw invalid(`${fault} ${JSON.stringify(subject.demand)}.${advice}`);
}

function explanationLines(instance: Instance, subject: Subject, found: Explanation): string[] {
  const { answer, alternative, chosen, timedOut } = found;
  const heading =
    "edge" in subject
      ? `Edge ${subject.edge}, ${edgeName(instance, subject.edge)}, is ${chosen ? "" : "not "}built.`
      : `Demand ${demandLabel(instance, subject.demand)} is ${chosen ? "met" : "unmet"}.`;
  const lines = [...whyInWords(instance, subject, found), ...(timedOut ? [TIME_IS_UP] : [])];
  lines.push(`Answer       ${describeCost(answer)}`);
  if (alternative) {
    const [added, dropped] = [
      without(alternative.edges, answer.edges),
      without(answer.edges, alternative.edges),
    ];
    lines.push(`Alternative  ${describeCost(alternative)}`);
    if (added.length > 0) lines.push(`  builds     ${pricedEdges(instance, added)}`);
    if (dropped.length > 0) lines.push(`  drops      ${pricedEdges(instance, dropped)}`);
  }
  return [heading, ...lines.map((line) => `  ${line}`)];
}

function sweepLines({ points, proven, timedOut }: Sweep): string[] {
  const rows = [
    ["From factor", "Edge cost", "Penalty", "Built", "Unmet"],
    ...points.map(({ factor, edgeCost, penalty, edges, unmet }) => [
      String(Number(factor.toPrecision(5))),
      ...[edgeCost, penalty, edges.length, unmet.length].map(amount),
    ]),
  ];
  const widths = rows[0].map((_, column) => Math.max(...rows.map((row) => row[column].length)));
  return [
    ...rows.map((row) => row.map((cell, column) => cell.padStart(widths[column])).join("  ")),
    "Each forest is best from its factor up to the next. Penalties are at factor 1.",
    ...(proven ? [] : ["These are estimates: not every optimum was proven."]),
    ...(timedOut ? [TIME_IS_UP] : []),
  ];
}

function planLines(instance: Instance, goal: Goal, found: Plan): string[] {
  const { edges, edgeCost, penalty, unmet, bound, timedOut } = found;
  const rows = [
    [
      "Edges",
      `${amount(edgeCost)}, for ${amount(edges.length)} of ${amount(instance.edges.length)}`,
    ],
    [
      "Penalty",
      `${amount(penalty)} at factor 1, with ${amount(unmet.length)} of ${amount(instance.demands.length)} demands unmet`,
    ],
    ["Bound", `${amount(bound)}: ${planVerdict(goal, found)}`],
    ["Built", pricedEdges(instance, edges) || "nothing"],
  ];
  return [...rows.map(([name, text]) => name.padEnd(9) + text), ...(timedOut ? [TIME_IS_UP] : [])];
}

function ownGoal({ budget }: Instance): Goal {
  if (budget !== undefined) return { budget };
  throw invalid("This has no budget of its own. Give --budget AMOUNT or --coverage SHARE.");
}

export async function askWhatIf(call: WhatIfCall, onFailure: () => void): Promise<void> {
  const { file, json, solving } = call;
  let parsed: Parsed | undefined;
  try {
    const { instance, notes, start } = (parsed = await load(file, call.reading));
    if (call.subject) {
      const subject = resolved(instance, call.subject);
      const found = await explain(instance, subject, solving);
      print(
        json
          ? [JSON.stringify({ file, ...subject, ...found, notes })]
          : explanationLines(instance, subject, found),
      );
    } else if (call.command === "plan") {
      const goal = call.goal ?? ownGoal(instance);
      const found = await plan(instance, goal, { ...solving, start });
      print(
        json
          ? [JSON.stringify({ file, ...goal, ...found, notes })]
          : planLines(instance, goal, found),
      );
    } else {
      const found = await sweep(instance, solving);
      print(json ? [JSON.stringify({ file, ...found, notes })] : sweepLines(found));
    }
  } catch (error) {
    const { code, message } = toFailure(error, parsed);
    onFailure();
    if (json) print([JSON.stringify({ file, error: { code, message }, notes: parsed?.notes })]);
    else warn(`${labelOf(file)}: ${code}: ${message}`);
  }
}
