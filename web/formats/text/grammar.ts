import {
  DEMAND_KINDS,
  type PARTS,
  RULE_KINDS,
  type RuleKind,
  RULES,
} from "../../../wasm/instance/index.ts";

/** The words that a statement can begin with. */
export const KEYWORDS = [
  ...([
    "prizeforest",
    "title",
    "description",
    "factor",
    "budget",
    "map",
    "vertex",
    "edge",
    "root",
    "roots",
    "prize",
  ] as const),
  ...DEMAND_KINDS,
  ...RULE_KINDS,
] as const;
export type Keyword = (typeof KEYWORDS)[number];

export type Part = (typeof PARTS)[number];

export function isListPart(part: Part): part is "vertices" | "edges" | "demands" | "rules" {
  return part === "vertices" || part === "edges" || part === "demands" || part === "rules";
}

export interface Syntax {
  part: Part;
  /** A whole statement, for messages and for an editor's hints. */
  example: string;
  /** The words that may follow the statement's names. */
  options: readonly string[];
}

const syntax = (part: Part, example: string, ...options: string[]): Syntax => ({
  part,
  example,
  options,
});

const RULE_SYNTAX = Object.fromEntries(
  RULE_KINDS.map((kind) => [kind, syntax("rules", RULES[kind].example, RULES[kind].parameter)]),
) as Record<RuleKind, Syntax>;

export const SYNTAX: Record<Keyword, Syntax> = {
  prizeforest: syntax("version", "prizeforest 1"),
  title: syntax("title", "title Two towns"),
  description: syntax("description", "description Is the bridge worth it?"),
  factor: syntax("penaltyFactor", "factor 1.5"),
  budget: syntax("budget", "budget 2500"),
  vertex: syntax("vertices", "vertex a at 0 0", "at", "position"),
  map: syntax("map", "map degrees west -2.7 north 54.5 parallel 54.4"),
  edge: syntax("edges", "edge a b 4", "cost", "required", "forbidden"),
  prize: syntax("demands", "prize a 5"),
  root: syntax("root", "root a"),
  roots: syntax("roots", "roots a b"),
  connect: syntax("demands", "connect a b penalty 5", "penalty", "required"),
  reach: syntax("demands", "reach a penalty 5", "penalty", "required"),
  balance: syntax("demands", "balance a=2 b=-2 penalty 5", "modulo", "penalty", "required"),
  ...RULE_SYNTAX,
};

export const OPTIONS: ReadonlySet<string> = new Set(
  Object.values(SYNTAX)
    .flatMap(({ options }) => options)
    .concat("prize"),
);
