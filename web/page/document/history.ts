import type { UserDocument } from "./document.ts";
import { compose, invert, type Mapping } from "./mapping.ts";

export interface Entry {
  readonly doc: UserDocument;
  /** Names the edit that lies between this work and the present. */
  readonly say: string;
  /** From this work towards the present. */
  readonly mapping: Mapping;
}

/** The nearest entry of each list is its last. */
export interface History {
  readonly undo: readonly Entry[];
  readonly redo: readonly Entry[];
}

export const NO_HISTORY: History = { undo: [], redo: [] };

const DEPTH = 500;

/** The history after an edit. A continued gesture keeps the work that it began with. */
export function record({ undo }: History, entry: Entry, continued = false): History {
  const last = continued ? undo.at(-1) : undefined;
  if (!last) return { undo: [...undo.slice(1 - DEPTH), entry], redo: [] };
  const whole = { ...last, say: entry.say, mapping: compose(last.mapping, entry.mapping) };
  return { undo: [...undo.slice(0, -1), whole], redo: [] };
}

/** The work that lies that way, with the mapping from the present to it. */
export function travel(
  history: History,
  present: UserDocument,
  way: keyof History,
): (Entry & { history: History }) | undefined {
  const entry = history[way].at(-1);
  if (!entry) return undefined;
  const [back, mapping] = [way === "undo" ? "redo" : "undo", invert(entry.mapping)] as const;
  const passed = [...history[back], { doc: present, say: entry.say, mapping }];
  const rest = history[way].slice(0, -1);
  return { ...entry, mapping, history: { ...history, [way]: rest, [back]: passed } };
}
