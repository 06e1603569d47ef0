import type { Fields, Instance, Path } from "../../wasm/instance/index.ts";
import type { Beside } from "./sidecars.ts";
import type { Position } from "./source.ts";
import type { Table } from "./tables.ts";

/** In an STP file, `TP a b` gives vertex a the prize b, or asks for a and b to be joined. */
export const TP_READINGS = ["prizes", "pairs"] as const;
export type TpReading = (typeof TP_READINGS)[number];

export const LAYOUTS = ["header", "no-header", "matrix"] as const;
export const LAYOUT_REMEDIES = ["--layout header", "--layout no-header"];
export const END_READINGS = ["ids", "places"] as const;
export const PURPOSES = ["roots", "existing"] as const;

/** How one file is read. Each option overrules a guess. */
export interface Guesses extends Naming {
  /** A label that `TextDecoder` knows, such as `windows-1250` or `shift_jis`. */
  encoding?: string;
  tp?: TpReading;
  /** The decimal mark in a table. */
  decimal?: "." | ",";
  /** Whether a table starts with a header or with its first row, or is a matrix. */
  layout?: (typeof LAYOUTS)[number];
  /** Whether the links of node-link JSON give their nodes' ids, or their places in the list. */
  ends?: (typeof END_READINGS)[number];
  /** Its points are all roots, or its edges exist already and are free. */
  as?: (typeof PURPOSES)[number];
  /** For a shapefile. */
  beside?: Beside;
}

/** Each is a column or a formula. */
export const AMOUNT_ROLES = ["cost", "penalty", "linkCost", "grant", "cap"] as const;
export type AmountRole = (typeof AMOUNT_ROLES)[number];

export const NAMED_ROLES = [
  "source",
  "target",
  "vertex",
  "x",
  "y",
  "group",
  ...AMOUNT_ROLES,
] as const;

/** Such as "link cost", or with a hyphen its option. */
export const inWords = (role: string, space = " "): string =>
  role.replace(/[A-Z]/g, (letter) => space + letter.toLowerCase());

/** What the columns or attributes mean, in whichever file has them. A role's formula may use x, the column that has the role. */
export interface Naming extends Partial<Record<`${AmountRole}Formula`, string>> {
  /** The two that hold an edge's or a pair's ends. */
  source?: string;
  target?: string;
  /** The one that names the vertex, in a table of vertices. */
  vertex?: string;
  x?: string;
  y?: string;
  /** A column, or a formula of columns such as `length * (1 - existing)`. */
  cost?: string;
  penalty?: string;
  /** Of the link from a building to its street. */
  linkCost?: string;
  /** Each value of this column is a named rule, with a grant or a cap. */
  group?: string;
  grant?: string;
  cap?: string;
  /** Any two points may be joined, at their distance. */
  straight?: boolean;
  /** Those to read of a file that has several, with commas between. */
  layers?: string;
  /** Whether positions are longitude and latitude. */
  geographic?: boolean;
  /** The reference system of x and y: a code such as `EPSG:25832`, a PROJ string or WKT. */
  crs?: string;
}

/** A file, as its reader gets it. */
export interface Input {
  /** Empty for a file that is not text. */
  text: string;
  bytes?: Uint8Array;
  /** The text parsed as JSON, at most once. */
  json: () => unknown;
}

/** What a file in one of our own formats says. Other formats give tables. */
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
  /** For a file that the page saved: the edges of its answer, to give to `solve` or `plan`. */
  start?: number[];
}

/** Part of an instance, whose demands may name vertices of another file. */
export interface Statements {
  /** Only its vertices and edges are known to have the right shape. */
  fields: Fields;
  find?: (path: Path, column?: number) => Position | undefined;
}

/** A file that has been read, but not yet given its meaning. */
export interface Loaded {
  /** For messages. Empty for the one file that the caller will name. */
  label: string;
  options: Guesses;
  notes: string[];
  title?: string;
  tables: Table[];
  statements?: Statements;
  /** The statements were typed as an addition, so they count their demands on from the others'. */
  isAddition?: boolean;
}

export interface Written {
  text: string;
  /** What the format could not keep. */
  notes: string[];
}
