// Joins tables to the network's vertices, and takes their labels and positions.
import { type Point, show, VertexTable } from "../../../wasm/instance/index.ts";
import { idText, isMissing, means, toText } from "../attribute-names.ts";
import { cutEdges, nearestVertices } from "../geometry/junctions.ts";
import { parseCourses } from "../geometry/positions.ts";
import { converter } from "../geometry/space.ts";
import { placeKey } from "../globe.ts";
import { listSome } from "../notes.ts";
import type { Column } from "../tables.ts";
import type { Naming } from "../types.ts";
import type { Cells } from "./cells.ts";
import { freeColumns, isNumeric, typedColumn } from "./columns.ts";
import type { Graph, Places } from "./graph.ts";
import { linkPoints } from "./links.ts";
import { namedEnds, option } from "./roles.ts";

/** The vertices that a network's file lists, by their ids within that file. */
export interface Listing {
  matches: Matches;
  /** -1 for an id that is not there. */
  find: (id: string) => number;
}

/** For each row its vertex, or -1. */
export type Matches = number[];

const labelAt = ({ roles }: Cells, row: number): string | undefined =>
  toText(roles.label?.cells[row])?.trim() || undefined;

/** A later file's ids, such as n0, mean nothing in the first, so its vertices go by their labels. */
export function addListed(cells: Cells, graph: Graph): Listing {
  const { table, roles } = cells;
  const rows = new VertexTable(0, table.length);
  const matches: Matches = [];
  const isFirst = graph.names.length === 0;
  const taken = new Set<number>();
  for (let row = 0; row < table.length; row++) {
    const id = cells.name("vertex", row) ?? "";
    if (rows.intern(id) < row) cells.fail(row, "two nodes have this id.");
    const name = (isFirst ? undefined : labelAt(cells, row)) ?? id;
    let v = isFirst ? -1 : graph.withName(name);
    if (v < 0) v = graph.add(name, name === id ? roles.vertex?.cells[row] : name);
    else if (taken.has(v)) v = graph.add(`${name} (${id})`);
    if (!isFirst) taken.add(v);
    matches.push(v);
    graph.list(v);
  }
  return { matches, find: (id) => matches[rows.indexOf(id)] ?? -1 };
}

/** A name that is not there, for a message, with the vertices that it may be a slip for. */
export const showUnknown = (name: string, alike: number[], { names }: Graph): string =>
  show(name) + (alike.length > 0 ? ` (but there is ${listSome(alike.map((v) => names[v]))})` : "");

/** Looks names up in the network, and reports those that are not there. */
export class Matcher {
  private readonly unknown = new Set<string>();
  private readonly mended = new Map<string, string>();
  private found = 0;
  private readonly find: (name: string) => number;
  private readonly alike: (name: string) => number[];

  constructor(
    private readonly cells: Cells,
    private readonly graph: Graph,
    listing: Listing | undefined,
  ) {
    const role = cells.roles.source ? "source" : "vertex";
    // Labels may be numbers too, so the whole table is read either as ids or as names.
    let lead = 0;
    for (let row = 0; !listing && cells.roles[role] && row < cells.table.length; row++) {
      const name = isMissing(cells.roles[role].cells[row]) ? "" : (cells.name(role, row) ?? "");
      lead += Number(graph.withId(name) >= 0) - Number(graph.names[graph.withName(name)] === name);
    }
    if (listing) this.find = listing.find;
    else this.find = (name) => (lead > 0 ? graph.withIdOrName(name) : graph.withName(name));
    this.alike = graph.lookalikes();
  }

  /** -1 for a name that is not there. One that differs only in case or spaces from one vertex is that one. */
  match(name: string, row: number): number {
    const exact = this.find(name);
    const [v = -1, ...others] = exact < 0 ? this.alike(name) : [exact];
    if (others.length > 0)
      this.cells.fail(row, `there is no vertex ${showUnknown(name, [v, ...others], this.graph)}.`);
    if (v < 0) this.unknown.add(name);
    else this.found++;
    if (v >= 0 && exact < 0) this.mended.set(name, this.graph.names[v]);
    return v;
  }

  /** Only penalties can be left by now: no forest could avoid them, so they change none. */
  report(): void {
    const { cells, graph, unknown, mended } = this;
    if (mended.size > 0)
      cells.note(
        `${listSome([...mended.keys()])} ${mended.size > 1 ? "were" : "was"} read as ${listSome([...mended.values()])}.`,
      );
    if (unknown.size === 0) return;
    const list = listSome([...unknown]);
    if (this.found === 0) {
      const problem = `none of its names is in the network: ${list}. The network has names such as ${listSome(graph.names.slice(0, 3))}.`;
      cells.fail(undefined, problem, { remedies: ["--vertex NAME"] });
    }
    const [count, whose] =
      unknown.size === 1 ? ["1 name is", "its"] : [`${unknown.size} names are`, "their"];
    cells.note(`${count} not in the network, so ${whose} rows were left out: ${list}.`);
  }
}

/** By name or by position. Numbers may agree with ids by chance, so positions must bear them out. */
export function matchRows(cells: Cells, graph: Graph, naming: Naming, listing?: Listing): Matches {
  const { table, roles, space } = cells;
  const matcher = new Matcher(cells, graph, listing);
  const isNamed = typedColumn(table, naming.vertex) !== undefined;
  const isOwnLayer = table.amid !== undefined;
  const byName = table.lines.map((_, row) => {
    const isBlank = isOwnLayer || roles.vertex?.cells[row] === undefined;
    const name = isBlank ? undefined : cells.name("vertex", row);
    if (name === undefined && !roles.x) cells.fail(row, "the row names no vertex.");
    return name === undefined ? -1 : matcher.match(name, row);
  });
  const convert = space && graph.space && converter(space, graph.space);
  if (space && graph.space && (isOwnLayer || (!isNamed && (cells.asks() || byName.includes(-1))))) {
    const points = table.lines
      .map((_, row) => cells.point(row))
      .map((at) => at && (convert?.(at) ?? at));
    const nearby = nearestVertices(points, graph, byName);
    const both = [...byName.keys()].filter((row) => byName[row] >= 0 && nearby[row] >= 0);
    const isBorneOut = both.length > 0 && both.every((row) => byName[row] === nearby[row]);
    const [names, places] = [byName, nearby].map((matches) => matches.filter((v) => v >= 0).length);
    const isChance = roles.vertex && isNumeric(roles.vertex) && !isBorneOut;
    // A list of the network's own vertices is no layer of buildings, though some of its names are unknown.
    const isLayer = isChance
      ? places > 0 || names < table.length || !!(table.kind ?? naming.x)
      : 2 * names < table.length;
    if (isLayer || (places > 0 && names < table.length)) {
      const matches = nearby.map((v, row) => (isChance || byName[row] < 0 ? v : byName[row]));
      return matchPlaces(cells, graph, points, matches, isLayer);
    }
    if (isChance && convert && roles.vertex) {
      const problem = `${show(roles.vertex.name)} has ids of vertices that lie elsewhere. If it means them, name it as the vertex.`;
      cells.fail(undefined, problem, {
        remedies: [option("vertex", roles.vertex), "--x NAME --y NAME"],
      });
    }
  }
  if (!roles.vertex)
    cells.fail(undefined, "its rows name no vertices, and the network has no positions.");
  matcher.report();
  const clashes = space && graph.clashesWith(space);
  if (clashes)
    cells.note("Its positions bear no known relation to the network's map, and were not used.");
  // The ends of a map's lines stay where the lines have them.
  if (clashes || (convert && graph.edges.some(({ course }) => course))) cells.space = undefined;
  return describeVertices(cells, graph, byName);
}

/** In more rows than these, a column of text that never repeats holds their names. */
const FEW_ROWS = 9;

/** A point on a line cuts it, and one beside the lines gets a link, if the table `isLayer` of a map. */
function matchPlaces(
  cells: Cells,
  graph: Graph,
  points: Places,
  matches: Matches,
  isLayer: boolean,
): Matches {
  const { roles, table } = cells;
  const place = (row: number): number =>
    matches[row] < 0 ? (matches[row] = graph.addAt(points[row] as Point)) : matches[row];
  const loose = (): Places => points.map((point, row) => (matches[row] < 0 ? point : undefined));
  const unplaced = matches.findIndex((v, row) => v < 0 && !points[row]);
  if (unplaced >= 0) cells.fail(unplaced, "the row has no position.");
  parseCourses(graph);
  cutEdges(graph, loose(), place);

  if (roles.vertex && means(roles.vertex.name, "label")) roles.label ??= roles.vertex;
  const isBeside = matches.includes(-1);
  if (!table.amid) cells.settleWish(isBeside || !roles.label);
  else if (isBeside && (table.columns.length === 2 || table.name === "Polygons"))
    cells.settleWish(true);
  // Points among lines may only be their nodes.
  const areNodes = table.amid && (!cells.asks() || namedEnds(table.amid));
  if (isLayer && !areNodes && graph.space) linkPoints(cells, graph, graph.space, loose(), matches);

  const astray = [...matches.keys()].filter((row) => matches[row] < 0);
  const names = listSome(astray.map((row) => cells.describe(row)));
  if (table.amid) {
    astray.forEach(place);
    if (astray.length > 0) cells.note(`Points that lie on no line cannot be reached: ${names}.`);
  } else if (astray.length === table.length) {
    const advice = "A point must lie at or near the network, in a reference system that is known.";
    cells.fail(undefined, `none of its names or positions is in the network: ${names}. ${advice}`);
  } else if (astray.length > 0)
    cells.note(`Rows that lie off the network were left out: ${names}.`);
  else if (!isBeside)
    cells.note("Rows were matched to the vertices and lines at the same positions.");
  [roles.vertex, cells.space] = [undefined, undefined];
  const namesEach = (column: Column): boolean =>
    !isNumeric(column) && new Set(column.cells).size === table.length;
  if (isBeside && table.length > FEW_ROWS)
    roles.label ??= freeColumns(table, roles).find(namesEach);
  if (table.amid) adoptIds(typedColumn(table, "id"), graph, matches);
  return describeVertices(cells, graph, matches);
}

/** Where lines do not name their ends, the ids of the points on them do, if each names just one. */
function adoptIds(column: Column | undefined, graph: Graph, matches: Matches): void {
  const rows = [...matches.keys()].filter((row) => toText(column?.cells[row]) !== undefined);
  const ids = new Map(rows.map((row) => [matches[row], column?.cells[row]]));
  if (rows.length === 0 || new Set([...ids.values()].map(idText)).size < rows.length) return;
  if (graph.names.some((name, v) => name !== placeKey(graph.points[v] ?? [NaN, NaN]))) return;
  for (const [v, id] of ids) graph.keys.set(idText((graph.ids[v] = id)), v);
  graph.rename(graph.ids.map(idText));
}

/** Gives the matched vertices their columns, positions and labels. */
export function describeVertices(cells: Cells, graph: Graph, matches: Matches): Matches {
  const { roles, space } = cells;
  const labels: (string | undefined)[] = [];
  const dataAt =
    space && space.frame !== "degrees" ? cells.dataReader("x", "y") : cells.dataReader();
  let convert: ((point: Point) => Point) | undefined;
  matches.forEach((v, row) => {
    if (v < 0) return;
    graph.describe(v, dataAt(row));
    if (roles.label) labels[v] = labelAt(cells, row) ?? labels[v];
    const point = space && cells.point(row);
    if (!point) return;
    convert ??= graph.enter(space, cells);
    [graph.points[v], graph.isRedrawn] = [convert(point), true];
  });
  if (space && !convert)
    cells.note(`No position could be read from ${show((roles.x ?? roles.position)?.name)}.`);
  applyLabels(cells, graph, labels);
  return matches;
}

function applyLabels(cells: Cells, graph: Graph, labels: (string | undefined)[]): void {
  const { table, roles } = cells;
  if (!labels.some((label, v) => label !== undefined && label !== graph.names[v])) return;
  cells.note(`Vertices are named by the ${cells.noun} ${show(roles.label?.name)}.`);
  const repeated = graph.rename(labels);
  if (repeated.length > 0)
    cells.note(`Names that several nodes share got the node's id added: ${listSome(repeated)}.`);
  else if (table.idsAreSerial)
    labels.forEach((label, v) => label !== undefined && (graph.ids[v] = label));
}
