import { invalid, show, type UserData } from "../../../wasm/instance/index.ts";
import { isMissing, means, readYesNo, simplify, toNumber, toText } from "../attribute-names.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import { errorAt, within } from "../source.ts";
import { AmountReader } from "../table/amounts.ts";
import { cellToName } from "../table/cells.ts";
import type { Column, Kind, Role, Roles, Table } from "../tables.ts";
import type { Loaded, Naming } from "../types.ts";
import { freeColumns, isFilled } from "./columns.ts";
import { toConversion } from "./formula.ts";
import type { Plan } from "./plan.ts";
import { dataReader } from "./user-data.ts";

const INFINITE = /^\s*(?:required|inf|infinity|∞)\s*$/i;
/** How `savetxt` writes every number, a vertex's included. */
const SAVED_BY_NUMPY = /^\d\.\d{18}e\+\d\d$/i;

/** Reads one table's cells by their roles. Its errors and notes say where they lie. */
export class Cells {
  readonly file: Loaded;
  readonly table: Table;
  readonly kind: Kind;
  readonly roles: Roles;
  /** What a message calls a column here. */
  readonly noun: string;
  private readonly place: string;
  private readonly doubt?: string;
  private readonly readers = new Map<string, AmountReader>();
  private readonly conversions: Partial<Record<Role, (x: number) => number>> = {};
  /** A data frame turns whole numbers into decimals in a column that has gaps. */
  private readonly gainedPoint: boolean;

  constructor(
    { file, table, kind, roles, doubt }: Plan,
    private readonly naming: Naming,
    private readonly notes: string[],
  ) {
    [this.file, this.table, this.kind, this.roles] = [file, table, kind, { ...roles }];
    this.noun = table.sheet ? "column" : "attribute";
    const isSheetOfMany = table.sheet && file.tables.length > 1;
    this.place = [file.label, isSheetOfMany && `Sheet ${show(table.name)}`]
      .filter(Boolean)
      .join(": ");
    this.doubt = doubt;
    for (const role of ["cost", "penalty"] as const) {
      const formula = naming[`${role}Formula`];
      if (formula !== undefined) this.conversions[role] = toConversion(formula);
    }
    const all = (column: Column | undefined, pattern: RegExp): boolean =>
      column !== undefined &&
      column.cells.every((cell) => typeof cell === "string" && pattern.test(cell));
    this.gainedPoint =
      !!table.sheet &&
      all(roles.target, /^(?:\d+\.0)?$/) &&
      all(roles.source, /^\d+$/) &&
      isFilled(roles.target as Column);
  }

  /** Says so if it is not. */
  isUsed(): boolean {
    const { kind, table } = this;
    if (kind === "unused")
      this.note(table.sheet ? "This table was left out." : `${table.name} were left out.`);
    return kind !== "unused";
  }

  checkRoles(): void {
    const { kind, roles, doubt } = this;
    if (doubt) this.fail(undefined, doubt);
    const needed: Role[] = kind === "edges" || kind === "pairs" ? ["source", "target"] : [];
    if (roles.x ?? roles.y) needed.push("x", "y");
    if (needed.length === 0) needed.push("vertex");
    for (const role of needed) if (!roles[role]) this.fail(undefined, `no column is the ${role}.`);
  }

  note(text: string): void {
    this.notes.push(this.place ? `${this.place}: ${text}` : text);
  }

  /** Without a row, the fault is the header's. */
  fail(row: number | undefined, problem: string): never {
    const { table, roles } = this;
    const line = row === undefined ? table.sheet?.line : table.lines[row];
    let item = "";
    if (row !== undefined && !table.sheet) {
      const [vertex, source, target] = [roles.vertex, roles.source, roles.target].map((column) =>
        show(column?.cells[row]),
      );
      const pair = this.kind === "edges" ? "edge" : "demand";
      item = roles.source ? `the ${pair} from ${source} to ${target}: ` : `node ${vertex}: `;
    }
    const text = item + problem;
    throw within(
      this.place,
      line === undefined ? invalid(text[0].toUpperCase() + text.slice(1)) : errorAt({ line }, text),
    );
  }

  /** Undefined for a spreadsheet's empty cell. NetworkX writes a tuple, such as a grid's node, as a list. */
  name(role: "source" | "target" | "vertex", row: number): string | undefined {
    const value = this.roles[role]?.cells[row];
    if (this.table.sheet && typeof value !== "number") {
      if (!value) return undefined;
      if (SAVED_BY_NUMPY.test(value as string)) return String(Number(value));
      return this.gainedPoint && role === "target"
        ? (value as string).slice(0, -2)
        : cellToName(value as string);
    }
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER) {
      this.fail(row, "an id of this size must be text, or its last digits are lost.");
    }
    const name = Array.isArray(value) ? JSON.stringify(value) : toText(value);
    return (
      name ??
      this.fail(
        row,
        `the ${role === "vertex" ? "id" : role} must be a name, but it is ${show(value)}.`,
      )
    );
  }

  /** Undefined where the value is missing. */
  number(role: Role, row: number): number | undefined {
    const column = this.roles[role];
    const value = column?.cells[row];
    if (typeof value === "number") return value;
    if (!column || isMissing(value)) return undefined;
    if (
      typeof value === "string" &&
      (this.table.sheet ?? this.file.options.decimal ?? /label/i.test(column.name))
    ) {
      return this.readerOf(role).read(value.trim(), role, (problem) => this.fail(row, problem));
    }
    const number = toNumber(value);
    return Number.isNaN(number)
      ? this.fail(row, `${show(column.name)} must be a number, but it is ${show(value)}.`)
      : number;
  }

  /** A cost or a penalty, after its formula. Only a penalty may be infinite: it is then required. */
  amount(role: "cost" | "penalty", row: number, given?: number): number | undefined {
    const cell = this.roles[role]?.cells[row];
    if (role === "penalty" && (cell === Infinity || INFINITE.test(toText(cell) ?? "")))
      return Infinity;
    const value = given ?? this.number(role, row);
    if (value === undefined) return undefined;
    const convert = this.conversions[role];
    const amount = convert ? convert(value) : value;
    if (amount >= 0 && amount < Infinity) return amount;
    const found = convert
      ? `its formula gives ${amount} for ${value}.`
      : `it is ${amount}. A ${role} formula can convert the values.`;
    this.fail(row, `the ${role} must be a finite number, not negative, but ${found}`);
  }

  converts(role: Role): boolean {
    return role in this.conversions;
  }

  flag(role: Role, row: number): boolean {
    const column = this.roles[role];
    const value = column?.cells[row];
    if (!column || isMissing(value)) return false;
    return (
      readYesNo(toText(value)?.trim() ?? "?") ??
      this.fail(row, `${show(column.name)} must be yes or no, not ${show(value)}.`)
    );
  }

  /** Says which column plays each of these roles, where its name does not say so already. */
  noteRoles(meanings: Partial<Record<Role, string>>, always = false): void {
    const { table, roles, naming } = this;
    for (const [role, meaning] of Object.entries(meanings) as [Role, string][]) {
      const column = roles[role];
      if (!column) continue;
      const twin = (other: Column): boolean =>
        simplify(other.name) === simplify(column.name) && isFilled(other);
      if (
        table.sheet &&
        naming[role as keyof Naming] === undefined &&
        freeColumns(table, roles).some(twin)
      ) {
        this.fail(undefined, `more than one column is called ${show(column.name)}.`);
      }
      const formula = naming[`${role}Formula` as keyof Naming];
      const isPlain =
        column === table.roles[role] ||
        column.isDerived ||
        (table.sheet && meaning === `the ${simplify(column.name)}`) ||
        ((role === "source" || role === "target") && means(column.name, role));
      if (formula !== undefined)
        this.note(
          `The ${this.noun} ${show(column.name)} was read as x, and ${show(formula)} as ${meaning}.`,
        );
      else if (always || !isPlain)
        this.note(`The ${this.noun} ${show(column.name)} was read as ${meaning}.`);
    }
  }

  /** The last notes, once the table has been read. */
  finish(): void {
    const { table, roles } = this;
    if (this.gainedPoint) this.note('Targets such as "2.0" were read as the vertex "2".');
    if ([...this.readers.values()].some(({ usedComma }) => usedComma))
      this.note("The comma was read as the decimal mark.");
    // A network's edges have ids, and a data frame's rows have numbers under no name.
    const isMute = ({ name, isDerived }: Column): boolean =>
      isDerived ?? (table.sheet ? table.columns[0].name === "" && name === "" : name === "id");
    const idle = freeColumns(table, roles).filter((column) => isFilled(column) && !isMute(column));
    if (idle.length === 0) return;
    const what = table.sheet ? "Columns" : `Attributes of ${table.name.toLowerCase()}`;
    this.note(
      `${what} left out: ${listSome(
        idle.map(({ name }) => name),
        MOST_FIELDS,
      )}.`,
    );
  }

  /** Reads the user's columns: all but those that name the item, or that are `held` by it as they are. */
  dataReader(...held: Role[]): (row: number) => UserData | undefined {
    const { table, roles } = this;
    const isOurs = (column: Column, role: Role): boolean =>
      column.name === role || column === table.roles[role] || table.sheet?.hasHeader === false;
    const spent = (Object.entries(roles) as [Role, Column | undefined][]).filter(
      ([role, column]) =>
        ["source", "target", "vertex"].includes(role) ||
        (column &&
          !this.converts(role) &&
          (column.isDerived ?? (held.includes(role) && isOurs(column, role)))),
    );
    const columns = freeColumns(table, Object.fromEntries(spent)).filter(({ name }) => name !== "");
    return dataReader(columns, table.sheet !== undefined);
  }

  /** The amounts share one decimal mark, and so do the coordinates. */
  private readerOf(role: Role): AmountReader {
    const group: Role[] =
      role === "x" || role === "y" ? ["x", "y"] : ["cost", "penalty", "reverseCost"];
    let reader = this.readers.get(group[0]);
    if (!reader) {
      const columns = group.map((member) => this.roles[member]?.cells ?? []);
      reader = new AmountReader(
        columns,
        this.table.sheet?.delimiter ?? ",",
        this.file.options.decimal,
      );
      this.readers.set(group[0], reader);
    }
    return reader;
  }
}
