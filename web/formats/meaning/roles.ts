// Guesses what each column of a table means: by its name, and failing that by its values.
import { findEnds, isMissing, means, simplify } from "../attribute-names.ts";
import { listSome } from "../notes.ts";
import type { Column, Roles, Table } from "../tables.ts";
import {
  countsRows,
  freeColumns,
  hasFractions,
  isCoordinate,
  isDistinct,
  isFilled,
  isNumeric,
  isRowId,
  isVaried,
  isYesNo,
  type Knows,
  mostly,
  named,
  overlap,
  sampleOf,
} from "./columns.ts";

export interface Guess {
  roles: Roles;
  /** Why the roles could not be settled. It stops the reading until the user has chosen. */
  doubt?: string;
}

/** Fewer rows than these say little by not sharing a name. */
const TELLING_ROWS = 3;
/** From this many rows on, a pattern in a column of numbers is no chance. */
const MANY_ROWS = 8;

export function namedEnds({ columns, roles, sheet }: Table): Roles | undefined {
  if (roles.source) return { source: roles.source, target: roles.target };
  const ends = sheet?.hasHeader ? findEnds(columns.map(({ name }) => name)) : undefined;
  return ends && { source: columns[ends[0]], target: columns[ends[1]] };
}

/** The ends in a table whose header does not name them. Undefined for a table of vertices. */
export function likelyEnds(table: Table): Roles | undefined {
  if (table.columns.length < 2) return undefined;
  return table.sheet?.hasHeader ? endsByValues(table) : endsByOrder(table);
}

/** Without a header they come first, unless the second column holds prizes or coordinates. */
function endsByOrder(table: Table): Roles | undefined {
  const { columns, length } = table;
  const [source, target, third] = columns;
  if (mayHaveRowNumbers(table) && !isNumeric(third)) return { source: target, target: third };
  if (columns.length === 2 && hasFractions(target) && !hasFractions(source)) return undefined;
  if (overlap(source, target)) return { source, target };
  const isTelling = columns.length === 2 || length >= TELLING_ROWS;
  // As edges, such rows would hardly touch each other.
  const isScattered = length >= MANY_ROWS && columns.length <= 3 && isVaried(target);
  const describesSource =
    isNumeric(target) && isDistinct(source) && (isNumeric(source) ? isScattered : isTelling);
  return hasFractions(target) || describesSource ? undefined : { source, target };
}

/** Whether a table without a header could be a row's number, the two ends and a cost. */
function mayHaveRowNumbers({ columns, length }: Table): boolean {
  if (columns.length < 4 || length < TELLING_ROWS || !countsRows(columns[0])) return false;
  const [, source, target, cost] = columns;
  if (!isNumeric(target)) return overlap(source, target);
  const sources = new Set(sampleOf(source));
  return (
    length >= MANY_ROWS &&
    sampleOf(cost).length === sampleOf(columns[0]).length &&
    mostly(target, (name) => sources.has(name))
  );
}

/** Why the first two columns, which are the guess, may not be the ends. */
export function doubtOfEnds(table: Table): string | undefined {
  return table.sheet?.hasHeader === false && mayHaveRowNumbers(table) && isNumeric(table.columns[2])
    ? "the first column may only count the rows, so the ends could be columns 1 and 2, or 2 and 3. Name the source and the target."
    : undefined;
}

/** Two neighbouring columns that share names. Where none do, only edges would repeat their sources. */
function endsByValues({ columns, length }: Table): Roles | undefined {
  const hasCost = named(columns, "cost") !== undefined;
  const hasId = columns.some(
    (column) => column.name !== "" && (isRowId(column) || means(column.name, "vertex")),
  );
  const describesVertices = (["x", "longitude", "penalty", "label"] as const).some((meaning) =>
    named(columns, meaning),
  );
  const isPlaced = named(columns, "x") ?? named(columns, "longitude");
  if (hasId && describesVertices && (!hasCost || isPlaced)) return undefined;
  const candidates = columns.filter(
    (column) =>
      !isRowId(column) &&
      !means(column.name, "cost", "penalty", "traffic", "required", "root") &&
      !(isCoordinate(column) && isNumeric(column) && !hasCost) &&
      !(
        hasFractions(column) && !columns.some((other) => other !== column && overlap(column, other))
      ),
  );
  const pairs = candidates.slice(1).map((target, c) => ({ source: candidates[c], target }));
  const linked = pairs.filter(({ source, target }) => overlap(source, target));
  if (linked.length > 0) return linked.find(({ source }) => !countsRows(source)) ?? linked[0];
  const first = pairs.at(0);
  if (!first) return undefined;
  // A vertex may have a weight or a value too, but it has only one row.
  const keys = [first.source, ...columns.filter(({ name }) => means(name, "vertex"))];
  if (length >= TELLING_ROWS && keys.some(isDistinct)) return undefined;
  const areAlike = isNumeric(first.source) === isNumeric(first.target);
  return hasCost || (!hasId && areAlike) ? first : undefined;
}

/** `given` holds the ends, and what the user named. */
export function edgeRoles(table: Table, given: Roles): Guess {
  if (table.sheet?.hasHeader === false) return { roles: rolesByOrder(table, given) };
  const roles = { ...given };
  const free = (): Column[] => freeColumns(table, roles);
  const alike = free().filter(({ name }) => /^(?:cost|length|distance)/.test(simplify(name)));
  roles.cost ??= named(free(), "cost") ?? (alike.length === 1 ? alike.find(isNumeric) : undefined);
  const cost = roles.cost && simplify(roles.cost.name);
  roles.reverseCost = free().find(
    ({ name }) => cost && [`reverse${cost}`, `r${cost}`].includes(simplify(name)),
  );
  // In a spreadsheet, a `required` row is a pair that must be joined, by whatever path.
  const flags = free()
    .filter(({ name }) => means(name, "forbidden", "mustBuild", "required"))
    .filter(isYesNo);
  roles.forbidden = named(flags, "forbidden");
  roles.mustBuild =
    named(flags, "mustBuild") ?? flags.find(({ name }) => !table.sheet && /^required$/i.test(name));
  if (table.sheet) return withAmounts(table, roles);

  // Drawings have their costs as labels, and rustworkx has a bare weight as an edge's data.
  const label = free().find(
    (column) => /^(?:label|xlabel|data)$/i.test(column.name) && isNumeric(column),
  );
  const isWhole = ({ cells }: Column): boolean =>
    table.lines.every((_, row) => cells[row] !== undefined);
  const prefersLabel =
    label && !given.cost && (!roles.cost || (!isWhole(roles.cost) && isWhole(label)));
  return { roles: prefersLabel ? { ...roles, cost: label } : roles };
}

/** Source, target, cost, penalty. Lists with spaces often have a time as their fourth column. */
function rolesByOrder(table: Table, given: Roles): Roles {
  const roles = { ...given };
  const [third, fourth] = freeColumns(table, { source: given.source, target: given.target }).filter(
    (column) => column !== table.columns[0] || !countsRows(column),
  );
  if (third && third !== given.penalty && (isNumeric(third) || !isFilled(third)))
    roles.cost ??= third;
  const isStandard = table.columns.length === 4 && table.sheet?.delimiter !== " ";
  if (isStandard && fourth && fourth !== roles.cost && isNumeric(fourth)) roles.penalty ??= fourth;
  return roles;
}

const amountsIn = (table: Table, roles: Roles): Column[] =>
  freeColumns(table, roles).filter(
    (column) => !isRowId(column) && !isCoordinate(column) && isNumeric(column),
  );

function whichOf(columns: Column[], role: string): string {
  return `any of ${listSome(columns.map(({ name }) => name))} could be the ${role}. Name one as the ${role}.`;
}

/** A spreadsheet's edges may have demands among them, and a cost under any name. */
function withAmounts(table: Table, given: Roles): Guess {
  const free = freeColumns(table, given);
  const roles: Roles = {
    ...given,
    penalty: given.penalty ?? named(free, "penalty"),
    required: named(free, "required"),
  };
  const amounts = [...(roles.cost ? [roles.cost] : []), ...amountsIn(table, roles)];
  const [cost, other] = amounts;
  // Under a header in another language, rows with either the one amount or the other are edges and pairs.
  const standsAlone = (a: Column, b: Column): boolean =>
    a.cells.some((cell, row) => !isMissing(cell) && isMissing(b.cells[row]));
  const isForeign = !means(roles.source?.name ?? "", "source");
  if (
    amounts.length === 2 &&
    isForeign &&
    !roles.penalty &&
    standsAlone(cost, other) &&
    standsAlone(other, cost)
  ) {
    return { roles: { ...roles, cost, penalty: other } };
  }
  return !roles.cost && other
    ? { roles, doubt: whichOf(amounts, "cost") }
    : { roles: { ...roles, cost } };
}

/** In a table of demands, the one amount is the penalty whatever it is called. */
function withPenalty(table: Table, roles: Roles, mayGuess: boolean): Guess {
  const free = freeColumns(table, roles);
  const penalty = roles.penalty ?? named(free, "penalty") ?? named(free, "traffic");
  if (penalty || !mayGuess) return { roles: { ...roles, penalty } };
  const amounts = amountsIn(table, roles);
  return amounts.length > 1
    ? { roles, doubt: whichOf(amounts, "penalty") }
    : { roles: { ...roles, penalty: amounts[0] } };
}

export function pairRoles(table: Table, given: Roles): Guess {
  const required = named(freeColumns(table, given), "required");
  return withPenalty(table, { ...given, required }, true);
}

export function vertexRoles(table: Table, given: Roles, knows: Knows): Guess {
  const { sheet } = table;
  const roles = { ...given };
  const free = (): Column[] => freeColumns(table, roles);
  const axes = [
    [named(free(), "longitude"), named(free(), "latitude")],
    [named(free(), "x"), named(free(), "y")],
  ];
  [roles.x, roles.y] = axes.find(([x, y]) => x && y) ?? [];
  if (!roles.x && !sheet) roles.position = named(free(), "position");
  roles.vertex ??= keyColumn(free(), knows);
  if (
    sheet?.hasHeader === false &&
    !roles.penalty &&
    free().length === 2 &&
    free().every(isNumeric)
  ) {
    [roles.x, roles.y] = free();
  }
  for (const role of ["label", "required", "root"] as const) roles[role] = named(free(), role);
  if (!sheet) return { roles: { ...roles, penalty: roles.penalty ?? named(free(), "penalty") } };
  // A table that has another purpose may well have numbers that are no prizes.
  const hasPurpose = roles.x ?? roles.required ?? roles.root ?? (free().length > 1 && roles.label);
  return withPenalty(table, roles, !hasPurpose);
}

/** The column with the most of the network's names. Numbers may match by chance, so they need a name. */
function keyColumn(columns: Column[], knows: Knows): Column | undefined {
  const isPastIndex = columns.length > 2 && columns[0].name === "" && countsRows(columns[0]);
  const usual = named(columns, "vertex") ?? columns.at(isPastIndex ? 1 : 0);
  const others = columns.filter((column) => means(column.name, "vertex") || !isNumeric(column));
  const candidates = usual ? [usual, ...others] : [];
  const matches = candidates.map((column) => sampleOf(column).filter(knows).length);
  return candidates[matches.indexOf(Math.max(...matches))];
}
