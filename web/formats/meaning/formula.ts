// Costs and penalties that are worked out from a table's columns.
import {
  invalid,
  OPERATIONS,
  parseFormula,
  type PrizeForestError,
  show,
} from "../../../wasm/instance/index.ts";
import { findName } from "../attribute-names.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import { naming } from "../source.ts";
import type { Column, Table } from "../tables.ts";
import { AMOUNT_ROLES, type AmountRole, inWords, NAMED_ROLES, type Naming } from "../types.ts";
import { typedColumn } from "./columns.ts";

export interface Formula {
  text: string;
  /** "x" is the column that has the role, and "length" is measured between the vertices' positions. */
  operands: (Column | "x" | "length")[];
  evaluate: (values: number[]) => number;
}

type Operation = Exclude<(typeof OPERATIONS)[number], "number" | "x">;

const APPLY: Record<Operation, (...operands: number[]) => number> = {
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  power: (a, b) => a ** b,
  min: (a, b) => Math.min(a, b),
  max: (a, b) => Math.max(a, b),
  negate: (a) => -a,
  sqrt: Math.sqrt,
  log: Math.log,
  exp: Math.exp,
};

/** In place of a penalty for all. */
export const REQUIRED = "required";

/** Engines differ in the last bits of a logarithm, and 1 - 0.85 should be 0.15. */
const DIGITS = 12;

/** The role's formula, if the table has all that it names. */
export function formulaIn(table: Table, role: AmountRole, options: Naming): Formula | undefined {
  const text = options[`${role}Formula`];
  if (text === undefined) return undefined;
  if (role === "penalty" && text === REQUIRED)
    return table.roles.vertex ? undefined : { text, operands: [], evaluate: () => Infinity };
  const names: string[] = [];
  const { operations, numbers } = naming(`The formula ${show(text)}`, () =>
    parseFormula(text, names),
  );
  const operands = names.flatMap((name): Formula["operands"] => {
    if (/^x$/i.test(name)) return ["x"];
    const column = typedColumn(table, name.replace(/^["']|["']$/g, ""));
    return column ? [column] : /cost/i.test(role) && /^length$/i.test(name) ? ["length"] : [];
  });
  const evaluate = (values: number[]): number => {
    const stack: number[] = [];
    operations.forEach((code, i) => {
      const name = OPERATIONS[code];
      if (name === "number" || name === "x")
        stack.push(name === "x" ? values[numbers[i]] : numbers[i]);
      else stack.push(APPLY[name](...stack.splice(-APPLY[name].length)));
    });
    return Number(stack[0].toPrecision(DIGITS)) + 0;
  };
  // One penalty for all is meant for a list of demands, not for every vertex of the network.
  const isIdle =
    role === "penalty" && names.length === 0 && table.roles.vertex && evaluate([]) !== 0;
  return operands.length < names.length || isIdle ? undefined : { text, operands, evaluate };
}

const isAmount = (role: string): role is AmountRole => AMOUNT_ROLES.some((known) => known === role);

/** An amount that is no column's name is a formula. All that the user named must be there. */
export function checkNaming(all: Table[], given: Naming): Naming {
  const options = { ...given };
  for (const role of NAMED_ROLES) {
    const ofEdges = role === "source" || role === "target" || role === "cost";
    const tables = all.filter(({ kind }) => !kind || (kind === "edges") === ofEdges);
    const refuse = (name: string, fault = ""): PrizeForestError => {
      const others = new Set(tables.flatMap(({ columns }) => columns.map((column) => column.name)));
      const offer = others.size > 0 ? `, only ${listSome([...others], MOST_FIELDS)}` : "";
      return invalid(
        `There is no column or attribute ${fault}${show(name)} for the ${inWords(role)}${offer}.`,
      );
    };
    const name = given[role];
    const isAbsent = name !== undefined && !tables.some((table) => typedColumn(table, name));
    const mayBeFormula = isAmount(role) && given[`${role}Formula`] === undefined;
    if (isAbsent && !(mayBeFormula && /[-+*/^]|\w\(|^[\d.]+$|^length$|^required$/.test(name)))
      throw refuse(name);
    if (!isAmount(role)) continue;
    if (isAbsent) [options[role], options[`${role}Formula`]] = [undefined, name];
    const text = options[`${role}Formula`];
    if (text !== undefined && !tables.some((table) => formulaIn(table, role, options)))
      throw refuse(text, "for each name in ");
  }
  const layers = [...new Set(all.flatMap(({ layer }) => layer ?? []))];
  const stray = layersIn(given)?.find((name) => findName(layers, name) < 0);
  if (stray !== undefined)
    throw invalid(
      `There is no layer ${show(stray)}${layers.length > 0 ? `, only ${listSome(layers, MOST_FIELDS)}` : ""}.`,
    );
  return options;
}

export const layersIn = ({ layers }: Naming): string[] | undefined => layers?.split(/\s*,\s*/);
