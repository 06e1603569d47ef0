// What the panel works out over all the demands. Each result is kept until its inputs change.
import {
  type Demand,
  demandVertices,
  type Instance,
  memberIds,
  type Rule,
  ruleDemands,
} from "../../../wasm/instance/index.ts";
import { items, type Items, withRelated } from "../../figure/items.ts";
import { loosely } from "../../figure/words.ts";
import { type Outcome, outcomeAt } from "../playback/outcome.ts";

function remembered<Inputs extends unknown[], Output>(
  compute: (...inputs: Inputs) => Output,
): (...inputs: Inputs) => Output {
  let last: { inputs: Inputs; output: Output } | undefined;
  return (...inputs) => {
    if (!last?.inputs.every((input, i) => input === inputs[i])) {
      last = { inputs, output: compute(...inputs) };
    }
    return last.output;
  };
}

function wordsOf(item: Demand | Rule): string[] {
  if ("kind" in item) return [item.kind, item.name ?? "", ...memberIds(item)];
  const kind = "reach" in item ? "reach" : "connect" in item ? "connect" : "balance";
  return [item.id, kind, ...(item.required ? ["required"] : []), ...demandVertices(item)];
}

/** The numbers of the items that hold every word of the filter. */
function matching(list: readonly (Demand | Rule)[] | undefined, filter: string): number[] {
  const sought = loosely(filter).split(/[ -]/).filter(Boolean);
  const numbers = [...(list ?? []).keys()];
  if (!list || sought.length === 0) return numbers;
  return numbers.filter((i) => {
    const words = loosely(wordsOf(list[i]).join(" "));
    return sought.every((word) => words.includes(word));
  });
}

export class Listing {
  readonly matching = { demands: remembered(matching), rules: remembered(matching) };

  readonly outcome = remembered(outcomeAt);

  /** The demands' own share of the penalty. */
  readonly paid = remembered((demands: Demand[], { unmet }: Outcome) =>
    demands.reduce((sum, { id, penalty = 0 }) => sum + (unmet.has(id) ? penalty : 0), 0),
  );

  /** For each demand in a rule, the numbers of its rules. */
  readonly ruled = remembered((rules: Rule[] = []) => {
    const numbers = new Map<string, number[]>();
    rules.forEach((rule, r) => {
      for (const id of ruleDemands(rule)) if (!numbers.get(id)?.push(r)) numbers.set(id, [r]);
    });
    return numbers;
  });

  readonly lit = remembered((instance: Instance, pointed: Items, { vertices }: Items) => {
    const start = items({ ...pointed, vertices: [...pointed.vertices, ...vertices] });
    const { demands, rules } = withRelated(instance, start);
    return { demands: new Set(demands), rules: new Set(rules) };
  });
}
