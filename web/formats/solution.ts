import { type Demand, type Instance, numberedForm } from "../../wasm/instance/index.ts";
import type { Evaluation, Result } from "../../wasm/solver/index.ts";
import { joinRows, nameToCell } from "./table/cells.ts";

/** A row for each edge built, demand unmet and rule that charges. The amounts add up to the cost. */
export function writeSolutionCsv(given: Instance, solution: Evaluation): string {
  const { instance, problem } = numberedForm(given);
  const unmet = new Set(solution.unmet);
  return joinRows([
    ["item", "id", "source", "target", "amount"],
    ...solution.edges.map((e) => {
      const { source, target } = instance.edges[e];
      return ["edge", e, nameToCell(source), nameToCell(target), problem.costs[e]];
    }),
    ...instance.demands.flatMap((demand, d) => {
      if (!unmet.has(demand.id)) return [];
      const penalty = demand.required
        ? Infinity
        : problem.penaltyFactor * problem.demands.penalties[d];
      return [["unmet", nameToCell(demand.id), ...endCells(demand), penalty]];
    }),
    ...solution.ruleCharges.flatMap((charge, r) =>
      charge > 0 ? [["rule", r, nameCell(instance.rules?.[r].name), "", charge]] : [],
    ),
  ]);
}

const nameCell = (name?: string): string => (name ? nameToCell(name) : "");

function endCells(demand: Demand): string[] {
  if ("reach" in demand) return [nameToCell(demand.reach), ""];
  const isPair = "connect" in demand && demand.connect.length === 2;
  return isPair ? demand.connect.map(nameToCell) : ["", ""];
}

/** The result without its trace, and under `built` its edges by name. */
export function writeSolutionJson(given: Instance, result: Evaluation | Result): string {
  const { instance, problem } = numberedForm(given);
  const built = result.edges.map((e) => ({ ...instance.edges[e], cost: problem.costs[e] }));
  return `${JSON.stringify({ ...result, trace: undefined, built }, null, 2)}\n`;
}
