// A demand or a rule in an instance of its own, so that checking it is quick in any instance.
import {
  type Demand,
  memberIds,
  type NumberedInstance,
  numberInstance,
  type Rule,
} from "../../../wasm/instance/index.ts";
import { demandVertices, ruleDemands } from "../../figure/references.ts";

/** Throws as `numberInstance` does. Whether the names exist is not checked. */
export function isolate(item: Demand | Rule): NumberedInstance {
  const isRule = "kind" in item;
  const names = new Set(isRule ? memberIds(item) : demandVertices(item));
  return numberInstance({
    vertices: [...names].map((id) => ({ id })),
    edges: [],
    demands: isRule ? ruleDemands(item).map((id) => ({ id, reach: id })) : [item],
    rules: isRule ? [item] : [],
  });
}
