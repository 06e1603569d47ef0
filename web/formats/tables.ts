// What a reader makes of a file: tables, with the values as it found them. meaning/ does the rest.
import { checkLimit, type FrameKind, type Limit, type Point } from "../../wasm/instance/index.ts";

/** What a table's rows stand for. A spreadsheet's `edges` may have demands among them. `existing` edges are free. */
export const KINDS = [
  "edges",
  "existing",
  "pairs",
  "vertices",
  "terminals",
  "roots",
  "unused",
] as const;
export type Kind = (typeof KINDS)[number];

/** What a column can mean. `required` is said of a demand, and `mustBuild` of an edge. */
export type Role =
  | ("source" | "target" | "cost" | "reverseCost" | "mustBuild" | "forbidden")
  | ("vertex" | "label" | "x" | "y" | "position" | "root")
  | ("penalty" | "required" | "linkCost" | "group" | "grant" | "cap");

export type Roles = Partial<Record<Role, Column>>;

export interface Column {
  name: string;
  /** By row. An absent value is undefined, or in a spreadsheet "". */
  cells: unknown[];
  /** What the file says that its text stands for. */
  type?: "string" | "number" | "boolean";
  /** The reader has worked it out or used it, and has said so in a note of its own. */
  isDerived?: true;
}

/** Of a table that people typed or exported, whose kind and columns have to be guessed. */
export interface Sheet {
  /** Of its first row, which may be the header. */
  line: number;
  hasHeader: boolean;
  delimiter: string;
}

export class Table {
  readonly columns: Column[] = [];
  /** Those that the format settles. */
  readonly roles: Roles = {};
  /** Each row's line in the file, where the reader knows it. */
  readonly lines: (number | undefined)[] = [];
  sheet?: Sheet;
  /** Of edges: whether they are arcs, so that a two-way link is there twice. */
  directed = false;
  /** Of edges: the format says that one without a weight has the weight 1. */
  weighsOne = false;
  /** Of a map's lines: the parts of each. Their ends are found from these. */
  shapes?: Point[][][];
  /** Of a map: its layer's name, if the format has layers, and the lines that its points came among. */
  layer?: string;
  amid?: Table;
  /** How its x and y are meant, and their reference system, if the file says. */
  frame?: FrameKind;
  crs?: string;
  /** Of vertices: the ids only count the rows, and users know the vertices by their labels. */
  idsAreSerial = false;
  private readonly attributes = new Map<string, Column>();

  constructor(
    readonly name: string,
    /** Left out where it has to be guessed. */
    readonly kind?: Kind,
    fixed: Partial<Record<Role, string>> = {},
  ) {
    for (const [role, name] of Object.entries(fixed))
      this.roles[role as Role] = this.addColumn(name);
  }

  get length(): number {
    return this.lines.length;
  }

  addColumn(name: string): Column {
    const column = { name, cells: [] };
    checkLimit("columns", this.columns.push(column));
    return column;
  }

  /** Adds a row with values for the first columns, and returns its index. */
  addRow(values: readonly unknown[], line?: number): number {
    const row = this.lines.push(line) - 1;
    for (let c = 0; c < values.length; c++) this.columns[c].cells[row] = values[c];
    checkLimit("cells", this.length * this.columns.length, { line });
    return row;
  }

  /** The column of an attribute, which is made at its first use. */
  attribute(name: string): Column {
    let column = this.attributes.get(name);
    if (!column) this.attributes.set(name, (column = this.addColumn(name)));
    return column;
  }

  set(row: number, name: string, value: unknown): void {
    if (value !== undefined && value !== null) this.attribute(name).cells[row] = value;
  }

  /** Gives the rows that lack an attribute its default. */
  fill(name: string, value: unknown): void {
    const { cells } = this.attribute(name);
    checkLimit("cells", this.length * this.columns.length);
    for (let row = 0; row < this.length; row++) cells[row] ??= value;
  }

  get(row: number, name: string): unknown {
    return this.attributes.get(name)?.cells[row];
  }
}

export interface Contents {
  title?: string;
  tables: Table[];
  /** What the reader assumed or left out, in whole sentences. */
  notes: string[];
}

/** The tables of a format that tells vertices, edges and demands apart. */
export class Network implements Contents {
  title?: string;
  readonly notes: string[] = [];
  /** If it has rows, edges may name no other vertices. */
  readonly vertices = new Table("Vertices", "vertices", { vertex: "id" });
  readonly edges = new Table("Edges", "edges", { source: "source", target: "target" });
  readonly pairs = new Table("Demands", "pairs", {
    source: "source",
    target: "target",
    penalty: "demand",
  });
  readonly tables = [this.vertices, this.edges, this.pairs];

  addVertex(id: unknown, line?: number): number {
    return add(this.vertices, "vertices", [id], line);
  }

  addEdge(source: unknown, target: unknown, line?: number): number {
    return add(this.edges, "edges", [source, target], line);
  }

  /** Most of a traffic matrix is zeros, which ask for nothing. */
  addPair(source: unknown, target: unknown, amount: unknown, line?: number): void {
    if (amount !== 0) add(this.pairs, "demands", [source, target, amount], line);
  }

  /** Lists the vertices 1 to `count`. */
  numberVertices(count: number, line: number): void {
    checkLimit("vertices", count, { line });
    for (let v = 1; v <= count; v++) this.addVertex(v, line);
  }
}

function add(table: Table, limit: Limit, values: unknown[], line?: number): number {
  checkLimit(limit, table.length + 1, { line });
  return table.addRow(values, line);
}
