import {
  checkLimit,
  type Edge,
  invalid,
  LINK_MARK,
  type MapFrame,
  type Place,
  type Point,
  type UserData,
  type Vertex,
  VertexTable,
} from "../../../wasm/instance/index.ts";
import { idText } from "../attribute-names.ts";
import { converter, type Space } from "../geometry/space.ts";
import { placeKey } from "../globe.ts";
import { looksOf, spellingOf } from "../lookalikes.ts";

/** Where a vertex lies on an edge's line: `at` counts segments, and `reach` is how near it must be. */
interface Cut {
  at: number;
  vertex: number;
  reach: number;
}

const UNPLACED = {};

/** By vertex or by row, with gaps. */
export type Places = (Point | undefined)[];

/** The tariff of an edge whose table has no cost. */
export const BY_LENGTH = (length: number): number => length;

/** The network as it is gathered from all the files. A vertex has an id, and may get another name. */
export class Graph {
  readonly names: string[] = [];
  /** As its file typed it. */
  readonly ids: unknown[] = [];
  /** Those that a file lists, as opposed to naming them in an edge. */
  readonly listed: number[] = [];
  /** For each of those, where statements put it. */
  readonly stated: (Partial<Vertex> | undefined)[] = [];
  readonly data: (UserData | undefined)[] = [];
  /** Ids that vertices had in a file, or got from a point that lies on them. */
  readonly keys = new Map<string, number>();
  points: Places = [];
  space?: Space;
  map?: MapFrame;
  /** Whether a table gave positions, so that the drawing must be made anew. */
  isRedrawn = false;

  readonly edges: Edge[] = [];
  /** Edge `e` joins the vertices `ends[2e]` and `ends[2e + 1]`. */
  readonly ends: number[] = [];
  /** For the edges whose cost comes from their length, which is known last. */
  readonly tariffs: (((length: number) => number) | undefined)[] = [];
  readonly cuts: (Cut[] | undefined)[] = [];

  private readonly byId: VertexTable;
  private byName?: Map<string, number>;
  private readonly bySpelling = new Map<string, number>();

  constructor(sizeHint: number) {
    this.byId = new VertexTable(0, sizeHint);
  }

  /** The vertex with that id, which is a new one if the id is. */
  add(id: string, typed: unknown = id): number {
    const v = this.byId.intern(id);
    if (v < this.names.length) return v;
    this.names.push(id);
    this.ids.push(typed);
    const spelling = spellingOf(id);
    if (spelling !== id) this.bySpelling.set(spelling, v);
    return v;
  }

  list(v: number, vertex?: Vertex): void {
    const known = this.stated[v];
    if (!known) this.listed.push(v);
    this.stated[v] = vertex ? { ...known, ...vertex } : (known ?? UNPLACED);
  }

  describe(v: number, data: UserData | undefined): void {
    if (data) this.data[v] = this.data[v] ? { ...this.data[v], ...data } : data;
  }

  /** Whether its line is known. A drawing's straight edge says nothing of where it runs, and a link is none. */
  isStreet(e: number): boolean {
    const { course, data } = this.edges[e];
    return !data?.[LINK_MARK] && (!!(course ?? this.space?.crs) || this.space?.frame === "degrees");
  }

  /** Whether positions in that space bear no relation to a map that would be lost to them. */
  clashesWith(space: Space): boolean {
    const own = this.space;
    if (!own || converter(space, own)) return false;
    return own.frame === "degrees" || !!own.crs || this.edges.some(({ course }) => course);
  }

  /** Returns the way into the graph's coordinates. Those of a mere drawing give way to unrelated ones. */
  enter(
    space: Space,
    file?: { fail: (row: undefined, problem: string, place: Place) => never },
  ): (point: Point) => Point {
    const convert = this.space && converter(space, this.space);
    if (convert) return convert;
    if (this.clashesWith(space)) {
      const problem =
        "These positions cannot be put on the network's map: one of the two has no reference system.";
      const place = { remedies: ["--crs CODE"] };
      throw file?.fail(undefined, problem, place) ?? invalid(problem, place);
    }
    [this.space, this.points] = [space, []];
    return (point) => point;
  }

  /** A vertex of a map. Without an id, it is named by its place. */
  addAt(point: Point, id: unknown = placeKey(point)): number {
    const v = this.add(idText(id), id);
    this.points[v] ??= point;
    this.isRedrawn = true;
    return v;
  }

  /** Each gives -1 for a vertex that is not there. */
  withId(id: string): number {
    const v = this.keys.get(id) ?? this.byId.get(id);
    if (v !== undefined) return v;
    const spelling = spellingOf(id);
    return this.bySpelling.get(spelling) ?? this.byId.indexOf(spelling);
  }

  withName(name: string): number {
    return this.byName?.get(name) ?? this.byId.get(name) ?? this.withId(name);
  }

  withIdOrName(word: string): number {
    const v = this.withId(word);
    return v >= 0 ? v : (this.byName?.get(word) ?? -1);
  }

  /** Finds, among the vertices that there are now, those whose name or id looks like a word. */
  lookalikes(): (word: string) => number[] {
    const count = this.names.length;
    let byLooks: Map<string, number[]> | undefined;
    return (word) => {
      if (!byLooks) {
        byLooks = new Map();
        for (let v = 0; v < count; v++) {
          for (const looks of new Set([this.names[v], idText(this.ids[v])].map(looksOf)))
            if (!byLooks.get(looks)?.push(v)) byLooks.set(looks, [v]);
        }
      }
      return byLooks.get(looksOf(word)) ?? [];
    };
  }

  /** Gives vertices their labels as names. Returns the labels that several share, which get the id added. */
  rename(labels: (string | undefined)[]): string[] {
    const { names, ends } = this;
    const wanted = names.map((name, v) => labels[v] ?? name);
    const taken = new Set<string>();
    const repeated = new Set<string>();
    for (const label of wanted) (taken.has(label) ? repeated : taken).add(label);
    const byName = (this.byName = new Map<string, number>());
    wanted.forEach((label, v) => {
      let name = label;
      while (name === label ? repeated.has(name) : taken.has(name))
        name += ` (${idText(this.ids[v])})`;
      taken.add(name);
      byName.set((names[v] = name), v);
    });
    this.edges.forEach(
      (edge, e) => ([edge.source, edge.target] = [names[ends[2 * e]], names[ends[2 * e + 1]]]),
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

  /** Undefined where an end has no position. */
  lineOf(e: number): Point[] | undefined {
    const [from, to] = [this.points[this.ends[2 * e]], this.points[this.ends[2 * e + 1]]];
    return from && to && [from, ...(this.edges[e].course?.slice(1, -1) ?? []), to];
  }
}
