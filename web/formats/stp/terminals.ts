import { defaultDemandId, type Demand } from "../../../wasm/instance/index.ts";
import { errorAt } from "../source.ts";
import type { TpReading } from "../types.ts";

/** A Terminals section as it was written. */
export interface Terminals {
  declared?: { count: number; line: number };
  root?: string;
  /** From `T` lines. */
  required: string[];
  tpLines: { vertex: string; value: number; line: number }[];
}

export interface Demands {
  demands: Demand[];
  tp?: TpReading;
}

/** `ids` holds the vertices' ids, from vertex 1 on. */
export function toDemands(
  terminals: Terminals,
  ids: string[],
  notes: string[],
  overrule?: TpReading,
): Demands {
  const { root, required, tpLines } = terminals;
  const tp = tpLines.length === 0 ? undefined : (overrule ?? guessReading(terminals));
  checkCount(terminals);
  const demands: Demand[] = [];
  const id = (): string => defaultDemandId(demands.length);

  if (tp === "prizes") {
    for (const reach of required) demands.push({ id: id(), reach, required: true });
    for (const { vertex, value, line } of tpLines) {
      if (value < 0) throw errorAt({ line }, `a prize must not be negative, but it is ${value}.`);
      if (value > 0) demands.push({ id: id(), reach: vertex, penalty: value });
    }
    const where = root === undefined ? "; the solver chooses the root" : "";
    notes.push(`Each line "TP v p" was read as the prize p on vertex v${where}.`);
    return { demands, tp };
  }

  if (required.length > 0) {
    const connect = root === undefined || required.includes(root) ? required : [root, ...required];
    demands.push({ id: "terminals", connect, required: true });
  }
  for (const { vertex, value, line } of tpLines) {
    const other = ids[value - 1] as string | undefined;
    if (other === undefined) {
      const advice = 'If these are prizes, read TP as "prizes".';
      throw errorAt({ line }, `TP was read as a pair, but there is no vertex ${value}. ${advice}`);
    }
    demands.push({ id: id(), connect: [vertex, other], required: true });
  }
  if (tp) notes.push('Each line "TP s t" was read as a pair of vertices that must be joined.');
  return { demands, tp };
}

/** Files of pairs have no root, and count both vertices of each line. */
function guessReading({ declared, root, required, tpLines }: Terminals): TpReading {
  const countsBoth = declared?.count === required.length + 2 * tpLines.length;
  return countsBoth && root === undefined ? "pairs" : "prizes";
}

function checkCount({ declared, root, required, tpLines }: Terminals): void {
  if (!declared) return;
  const lines = required.length + tpLines.length;
  const fitting = [lines, lines + tpLines.length, lines + Number(root !== undefined)];
  if (!fitting.includes(declared.count)) {
    const problem = `the file declares ${declared.count} terminals, but lists ${lines}.`;
    throw errorAt({ line: declared.line }, problem);
  }
}
