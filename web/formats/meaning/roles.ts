// The roles of a table's columns. A role comes from an option, from a name, or from the usual order
// of a table without names. Where none of these settles it, there is a doubt.
import { show } from "../../../wasm/instance/index.ts";
import {
  findEnds,
  isMissing,
  type Meaning,
  means,
  mentions,
  simplify,
  toNumber,
  toText,
} from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import type { Column, Role, Roles, Table } from "../tables.ts";
import { inWords } from "../types.ts";
import {
  amountsIn,
  countsRows,
  freeColumns,
  isFilled,
  isNumeric,
  isYesNo,
  named,
  sampleOf,
} from "./columns.ts";

export interface Doubt {
  problem: string;
  /** For each reading, the command's options that choose it. */
  remedies: string[];
  /** A formula for this role settles it too. */
  role?: Role;
}

export interface Guess {
  roles: Roles;
  /** It stops the reading until the user has chosen. */
  doubt?: Doubt;
}

/** Whether the network has a vertex of that id or name. */
export type Knows = (name: string) => boolean;

const MOST_REMEDIES = 4;

export function option(role: Role, { name }: Column): string {
  const word = name.replace(/^column (?=\d+$)/, "");
  return `--${inWords(role, "-")} ${/^[\p{L}\p{N}_.]+$/u.test(word) ? word : JSON.stringify(word)}`;
}

/** Asks which of the columns has the role. They are offered, and the first is proposed. */
export function which(role: Role, columns: Column[], roles: Roles, ...others: string[]): Guess {
  const names = listSome(columns.map(({ name }) => name));
  const problem =
    columns.length > 1
      ? `any of ${names} could be the ${role}.`
      : `the name of ${names} does not say that it is the ${role}.`;
  const remedies = [
    ...columns.slice(0, MOST_REMEDIES).map((column) => option(role, column)),
    ...others,
  ];
  return {
    roles: { ...roles, [role]: columns[0] },
    doubt: { problem: `${problem} Name the ${role}.`, remedies, role },
  };
}

/** Whether its name speaks of a cost, and it has one. */
const isMoney = (column: Column): boolean =>
  (mentions(column.name, "money") || simplify(column.name) === "price") &&
  isNumeric(column) &&
  sampleOf(column).some((value) => toNumber(value) !== 0);

const isRate = ({ name }: Column): boolean =>
  /(?:^|[^a-z])(?:per|pro|unit)(?![a-z])|\/\s*(?:k?m|mi|ft)/i.test(name);

/** The one column of numbers that has such a word in its name. */
function worded(columns: Column[], meaning: Meaning): Column | undefined {
  const found = columns.filter((column) => mentions(column.name, meaning) && isNumeric(column));
  return found.length === 1 && !isRate(found[0]) ? found[0] : undefined;
}

const isUnnamed = ({ sheet }: Table): boolean => sheet?.hasHeader === false;

/** Without the numbers that a data frame gives its rows. */
export const pastIndex = ({ columns }: Table): Column[] =>
  columns.length > 2 && columns[0].name === "" ? columns.slice(1) : columns;

export function namedEnds(table: Table): Roles | undefined {
  const { columns, roles } = table;
  if (roles.source) return { source: roles.source, target: roles.target };
  const ends = isUnnamed(table) ? undefined : findEnds(columns.map(({ name }) => name));
  return ends && { source: columns[ends[0]], target: columns[ends[1]] };
}

/** Whether a fair part of one column's names are in the other, as the ends of a network's edges are. */
function shareNames(a: Column, b: Column): boolean {
  const key = (cell: unknown): unknown => toText(cell)?.replace(/\.0+$/, "");
  return [
    [a, b],
    [b, a],
  ].some(([some, other]) => {
    const names = new Set(sampleOf(some).map(key));
    const few = 0.75 * names.size;
    return other.cells.some((cell) => names.delete(key(cell)) && names.size <= few);
  });
}

/** The first two columns of a table without names, unless their rows would hardly make a network. */
export function orderedEnds(table: Table): Roles | undefined {
  const [source, target, third, fourth] = pastIndex(table);
  if (!isUnnamed(table) || !target) return undefined;
  const hasFractions = (column: Column): boolean =>
    sampleOf(column).some((value) => toNumber(value) % 1 > 0);
  const isHub = (column: Column): boolean => new Set(sampleOf(column)).size === 1;
  const isStar = (isHub(source) || isHub(target)) && isNumeric(source) === isNumeric(target);
  const isNumbered = fourth && table.length > 2 && countsRows(source) && shareNames(target, third);
  const isNetwork =
    (isStar || shareNames(source, target)) && hasFractions(source) === hasFractions(target);
  return isNetwork && !isNumbered ? { source, target } : undefined;
}

/** `given` holds the ends, and what the user named. With `isPriced`, a formula gives the cost. */
export function edgeRoles(table: Table, given: Roles, isPriced: boolean, isPlaced = false): Guess {
  const roles = { ...given };
  const free = (): Column[] => freeColumns(table, roles);
  const ask = (columns: Column[], ...others: string[]): Guess =>
    which("cost", columns, roles, ...others);
  if (isUnnamed(table)) {
    const last = Math.max(
      ...[given.source, given.target].map((end) => table.columns.indexOf(end as Column)),
    );
    const [third, fourth] = table.columns
      .slice(last + 1)
      .filter((column) => column !== given.penalty);
    if (third && !isPriced && (isNumeric(third) || !isFilled(third))) roles.cost ??= third;
    if (
      fourth &&
      fourth !== roles.cost &&
      !given.penalty &&
      table.sheet?.delimiter !== " " &&
      isNumeric(fourth)
    ) {
      // Only a demand has a penalty and no cost. Beside every cost, it could be a capacity or a year.
      if (table.lines.some((_, row) => isMissing(third.cells[row]))) roles.penalty = fourth;
      else if (!given.cost && !isPriced)
        return ask([third, fourth], `${option("cost", third)} ${option("penalty", fourth)}`);
    }
  }
  if (!table.kind) {
    roles.penalty ??= named(free(), "penalty");
    roles.required = named(free(), "required");
  }
  // In a spreadsheet, a `required` row is a pair that must be joined, by whatever path.
  const flags = free().filter(
    (column) => means(column.name, "forbidden", "mustBuild", "required") && isYesNo(column),
  );
  roles.forbidden = named(flags, "forbidden");
  roles.mustBuild = named(flags, "mustBuild") ?? flags.find(({ name }) => /^required$/i.test(name));

  const costs = (roles.cost ?? isPriced) ? [] : costsAmong(table, free());
  if (costs.length > 1 || costs.some(isRate)) return ask(costs, "--cost FORMULA");
  roles.cost ??= costs[0];
  const cost = roles.cost && simplify(roles.cost.name);
  roles.reverseCost = free().find(
    ({ name }) => cost && [`reverse${cost}`, `r${cost}`].includes(simplify(name)),
  );
  const amounts = (roles.cost ?? isPriced) ? [] : amountsIn(free());
  // A score or a capacity is no cost, but nor may a cost under another name be passed over.
  const isPlain = amounts.length === 0 || (table.kind && (table.weighsOne || isPlaced));
  return isPlain ? { roles } : ask(amounts, "--cost FORMULA", "--cost 1");
}

/** The columns whose names say that they are the cost. Money comes before a weight or a length. */
function costsAmong({ sheet, lines }: Table, free: Column[]): Column[] {
  // D3 and GML call a weight "value", and so do we a matrix's entries.
  const usual =
    named(free, "cost") ??
    free.find(({ name, isDerived }) => /^value$/i.test(name) && (isDerived ?? !sheet));
  // Drawings have their costs as labels, and rustworkx has a bare weight as an edge's data.
  const label = sheet
    ? undefined
    : free.find((column) => /^(?:x?label|data)$/i.test(column.name) && isNumeric(column));
  const isWhole = ({ cells }: Column): boolean => lines.every((_, row) => cells[row] !== undefined);
  if (label && (!usual || (!isWhole(usual) && isWhole(label)))) return [label];
  if (usual && means(usual.name, "money")) return [usual];
  const isLength = (column: Column): boolean =>
    /^(?:length|distance)/.test(simplify(column.name)) && isNumeric(column);
  const others = free.filter(
    (column) =>
      column !== usual &&
      !/^reverse/i.test(column.name) &&
      (isMoney(column) || (!usual && isLength(column))),
  );
  return usual ? [usual, ...others] : others;
}

/** With `isPriced`, a formula gives the penalty. A table that has another purpose may have other numbers. */
function withPenalty(table: Table, given: Roles, isPriced: boolean, hasPurpose = false): Guess {
  const free = freeColumns(table, given);
  const amounts = amountsIn(free);
  const lone =
    amounts.length === 1 && (isUnnamed(table) || amounts[0].isDerived || amounts[0].name === "0");
  const usual =
    named(free, "penalty") ??
    worded(free, "penalty") ??
    (table.sheet && named(free, "traffic")) ??
    (lone && !hasPurpose ? amounts[0] : undefined);
  const roles = { ...given, penalty: given.penalty ?? (isPriced ? undefined : usual) };
  return (roles.penalty ?? (isPriced || hasPurpose || amounts.length === 0))
    ? { roles }
    : which("penalty", amounts, roles);
}

export function pairRoles(table: Table, given: Roles, isPriced: boolean): Guess {
  const required = named(freeColumns(table, given), "required");
  const { roles, doubt } = withPenalty(table, { ...given, required }, isPriced);
  if (!doubt || !roles.penalty) return { roles };
  const problem = `${doubt.problem} Or name the cost, if these are more edges.`;
  return {
    roles,
    doubt: { ...doubt, problem, remedies: [...doubt.remedies, option("cost", roles.penalty)] },
  };
}

export function positionRoles(table: Table): Roles {
  const { columns, roles, sheet } = table;
  if (roles.x) return { x: roles.x, y: roles.y };
  for (const find of sheet ? [named, worded] : [named]) {
    for (const axes of [
      ["longitude", "latitude"],
      ["x", "y"],
    ] as const) {
      const [x, y] = axes.map((axis) => find(columns, axis));
      if (x && y && x !== y) return { x, y };
    }
  }
  return { position: sheet ? undefined : named(columns, "position") };
}

export function vertexRoles(table: Table, given: Roles, isPriced: boolean, knows: Knows): Guess {
  const roles = { ...(given.x ? {} : positionRoles(table)), ...given };
  const free = (): Column[] => freeColumns(table, roles);
  // A column "terminal" may list the terminals, or mark them.
  const isMark = (column: Column): boolean => means(column.name, "required") && isYesNo(column);
  const keys = free().filter((column) => table.columns.length === 1 || !isMark(column));
  roles.vertex ??= keyColumn(table, keys, knows);
  for (const role of ["label", "required", "root"] as const) roles[role] = named(free(), role);
  const hasPurpose =
    !table.sheet || (roles.x ?? roles.required ?? roles.root ?? roles.group) !== undefined;
  const guess = withPenalty(table, roles, isPriced, hasPurpose);
  const cost = freeColumns(table, guess.doubt ? roles : guess.roles).find(isMoney);
  if (cost && !given.penalty && !isPriced) {
    const problem = `the vertices have a ${show(cost.name)}. Costs on vertices make another problem, which this solver cannot solve. To do without them, name the penalty.`;
    const kept =
      guess.roles.penalty && !guess.doubt ? option("penalty", guess.roles.penalty) : "--penalty 0";
    const remedies = roles.x ? [kept, option("linkCost", cost)] : [kept];
    return {
      roles: guess.doubt ? roles : guess.roles,
      doubt: { problem, remedies, role: "penalty" },
    };
  }
  return guess;
}

/** The column with the most of the network's names. Numbers match by chance, so they need a name or the first place. */
function keyColumn(table: Table, free: Column[], knows: Knows): Column | undefined {
  const [first] = pastIndex(table);
  const isFirstKey =
    free.includes(first) && (isUnnamed(table) || (first.name === "" && table.columns.length === 2));
  const usual = isFirstKey ? first : named(free, "vertex");
  const others = free.filter(
    (column) => means(column.name, "vertex") || (!isNumeric(column) && !isYesNo(column)),
  );
  const candidates = usual ? [usual, ...others] : others;
  const matches = candidates.map((column) =>
    candidates.length > 1 ? sampleOf(column).filter(knows).length : 0,
  );
  return candidates[matches.indexOf(Math.max(...matches))];
}
