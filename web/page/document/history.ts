import type { UserDocument } from "./document.ts";

interface Entry {
  readonly doc: UserDocument;
  /** Names the edit that lies between this work and the present. */
  readonly say: string;
}

/** The nearest entry of each list is its last. */
export interface History {
  readonly undo: readonly Entry[];
  readonly redo: readonly Entry[];
}

export const NO_HISTORY: History = { undo: [], redo: [] };

const DEPTH = 500;

/** The history after an edit of `before`. A continued gesture keeps the work that it began with. */
export function record(
  history: History,
  before: UserDocument,
  say: string,
  continued: boolean,
): History {
  const last = continued ? history.undo.at(-1) : undefined;
  const earlier = last ? history.undo.slice(0, -1) : history.undo.slice(1 - DEPTH);
  return { undo: [...earlier, { doc: last?.doc ?? before, say }], redo: [] };
}

export function travel(
  history: History,
  present: UserDocument,
  way: keyof History,
): (Entry & { history: History }) | undefined {
  const entry = history[way].at(-1);
  if (!entry) return undefined;
  const back = way === "undo" ? "redo" : "undo";
  const passed = [...history[back], { doc: present, say: entry.say }];
  return { ...entry, history: { ...history, [way]: history[way].slice(0, -1), [back]: passed } };
}
