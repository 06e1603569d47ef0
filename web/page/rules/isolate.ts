// A demand or a rule in an instance of its own, so that checking it is quick in any instance.
import {
  type Demand,
  demandVertices,
  memberIds,
  numberedForm,
  type NumberedInstance,
  type Rule,
  ruleDemands,
} from "../../../wasm/instance/index.ts";

/** Throws as `checkInstance` does. Whether the names exist is not checked. */
export function isolate(item: Demand | Rule): NumberedInstance {
  const isRule = "kind" in item;
  const names = new Set(isRule ? memberIds(item) : demandVertices(item));
  return numberedForm({
    version: 1,
    vertices: [...names].map((id) => ({ id })),
    edges: [],
    demands: isRule ? ruleDemands(item).map((id) => ({ id, reach: id })) : [item],
    rules: isRule ? [item] : [],
  });
}
