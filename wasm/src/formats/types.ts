import type { Instance } from "../instance/types.ts";

/** In an STP file, `TP a b` gives vertex a the prize b, or asks for a and b to be joined. */
export const TP_READINGS = ["prizes", "pairs"] as const;
export type TpReading = (typeof TP_READINGS)[number];

/** Each option overrules a guess. */
export interface Guesses {
  /** A label that `TextDecoder` knows, such as `windows-1250` or `shift_jis`. */
  encoding?: string;
  tp?: TpReading;
  /** The column of a table, or the edge attribute of a network, that holds the costs. */
  cost?: string;
  /** The decimal mark in a table. */
  decimal?: "." | ",";
  /** Whether a network's positions are longitude and latitude. */
  geographic?: boolean;
}

/** A file, as its reader gets it. */
export interface Input {
  text: string;
  /** The text parsed as JSON, at most once. */
  json: () => unknown;
}

export interface Reading {
  instance: Instance;
  /** What was assumed or left out, in whole sentences. */
  notes: string[];
  /** For an STP file with `TP` lines: the reading that was taken. */
  tp?: TpReading;
  /** For a link. */
  settings?: Record<string, string>;
  /** For the text format: the file as it was typed, comments included. */
  text?: string;
}

export interface Written {
  text: string;
  /** What the format could not keep. */
  notes: string[];
}
