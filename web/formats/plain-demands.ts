import { type Instance, PrizeForestError, show } from "../../wasm/instance/index.ts";
import { userLosses } from "./notes.ts";

/** A demand as STP and CSV can hold it: on a pair of vertices, or on one that must reach the root. */
export interface PlainDemand {
  /** Of the demand that this is, or is part of. */
  id: string;
  source: string;
  target?: string;
  /** Infinity if it is required. */
  penalty: number;
}

export function cannotHold(format: string, what: string): PrizeForestError {
  const message = `${format} cannot hold ${what}. Save the instance as text or JSON instead.`;
  return new PrizeForestError("unsupported", message);
}

/** For `lossNotes`: what neither STP nor a table holds, though the problem stays the same. */
export function plainLosses(instance: Instance): Record<string, boolean> {
  const { description, penaltyFactor = 1, budget, map } = instance;
  return {
    ...userLosses(instance),
    "the place on the map": map?.frame === "degrees" || map?.crs !== undefined,
    "the description": description !== undefined,
    "the budget": budget !== undefined,
    "the penalty factor, which is multiplied into the penalties": penaltyFactor !== 1,
  };
}

/** A required group becomes pairs, which asks for the same. Whatever has no such form is refused. */
export function plainDemands(instance: Instance, format: string): PlainDemand[] {
  const { demands, rules, edges, penaltyFactor = 1 } = instance;
  const pinned = edges.find(({ required, forbidden }) => required || forbidden);
  if (pinned) {
    const pin = pinned.required ? "required" : "forbidden";
    throw cannotHold(
      format,
      `a ${pin} edge, such as that from ${show(pinned.source)} to ${show(pinned.target)}`,
    );
  }
  if (instance.roots) throw cannotHold(format, "several roots");
  if (rules?.length) throw cannotHold(format, `rules, such as this ${show(rules[0].kind)} rule`);
  return demands.flatMap((demand): PlainDemand[] => {
    const { id } = demand;
    const penalty = demand.required ? Infinity : penaltyFactor * (demand.penalty ?? 0);
    if ("balance" in demand) throw cannotHold(format, `the balance demand ${show(id)}`);
    if ("reach" in demand) return [{ id, source: demand.reach, penalty }];
    const [source, ...others] = demand.connect;
    if (others.length > 1 && !demand.required) {
      throw cannotHold(format, `one penalty on more than two vertices, as ${show(id)} has`);
    }
    return (others.length > 0 ? others : [source]).map((target) => ({
      id,
      source,
      target,
      penalty,
    }));
  });
}
