// Decides what each table's rows stand for. A plan is plain data, so the page's dialog can change it.
import { type Edge, invalid, show, type Vertex } from "../../../wasm/instance/index.ts";
import { findName, means, toText } from "../attribute-names.ts";
import { listSome, MOST_FIELDS } from "../notes.ts";
import { looksNumeric } from "../table/amounts.ts";
import { type Column, type Kind, type Roles, Table } from "../tables.ts";
import type { Loaded, Naming } from "../types.ts";
import { isDistinct, isFilled, isNumeric, type Knows, mostly, named, sampleOf } from "./columns.ts";
import {
  doubtOfEnds,
  edgeRoles,
  type Guess,
  likelyEnds,
  namedEnds,
  pairRoles,
  vertexRoles,
} from "./roles.ts";

export interface Plan extends Guess {
  file: Loaded;
  table: Table;
  kind: Kind;
}

/** A format's fixed tables are there even when the file has nothing for them. */
export const tablesOf = ({ tables }: Loaded): Table[] =>
  tables.filter(({ sheet, length }) => sheet ?? length > 0);

export const statedEdges = ({ statements }: Loaded): Edge[] =>
  (statements?.fields.edges ?? []) as Edge[];

/** A table without a header has its columns' numbers as their names. */
function find({ columns, sheet }: Table, name: string | undefined): Column | undefined {
  if (name === undefined) return undefined;
  const names = columns.map((column) => column.name);
  return columns[
    findName(names, sheet?.hasHeader === false && /^\d+$/.test(name) ? `column ${name}` : name)
  ];
}

/** A column that the user named must be there, in a table that can use it. */
export function checkNaming(files: Loaded[], naming: Naming): void {
  const uses = {
    source: "edges",
    target: "edges",
    cost: "edges",
    vertex: "vertices",
    penalty: "vertices pairs",
  };
  for (const [role, kinds] of Object.entries(uses)) {
    const name = naming[role as keyof typeof uses];
    const tables = files.flatMap(tablesOf).filter(({ kind }) => !kind || kinds.includes(kind));
    if (name === undefined || tables.some((table) => find(table, name))) continue;
    const others = new Set(tables.flatMap(({ columns }) => columns.map((column) => column.name)));
    const offer = others.size > 0 ? `, only ${listSome([...others], MOST_FIELDS)}` : "";
    throw invalid(`There is no column or attribute ${show(name)} for the ${role}${offer}.`);
  }
}

export function planTables(files: Loaded[], naming: Naming): Plan[] {
  const planner = new Planner(files, naming);
  return files.flatMap((file) =>
    tablesOf(file).map((table) => ({ file, table, ...planner.plan(table, file) })),
  );
}

/** The guess for a table whose kind the user has chosen. */
export function planAs(kind: Kind, { file, table }: Plan, files: Loaded[]): Plan {
  const [source, target] = table.columns;
  const ends = namedEnds(table) ?? likelyEnds(table) ?? { source, target };
  const ofVertices = (): Guess =>
    vertexRoles(table, { vertex: table.roles.vertex }, new Planner(files, {}).knows);
  const guesses: Record<Kind, () => Guess> = {
    edges: () => edgeRoles(table, ends),
    pairs: () => pairRoles(table, ends),
    vertices: ofVertices,
    terminals: () => ({ roles: { vertex: ofVertices().roles.vertex } }),
    unused: () => ({ roles: {} }),
  };
  return { file, table, kind, ...guesses[kind]() };
}

/** What a file is without the others. Two names and a number may be an edge or a pair. */
export type Content = "network" | "either" | "demands";

export function contentOf(file: Loaded): Content {
  if (statedEdges(file).length > 0) return "network";
  const contents = planTables([file], {}).map(({ kind, table, roles: { cost } }): Content => {
    if (kind !== "edges") return "demands";
    if (!table.sheet || (cost && !cost.isDerived && means(cost.name, "cost") && isFilled(cost)))
      return "network";
    return table.columns.some(({ name }) => means(name, "penalty", "traffic"))
      ? "demands"
      : "either";
  });
  return (["network", "either"] as const).find((one) => contents.includes(one)) ?? "demands";
}

type Verdict = Guess & { kind: Kind; table?: Table };

class Planner {
  /** The table of the edges that the others refer to, unless statements give those. */
  private readonly network?: Table;
  private names?: Set<unknown>;

  constructor(
    private readonly files: Loaded[],
    private readonly naming: Naming,
  ) {
    this.network = this.findNetwork();
  }

  /** The names are gathered at the first question, which a file alone never asks. */
  readonly knows: Knows = (name) => (this.names ??= this.gatherNames()).has(name);

  plan(table: Table, file: Loaded): Verdict {
    const { naming, knows } = this;
    if (table === this.network || table.kind === "edges") return this.planEdges(table);
    if (table.kind === "pairs") return { kind: "pairs", roles: { ...table.roles } };
    const list = table.sheet && asList(table, knows);
    if (list) return { kind: "terminals", table: list, roles: { vertex: list.columns[0] } };

    const vertex = table.roles.vertex ?? find(table, naming.vertex);
    const penalty = find(table, naming.penalty);
    const pairs = table.sheet && !vertex ? this.planPairs(table, penalty) : undefined;
    if (pairs) return pairs;
    const guess = vertexRoles(table, { vertex, penalty }, knows);
    if (!table.sheet) return { kind: "vertices", ...guess };

    const { vertex: key, label, ...others } = guess.roles;
    // A workbook may have a sheet of remarks.
    if (file.tables.length > 1 && !(key && sampleOf(key).some(knows)))
      return { kind: "unused", roles: {} };
    const givesLabels = label !== undefined && /^id$/i.test(key?.name ?? "");
    const saysMore =
      guess.doubt !== undefined || givesLabels || Object.values(others).some(Boolean);
    return saysMore
      ? { kind: "vertices", ...guess }
      : { kind: "terminals", roles: { vertex: key } };
  }

  /** The first table that could be the network. One that looks like demands is the last resort. */
  private findNetwork(): Table | undefined {
    const { naming } = this;
    let lastResort: Table | undefined;
    for (const file of this.files) {
      if (statedEdges(file).length > 0) return undefined;
      for (const table of tablesOf(file)) {
        if (table.kind === "edges") return table;
        if (!table.sheet || !(this.givenEnds(table) ?? likelyEnds(table))) continue;
        const { columns } = table;
        const cost = find(table, naming.cost) ?? named(columns, "cost");
        const penalty = named(columns, "penalty") ?? named(columns, "traffic");
        if (!penalty || (cost && isFilled(cost))) return table;
        lastResort ??= table;
      }
    }
    return lastResort;
  }

  /** The ends that the user or the header names. */
  private givenEnds(table: Table): Roles | undefined {
    const [source, target] = [this.naming.source, this.naming.target].map((name) =>
      find(table, name),
    );
    if (table.roles.source || !(source ?? target)) return namedEnds(table);
    const guessed = namedEnds(table) ?? likelyEnds(table);
    const other = [guessed?.source, guessed?.target, ...table.columns].find(
      (column) => column && column !== (source ?? target),
    );
    return { source: source ?? other, target: target ?? other };
  }

  /** The penalty that the user named is the network's only if no other table has it. */
  private planEdges(table: Table): Verdict {
    const { naming } = this;
    const isElsewhere = this.files
      .flatMap(tablesOf)
      .some((other) => other !== table && find(other, naming.penalty));
    const penalty = table.sheet && !isElsewhere ? find(table, naming.penalty) : undefined;
    const given = this.givenEnds(table);
    const ends = given ?? likelyEnds(table);
    const { roles, doubt } = edgeRoles(table, { ...ends, cost: find(table, naming.cost), penalty });
    return { kind: "edges", roles, doubt: doubt ?? (given ? undefined : doubtOfEnds(table)) };
  }

  /** A table with two ends, beside the network, holds pairs. With a plain cost it holds more edges. */
  private planPairs(table: Table, penalty?: Column): Verdict | undefined {
    const { naming, network } = this;
    const given = this.givenEnds(table);
    const { source, target } = given ?? this.knownEnds(table, penalty) ?? {};
    if (!source || !target) return undefined;
    const chosen = network && find(network, naming.cost) ? undefined : find(table, naming.cost);
    const cost = chosen ?? named(table.columns, "sureCost");
    if (cost && isFilled(cost) && !penalty && !named(table.columns, "traffic")) {
      return { kind: "edges", ...edgeRoles(table, { source, target, cost }) };
    }
    const guess = pairRoles(table, { source, target, penalty });
    if (!given && table.columns.length === 2 && isNumeric(target) && isDistinct(source)) {
      guess.doubt = `${show(target.name)} could hold penalties, or the other vertex of each pair. Name it as the penalty or as the target.`;
    }
    return { kind: "pairs", ...guess };
  }

  /** The first two columns that hold the network's names, unless their own names say otherwise. */
  private knownEnds({ columns, sheet }: Table, penalty?: Column): Roles | undefined {
    const isOther = (name: string): boolean =>
      name === "" ||
      means(
        name,
        "x",
        "y",
        "longitude",
        "latitude",
        "penalty",
        "traffic",
        "cost",
        "required",
        "root",
        "label",
      );
    const holdsNames = (column: Column): boolean =>
      sheet?.hasHeader || isNumeric(column)
        ? mostly(column, this.knows)
        : sampleOf(column).some(this.knows);
    const [source, target] = columns.filter(
      (column) => column !== penalty && !isOther(column.name) && holdsNames(column),
    );
    return target && !means(source.name, "vertex") ? { source, target } : undefined;
  }

  private gatherNames(): Set<unknown> {
    const names = new Set<unknown>();
    const { source, target } = this.network ? this.planEdges(this.network).roles : ({} as Roles);
    const columns = new Set([source, target]);
    for (const file of this.files) {
      for (const { id, key } of (file.statements?.fields.vertices ?? []) as Vertex[])
        names.add(id).add(toText(key));
      for (const edge of statedEdges(file)) names.add(edge.source).add(edge.target);
      for (const { kind, roles, columns: own } of tablesOf(file)) {
        if (kind === "edges") columns.add(roles.source).add(roles.target);
        if (roles.vertex) columns.add(roles.vertex).add(named(own, "label"));
      }
    }
    for (const column of columns) column?.cells.forEach((cell) => names.add(toText(cell)));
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
  const names = joined.some((name) => name.includes(" ") && knows(name))
    ? joined
    : lines.length === 1 && !isPair && rowAt(0);
  if (!names) return undefined;
  const list = Object.assign(new Table(table.name), { sheet });
  list.addColumn("column 1");
  names.forEach((name, row) => list.addRow([name], lines[row] ?? lines[0]));
  return list;
}
