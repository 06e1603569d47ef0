import {
  type FrameKind,
  checkLimit,
  type Edge,
  type MapFrame,
  type Point,
  show,
  type UserData,
  type Vertex,
  VertexTable,
} from "../../../wasm/instance/index.ts";
import { looksOf } from "../lookalikes.ts";

const ASCII = /^[ -~]*$/;

/** The network as it is gathered from all the files. A vertex has an id, and may get another name. */
export class Graph {
  readonly names: string[] = [];
  /** As its file typed it. */
  readonly ids: unknown[] = [];
  /** Those that a file lists, as opposed to naming them in an edge, and what statements say of them. */
  readonly listed = new Map<number, Vertex | undefined>();
  /** Positions from tables. */
  points: (Point | undefined)[] = [];
  frame?: FrameKind;
  crs?: string;
  /** The map of the statements, until a table gives other positions. */
  map?: MapFrame;
  readonly data = new Map<number, UserData>();
  /** The ids that statements say their vertices had in a file. */
  readonly keys = new Map<string, number>();

  readonly edges: Edge[] = [];
  /** Edge `e` joins the vertices `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: number[] = [];

  private readonly byId: VertexTable;
  private byName?: Map<string, number>;
  /** An accent may be a character of its own or part of its letter. */
  private readonly byComposed = new Map<string, number>();
  private byLooks?: Map<string, string>;

  constructor(sizeHint: number) {
    this.byId = new VertexTable(0, sizeHint);
  }

  /** The vertex with that id, which is a new one if the id is. */
  add(id: string, typed: unknown = id): number {
    const v = this.byId.intern(id);
    if (v < this.names.length) return v;
    this.names.push(id);
    this.ids.push(typed);
    if (!ASCII.test(id)) this.byComposed.set(id.normalize(), v);
    return v;
  }

  /** Each gives -1 for a vertex that is not there. */
  withId(id: string): number {
    const v = this.keys.get(id) ?? this.byId.indexOf(id);
    return v >= 0 || ASCII.test(id) ? v : (this.byComposed.get(id.normalize()) ?? -1);
  }

  withName(name: string): number {
    const named = this.byName?.get(name) ?? this.byName?.get(name.normalize());
    return named ?? this.byId.get(name) ?? this.withId(name);
  }

  withIdOrName(word: string): number {
    const v = this.withId(word);
    return v >= 0 ? v : this.withName(word);
  }

  /** Gives vertices their labels as names. Returns the labels that several share, which get the id added. */
  rename(labels: (string | undefined)[]): string[] {
    const { names } = this;
    const wanted = names.map((name, v) => labels[v] ?? name);
    const taken = new Set<string>();
    const repeated = new Set<string>();
    for (const label of wanted) (taken.has(label) ? repeated : taken).add(label);
    const byName = (this.byName = new Map<string, number>());
    wanted.forEach((label, v) => {
      let name = label;
      while (name === label ? repeated.has(name) : taken.has(name))
        name += ` (${this.byId.ids[v]})`;
      taken.add(name);
      byName.set((names[v] = name), v);
      if (!byName.has(name.normalize())) byName.set(name.normalize(), v);
    });
    this.edges.forEach(
      (edge, e) =>
        ([edge.source, edge.target] = [names[this.ends[2 * e]], names[this.ends[2 * e + 1]]]),
    );
    return [...repeated];
  }

  addEdge(source: number, target: number, cost: number | undefined): Edge {
    const edge: Edge = { source: this.names[source], target: this.names[target] };
    if (cost !== undefined) edge.cost = cost;
    checkLimit("edges", this.edges.push(edge));
    this.ends.push(source, target);
    return edge;
  }

  /** A name that is not there, for a message, with the vertex that it may be a slip for. */
  showUnknown(name: string): string {
    this.byLooks ??= new Map(
      [...this.byId.ids, ...this.names].map((known) => [looksOf(known), known]),
    );
    const meant = this.byLooks.get(looksOf(name));
    return meant === undefined ? show(name) : `${show(name)} (but there is ${show(meant)})`;
  }
}
