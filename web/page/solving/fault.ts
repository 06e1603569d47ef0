// An error as the page shows it.
import type { Instance, Place, PrizeForestError } from "../../../wasm/instance/index.ts";
import { describeDemand, listed } from "../../figure/words.ts";

export interface Fault {
  readonly message: string;
  readonly code?: PrizeForestError["code"];
  readonly place: Place;
}

/** The start of a message, which names the item. */
const SUBJECT = /^(?:Rule \d+(?: \(\w+\))?:|Demand "(?:[^"\\]|\\.)*":) /;

/** Beside the item, its name goes without saying. */
export function withoutSubject(message: string): string {
  return message.replace(SUBJECT, "").replace(/^[a-z](?!\()/, (first) => first.toUpperCase());
}

/** The library names a demand by its id, and the page by what it asks. */
function inPageWords(message: string, { path = [], pieces }: Place, instance: Instance): string {
  const demand = path[0] === "demands" ? instance.demands.at(Number(path[1])) : undefined;
  if (!demand || !pieces) return message.replace(/^(Rule \d+) \(\w+\)/, "$1");
  const way = instance.edges.some(({ forbidden }) => forbidden) ? "allowed edges" : "edges";
  const cause =
    "balance" in demand
      ? "its charges do not cancel within each piece of the graph"
      : `no ${way} lead from ${listed(pieces[0], 3)} to ${listed(pieces[1] ?? [], 3)}`;
  return `“${describeDemand(demand)}” is required, but ${cause}.`;
}

/** With the instance that it is about, it speaks as the rest of the page does. */
export function faultOf(error: unknown, instance?: Instance): Fault {
  if (!(error instanceof Error)) return { message: String(error), place: {} };
  const { code, place = {} } = error as Partial<PrizeForestError>;
  return {
    message: instance ? inPageWords(error.message, place, instance) : error.message,
    code,
    place,
  };
}
