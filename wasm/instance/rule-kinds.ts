// Every kind of rule. Its checks, its text form, its links and its messages all follow from here.

/** Keyed by a user's ids, `__proto__` included: use `Object.entries` and `Object.fromEntries`. */
export type Amounts = Record<string, number>;

/** docs/rules.md says what each kind charges. */
export type Rule = { name?: string } & (
  | { kind: "any"; demands: string[]; penalty?: number }
  | { kind: "capped"; weights: Amounts; cap: number }
  | { kind: "worst"; weights: Amounts; count?: number }
  | { kind: "tiered"; demands: string[]; steps: number[] }
  | { kind: "curve"; weights: Amounts; formula: string }
  | { kind: "entropy"; vertices: Amounts; scale: number }
);

export type RuleKind = Rule["kind"];

/** A list of demands, demands with weights, or vertices with weights. */
type MemberField = "demands" | "weights" | "vertices";

/** A number from 0 up, a whole number from 1 up, a list of amounts, or a formula in x. */
export type ParameterType = "amount" | "count" | "steps" | "formula";

export interface RuleDefinition<Field = string> {
  members: Field & MemberField;
  /** The field that sets the charge. */
  parameter: Exclude<Field, "kind" | "name" | MemberField>;
  type: ParameterType;
  /** For a parameter that may be left out. */
  fallback?: number;
  /** Whether the flow engine covers it. Only messages ask: the core decides. */
  runsOnFlow: boolean;
  /** A statement of the text format. */
  example: string;
}

/** The build holds this against the core's `RuleKind`, by name and order. */
export const RULES: { [R in Rule as R["kind"]]: RuleDefinition<keyof R> } = {
  any: {
    members: "demands",
    parameter: "penalty",
    type: "amount",
    fallback: 0,
    runsOnFlow: true,
    example: "any d1 d2 penalty 7",
  },
  capped: {
    members: "weights",
    parameter: "cap",
    type: "amount",
    runsOnFlow: true,
    example: "capped d1=3 d2=4 cap 5",
  },
  worst: {
    members: "weights",
    parameter: "count",
    type: "count",
    fallback: 1,
    runsOnFlow: true,
    example: "worst d1=3 d2=4 count 1",
  },
  tiered: {
    members: "demands",
    parameter: "steps",
    type: "steps",
    runsOnFlow: true,
    example: "tiered d1 d2 steps 5 2",
  },
  curve: {
    members: "weights",
    parameter: "formula",
    type: "formula",
    runsOnFlow: true,
    example: "curve d1=3 d2=4 formula 2*sqrt(x)",
  },
  entropy: {
    members: "vertices",
    parameter: "scale",
    type: "amount",
    runsOnFlow: false,
    example: "entropy a=1 b=2 scale 3",
  },
};

export const RULE_KINDS = Object.keys(RULES) as RuleKind[];

export function isRuleKind(word: unknown): word is RuleKind {
  return RULE_KINDS.some((kind) => kind === word);
}

/** Whether its members are vertices. Otherwise they are demands. */
export function namesVertices({ kind }: Pick<Rule, "kind">): boolean {
  return RULES[kind].members === "vertices";
}

export function ruleMembers(rule: Rule): string[] | Amounts {
  if ("demands" in rule) return rule.demands;
  return "weights" in rule ? rule.weights : rule.vertices;
}

export function memberIds(rule: Rule): string[] {
  const members = ruleMembers(rule);
  return Array.isArray(members) ? members : Object.keys(members);
}
