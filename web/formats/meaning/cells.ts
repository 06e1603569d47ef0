import {
  invalid,
  type Place,
  type Point,
  show,
  type UserData,
} from "../../../wasm/instance/index.ts";
import { isMissing, means, readYesNo, simplify, toNumber, toText } from "../attribute-names.ts";
import type { Space } from "../geometry/space.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import { errorAt, within } from "../source.ts";
import { AmountReader } from "../table/amounts.ts";
import { cellToName } from "../table/cells.ts";
import type { Column, Kind, Role, Roles, Table } from "../tables.ts";
import { AMOUNT_ROLES, type AmountRole, inWords, type Loaded, type Naming } from "../types.ts";
import { amountsIn, freeColumns, isFilled, isYesNo } from "./columns.ts";
import { type Formula, formulaIn, REQUIRED } from "./formula.ts";
import type { Plan } from "./plan.ts";
import { type Doubt, option } from "./roles.ts";
import { dataReader } from "./user-data.ts";

const INFINITE = /^\s*(?:required|inf|infinity|∞)\s*$/i;
/** How `savetxt` writes every number, a vertex's included. */
const SAVED_BY_NUMPY = /^\d\.\d{18}e\+\d\d$/i;
const SPREADSHEET_ERROR = /^#(?:N\/A|NV|NAME\?|[\p{Lu}/0]{3,6}!)$/u;

/** How messages name a table. */
export function placeOfTable(file: Loaded, { name, sheet, layer, kind }: Table): string {
  const isLayer = layer && file.tables.some((other) => other.layer !== layer && other.length > 0);
  const isSheet = sheet && !kind && file.tables.length > 1;
  return [file.label, isLayer && `Layer ${show(layer)}`, isSheet && `Sheet ${show(name)}`]
    .filter(Boolean)
    .join(": ");
}

/** Reads one table's cells by their roles. Its errors and notes say where they lie. */
export class Cells {
  readonly file: Loaded;
  readonly table: Table;
  kind: Exclude<Kind, "existing">;
  /** Of edges that exist already. */
  readonly isFree: boolean;
  readonly roles: Roles;
  /** What a message calls a column here. */
  readonly noun: string;
  readonly formulas: Partial<Record<Role, Formula>> = {};
  /** What its positions mean, if it has any. */
  space?: Space;
  private readonly doubt?: Doubt;
  private readonly readers = new Map<boolean, AmountReader>();
  /** The formulas' columns of yes and no, which count as 1 and 0. */
  private readonly switches: Column[];
  /** A data frame turns whole numbers into decimals in a column that has gaps. */
  private readonly gainedPoint: boolean;

  constructor(
    { file, table, kind, roles, doubt }: Plan,
    private readonly naming: Naming,
    private readonly notes: string[],
  ) {
    [this.file, this.table, this.roles] = [file, table, { ...roles }];
    [this.kind, this.isFree] = kind === "existing" ? ["edges", true] : [kind, false];
    this.noun = table.sheet ? "column" : "attribute";
    this.doubt = doubt;
    for (const role of AMOUNT_ROLES) {
      const formula = formulaIn(table, role, naming);
      const isDue = {
        cost: kind === "edges",
        penalty:
          kind === "edges"
            ? roles.penalty && formula?.operands.length
            : kind !== "roots" && !this.isFree,
        linkCost: roles.x,
        grant: roles.group,
        cap: roles.group,
      }[role];
      if (isDue && (roles[role] ?? !formula?.operands.includes("x"))) this.formulas[role] = formula;
    }
    this.switches = this.operands().filter(
      (column) => column !== roles.cost && column !== roles.penalty && isYesNo(column),
    );
    const ends =
      table.sheet && roles.source && roles.target ? [roles.source.cells, roles.target.cells] : [];
    const has = (pattern: RegExp): boolean =>
      ends.some((cells) => cells.some((cell) => pattern.test(toText(cell) ?? "")));
    this.gainedPoint = has(/^\d+\.0$/) && has(/^\d+$/) && !has(/\.(?!0$)/);
  }

  private operands(): Column[] {
    return Object.values(this.formulas).flatMap(
      (formula?: Formula) =>
        formula?.operands.filter((operand) => typeof operand === "object") ?? [],
    );
  }

  checkRoles(): void {
    const { kind, roles, table, doubt } = this;
    if (doubt) this.fail(undefined, doubt.problem, { remedies: doubt.remedies });
    const amount = (["grant", "cap"] as const).find((role) => roles[role] ?? this.formulas[role]);
    if (roles.group && !amount)
      this.fail(undefined, `give the groups of ${show(roles.group.name)} a grant or a cap.`, {
        remedies: ["--grant AMOUNT", "--cap AMOUNT"],
      });
    if (amount && !roles.group)
      this.fail(undefined, `name the column whose groups have the ${amount}.`, {
        remedies: ["--group NAME"],
      });
    if (table.length === 0 && this.file.tables.length === 1)
      this.fail(undefined, "the table has no rows, and so no edges or demands.");
    const needed: Role[] =
      (kind === "edges" && !table.shapes) || kind === "pairs" ? ["source", "target"] : [];
    if (roles.x ?? roles.y) needed.push("x", "y");
    for (const role of needed) if (!roles[role]) this.fail(undefined, `no column is the ${role}.`);
    if (needed.length > 0 || kind === "edges" || roles.vertex) return;
    const problem = `no column says which vertex each row of ${listSome(table.columns.map(({ name }) => name))} is about. Name one as the vertex, or add one.`;
    this.fail(undefined, problem, { remedies: ["--vertex NAME", "--x NAME --y NAME"] });
  }

  /** Whether a table of vertices has demands or a root. */
  asks(): boolean {
    const { kind, roles, formulas } = this;
    const says = roles.penalty ?? roles.required ?? roles.root ?? roles.group ?? formulas.penalty;
    return kind === "terminals" || kind === "roots" || !!says;
  }

  /** Points that ask for nothing must all be joined, if they `areBare`, unless they have amounts. */
  settleWish(areBare: boolean): void {
    if (this.asks()) return;
    const amounts = amountsIn(freeColumns(this.table, this.roles)).filter(
      (column) => !this.operands().includes(column),
    );
    if (amounts.length === 0) return void (areBare && (this.kind = "terminals"));
    const remedies = [
      ...amounts.slice(0, 4).map((column) => option("penalty", column)),
      "--penalty AMOUNT",
      `--penalty ${REQUIRED}`,
    ];
    this.fail(
      undefined,
      "no column says what these points ask for. Name the penalty, or say that all are required.",
      { remedies },
    );
  }

  /** A row of a table of vertices, for a message. */
  describe(row: number): string {
    const name = toText((this.roles.vertex ?? this.roles.label)?.cells[row]);
    return name || (this.point(row)?.join(", ") ?? `row ${row + 1}`);
  }

  note(text: string): void {
    const place = placeOfTable(this.file, this.table);
    this.notes.push(place ? `${place}: ${text}` : text);
  }

  /** Without a row, the fault is the header's. */
  fail(row: number | undefined, problem: string, place: Place = {}): never {
    const { table, roles } = this;
    const line = row === undefined ? table.sheet?.line : table.lines[row];
    let text = problem;
    if (row !== undefined && !table.sheet) {
      const [vertex, source, target] = [roles.vertex, roles.source, roles.target].map((column) =>
        show(column?.cells[row]),
      );
      const pair = `the ${this.kind === "edges" ? "edge" : "demand"} from ${source} to ${target}`;
      const feature = `${table.name.slice(0, -1).toLowerCase()} number ${row + 1}`;
      text = `${roles.source ? pair : table.roles.vertex ? `node ${vertex}` : feature}: ${problem}`;
    }
    const error =
      line === undefined
        ? invalid(text[0].toUpperCase() + text.slice(1), place)
        : errorAt({ ...place, line }, text);
    throw within(placeOfTable(this.file, table), error);
  }

  /** Undefined for a spreadsheet's empty cell. NetworkX writes a tuple, such as a grid's node, as a list. */
  name(role: "source" | "target" | "vertex", row: number): string | undefined {
    const value = this.roles[role]?.cells[row];
    if (this.table.sheet && typeof value !== "number") {
      const cell = value as string | undefined;
      if (!cell) return undefined;
      if (SAVED_BY_NUMPY.test(cell)) return String(Number(cell));
      if (cell[0] === "#" && SPREADSHEET_ERROR.test(cell))
        this.fail(row, `the ${role} is a spreadsheet's error, ${cell}.`);
      return this.gainedPoint ? cell.replace(/\.0$/, "") : cellToName(cell);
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
  number(role: Role, row: number, column = this.roles[role]): number | undefined {
    const value = column?.cells[row];
    if (typeof value === "number") return value;
    if (!column || isMissing(value)) return undefined;
    if (
      typeof value === "string" &&
      (this.table.sheet ?? this.file.options.decimal ?? /label/i.test(column.name))
    ) {
      return this.readerOf(role).read(value.trim(), role, (problem) => this.fail(row, problem));
    }
    const number =
      typeof value === "boolean" && this.formulas[role] ? Number(value) : toNumber(value);
    return Number.isNaN(number)
      ? this.fail(row, `${show(column.name)} must be a number, but it is ${show(value)}.`)
      : number;
  }

  /** A cost or a penalty, after its formula. Only a penalty may be infinite: it is then required. */
  amount(role: AmountRole, row: number, given?: number, length?: number): number | undefined {
    const column = this.roles[role];
    const formula = this.formulas[role];
    const cell = column?.cells[row];
    if (role === "penalty" && (cell === Infinity || INFINITE.test(toText(cell) ?? "")))
      return Infinity;
    const value = given ?? this.number(role, row);
    if (value === undefined && (column ?? !formula)) return undefined;
    const values = formula?.operands.map((operand) => {
      if (operand === "length") return length ?? NaN;
      if (operand === "x" || operand === column) return value ?? NaN;
      if (this.switches.includes(operand))
        return Number(
          readYesNo(toText(operand.cells[row])?.trim() ?? "") ??
            this.number(role, row, operand) ??
            0,
        );
      return (
        this.number(role, row, operand) ??
        this.fail(row, `the ${inWords(role)} needs ${show(operand.name)}, which is missing.`)
      );
    });
    const amount = values && formula ? formula.evaluate(values) : (value ?? NaN);
    if ((amount >= 0 && amount < Infinity) || formula?.text === REQUIRED) return amount;
    const found = values
      ? `its formula gives ${amount} for ${values.join(", ")}.`
      : `it is ${amount}. A ${inWords(role)} formula can convert the values.`;
    this.fail(row, `the ${inWords(role)} must be a finite number, not negative, but ${found}`);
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

  point(row: number): Point | undefined {
    const { x, y, position } = this.roles;
    const whole = position?.cells[row];
    const parts = typeof whole === "string" ? whole.match(/[^\s,()[\]!]+/g) : whole;
    let values: unknown[] = Array.isArray(parts) ? parts : [x?.cells[row], y?.cells[row]];
    if (this.table.sheet) values = [this.number("x", row), this.number("y", row)];
    const point: Point = [toNumber(values[0]), toNumber(values[1])];
    return point.every(Number.isFinite) ? point : undefined;
  }

  /** Says which column plays each of these roles, where its name does not say so already. */
  noteRoles(meanings: Partial<Record<Role, string>>, always = false): void {
    const { table, roles, naming, noun } = this;
    for (const [role, meaning] of Object.entries(meanings) as [Role, string][]) {
      const [column, formula] = [roles[role], this.formulas[role]];
      if (formula) {
        const x = formula.operands.includes("x")
          ? `, where x is the ${noun} ${show(column?.name)},`
          : "";
        this.note(`The formula ${show(formula.text)}${x} gives ${meaning}.`);
      }
      if (!column || formula) continue;
      const isTwin = (other: Column): boolean =>
        simplify(other.name) === simplify(column.name) && isFilled(other);
      if (
        table.sheet &&
        naming[role as keyof Naming] === undefined &&
        freeColumns(table, roles).some(isTwin)
      )
        this.fail(undefined, `more than one column is called ${show(column.name)}.`);
      const isPlain =
        column === table.roles[role] ||
        column.isDerived ||
        (table.sheet && meaning === `the ${simplify(column.name)}`) ||
        ((role === "source" || role === "target") && means(column.name, role));
      if (always || !isPlain) this.note(`The ${noun} ${show(column.name)} was read as ${meaning}.`);
    }
  }

  /** The last notes, once the table has been read. */
  finish(): void {
    const { table, roles } = this;
    if (this.gainedPoint) this.note('Names such as "2.0" were read as the vertex "2".');
    if ([...this.readers.values()].some(({ usedComma }) => usedComma))
      this.note("The comma was read as the decimal mark.");
    // A network's edges have ids and courses, and a data frame's rows have numbers under no name.
    const isMute = ({ name, isDerived }: Column): boolean =>
      isDerived ?? (table.sheet ? name === "" : name === "id" || name === "geometry");
    const used = this.operands();
    const idle = freeColumns(table, roles).filter(
      (column) => isFilled(column) && !isMute(column) && !used.includes(column),
    );
    const what = table.sheet ? "Columns" : `Attributes of ${table.name.toLowerCase()}`;
    const names = listSome(
      idle.map(({ name }) => name),
      MOST_FIELDS,
    );
    if (idle.length > 0) this.note(`${what} that play no part: ${names}.`);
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
          !this.formulas[role] &&
          (column.isDerived ?? (held.includes(role) && isOurs(column, role)))),
    );
    const columns = freeColumns(table, Object.fromEntries(spent)).filter(({ name }) => name !== "");
    return dataReader(columns, table.sheet !== undefined);
  }

  /** The amounts share one decimal mark, and so do the coordinates. */
  private readerOf(role: Role): AmountReader {
    const isAxis = role === "x" || role === "y";
    let reader = this.readers.get(isAxis);
    if (!reader) {
      const { x, y, reverseCost } = this.roles;
      const columns = isAxis
        ? [x, y]
        : [...AMOUNT_ROLES.map((amount) => this.roles[amount]), reverseCost, ...this.operands()];
      const cells = columns.map((column) => column?.cells ?? []);
      reader = new AmountReader(
        cells,
        this.table.sheet?.delimiter ?? ",",
        this.file.options.decimal,
      );
      this.readers.set(isAxis, reader);
    }
    return reader;
  }
}
