// Decides what each table's rows stand for. A plan is plain data, so the page's dialog can change it.
import { type Edge, show, type Vertex } from "../../../wasm/instance/index.ts";
import { findName, idText, means } from "../attribute-names.ts";
import { looksOf } from "../lookalikes.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import { looksNumeric } from "../table/amounts.ts";
import { type Column, type Kind, type Roles, Table } from "../tables.ts";
import type { AmountRole, Loaded, Naming } from "../types.ts";
import { isFilled, isNumeric, isYesNo, mostly, named, sampleOf, typedColumn } from "./columns.ts";
import { formulaIn, layersIn } from "./formula.ts";
import {
  edgeRoles,
  type Guess,
  type Knows,
  namedEnds,
  option,
  orderedEnds,
  pairRoles,
  pastIndex,
  positionRoles,
  vertexRoles,
} from "./roles.ts";

export interface Plan extends Guess {
  file: Loaded;
  table: Table;
  kind: Kind;
}

type Verdict = Guess & { kind: Kind; table?: Table };

/** A format's fixed tables are there even when the file has nothing for them. */
export const tablesOf = ({ tables }: Loaded): Table[] =>
  tables.filter(({ sheet, length }) => sheet ?? length > 0);

export const statedEdges = ({ statements }: Loaded): Edge[] =>
  (statements?.fields.edges ?? []) as Edge[];

export function planTables(files: Loaded[], naming: Naming): Plan[] {
  const planner = new Planner(files, naming);
  return files.flatMap((file) =>
    tablesOf(file).map((table) => ({ file, table, ...planner.plan(table, file) })),
  );
}

/** Those roles that only say which vertex a row is. */
const placesIn = ({ vertex, label, x, y, position, linkCost }: Roles): Roles => ({
  vertex,
  label,
  x,
  y,
  position,
  linkCost,
});

/** A layer or a file of points that is called so holds the roots. */
const SOURCES = /(?:^|[/\\])(?:source|root)s?(?:\.\w+)?$/i;

/** The roles in a table whose kind the user has chosen. */
export function planAs(kind: Kind, { file, table }: Plan, files: Loaded[]): Plan {
  const [source, target] = pastIndex(table);
  const ends = namedEnds(table) ?? (table.shapes ? {} : { source, target });
  const ofVertices = (): Guess =>
    vertexRoles(table, { vertex: table.roles.vertex }, false, new Planner(files, {}).knows);
  const guesses: Record<Kind, () => Guess> = {
    edges: () => edgeRoles(table, ends, false, table.shapes !== undefined),
    existing: () => ({ roles: ends }),
    pairs: () => pairRoles(table, ends, false),
    vertices: ofVertices,
    terminals: () => ({ roles: placesIn(ofVertices().roles) }),
    roots: () => ({ roles: placesIn(ofVertices().roles) }),
    unused: () => ({ roles: {} }),
  };
  return { file, table, kind, ...guesses[kind]() };
}

/** What a file is without the others. Two names and a number may be an edge or a pair. */
export type Content = "network" | "either" | "demands";

export function contentOf(file: Loaded): Content {
  if (statedEdges(file).length > 0) return "network";
  const contents = tablesOf(file).map((table): Content => {
    if (table.kind) return table.kind === "edges" ? "network" : "demands";
    const hasEnds =
      namedEnds(table) ?? orderedEnds(table) ?? (!table.sheet?.hasHeader && table.columns[2]);
    if (!hasEnds || holdsDemands(table)) return "demands";
    return named(table.columns, "cost") ? "network" : "either";
  });
  return (["network", "either"] as const).find((one) => contents.includes(one)) ?? "demands";
}

function holdsDemands({ columns }: Table, cost = named(columns, "cost")): boolean {
  return columns.some(({ name }) => means(name, "penalty", "traffic")) && !(cost && isFilled(cost));
}

class Planner {
  private readonly tables: Table[];
  /** The table of the edges that the others refer to, unless statements give those. */
  private readonly network?: Table;
  private names?: Set<string>;

  constructor(
    private readonly files: Loaded[],
    private readonly naming: Naming,
  ) {
    this.tables = files.flatMap(tablesOf);
    this.network = naming.straight ? undefined : this.findNetwork();
  }

  /** The names are gathered at the first question, which a file alone never asks. */
  readonly knows: Knows = (name) => (this.names ??= this.gatherNames()).has(looksOf(name));

  /** What the user or its name says of a whole table comes before what its columns say. */
  plan(table: Table, file: Loaded): Verdict {
    const { as } = file.options;
    const layers = [...new Set(tablesOf(file).flatMap(({ layer, kind }) => (kind && layer) ?? []))];
    const wanted = layers.length > 1 ? layersIn(this.naming) : undefined;
    if (wanted?.every((name) => layers[findName(layers, name)] !== table.layer))
      return { kind: "unused", roles: {} };
    const ends =
      as === "existing" && (this.givenEnds(table) ?? orderedEnds(table) ?? (table.shapes && {}));
    if (ends) return { kind: "existing", roles: ends };

    const verdict = this.planColumns(table, file);
    const { roles, kind } = verdict;
    const isSilent = kind === "vertices" && !(roles.penalty ?? roles.root ?? roles.required);
    const isSources =
      isSilent && roles.x && [table.layer, file.label].some((name) => SOURCES.test(name ?? ""));
    if (as === "roots" ? kind === "vertices" || kind === "terminals" : isSources)
      return { ...verdict, kind: "roots", roles: placesIn(roles), doubt: undefined };
    // Among lines, a polygon may well be their boundary.
    const isOutline = table.amid && table.name === "Polygons" && !typedColumn(table, "building");
    if (isOutline && isSilent && !roles.group && !this.amount(table, "penalty").isPriced)
      return { kind: "unused", roles: {} };
    const first = tablesOf(file).find(({ shapes }) => shapes);
    if (!table.shapes || table === first || wanted) return verdict;
    const problem = `these lines may be streets, or rivers or the like. Choose among the layers ${listSome(layers, MOST_FIELDS)}.`;
    return { ...verdict, doubt: { problem, remedies: ["--layers NAME,NAME"] } };
  }

  private planColumns(table: Table, file: Loaded): Verdict {
    const { naming, knows } = this;
    if (table === this.network || table.kind === "edges") return this.planEdges(table);
    if (table.kind === "pairs") return { kind: "pairs", roles: { ...table.roles } };
    const list = table.sheet && asList(table, knows);
    if (list) return { table: list, ...this.planList(list, list.columns[0]) };

    const vertex = table.roles.vertex ?? typedColumn(table, naming.vertex);
    const pairs = !table.kind && !vertex ? this.planPairs(table) : undefined;
    if (pairs) return pairs;
    const [x, y, group, grant, cap, linkCost] = (
      ["x", "y", "group", "grant", "cap", "linkCost"] as const
    ).map((role) => typedColumn(table, naming[role]));
    const { column: penalty, isPriced } = this.amount(table, "penalty");
    const given = { vertex, penalty, group, grant, cap, linkCost, ...(x && { x, y }) };
    const guess = vertexRoles(table, given, isPriced, knows);
    if (table.kind) return { kind: "vertices", ...guess };

    const { vertex: key, label, ...others } = guess.roles;
    const isPlain = Object.values(others).some(Boolean) && !guess.doubt;
    // A workbook may have a sheet of remarks.
    if (file.tables.length > 1 && !isPlain && !(key && sampleOf(key).some(knows)))
      return { kind: "unused", roles: {} };
    const givesLabels = label !== undefined && /^id$/i.test(key?.name ?? "");
    if (isPlain || isPriced || givesLabels || guess.doubt || !key)
      return { kind: "vertices", ...guess };
    return this.planList(table, key);
  }

  /** The column that the user named for an amount, and whether a formula gives it without one. */
  private amount(table: Table, role: AmountRole): { column?: Column; isPriced: boolean } {
    const operands = formulaIn(table, role, this.naming)?.operands;
    if (!operands || operands.includes("x"))
      return { column: typedColumn(table, this.naming[role]), isPriced: false };
    const columns = operands.filter((operand) => typeof operand === "object");
    const flag = role === "cost" ? undefined : columns.find(isNumeric);
    return { column: columns.find((column) => !isYesNo(column)) ?? flag, isPriced: true };
  }

  /** The first table that could be the network. One that looks like demands, or names no ends, is the last resort. */
  private findNetwork(): Table | undefined {
    let lastResort: Table | undefined;
    for (const file of this.files) {
      if (statedEdges(file).length > 0) return undefined;
      for (const table of tablesOf(file)) {
        if (table.kind === "edges") return table;
        if (table.kind || !(this.givenEnds(table) ?? orderedEnds(table))) continue;
        if (!holdsDemands(table, this.amount(table, "cost").column)) return table;
        lastResort ??= table;
      }
    }
    // One table of edges that does not name its ends must not be passed over for its own demands.
    const unnamed = this.tables.find(
      (table) =>
        !table.kind && table.columns.length > 1 && !holdsDemands(table) && !positionRoles(table).x,
    );
    return lastResort && !(unnamed && named(unnamed.columns, "cost")) ? lastResort : unnamed;
  }

  /** The ends that the user or the header names. */
  private givenEnds(table: Table): Roles | undefined {
    const [source, target] = [this.naming.source, this.naming.target].map((name) =>
      typedColumn(table, name),
    );
    const usual = namedEnds(table);
    if (table.roles.source || !(source ?? target)) return usual;
    const other = [usual?.source, usual?.target, ...pastIndex(table)].find(
      (column) => column && column !== (source ?? target),
    );
    return { source: source ?? other, target: target ?? other };
  }

  /** The penalty that the user named is the network's only if no other table has it. */
  private planEdges(table: Table): Verdict {
    const isElsewhere = this.tables.some(
      (other) => other !== table && this.amount(other, "penalty").column,
    );
    const penalty = !table.kind && !isElsewhere ? this.amount(table, "penalty").column : undefined;
    const { column: cost, isPriced } = this.amount(table, "cost");
    const isPlaced =
      table.shapes !== undefined ||
      this.tables.some(
        (other) => other.kind === "vertices" && Object.values(positionRoles(other)).some(Boolean),
      );
    const ends = this.givenEnds(table) ?? (table.shapes ? {} : orderedEnds(table));
    if (ends)
      return { kind: "edges", ...edgeRoles(table, { ...ends, cost, penalty }, isPriced, isPlaced) };

    const texts = table.columns.filter((column) => !isNumeric(column));
    const [source, target] = texts.length > 1 ? texts : pastIndex(table);
    const names = listSome(table.columns.map(({ name }) => name));
    const problem = `there are no edges, unless two of ${names} are their ends. Name the source and the target, or open the table together with its network.`;
    const { roles } = edgeRoles(table, { source, target, cost, penalty }, isPriced);
    const remedies = [
      `${option("source", source)} ${option("target", target)}`,
      "--source NAME --target NAME",
      "--layout matrix",
    ];
    return { kind: "edges", roles, doubt: { problem, remedies } };
  }

  /** A table with two ends, beside the network, holds pairs. With a plain cost it holds more edges. */
  private planPairs(table: Table): Verdict | undefined {
    const { columns, sheet } = table;
    const { column: penalty, isPriced } = this.amount(table, "penalty");
    const given = this.givenEnds(table);
    const ends = given ?? this.knownEnds(table, penalty);
    if (!ends?.source || !ends.target) return undefined;
    const chosen = this.amount(table, "cost");
    const cost = chosen.column ?? named(columns, "sureCost");
    const isEdges = cost ? isFilled(cost) && !penalty && !named(columns, "traffic") : false;
    const guess = isEdges
      ? edgeRoles(table, { ...ends, cost: chosen.column }, chosen.isPriced)
      : pairRoles(table, { ...ends, penalty }, isPriced);
    const { source, target } = ends;
    if (!given && (sheet?.hasHeader || (columns.length === 2 && isNumeric(target)))) {
      const other = isNumeric(target) ? "penalties" : "a remark";
      const problem = `${show(target.name)} could hold ${other}, or the other vertex of each pair. Name the target, or else the vertex.`;
      const vertex = `${option("vertex", source)}${isNumeric(target) ? ` ${option("penalty", target)}` : ""}`;
      guess.doubt = {
        problem,
        remedies: [`${option("source", source)} ${option("target", target)}`, vertex],
      };
    }
    return { kind: isEdges ? "edges" : "pairs", ...guess };
  }

  /** Two columns that hold the network's names, though their own names do not say so. */
  private knownEnds(table: Table, penalty?: Column): Roles | undefined {
    const isOther = ({ name }: Column): boolean =>
      means(name, "penalty", "traffic", "cost", "required", "root", "label");
    if (positionRoles(table).x ?? typedColumn(table, this.naming.x)) return undefined;
    const hasHeader = table.sheet?.hasHeader;
    const [source, target] = pastIndex(table)
      .slice(0, hasHeader ? undefined : 2)
      .filter((column) => column !== penalty && !isOther(column))
      .filter((column) =>
        hasHeader || isNumeric(column)
          ? mostly(column, this.knows)
          : sampleOf(column).some(this.knows),
      );
    return target && !(isNumeric(target) && (source.name === "" || means(source.name, "vertex")))
      ? { source, target }
      : undefined;
  }

  /** Bare names are terminals. Numbers that repeat are rather a prize for each vertex in turn. */
  private planList(table: Table, vertex: Column): Verdict {
    const sample = sampleOf(vertex);
    const isVector =
      !table.sheet?.hasHeader && isNumeric(vertex) && new Set(sample).size < sample.length;
    const problem =
      "these numbers repeat, so they could be prizes as well as terminals. Prizes need a column of their vertices beside them.";
    const doubt =
      isVector && this.naming.vertex === undefined
        ? { problem, remedies: [option("vertex", vertex)] }
        : undefined;
    return { kind: "terminals", roles: { vertex }, doubt };
  }

  private gatherNames(): Set<string> {
    const names = new Set<string>();
    const add = (name: unknown): unknown => name !== undefined && names.add(looksOf(idText(name)));
    const isEdges = (table: Table): boolean =>
      table === this.network ||
      table.kind === "edges" ||
      (!!namedEnds(table) && !!named(table.columns, "sureCost"));
    for (const table of this.tables) {
      const { source, target } = isEdges(table) ? this.planEdges(table).roles : ({} as Roles);
      const isListing =
        table.kind === "vertices" &&
        (table.roles.vertex ?? this.tables.some(({ shapes }) => shapes));
      const own = isListing ? [table.roles.vertex, named(table.columns, "label")] : [];
      for (const column of [source, target, ...own]) column?.cells.forEach(add);
    }
    for (const file of this.files) {
      for (const { id, key } of (file.statements?.fields.vertices ?? []) as Vertex[])
        [id, key].forEach(add);
      for (const { source, target } of statedEdges(file)) [source, target].forEach(add);
    }
    return names;
  }
}

/** Names in one row, or names of two words that were taken for two cells, as one column. */
function asList(table: Table, knows: Knows): Table | undefined {
  const { columns, sheet, lines } = table;
  if (!sheet || sheet.hasHeader || columns.length < 2) return undefined;
  const rowAt = (row: number): unknown[] => columns.flatMap(({ cells }) => cells[row] ?? []);
  const isPair =
    columns.length === 2 || (columns.length === 3 && looksNumeric(columns[2].cells[0]));
  const joined = sheet.delimiter === " " ? lines.map((_, row) => rowAt(row).join(" ")) : [];
  const names = joined.some(
    (name, row) => name.includes(" ") && knows(name) && !knows(String(rowAt(row)[0])),
  )
    ? joined
    : lines.length === 1 && !isPair && rowAt(0);
  if (!names) return undefined;
  const list = Object.assign(new Table(table.name), { sheet });
  list.addColumn("column 1");
  names.forEach((name, row) => list.addRow([name], lines[row] ?? lines[0]));
  return list;
}
