import { PrizeForestError } from "./errors.ts";
import { parseFormula } from "./formula.ts";
import { type Fields, isFields, Item } from "./item.ts";
import { checkLimit } from "./limits.ts";
import { knownVertex, type NumberedDemands } from "./number-demands.ts";
import type { NumberedRule, Postfix } from "./problem.ts";
import { isRuleKind, type ParameterType, type Rule, RULE_KINDS, RULES } from "./rule-kinds.ts";
import type { VertexTable } from "./vertex-table.ts";
import { show, suggest } from "./wording.ts";

const PARAMETERS: Record<ParameterType, (item: Item, field: string) => Partial<NumberedRule>> = {
  amount: (item, field) => ({ amount: item.amount(field) }),
  count: (item, field) => ({ amount: item.positiveInteger(field) }),
  steps: (item, field) => ({ steps: readSteps(item, field) }),
  formula: (item, field) => ({ formula: readFormula(item, field) }),
};

export function numberRules(
  given: unknown[],
  demands: NumberedDemands,
  vertices: VertexTable,
): { rules: Rule[]; numbered: NumberedRule[] } {
  checkLimit("rules", given.length, { path: ["rules"] });
  const rules: Rule[] = [];
  const numbered: NumberedRule[] = [];
  let memberCount = demands.table.vertices.length;
  for (let r = 0; r < given.length; r++) {
    const item = ruleItem(given[r], r);
    const kind = item.text("kind");
    if (!isRuleKind(kind)) {
      return item.fail(["kind"], `unknown kind ${show(kind)}. ${suggest(kind, RULE_KINDS)}`);
    }
    const { members: field, parameter, type, fallback } = RULES[kind];
    item.allowOnly(["kind", "name", field, parameter]);
    if (item.has("name")) item.text("name");
    const isList = field === "demands";
    const ids = isList ? item.ids(field) : item.keys(field);
    checkLimit("members", (memberCount += ids.length), { path: ["rules", r] });

    const seen = new Set<string>();
    const members = Uint32Array.from(ids, (id, index) => {
      const within = [field, isList ? index : id];
      if (seen.has(id)) item.fail(within, `it names ${show(id)} twice.`);
      seen.add(id);
      if (field === "vertices") return knownVertex(item, within, id, vertices);
      return demands.indexById.get(id) ?? item.fail(within, `there is no demand ${show(id)}.`);
    });
    numbered.push({
      kind: RULE_KINDS.indexOf(kind),
      members,
      weights: Float64Array.from(ids, (id) => (isList ? 1 : item.amount(field, id))),
      amount: fallback ?? 0,
      steps: new Float64Array(),
      formula: { operations: new Uint8Array(), numbers: new Float64Array() },
      ...((item.has(parameter) || fallback === undefined) && PARAMETERS[type](item, parameter)),
    });
    rules.push((isList ? { ...item.fields, demands: ids } : item.fields) as Rule);
  }
  return { rules, numbered };
}

function ruleItem(value: unknown, index: number): Item {
  const { kind, name } = isFields(value) ? value : ({} as Fields);
  const title = typeof name === "string" ? show(name) : index + 1;
  return new Item(
    value,
    ["rules", index],
    () => `Rule ${title}${isRuleKind(kind) ? ` (${kind})` : ""}`,
  );
}

function readSteps(item: Item, field: string): Float64Array {
  const steps = item.list(field);
  if (steps.length === 0) item.fail([field], "it needs at least one step.");
  checkLimit("members", steps.length);
  return Float64Array.from(steps, (_, index) => item.amount(field, index));
}

function readFormula(item: Item, field: string): Postfix {
  const text = item.text(field);
  try {
    return parseFormula(text);
  } catch (error) {
    if (!(error instanceof PrizeForestError)) throw error;
    const problem = `in the formula ${show(text)}: ${error.message}`;
    return item.fail([field], problem, error.place.column, error.code);
  }
}
