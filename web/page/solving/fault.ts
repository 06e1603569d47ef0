// An error as the page shows it.
import type { Place, PrizeForestError } from "../../../wasm/instance/index.ts";

export interface Fault {
  readonly message: string;
  readonly code?: PrizeForestError["code"];
  readonly place: Place;
}

export function faultOf(error: unknown): Fault {
  if (!(error instanceof Error)) return { message: String(error), place: {} };
  const { code, place } = error as Partial<PrizeForestError>;
  return { message: error.message, code, place: place ?? {} };
}

/** The start of a message, which names the item. Beside the item it goes without saying. */
const SUBJECT = /^(?:Rule \d+ \(\w+\):|Demand "(?:[^"\\]|\\.)*":) /;

export function withoutSubject(message: string): string {
  return message.replace(SUBJECT, "").replace(/^[a-z](?!\()/, (first) => first.toUpperCase());
}
