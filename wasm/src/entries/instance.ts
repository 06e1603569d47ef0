// The instance: its types, its checks and the errors that they throw.

export { invalid, PrizeForestError, type Place } from "../errors.ts";
export { isBare } from "../instance/bare.ts";
export { defaultDemandId, isDefaultDemandId } from "../instance/demand-ids.ts";
export { FUNCTIONS } from "../instance/formula.ts";
export { type Fields, isFields, type Path } from "../instance/item.ts";
export { distance, numberGraph } from "../instance/number-graph.ts";
export { numberInstance, type NumberedInstance } from "../instance/number.ts";
export { DEMAND_KINDS } from "../instance/problem.ts";
export {
  memberIds,
  membersOf as ruleMembers,
  namesVertices,
  RULE_KINDS,
  type RuleKind,
  RULES,
} from "../instance/rule-kinds.ts";
export {
  type Instance,
  type Demand,
  type Edge,
  type Vertex,
  type Rule,
  type Amounts,
  type BalanceDemand,
} from "../instance/types.ts";
export { show, suggest } from "../instance/wording.ts";
export { checkLimit } from "../limits.ts";
